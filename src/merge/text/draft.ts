// Merges the three syntax trees into a draft, which has both sides' order, layout and comments. An item
// that one side changed takes that side's bytes. Where both changed a statement, the draft has the one
// that changed its layout. The draft is then updated to the graph that the rules have decided on.
import { mergeLines } from '../../base/lines/line-merge.js';
import { Utf8Text } from '../../base/text/utf8.js';
import { hasLineBreak } from '../../base/text/whitespace.js';
import {
  both,
  clashes,
  OTHER,
  pickPresent,
  SIDES,
  three,
  VERSIONS,
  type Both,
  type Side,
  type Three,
  type VersionName,
} from '../../base/three-way.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { tokensFrom } from '../../parse/lexer/token-stream.js';
import { descendantsOf, extentOf } from '../../tree/parts.js';
import type { Body, Graph, Statement, SyntaxTree } from '../../tree/syntax-tree.js';
import { respellingsOf } from '../../update/author/respellings.js';
import { EntryFinder, openingEndOf, type Entry, type Piece } from './entries.js';
import { leadOf, wereNeighbours } from './leads.js';
import { itemOf, mergeOrders } from './merge-order.js';

export interface Draft {
  readonly text: Utf8Text;
  /** The side whose changes the draft may lack. */
  readonly donor: Side;
  /** The comments that this side has moved inside a statement whose bytes are the other's. */
  readonly moved: ReadonlySet<string>;
  /** The texts of the statements that a side has added while the other gave the file a new layout. */
  readonly inOldLayout: ReadonlySet<string>;
  /** What the side that is not preferred has changed of order and layout in vain. */
  readonly untaken: string[];
}

export interface DraftOptions {
  /** The side whose order and layout stay where the two do not combine. */
  readonly preferred: Side;
  readonly isRelaid: Both<boolean>;
  /** Whether the lines of a statement that both sides changed may be merged. That can give invalid text. */
  readonly mergesLines: boolean;
  readonly lineBreak: string;
}

export function draftOf(
  trees: Three<SyntaxTree>,
  versions: Three<IndexedDocument>,
  options: DraftOptions,
): Draft {
  const drafter = new Drafter(trees, new EntryFinder(trees, versions), options);
  const text = Utf8Text.of(drafter.body(three((name) => trees[name].body)));
  const { passedOver, moved, inOldLayout, untaken } = drafter;
  return {
    text,
    donor: passedOver.ours > passedOver.theirs ? 'ours' : 'theirs',
    moved,
    inOldLayout,
    untaken,
  };
}

class Drafter {
  /** How often the draft lacks a change of each side. */
  readonly passedOver = { ours: 0, theirs: 0 };
  readonly moved = new Set<string>();
  readonly inOldLayout = new Set<string>();
  readonly untaken: string[] = [];

  constructor(
    private readonly trees: Three<SyntaxTree>,
    private readonly finder: EntryFinder,
    private readonly options: DraftOptions,
  ) {}

  body(bodies: Partial<Three<Body>>): string {
    const { preferred, lineBreak } = this.options;
    const { orders, endings } = this.finder.entriesOf(bodies);
    const { order, isContested } = mergeOrders(orders, preferred);
    if (isContested) this.untaken.push('the order of the statements');
    const texts = new Map(order.map((entry) => [entry, this.textOf(entry)]));
    this.keepPrefixesInUse(texts);
    const kept = order.filter((entry) => texts.get(entry) !== undefined);
    const parts = kept.flatMap((entry, index) => {
      const [previous, next] = [kept[index - 1], kept[index + 1]];
      const lead = leadOf(entry, previous, orders);
      const mayJoinComment =
        previous !== undefined &&
        !hasLineBreak(lead) &&
        !wereNeighbours(previous, entry) &&
        [previous, entry].some((each) => texts.get(each)!.includes('#'));
      return [mayJoinComment ? lineBreak : lead, this.withDot(entry, texts.get(entry)!, next)];
    });
    const ending = pickPresent(endings) ?? '';
    const isInGraph = VERSIONS.some((name) => bodies[name]?.parent);
    const hidesBrace = isInGraph && !hasLineBreak(ending) && /#[^\n]*$/.test(parts.at(-1) ?? '');
    return parts.join('') + (hidesBrace ? lineBreak : ending);
  }

  /** Returns the text that the draft has for an item, or undefined if the item is left out. */
  private textOf(entry: Entry): string | undefined {
    const { base, ours, theirs } = entry;
    const item = itemOf(entry);
    if (!ours || !theirs) {
      const side = ours ? 'ours' : 'theirs';
      const { text } = entry[side]!;
      // A deleted item that the other side has changed stays for now, and the rules decide.
      if (base) return text === base.text ? undefined : text;
      const { isRelaid } = this.options;
      if (item.kind === 'statement' && isRelaid[OTHER[side]] && !isRelaid[side]) {
        this.inOldLayout.add(text.trimEnd());
      }
      return text;
    }
    const texts = { base: base?.text, ours: ours.text, theirs: theirs.text };
    if (!clashes(texts)) return pickPresent(texts);
    if (item.kind === 'graph') return this.graph(entry);
    if (base && this.options.mergesLines && item.kind !== 'directive') {
      const merged = mergeLines(
        three((name) => entry[name]!.text.split(/(?<=\n)/)),
        (line) => line,
        'conflict',
      );
      if (!merged.conflict) return merged.ours.join('');
    }
    const side =
      item.kind === 'statement' && base
        ? this.sideForLayout(three((name) => entry[name]!.item as Statement))
        : this.options.preferred;
    this.passedOver[OTHER[side]]++;
    return entry[side]!.text;
  }

  /** Chooses the side whose bytes a statement keeps: the one that changed its layout, or else the preferred. */
  private sideForLayout(statements: Three<Statement>): Side {
    const { trees, options } = this;
    const differ = (a: VersionName, b: Side): boolean =>
      (respellingsOf(trees[a], [statements[a]], trees[b], [statements[b]])?.size ?? 0) > 0;
    const hasChanged = both((side) => differ('base', side));
    const other = OTHER[options.preferred];
    const side = hasChanged[other] && !hasChanged[options.preferred] ? other : options.preferred;
    if (hasChanged.ours && hasChanged.theirs && differ('ours', 'theirs')) {
      const { subject } = statements[side];
      this.untaken.push(`the layout of ${subject.kind === 'term' ? subject.text : 'a blank node'}`);
    }
    const before = commentPlacesIn(statements.base);
    for (const [text, place] of commentPlacesIn(statements[OTHER[side]])) {
      if ((before.get(text) ?? place) !== place) this.moved.add(text);
    }
    return side;
  }

  private graph(entry: Entry): string {
    const graphs = three((name) => entry[name]?.item as Graph | undefined);
    const partOf = (cut: (graph: Graph, piece: Piece, text: Utf8Text) => string): string =>
      pickPresent(
        three((name) => graphs[name] && cut(graphs[name], entry[name]!, this.trees[name].text)),
      )!;
    return (
      partOf(({ body }, { start }, text) => text.slice(start, openingEndOf(body))) +
      this.body(three((name) => graphs[name]?.body)) +
      partOf((graph, _, text) => text.slice(graph.end - 1, extentOf(graph).end))
    );
  }

  /** A prefix that one side has dropped stays if the other has begun to use it. */
  private keepPrefixesInUse(texts: Map<Entry, string | undefined>): void {
    const dropped = [...texts.keys()].filter(
      (entry) => texts.get(entry) === undefined && itemOf(entry).kind === 'directive',
    );
    for (const side of dropped.length > 0 ? SIDES : []) {
      const own = [...texts].filter(
        ([entry, text]) => text !== undefined && entry[side] && text !== entry[OTHER[side]]?.text,
      );
      const used = new Set(
        own.flatMap(([, text]) =>
          [...tokensFrom(text!, 0)].flatMap((token) =>
            token.type === 'name' ? token.text.split(':', 1) : [],
          ),
        ),
      );
      for (const entry of dropped) {
        const item = entry[side]?.item;
        if (item?.kind === 'directive' && item.keyword === 'PREFIX' && used.has(item.name)) {
          texts.set(entry, entry[side]!.text);
        }
      }
    }
  }

  /** The last statement of a graph may lack its dot, until another follows. */
  private withDot(entry: Entry, text: string, next: Entry | undefined): string {
    const name = next && VERSIONS.find((each) => entry[each]?.text === text);
    const piece = name && entry[name]!;
    if (
      piece?.item.kind !== 'statement' ||
      piece.item.parent === this.trees[name!].body ||
      piece.item.predicates.closer !== ''
    ) {
      return text;
    }
    const { length } = this.trees[name!].text.slice(piece.start, piece.item.end);
    return itemOf(next!).kind === 'prose'
      ? text
      : `${text.slice(0, length)} .${text.slice(length)}`;
  }
}

/** By the text of each comment in a statement, what it is about. */
function commentPlacesIn(statement: Statement): Map<string, string> {
  const places = new Map<string, string>();
  for (const owner of descendantsOf(statement)) {
    for (const place of ['above', 'after', 'below'] as const) {
      for (const { lines } of owner[place]) {
        const about =
          owner.kind === 'object'
            ? owner.triple.predicate
            : owner.kind === 'predicate'
              ? owner.verb.term
              : undefined;
        places.set(lines.join('\n'), `${place} ${owner.kind} ${about?.id ?? ''}`);
      }
    }
  }
  return places;
}

// Finds which directives, statements, graphs and prose of the three versions are the same item.
import { getOrCreate, groupBy } from '../../base/collections.js';
import type { Span } from '../../base/text/edits.js';
import { utf8Length, type Utf8Text } from '../../base/text/utf8.js';
import { skipForward, startOfNextLine } from '../../base/text/whitespace.js';
import {
  both,
  three,
  VERSIONS,
  type Both,
  type Side,
  type Three,
  type VersionName,
} from '../../base/three-way.js';
import { correspond } from '../../compare/correspond.js';
import type { IndexedDocument } from '../../compare/indexed-document.js';
import { POLICIES } from '../../compare/policy.js';
import type { Resource } from '../../model/terms.js';
import { extentOf } from '../../tree/parts.js';
import type { Body, BodyItem, SyntaxTree } from '../../tree/syntax-tree.js';

/** An item as one version writes it. */
export interface Piece extends Span {
  readonly item: BodyItem;
  /** The item with its comments, and the white space that ends its last line. */
  readonly text: string;
  /** The white space before that. */
  readonly lead: string;
  previous: Entry | undefined;
}

/** One item, in the versions that have it. */
export type Entry = Partial<Three<Piece>>;

export interface Entries {
  readonly orders: Three<Entry[]>;
  /** The white space after the last item of each version. */
  readonly endings: Three<string | undefined>;
}

export class EntryFinder {
  private readonly successors: Partial<Both<(term: Resource) => Resource>> = {};

  constructor(
    private readonly trees: Three<SyntaxTree>,
    private readonly versions: Three<IndexedDocument>,
  ) {}

  entriesOf(bodies: Partial<Three<Body>>): Entries {
    const ofBase = piecesOf(this.trees.base, bodies.base);
    const known = { text: this.trees.base.text, pieces: ofBase.pieces };
    const read = {
      base: ofBase,
      ...both((side) => piecesOf(this.trees[side], bodies[side], known)),
    };
    const base = read.base.pieces.map((piece): Entry => ({ base: piece }));
    const added = new Map<string, Entry>();
    const orders = {
      base,
      ...both((side) => this.entriesOfSide(side, read[side].pieces, base, added)),
    };
    for (const name of VERSIONS) {
      orders[name].forEach((entry, index) => (entry[name]!.previous = orders[name][index - 1]));
    }
    return { orders, endings: three((name) => read[name].ending) };
  }

  /** An item is that of the base with its text, or else with its name, or else with its old name. */
  private entriesOfSide(
    side: Side,
    pieces: Piece[],
    base: Entry[],
    added: Map<string, Entry>,
  ): Entry[] {
    const found = new Map<Piece, Entry>();
    const pass = (keyOf: (piece: Piece, version: VersionName) => unknown): void => {
      const open = pieces.filter((piece) => !found.has(piece));
      const olds = open.length > 0 ? base.filter((entry) => !entry[side]) : [];
      if (olds.length === 0) return;
      const candidates = groupBy(olds.reverse(), (entry) => keyOf(entry.base!, 'base'));
      for (const piece of open) {
        const key = keyOf(piece, side);
        const entry = key === undefined ? undefined : candidates.get(key)?.pop();
        if (entry) found.set((entry[side] = piece), entry);
      }
    };
    pass(({ text }) => text);
    // A subject may have several statements, which their first predicate tells apart.
    pass(({ item }) =>
      item.kind === 'statement' ? `${item.term.id} ${item.triples[0]!.predicate.id}` : undefined,
    );
    pass(({ item }) => nameOf(item));
    pass(({ item }, version) => {
      const term =
        item.kind === 'statement' ? item.term : item.kind === 'graph' ? item.name.term : undefined;
      return (
        term && `${item.kind} ${(version === 'base' ? this.successorIn(side)(term) : term).id}`
      );
    });
    // Prose that stands above the same item has been reworded.
    const [own, olds] = [pieces, base.map((entry) => entry.base!)].map(
      (all) => new Map(all.map((piece, index) => [piece, index])),
    );
    pass((piece, version) => {
      if (piece.item.kind !== 'prose') return undefined;
      return version === 'base'
        ? (base[olds!.get(piece)! + 1] ?? 'end')
        : own!.get(piece)! + 1 === pieces.length
          ? 'end'
          : found.get(pieces[own!.get(piece)! + 1]!);
    });
    return pieces.map((piece) => {
      if (found.has(piece)) return found.get(piece)!;
      // Both sides may have added the same item, and one side may have added it twice.
      const name = nameOf(piece.item) ?? piece.text;
      const known = getOrCreate(added, name, (): Entry => ({}));
      const entry = known[side] ? {} : known;
      entry[side] = piece;
      return entry;
    });
  }

  /** Gives what a subject or a graph of the base is in a side. */
  private successorIn(side: Side): (term: Resource) => Resource {
    return (this.successors[side] ??= (() => {
      const { moves, renames, alignment } = correspond(
        this.versions.base,
        this.versions[side],
        POLICIES.merge,
      );
      const { terms } = this.versions.base.document;
      const others = new Map<Resource, Resource>([
        ...renames.map(({ from, to }) => [from, to] as const),
        ...[...alignment.nodes].map(([later, earlier]) => [earlier, later] as const),
      ]);
      return (term) => {
        const text =
          term.kind === 'iri' ? moves.map(({ apply }) => apply(term)).find(Boolean) : undefined;
        const moved = text === undefined ? term : terms.iri(text);
        return others.get(moved) ?? moved;
      };
    })());
  }
}

/** Undefined for prose, and for what is about a blank node. */
function nameOf(item: BodyItem): string | undefined {
  if (item.kind === 'directive') return `${item.keyword} ${item.name}`;
  if (item.kind === 'prose') return item.comment.generated === 'footer' ? 'footer' : undefined;
  const term = item.kind === 'graph' ? item.name.term : item.term;
  return term?.kind === 'blank' ? undefined : `${item.kind} ${term?.id ?? ''}`;
}

/** Most items are as in the `base`, counted from its start or its end. They take its strings, which saves decoding them. */
function piecesOf(
  { text }: SyntaxTree,
  body: Body | undefined,
  base?: { text: Utf8Text; pieces: Piece[] },
): { pieces: Piece[]; ending: string | undefined } {
  if (!body) return { pieces: [], ending: undefined };
  let done = openingEndOf(body);
  const pieces = body.items.map((item, index): Piece => {
    const { start, end } = extentOf(item);
    const lead = text.slice(done, start);
    done = startOfNextLine(text, end) === undefined ? end : skipForward(text, end);
    const length = done - start;
    const twin = [base?.pieces[index], base?.pieces.at(index - body.items.length)].find(
      (old) =>
        old &&
        old.end - old.start === length &&
        text.matches(start, base!.text.view, old.start, length),
    );
    const own = twin?.text ?? text.slice(start, done);
    return { item, start, end: done, text: own, lead, previous: undefined };
  });
  return { pieces, ending: text.slice(done, body.end - body.closer!.length) };
}

/** Where the opening brace of a graph ends, or the comment after it. */
export function openingEndOf({ start, opener, after }: Body): number {
  return after[0]?.end ?? start + utf8Length(opener);
}

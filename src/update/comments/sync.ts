// Gives a text whose graph is updated the comments that it should have.
//
// If a person edited the new text, its comments count: those that they added, reworded, moved or
// deleted. If a tool saved it, the old comments stay, and one that went with an edited part comes
// back wherever its triple now stands. Either way, no comment of the new text is lost.
import { addNew, groupBy } from '../../base/collections.js';
import type { Edit } from '../../base/text/edits.js';
import { characterAt, skipForward, startsLine } from '../../base/text/whitespace.js';
import type { CommentBlock } from './blocks.js';
import { deletion, insertion, offsetFor, rewording } from './comment-edits.js';
import type { CommentedText } from './commented-text.js';

export interface CommentTexts {
  readonly old: CommentedText;
  /** The old text with the wanted graph. */
  readonly updated: CommentedText;
  /** Undefined if the wanted graph came with no text. */
  readonly fresh: CommentedText | undefined;
}

export interface SyncOptions {
  readonly isByPerson: boolean;
  readonly graphChanged: boolean;
  readonly lineBreak: string;
  /** If it is known which comments were moved, their texts. */
  readonly moved?: ReadonlySet<string>;
}

export function commentEdits(
  { old, updated, fresh }: CommentTexts,
  { isByPerson, graphChanged, lineBreak, moved }: SyncOptions,
): Edit[] {
  const kindsOf = (text: CommentedText | undefined): Set<unknown> =>
    new Set(text?.blocks.map(({ generated }) => generated));
  const [oldKinds, newKinds] = [kindsOf(old), kindsOf(fresh)];
  // What a generator writes follows the new text only if both have that kind. The footer never does.
  const follows = ({ generated }: CommentBlock): boolean =>
    generated === undefined
      ? isByPerson
      : generated !== 'footer' &&
        oldKinds.has(generated) &&
        newKinds.has(generated) &&
        (isByPerson || graphChanged);
  const sync = new Sync(updated, lineBreak, moved);
  if (fresh) {
    sync.follow(updated.blocks.filter(follows), fresh.blocks.filter(follows), fresh);
    sync.addMissing(
      fresh.blocks.filter((block) => !block.generated && !isByPerson),
      fresh,
      true,
    );
  }
  sync.addMissing(
    old.blocks.filter((block) => !block.generated && !isByPerson),
    old,
    false,
  );
  return sync.edits;
}

/** The blocks whose lines some comments lack. Each of those comments counts once. */
export function missingBlocks(blocks: CommentBlock[], comments: readonly string[]): CommentBlock[] {
  const counts = new Map(
    [...groupBy(comments, (line) => line)].map(([line, { length }]) => [line, length]),
  );
  return blocks.flatMap((block) => {
    const lacking = block.lines.filter(
      (line) => counts.set(line, (counts.get(line) ?? 0) - 1).get(line)! < 0,
    );
    return lacking.length > 0 ? block : [];
  });
}

class Sync {
  readonly edits: Edit[] = [];
  /** The ends of lines that have got a comment, as each can take only one. */
  private readonly taken = new Set<number>();

  constructor(
    private readonly updated: CommentedText,
    private readonly lineBreak: string,
    private readonly moved: ReadonlySet<string> | undefined,
  ) {}

  /** Makes some blocks of the updated text equal to those of another. */
  follow(own: CommentBlock[], others: CommentBlock[], source: CommentedText): void {
    const { updated, lineBreak } = this;
    const twins = this.match(own, others, source);
    const kept = new Set(twins.values());
    const open = groupBy(
      own.filter((block) => !kept.has(block)),
      (block) => `${block.isFree} ${updated.topicOf(block)}`,
    );
    for (const other of others.filter((block) => !twins.has(block))) {
      const block = open.get(`${other.isFree} ${source.topicOf(other)}`)?.shift();
      if (!block) continue;
      twins.set(other, block);
      this.edits.push(rewording(block, other, source.written, updated.written, lineBreak));
    }
    for (const block of [...open.values()].flat()) {
      this.edits.push(deletion(block, updated.written));
    }
    let next: CommentBlock | undefined;
    const additions = others.toReversed().flatMap((other, index, all) => {
      if (all[index - 1]?.point.at !== other.point.at) next = undefined;
      next = twins.get(other) ?? next;
      return twins.has(other) ? [] : { other, next };
    });
    for (const { other, next: below } of additions.reverse()) this.add(other, source, true, below);
  }

  /** Adds the blocks that the updated text lacks. With `always`, also those whose triple is gone. */
  addMissing(others: CommentBlock[], source: CommentedText, always: boolean): void {
    const { updated } = this;
    const twins = this.match(updated.blocks, others, source);
    const twinsFirst = [...twins.keys(), ...others.filter((block) => !twins.has(block))];
    for (const block of missingBlocks(twinsFirst, updated.written.document.commentTexts)) {
      this.add(block, source, always, undefined);
    }
  }

  /** Finds the block that is each other block already: with its text, and about the same thing. */
  private match(
    own: CommentBlock[],
    others: CommentBlock[],
    source: CommentedText,
  ): Map<CommentBlock, CommentBlock> {
    const twins = new Map<CommentBlock, CommentBlock>();
    const left = new Set(own);
    const pass = (
      keyOf: (block: CommentBlock, text: CommentedText) => string,
      applies: (block: CommentBlock) => boolean,
    ): void => {
      const candidates = groupBy(
        [...left].reverse(),
        (block) => `${keyOf(block, this.updated)}\n${block.lines.join('\n')}`,
      );
      for (const other of others.filter((block) => !twins.has(block))) {
        const same = candidates.get(`${keyOf(other, source)}\n${other.lines.join('\n')}`);
        const block = same?.length && applies(other) ? same.pop() : undefined;
        if (block && left.delete(block)) twins.set(other, block);
      }
    };
    pass(
      (block, text) => text.topicOf(block),
      () => true,
    );
    pass(
      () => '',
      (other) =>
        other.isFree ||
        this.moved?.has(other.lines.join('\n')) === false ||
        !this.hasExactPlace(other, source),
    );
    return twins;
  }

  /** Tells whether a comment can stand at its point here so that it reads as being about that. */
  private hasExactPlace(block: CommentBlock, source: CommentedText): boolean {
    const { updated } = this;
    const point = updated.find(block.point, source);
    if (!point) return false;
    const { text } = updated.written;
    return point.side === 'start'
      ? startsLine(text, point.at)
      : /^[#\r\n]/.test(characterAt(text, skipForward(text, point.at, ' \t;,.')));
  }

  private add(
    block: CommentBlock,
    source: CommentedText,
    always: boolean,
    next: CommentBlock | undefined,
  ): void {
    const { updated } = this;
    const { written } = updated;
    const found = updated.find(block.point, source);
    if (!found && !always) return;
    // The comment of a directive that is not kept goes above the first statement.
    const isAtTop = block.point.part === 'directive';
    const fallback =
      block.isFree && isAtTop
        ? 0
        : isAtTop
          ? (written.statements[0]?.start ?? written.text.length)
          : written.text.length;
    let point =
      found && !(block.isFree && block.point.at === source.written.elements[0]?.start && isAtTop)
        ? found
        : updated.nearest(fallback, 'start');
    const { offset, isAtLineEnd } = offsetFor(point, written);
    if (isAtLineEnd && !addNew(this.taken, offset)) point = { ...point, side: 'start' };
    const moved = found ? block : { ...block, point };
    this.edits.push(insertion(moved, source.written, point, next, written, this.lineBreak));
  }
}

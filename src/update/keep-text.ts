// Decides what `--keep-text` does with a changed file, and does all of it or nothing.
// Input: the file, and the texts that it had before. Output: its new text, if any, and why.
// Steps:
// 1. Find its old text: the newest earlier one that was no raw save by a tool.
// 2. Guess who saved the file (`author/`).
// 3. Update the old text to a tool's save. Leave any other text, or format it if the old one was.
import { PrttlError, type Warn, type Warning } from '../base/errors.js';
import type { Utf8Text } from '../base/text/utf8.js';
import type { Style } from '../options/style.js';
import { decode, hasByteOrderMark, withByteOrderMark, type Utf8Test } from '../parse/decode.js';
import { parseTree } from '../tree/parse-tree.js';
import type { SyntaxTree } from '../tree/syntax-tree.js';
import { hasTelltaleDamage, updateToSave } from './after-save.js';
import { evidenceOf, type Evidence } from './author/evidence.js';
import { guessAuthor, keepsOldLayout, type Author, type Guess } from './author/guess-author.js';
import { isFormatted, keptFormatted } from './formatted.js';
import { UpdateTerms } from './wanted.js';

/** A text that a file had. */
export interface EarlierText {
  readonly bytes: Uint8Array;
  /** Set if the user has said that it is to stand, whoever saved it. */
  readonly isAccepted: boolean;
}

export interface KeepTextRequest {
  readonly syntax: 'turtle' | 'trig';
  readonly style: Style;
  readonly warn: Warn;
  /** Overrules the guess. */
  readonly savedBy: Author | undefined;
  /** The texts since the revision that the file is compared with, the oldest first. */
  readonly history: Iterable<EarlierText>;
  /** The last few texts up to that revision. They are read only to tell a repair from a save. */
  readonly prehistory: Iterable<EarlierText>;
  readonly isUtf8?: Utf8Test;
}

export type KeptText =
  /** The file stays as it is, as no earlier text is valid. */
  | { readonly invalid: PrttlError }
  | (Guess & {
      /** Undefined if the file stays as it is. */
      readonly text: Utf8Text | undefined;
      /** The old comments that the file lacks. */
      readonly lost: string[];
    });

export async function keepText(input: Uint8Array, request: KeepTextRequest): Promise<KeptText> {
  const { syntax, style, savedBy } = request;
  const file = new TextsOfFile(request);
  const olds = file.oldTextsIn(request.history, input);
  const fresh = file.read(input, request.warn);
  const old = olds.last;
  if (!old) {
    if (file.firstError) return { invalid: file.firstError };
    return { author: 'person', reasons: [], lost: [], text: undefined };
  }
  const evidence = evidenceOf(old.tree, fresh);
  const guess = savedBy
    ? { author: savedBy, reasons: [] }
    : await file.guess(evidence, old.tree, fresh);
  const text = guess.author === 'tool' ? file.updated(old.tree, fresh, evidence) : fresh.text;
  const result = { ...guess, lost: evidence.lost };
  if (guess.author === 'tool' && old.hasByteOrderMark) {
    return { ...result, text: withByteOrderMark(text) };
  }
  const final = await keptFormatted(olds.mayBeFormatted, text, syntax, style);
  const stays = guess.author !== 'tool' && final.equals(text);
  return { ...result, text: stays ? undefined : final };
}

interface OldTexts {
  /** The newest that is valid, and no raw save. */
  last?: { readonly tree: SyntaxTree; readonly hasByteOrderMark: boolean };
  /** That text and the first. If either was formatted, the file stays formatted. */
  mayBeFormatted: Utf8Text[];
}

/** Reads the texts of one file with the same terms, so that they can be compared. */
class TextsOfFile {
  firstError: PrttlError | undefined;
  private readonly terms = new UpdateTerms();

  constructor(private readonly request: KeepTextRequest) {}

  read(bytes: Uint8Array, report?: Warn): SyntaxTree {
    const { syntax, style, isUtf8 } = this.request;
    // A prefix that is declared twice keeps its name, and a file that stays keeps its encoding.
    const warn = (warning: Warning): void => {
      if (!['prefix-renamed', 'converted-encoding'].includes(warning.code)) report?.(warning);
    };
    const options = { syntax, terms: this.terms, prefixes: style.prefixes, warn };
    return parseTree(decode(bytes, warn, isUtf8), options);
  }

  /** Judges each text against the last that stood, as the hook did or would have done. */
  oldTextsIn(texts: Iterable<EarlierText>, current?: Uint8Array): OldTexts {
    const olds: OldTexts = { mayBeFormatted: [] };
    for (const { bytes, isAccepted } of texts) {
      const isCurrent =
        bytes.length === current?.length && bytes.every((b, at) => b === current[at]);
      if (isCurrent && !(isAccepted && !this.request.savedBy)) continue;
      const tree = this.readIfValid(bytes);
      if (!tree) continue;
      const old = isAccepted ? undefined : olds.last;
      const evidence = old && evidenceOf(old.tree, tree);
      if (!old || !evidence || this.stands(evidence)) {
        olds.last = { tree, hasByteOrderMark: hasByteOrderMark(bytes) };
        const first = old ? olds.mayBeFormatted.slice(0, 1) : [];
        olds.mayBeFormatted = hasByteOrderMark(bytes) ? first : [...first, tree.text];
      } else if (evidence.written > 0) {
        // A person added comments to this save, and the next save may have dropped them again.
        const text = this.updated(old.tree, tree, evidence, () => undefined);
        olds.last = { ...old, tree: this.read(text.bytes) };
      }
    }
    return olds;
  }

  /** Adds three facts to the guess, for a text that has lost no comment. */
  async guess(evidence: Evidence, old: SyntaxTree, fresh: SyntaxTree): Promise<Guess> {
    const { syntax, style, prehistory } = this.request;
    const guess = guessAuthor(evidence);
    if (evidence.lost.length > 0) return guess;
    if (hasTelltaleDamage(fresh.document, old.document)) {
      return { author: 'tool', reasons: [...guess.reasons, 'it has damage that only a tool does'] };
    }
    if (guess.author === 'person') return guess;
    if (await isFormatted(fresh.text, syntax, style)) return { author: 'person', reasons: [] };
    // A raw save was committed, and this text goes back to how the file was written before.
    const earlier = this.oldTextsIn(prehistory).last;
    const isRepair = earlier && guessAuthor(evidenceOf(earlier.tree, fresh)).author === 'person';
    return isRepair ? { author: 'person', reasons: [] } : guess;
  }

  updated(
    old: SyntaxTree,
    fresh: SyntaxTree,
    evidence: Evidence,
    warn = this.request.warn,
  ): Utf8Text {
    const { syntax, style } = this.request;
    return updateToSave(
      old,
      { document: fresh.document, tree: fresh, syntax },
      {
        syntax,
        style,
        warn,
        tagOf: this.terms.tagOf,
        followsComments: false,
        donor: keepsOldLayout(evidence) ? fresh : undefined,
      },
    );
  }

  /** A text in doubt stands, unless the user says that a tool has been at work. */
  private stands(evidence: Evidence): boolean {
    return (guessAuthor(evidence).author ?? this.request.savedBy) !== 'tool';
  }

  private readIfValid(bytes: Uint8Array): SyntaxTree | undefined {
    try {
      return this.read(bytes);
    } catch (error) {
      if (!(error instanceof PrttlError)) throw error;
      this.firstError ??= error;
      return undefined;
    }
  }
}

// Gives a text another graph, and changes only the bytes that must change.
// Input: an old text and a wanted graph. Output: the checked text.
// Steps:
// 1. Parse the old text into a syntax tree. If a tool saved the graph, find its side effects (`after-save.ts`).
// 2. Bind anew the prefixes whose names have moved, and ask `compare/` what corresponds to what.
// 3. In the statements that may have changed, keep each part that states a wanted triple, and pair
//    the others with new triples (`match/`). Arrange the triples that are left (`additions.ts`).
// 4. Edit the tree (`edit/`). New items are placed (`place/`) and spelled (`habits/`) like the old ones.
// 5. Give it the comments that count (`comments/`).
// 6. Write the tree, read the result again, and compare it (`check.ts`).
// 7. If the old text was formatted, format the result.
import { blaming, PrttlError, type Warn } from '../base/errors.js';
import type { Utf8Text } from '../base/text/utf8.js';
import { checkOptions, checkSyntax, type CommonOptions, SYNTAXES } from '../options/resolve.js';
import { isLineBased, type Syntax } from '../options/style.js';
import {
  decode,
  hasByteOrderMark,
  isBytes,
  ownCopy,
  withByteOrderMark,
  type Utf8Test,
} from '../parse/decode.js';
import { parseTree } from '../tree/parse-tree.js';
import { hasTelltaleDamage, updateToSave } from './after-save.js';
import { evidenceOf, type Evidence } from './author/evidence.js';
import { guessAuthor, keepsOldLayout } from './author/guess-author.js';
import { isMostlyRespelled } from './author/respellings.js';
import { keptFormatted } from './formatted.js';
import { updateTree } from './update-tree.js';
import { isChanges, readWanted, UpdateTerms, type Wanted } from './wanted.js';

export interface UpdateOptions extends CommonOptions {
  /** The syntax of the old text, Turtle by default. */
  syntax?: 'turtle' | 'trig';
  /** The syntax of a wanted text, if it is another. */
  wantedSyntax?: Syntax;
}

/**
 * Gives a text the wanted graph, and keeps the bytes of all that has not changed. Rejects with a
 * `PrttlError`, whose message starts with `old` or `wanted` if one of the two texts is at fault.
 */
export async function update(
  text: string | Uint8Array,
  wanted: Wanted,
  options: UpdateOptions = {},
): Promise<string> {
  const own = isBytes(wanted) ? ownCopy(wanted as Uint8Array) : wanted;
  return String(await updateToBytes(ownCopy(text), own, options));
}

/** What the command knows of a wanted text. */
export interface WantedSource {
  /** It was converted from another syntax, so only its graph counts. */
  readonly isConverted?: boolean;
  /** Whether the text that it was converted from has the OWL API's footer. */
  readonly isByOwlApi?: boolean;
  /** If it has no triple, it is taken for the output of a generator that failed. */
  readonly refusesEmpty?: boolean;
}

export async function updateToBytes(
  input: string | Uint8Array,
  given: Wanted,
  options: UpdateOptions,
  isUtf8?: Utf8Test,
  source: WantedSource = {},
): Promise<Utf8Text> {
  const { style, warn } = checkOptions(options, ['syntax', 'wantedSyntax']);
  const syntax = checkSyntax(options.syntax, ['turtle', 'trig']);
  const wantedSyntax = checkSyntax(options.wantedSyntax ?? syntax, SYNTAXES);
  const terms = new UpdateTerms();
  const text = blaming('old', () => decode(input, warn, isUtf8));
  const old = blaming('old', () => parseTree(text, { syntax, terms, prefixes: style.prefixes }));
  // A prefix that is declared twice keeps its name here.
  const report: Warn = (warning) => {
    if (warning.code !== 'prefix-renamed') warn(warning);
  };
  const wanted = await readWanted(given, old, {
    syntax: wantedSyntax,
    terms,
    prefixes: style.prefixes,
    warn: report,
  });
  if (syntax === 'turtle' && wanted.document.triples.all.some(({ section }) => section.graph)) {
    throw new PrttlError(
      'invalid-input',
      'the wanted graph has named graphs, which Turtle cannot hold; they need TriG',
    );
  }
  if (wanted.document.triples.all.length === 0 && source.refusesEmpty) {
    throw new PrttlError(
      'invalid-input',
      'wanted: it has no triple, so the file to update stays as it is',
    );
  }
  const isTyped = !source.isConverted && !isLineBased(wantedSyntax);
  const evidence = isTyped && wanted.tree ? evidenceOf(old, wanted.tree) : undefined;
  const treeUpdate = {
    syntax,
    style,
    warn,
    tagOf: terms.tagOf,
    followsComments: evidence !== undefined && keepsOldComments(evidence),
    donor: evidence && keepsOldLayout(evidence) ? wanted.tree : undefined,
  };
  const isSave = (): boolean => {
    if (!evidence) return !isChanges(given);
    // Whoever asks to revert expects a save, so only a person's comments speak against that.
    const isBare = style.sideEffects === 'revert' && wanted.tree!.comments.length === 0;
    return (
      isBare ||
      guessAuthor(evidence).author !== 'person' ||
      hasTelltaleDamage(wanted.document, old.document)
    );
  };
  const updated = wanted.tree?.text.equals(text)
    ? text
    : isSave()
      ? updateToSave(old, wanted, treeUpdate, source.isByOwlApi)
      : updateTree(old, wanted, treeUpdate);
  if (hasByteOrderMark(input)) return withByteOrderMark(updated);
  return updated === text ? text : keptFormatted([text], updated, syntax, style);
}

/** Only a text that a person made from the old one can delete a comment by lacking it. */
function keepsOldComments(evidence: Evidence): boolean {
  const { header, body } = evidence.kept;
  return (
    header + body > 0 &&
    !isMostlyRespelled(evidence.respellings) &&
    guessAuthor(evidence).author !== 'tool'
  );
}

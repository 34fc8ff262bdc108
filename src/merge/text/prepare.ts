// Takes the changes that concern a whole text out of the way, before anything is compared.
// - A side that is a tool's raw save becomes the base, updated to its graph.
// - The side effects of a tool yield to the other side's edits.
// - A prefix that one side has renamed is renamed in the other two versions.
// - All versions get the line ending of the side that changed it.
import type { Warn } from '../../base/errors.js';
import { applyEdits, type Edit } from '../../base/text/edits.js';
import { utf8Length, type Utf8Text } from '../../base/text/utf8.js';
import { both, OTHER, three, type Both, type Side, type Three } from '../../base/three-way.js';
import type { LineBreak } from '../../options/style.js';
import { firstLineBreak } from '../../parse/first-line-break.js';
import { Lexer } from '../../parse/lexer/lexer.js';
import { hasMarksOfOwlApi } from '../../side-effects/tools.js';
import { parseTree } from '../../tree/parse-tree.js';
import type { SyntaxTree } from '../../tree/syntax-tree.js';
import { hasTelltaleDamage } from '../../update/after-save.js';
import { evidenceOf, type Evidence } from '../../update/author/evidence.js';
import { guessAuthor, keepsOldLayout, mayBeTidying } from '../../update/author/guess-author.js';
import { mayBeFormatted } from '../../update/formatted.js';
import { updateTree } from '../../update/update-tree.js';
import { named } from '../conflicts.js';
import type { Inputs, Reading } from '../inputs.js';
import { notTaken } from './not-taken.js';
import { withEffectsYielded } from './side-effects.js';

export const RAW_SAVE = 'raw save';

export interface Prepared {
  readonly texts: Three<Utf8Text>;
  /** Whether a side has laid out much of the text anew, so that what the other adds should follow. */
  readonly isRelaid: Both<boolean>;
}

export function prepare(
  { parsed: trees, versions }: Inputs,
  reading: Reading,
  lineBreak: LineBreak,
): Prepared {
  const { style, warn } = reading;
  const evidence = both((side) => evidenceOf(trees.base, trees[side]));
  const isRaw = both((side) => isRawSave(side, trees[side], evidence[side], reading));
  const isSaved = both(
    (side) =>
      isRaw[side] ||
      (guessAuthor(evidence[side]).author === 'tool' && hasMarksOfOwlApi(trees[side].document)) ||
      hasTelltaleDamage(trees[side].document, trees.base.document),
  );
  const graphs = withEffectsYielded(versions, isSaved, style, warn);
  const textOf = (side: Side): Utf8Text => {
    const tree = trees[side];
    if (!isRaw[side] && graphs[side] === tree.document) return tree.text;
    const { syntax } = reading;
    const [start, donor] = isRaw[side]
      ? [trees.base, keepsOldLayout(evidence[side]) ? tree : undefined]
      : // A text to update must not share its blank nodes with the graph that it is to get.
        [parseTree(tree.text, { syntax, terms: reading.terms }), trees.base];
    return updateTree(
      start,
      { document: graphs[side], tree, syntax },
      { syntax, style, warn: () => undefined, followsComments: false, trustsDonor: true, donor },
    );
  };
  const renames = both((side) =>
    isRaw[side]
      ? new Map<string, string>()
      : renamedPrefixes(trees.base, trees[side], trees[OTHER[side]]),
  );
  const names = namesAfter(renames, warn);
  return {
    texts: three((name) =>
      respelled(name === 'base' ? trees.base.text : textOf(name), names[name], lineBreak),
    ),
    isRelaid: both((side) => {
      const { respellings } = evidence[side];
      const relaid = respellings.filter(
        (ways) => ways.has('indentation') || ways.has('spacing') || ways.has('line breaks'),
      );
      return !isRaw[side] && 4 * relaid.length > respellings.length;
    }),
  };
}

/** Warns if it is. */
function isRawSave(
  side: Side,
  tree: SyntaxTree,
  evidence: Evidence,
  { syntax, style, warn }: Reading,
): boolean {
  const { author, reasons } = guessAuthor(evidence);
  // No `--undo` brings back a commit that a merge has passed over. So a save that has cost nothing,
  // that has been formatted since, or that a person's tidying would explain, merges as any text does.
  const isFormatted = (): boolean =>
    evidence.lost.length === 0 && mayBeFormatted(tree.text, syntax, style);
  if (author !== 'tool' || mayBeTidying(evidence) || isFormatted()) return false;
  warn(
    named(RAW_SAVE, {
      code: 'raw-save',
      message: `a tool saved ${side}, so only its graph counts: ${reasons.join('; ')}`,
    }),
  );
  return true;
}

/** By its old name, the new name of each prefix whose namespace a side now knows by another. */
function renamedPrefixes(
  base: SyntaxTree,
  side: SyntaxTree,
  other: SyntaxTree,
): Map<string, string> {
  const [before, after, others] = [base, side, other].map(bindingsOf);
  const renames = new Map<string, string>();
  for (const [name, namespace] of before!) {
    const [fresh, rival] = [...after!].filter(
      ([each, iri]) => iri === namespace && !before!.has(each),
    );
    const isFree = fresh && (others!.get(fresh[0]) ?? namespace) === namespace;
    if (namespace !== undefined && !after!.has(name) && isFree && !rival) {
      renames.set(name, fresh[0]);
    }
  }
  return renames;
}

/** A name that is bound to two namespaces has none here. */
function bindingsOf({ directives }: SyntaxTree): Map<string, string | undefined> {
  const bindings = new Map<string, string | undefined>();
  for (const { keyword, name, iri } of directives) {
    if (keyword === 'PREFIX') {
      bindings.set(name, !bindings.has(name) || bindings.get(name) === iri ? iri : undefined);
    }
  }
  return bindings;
}

/** For each version, the names that its prefixes get. If both sides have renamed one, ours stays. */
function namesAfter(renames: Both<Map<string, string>>, warn: Warn): Three<Map<string, string>> {
  const agreed = new Map([...renames.theirs, ...renames.ours]);
  const names = {
    base: agreed,
    ...both((side) => new Map([...agreed].filter(([name]) => !renames[side].has(name)))),
  };
  for (const [old, name] of renames.theirs) {
    if (agreed.get(old) === name) continue;
    names.theirs.set(name, agreed.get(old)!);
    warn(notTaken(`the name "${name}:" for the prefix "${old}:"`));
  }
  return names;
}

function respelled(text: Utf8Text, names: Map<string, string>, lineBreak: LineBreak): Utf8Text {
  const hasOtherBreaks = (firstLineBreak(text) ?? lineBreak) !== lineBreak;
  if (names.size === 0 && !hasOtherBreaks) return text;
  const edits: Edit[] = [];
  const lexer = new Lexer(text);
  do {
    lexer.advance();
    const { previousEnd, start, type, word } = lexer;
    // A line break inside a long string is part of its value, so only gaps are edited.
    if (hasOtherBreaks) {
      edits.push({
        start: previousEnd,
        end: start,
        text: text.slice(previousEnd, start).replace(/\r\n?|\n/g, lineBreak),
      });
    }
    const old = type === 'name' ? word.value.slice(0, word.value.indexOf(':')) : undefined;
    if (old !== undefined && names.has(old)) {
      edits.push({ start, end: start + utf8Length(old), text: names.get(old)! });
    }
  } while (lexer.type !== 'end');
  return applyEdits(text, edits);
}

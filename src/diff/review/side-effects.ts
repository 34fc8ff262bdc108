// Tells the side effects of a tool apart from the edits of a file.
import { describeEffect, isDamage, spellerFor } from '../../side-effects/describe-effect.js';
import type { Choice, Effect } from '../../side-effects/effect.js';
import type { EffectClass } from '../../side-effects/row.js';
import { type SideEffects, sideEffectsOf } from '../../side-effects/side-effects.js';
import { ROWS } from '../../side-effects/table.js';
import { hasMarksOfOwlApi, toolsOf } from '../../side-effects/tools.js';
import { ROOT } from '../../side-effects/values.js';
import type { ChangedFile } from './changed-file.js';
import type { Equivalent, ToldApart } from './result.js';

/** Fewer declarations, in a file that no tool has signed, are a person's, and are told under their subjects. */
const MIN_GROUPED = 3;

/**
 * Takes what is harmless out of the later version of a file, whoever did it. Damage stays in, so that
 * it hides no removal, and it is named only if the file shows that a tool was at work.
 */
export function setSideEffectsApart(file: ChangedFile): ToldApart {
  const { before, after, path } = file;
  const isSigned = hasMarksOfOwlApi(after.document);
  const tools = isSigned
    ? toolsOf(after.document)
    : ['OWL API' as const, ...toolsOf(after.document)];
  const find = (chooses?: Choice): SideEffects => sideEffectsOf(before, after, tools, chooses);
  const all = find();
  const declarations = all.effects.filter(({ row }) => row === 'declaration');
  const listsDeclarations = !isSigned && declarations.length < MIN_GROUPED;
  for (const { subject, object } of listsDeclarations ? declarations : []) {
    if (subject && object) file.harmlessTypes.push([subject, object]);
  }
  const isSetApart = (row: Effect['row']): boolean =>
    ROWS[row].class !== 'damage' && !(listsDeclarations && row === 'declaration');
  const harmless = all.effects.every(({ row }) => isSetApart(row)) ? all : find(isSetApart);
  file.replaceAfter(harmless.reverted());

  const spell = spellerFor(before.document);
  const noteOf = ({ subject }: Effect, what: string): Equivalent => ({
    what,
    subject: subject ? spell(subject) : '[]',
    file: path,
  });
  const ofClass = (name: EffectClass): Effect[] =>
    Object.keys(ROWS).flatMap((each) =>
      harmless.effects.filter(({ row }) => row === each && ROWS[row].class === name),
    );
  const isByTool = isSigned || all.effects.some(({ row }) => ROWS[row].isTelltale);
  const damage = all.effects.filter(
    (each) => isByTool && isDamage(each) && each.obstacle !== 'doubt',
  );
  return {
    equivalents: ofClass('same meaning').map((each) => {
      const predicate = each.path.at(-1)!;
      return noteOf(
        each,
        `${predicate === ROOT ? 'axiom' : spell(predicate)} ${ROWS[each.row].did}`,
      );
    }),
    traded: ofClass('added or traded').map((each) =>
      noteOf(
        each,
        each.row === 'declaration' && each.object
          ? `declared as a ${spell(each.object)}`
          : ROWS[each.row].did,
      ),
    ),
    damage: damage.map((each) => noteOf(each, describeEffect(each, spell))),
  };
}

// Updates an old text to what a tool has saved, and reports the side effects of that save or takes them back.
import type { Warn } from '../base/errors.js';
import { Locator } from '../base/text/location.js';
import type { Utf8Text } from '../base/text/utf8.js';
import { IndexedDocument } from '../compare/indexed-document.js';
import type { Document } from '../model/document.js';
import type { Syntax } from '../options/style.js';
import { countsOf, describeEffect, isDamage, spellerFor } from '../side-effects/describe-effect.js';
import type { Effect } from '../side-effects/effect.js';
import { offsetsOf } from '../side-effects/locate-effects.js';
import { type SideEffects, sideEffectsOf } from '../side-effects/side-effects.js';
import { ROWS } from '../side-effects/table.js';
import { hasMarksOfOwlApi, toolsOf } from '../side-effects/tools.js';
import { parseTree } from '../tree/parse-tree.js';
import type { SyntaxTree } from '../tree/syntax-tree.js';
import { type TreeUpdate, updateTree } from './update-tree.js';
import type { WantedGraph } from './wanted.js';

/** The line of counts names so many subjects of each kind. Its `detail` names all. */
const MAX_NAMED = 20;

export function sideEffectsIn(saved: Document, old: Document, isByOwlApi?: boolean): SideEffects {
  return sideEffectsOf(
    new IndexedDocument(old),
    new IndexedDocument(saved),
    toolsOf(saved, isByOwlApi),
  );
}

/** In a file that has the OWL API's layout already, a save may show in nothing but its damage. */
export function hasTelltaleDamage(saved: Document, old: Document): boolean {
  return (
    hasMarksOfOwlApi(saved) &&
    sideEffectsIn(saved, old).effects.some(({ row }) => ROWS[row].isTelltale)
  );
}

export function updateToSave(
  old: SyntaxTree,
  saved: WantedGraph,
  update: TreeUpdate,
  isByOwlApi?: boolean,
): Utf8Text {
  const { effects, reverted } = sideEffectsIn(saved.document, old.document, isByOwlApi);
  const reverts = update.style.sideEffects === 'revert';
  const text = updateTree(
    old,
    reverts ? { ...saved, document: reverted().document } : saved,
    update,
  );
  if (effects.length === 0) return text;

  const spell = spellerFor(old.document);
  const certain = effects.filter(({ obstacle }) => !obstacle);
  const placed = effects.filter((effect) => effect.obstacle ?? (!reverts && isDamage(effect)));
  warnWithLines(placed, text, update.syntax, old.document, update.warn);
  if (certain.length === 0) return text;
  const counts = (limit: number): string => countsOf(certain, spell, limit);
  // The save says nothing of what it has lost, so an edit that was made there by hand is gone.
  const caveat = certain.some(({ row }) => row === 'emptied value' || row === 'placeholder')
    ? '; what it had emptied or replaced is back as the old text has it'
    : '';
  update.warn(
    reverts
      ? {
          code: 'side-effects-reverted',
          message: `took back the side effects of the save: ${counts(MAX_NAMED)}${caveat}`,
          detail: counts(MAX_NAMED) === counts(Infinity) ? undefined : counts(Infinity),
        }
      : {
          code: 'side-effects',
          message: `the save has side effects, which stay unless you use --side-effects revert: ${counts(0)}`,
          detail: counts(Infinity),
        },
  );
  return text;
}

const WORDING = {
  damage: (what: string) => `the tool has damaged the graph: ${what}`,
  unmatched: (what: string) =>
    `the tool has damaged the graph: ${what}; prttl cannot tell what was meant, so mend it by hand`,
  doubt: (what: string) =>
    `${what}; a tool or a person may have done that, so it counts as your edit`,
};

function warnWithLines(
  effects: Effect[],
  text: Utf8Text,
  syntax: Syntax,
  old: Document,
  warn: Warn,
): void {
  if (effects.length === 0) return;
  const offsets = offsetsOf(effects, parseTree(text, { syntax, terms: old.terms }));
  const [locator, spell] = [new Locator(text), spellerFor(old)];
  for (const effect of effects.toSorted((a, b) => (offsets.get(a) ?? 0) - (offsets.get(b) ?? 0))) {
    warn({
      code: effect.obstacle === 'doubt' ? 'maybe-dropped' : 'damaged',
      message: WORDING[effect.obstacle ?? 'damage'](describeEffect(effect, spell)),
      line: offsets.has(effect) ? locator.locate(offsets.get(effect)!).line : undefined,
    });
  }
}

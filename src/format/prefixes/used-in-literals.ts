import type { Document } from '../../model/document.js';
import { PN_CHARS, PN_CHARS_U, PN_PREFIX } from '../../model/grammar.js';

/** A prefix and its colon where a name starts, as in the SPARQL of `sh:select`. */
const NAME_IN_TEXT = new RegExp(`(?<![${PN_CHARS}:])(${PN_PREFIX})?:(?=[${PN_CHARS_U}0-9])`, 'g');

export function prefixNamesInLiterals({ triples }: Document): Set<string> {
  const names = new Set<string>();
  for (let { object } of triples.all) {
    while (object.kind === 'triple') object = object.object;
    if (object.kind !== 'literal' || !object.value.includes(':')) continue;
    for (const [, name = ''] of object.value.matchAll(NAME_IN_TEXT)) names.add(name);
  }
  return names;
}

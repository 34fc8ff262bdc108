import { expandName } from '../../model/iri.js';
import type { Fault } from '../finding.js';
import type { Survey } from '../survey.js';
import { faultsAt } from '../uses.js';
import { defines, VOCABULARIES } from '../vocabularies.js';

/** People use these schemes of IRIs as prefixes too. */
const SCHEMES =
  /^(?:https?|urn|mailto|tel|geo|doi|tag|info|data|file|did|ark|isbn|about|dns|cid|mid|news)$/i;

/** `<skos:Concept>` is an IRI with the scheme `skos`. */
export function namesInBrackets(survey: Survey): Fault[] {
  return [...survey.uses].flatMap(([iri, [start]]) => {
    const [, prefix = '', local = ''] = /^([a-z][\w.-]*):([a-z_][\w.-]*)$/i.exec(iri) ?? [];
    if (!prefix || SCHEMES.test(prefix) || survey.source.slice(start!, start! + 1) !== '<') {
      return [];
    }
    const namespace =
      survey.directives.prefixes.find(({ name }) => name === prefix)?.namespace ??
      VOCABULARIES.find((each) => each.prefix === prefix && defines(each, local))?.namespace;
    if (namespace === undefined || namespace + local === iri) return [];
    const messageOf = (written: string): string =>
      `${written} is a prefixed name in angle brackets`;
    const meant = { iri: expandName(namespace, local), prefix };
    return faultsAt(survey, iri, 'name-in-brackets', messageOf, meant);
  });
}

import { addNew } from '../../base/collections.js';
import type { Prefix } from '../../model/directive.js';
import { stemOf } from '../../model/iri.js';
import type { Fault } from '../finding.js';
import type { Glossary } from '../glossary.js';
import type { Survey } from '../survey.js';
import { faultsAt } from '../uses.js';
import { defines, VOCABULARIES, vocabularyOf } from '../vocabularies.js';

/** Each matches its namespace with another scheme, with or without `www.`, and with any end. */
const NEAR_MISSES = VOCABULARIES.map((vocabulary) => {
  const core = vocabulary.namespace
    .replace(/^https?:\/\/(?:www\.)?|.$/g, '')
    .replaceAll('.', '\\.');
  return { vocabulary, pattern: new RegExp(`^https?://(?:www\\.)?${core}[/#]*`, 'i') };
});
const ANY_NEAR_MISS = new RegExp(NEAR_MISSES.map(({ pattern }) => pattern.source).join('|'), 'i');

/** The namespace that an IRI should have, and whose that is. */
interface Miss {
  readonly namespace: string;
  readonly name: string;
  readonly owner: string;
}

export function wrongNamespaces(survey: Survey, glossary: Glossary): Fault[] {
  const faults: Fault[] = [];
  const blamed = new Set<Prefix>();
  for (const iri of survey.uses.keys()) {
    const miss = glossary.defines(iri)
      ? undefined
      : (nearMissOf(iri) ?? otherSchemeOf(iri, survey, glossary));
    if (!miss) continue;
    const { namespace, name, owner } = miss;
    const wrong = iri.slice(0, -name.length);
    const message = `<${wrong}> is not the namespace of ${owner}`;
    for (const fault of faultsAt(survey, iri, 'wrong-namespace', () => message, {
      iri: namespace + name,
    })) {
      // A name with a prefix is mended once, where the prefix is declared.
      const written = survey.source.slice(fault.start, fault.end);
      const [prefix, span] =
        [...survey.namespaces].find(
          ([each]) => each.namespace === wrong && written.startsWith(`${each.name}:`),
        ) ?? [];
      if (!prefix) faults.push(fault);
      else if (addNew(blamed, prefix)) {
        faults.push({ ...fault, ...span, correction: `<${namespace}>`, identity: wrong });
      }
    }
  }
  return faults;
}

/** It takes one of the vocabulary's own names to tell a near miss from the address of a page. */
function nearMissOf(iri: string): Miss | undefined {
  if (!ANY_NEAR_MISS.test(iri)) return undefined;
  const misses = NEAR_MISSES.flatMap(({ vocabulary, pattern }) => {
    const start = pattern.exec(iri)?.[0];
    const name = iri.slice(start?.length);
    return start !== undefined && defines(vocabulary, name) ? { ...vocabulary, name } : [];
  });
  // Both schemes are right for schema.org.
  const best =
    misses.find(({ namespace }) => iri.startsWith(namespace.slice(0, 'https'.length))) ?? misses[0];
  return best && iri !== best.namespace + best.name ? { ...best, owner: best.title } : undefined;
}

/** Finds a term of the project's own that is written with `https` for `http`, or the other way round. */
function otherSchemeOf(iri: string, { asLink }: Survey, glossary: Glossary): Miss | undefined {
  if (!iri.startsWith('http')) return undefined;
  const twin = iri.replace(/^http(s?):/, (_, secure) => (secure ? 'http:' : 'https:'));
  const namespace = glossary.has(twin) && twin !== iri ? stemOf(twin) : '';
  const name = twin.slice(namespace.length);
  const isSlip =
    glossary.termsOf(namespace).has(name) &&
    (!glossary.has(iri) || glossary.defines(twin)) &&
    glossary.owns(namespace);
  return isSlip && name && !asLink.has(iri) && !vocabularyOf(iri)
    ? { namespace, name, owner: 'this term where it is defined' }
    : undefined;
}

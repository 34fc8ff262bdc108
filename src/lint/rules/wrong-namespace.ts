import { addNew } from '../../base/collections.js';
import type { Prefix } from '../../model/directive.js';
import type { Fault } from '../finding.js';
import { Glossary } from '../glossary.js';
import type { Survey } from '../survey.js';
import { faultsAt } from '../uses.js';
import { defines, VOCABULARIES, type Vocabulary } from '../vocabularies.js';

/** Each matches its namespace with another scheme, with or without `www.`, and with any end. */
const NEAR_MISSES = VOCABULARIES.map((vocabulary) => {
  const core = vocabulary.namespace.replace(/^http:\/\/(?:www\.)?|.$/g, '').replaceAll('.', '\\.');
  return { vocabulary, pattern: new RegExp(`^https?://(?:www\\.)?${core}[/#]*`, 'i') };
});

export function wrongNamespaces(survey: Survey, glossary: Glossary): Fault[] {
  const faults: Fault[] = [];
  const blamed = new Set<Prefix>();
  for (const iri of survey.uses.keys()) {
    const miss = /w3\.org|purl\.org/i.test(iri) && !glossary.has(iri) ? nearMissOf(iri) : undefined;
    if (!miss) continue;
    const { vocabulary, name } = miss;
    const wrong = iri.slice(0, -name.length);
    const message = `<${wrong}> is not the namespace of ${vocabulary.title}`;
    for (const fault of faultsAt(
      survey,
      iri,
      'wrong-namespace',
      () => message,
      vocabulary.namespace + name,
    )) {
      // A name with a prefix is mended once, where the prefix is declared.
      const written = survey.source.slice(fault.start, fault.end);
      const [prefix, span] =
        [...survey.namespaces].find(
          ([each]) => each.namespace === wrong && written.startsWith(`${each.name}:`),
        ) ?? [];
      if (!prefix) faults.push(fault);
      else if (addNew(blamed, prefix)) {
        faults.push({ ...fault, ...span, correction: `<${vocabulary.namespace}>` });
      }
    }
  }
  return faults;
}

/** It takes one of the vocabulary's own names to tell a near miss from the address of a page. */
function nearMissOf(iri: string): { vocabulary: Vocabulary; name: string } | undefined {
  for (const { vocabulary, pattern } of NEAR_MISSES) {
    const start = pattern.exec(iri)?.[0];
    if (start === undefined || start === vocabulary.namespace) continue;
    const name = iri.slice(start.length);
    if (defines(vocabulary, name)) return { vocabulary, name };
  }
  return undefined;
}

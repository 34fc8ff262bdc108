import { groupBy } from '../base/collections.js';
import type { Prefix } from './directive.js';
import { isAbsolute, resolveIri } from './iri.js';

export interface Renaming {
  prefix: Prefix;
  oldName: string;
}

/** A namespace as it was written if that means the same under the printed base, or else in full. */
export function namespaceText(written: string, namespace: string, base = ''): string {
  return isAbsolute(base) && resolveIri(written, base) === namespace ? written : namespace;
}

/** Leaves a name to the first prefix that is used under it. The others become `ex2`, `ex3`, … */
export function renameClashingPrefixes(prefixes: Prefix[]): Renaming[] {
  const byName = groupBy(prefixes, (prefix) => prefix.name);
  const taken = new Set(byName.keys());
  const renamings: Renaming[] = [];
  for (const [oldName, namesakes] of byName) {
    // A prefix cannot start with a digit.
    const stem = oldName || 'ns';
    let number = 2;
    const keeper = namesakes.find(({ isUsed }) => isUsed) ?? namesakes[0];
    for (const prefix of namesakes.filter((each) => each !== keeper)) {
      while (taken.has(`${stem}${number}`)) number++;
      prefix.name = `${stem}${number}`;
      taken.add(prefix.name);
      renamings.push({ prefix, oldName });
    }
  }
  return renamings;
}

export function describeRenaming({ prefix, oldName }: Renaming): string {
  return `prefix "${oldName}:" names two namespaces; <${prefix.namespace}> is now "${prefix.name}:"`;
}

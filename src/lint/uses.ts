import type { Prefix } from '../model/directive.js';
import type { LintRule } from '../options/style.js';
import type { Fault } from './finding.js';
import type { Survey } from './survey.js';

/** Returns a fault for each place where an IRI stands. `better` is the IRI that was probably meant. */
export function faultsAt(
  { source, uses, namespaces }: Survey,
  iri: string,
  rule: LintRule,
  messageOf: (written: string) => string,
  better?: string,
): Fault[] {
  const offsets = uses.get(iri)!;
  const declaredAbove = (offset: number): Prefix[] =>
    [...namespaces].flatMap(([prefix, { start }]) => (start < offset ? prefix : []));
  return Array.from({ length: offsets.length / 2 }, (_, index) => {
    const [start, end] = [offsets[2 * index]!, offsets[2 * index + 1]!];
    const written = source.slice(start, end);
    const correction = better && spelledLike(written, better, declaredAbove(start));
    return { rule, message: messageOf(written), correction, start, end, iri };
  });
}

/**
 * Spells an IRI so that it is valid in the place of another: with the same prefix, or else with one
 * that the text has declared above it, or else in full.
 */
function spelledLike(written: string, iri: string, prefixes: Prefix[]): string {
  const own = written.slice(0, written.indexOf(':'));
  const fitting = prefixes.filter(
    ({ namespace }) => iri.startsWith(namespace) && /^\w[\w-]*$/.test(iri.slice(namespace.length)),
  );
  const prefix = fitting.find(({ name }) => name === own) ?? fitting[0];
  return prefix && !written.startsWith('<')
    ? `${prefix.name}:${iri.slice(prefix.namespace.length)}`
    : `<${iri}>`;
}

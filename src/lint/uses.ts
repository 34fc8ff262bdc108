import type { LintRule } from '../options/style.js';
import type { Fault } from './finding.js';
import type { Survey } from './survey.js';

/** The IRI that was probably meant. */
export interface Suggestion {
  readonly iri: string;
  readonly isGuess?: boolean;
  /** The prefix to write it with, if that is not the one that stands there. */
  readonly prefix?: string;
}

/** Returns a fault for each place where an IRI stands. */
export function faultsAt(
  survey: Survey,
  iri: string,
  rule: LintRule,
  messageOf: (written: string) => string,
  meant?: Suggestion,
): Fault[] {
  const offsets = survey.uses.get(iri)!;
  return Array.from({ length: offsets.length / 2 }, (_, index) => {
    const [start, end] = [offsets[2 * index]!, offsets[2 * index + 1]!];
    const written = survey.source.slice(start, end);
    const prefix = written.startsWith('<') ? undefined : written.slice(0, written.indexOf(':'));
    const correction = meant && spelledAt(survey, start, meant.iri, meant.prefix ?? prefix);
    return {
      rule,
      message: messageOf(written),
      correction,
      isGuess: meant?.isGuess,
      start,
      end,
      iri,
    };
  });
}

/**
 * Spells an IRI so that it is valid at an offset: with the `preferred` prefix, or else with one that
 * the text has declared above it. With neither, or with no preference, it is written in full.
 */
export function spelledAt(
  { namespaces }: Survey,
  offset: number,
  iri: string,
  preferred: string | undefined,
): string {
  const fitting = [...namespaces].flatMap(([prefix, { start }]) =>
    start < offset &&
    iri.startsWith(prefix.namespace) &&
    /^\w[\w-]*$/.test(iri.slice(prefix.namespace.length))
      ? prefix
      : [],
  );
  const prefix = fitting.find(({ name }) => name === preferred) ?? fitting[0];
  return prefix && preferred !== undefined
    ? `${prefix.name}:${iri.slice(prefix.namespace.length)}`
    : `<${iri}>`;
}

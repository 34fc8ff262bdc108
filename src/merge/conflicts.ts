import { addNew, groupBy, least } from '../base/collections.js';
import { compareCodePoints } from '../base/comparators.js';
import type { Warning } from '../base/errors.js';
import type { Both } from '../base/three-way.js';
import type { TermDescriber } from '../compare/describe-location.js';
import { anonymously, describeProperty, describeTerm } from '../model/term-text.js';
import type { Resource, Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';

/** A place where the sides disagree. Terms are written as in the merged text. */
export interface Conflict {
  /** Both replaced a value, both added one, one deleted what the other edited, or both changed a comment. */
  reason: 'replaced' | 'added' | 'deleted' | 'comment';
  /** The name of the rule that stopped the merge, as `docs/merge-rules.md` lists it. */
  rule: string;
  /** The line of the merged text at which its markers start. */
  line: number;
  /** For a nested node, the way to it: `ex:Shape sh:property [ sh:path ex:age ]`. Undefined outside statements. */
  subject: string | undefined;
  predicate: string | undefined;
  graph: string | undefined;
  /** The place, what each side did, what the base had, and the rule, in words. */
  message: string;
}

/** What each side did, as it would follow "ours" in a sentence, and what the base has. */
export interface Account extends Both<string> {
  readonly base: string;
}

/** What a rule has found. */
export interface Finding {
  /** The triples that go between markers. */
  readonly triples: readonly Triple[];
  /** Where it is, if not at those. Any one of these would do. */
  readonly at?: readonly Triple[];
  /** Set if the triples only say which subject is meant. */
  readonly isAboutSubject?: boolean;
  /** What it is about, if that is no triple. */
  readonly about?: Resource | string;
  /** What the sides did, if the triples do not show it. */
  readonly account?: Partial<Account>;
}

/** A conflict before the text is written. `clues` lead to its markers there, the surest first. */
export interface Dispute extends Omit<Conflict, 'line'> {
  readonly clues: readonly string[];
}

export function describeFinding(
  finding: Finding,
  { rule, reason }: Pick<Conflict, 'rule' | 'reason'>,
  names: TermDescriber,
  accountOf: (triple: Triple | undefined) => Account,
): Dispute {
  const { triples, at = triples, isAboutSubject, about } = finding;
  const placeOf = (
    triple?: Triple,
  ): Pick<Conflict, 'subject' | 'predicate' | 'graph'> & { text: string; triple?: Triple } => {
    const term = triple?.subject ?? about;
    const subject = typeof term === 'object' ? names.wayTo(term) : undefined;
    const predicate = triple && !isAboutSubject ? names.verbOf(triple) : undefined;
    const graph = triple?.section.graph && names.wayTo(triple.section.graph, 0);
    const start = subject ?? (typeof about === 'string' ? about : 'outside the statements');
    const text = [start, predicate, graph && `in graph ${graph}`].filter(Boolean).join(' ');
    return { subject, predicate, graph, text, triple };
  };
  const { text, triple, ...place } =
    about !== undefined || at.length === 0
      ? placeOf()
      : least(at.map(placeOf), (a, b) => compareCodePoints(a.text, b.text));
  const { ours, theirs, base } = { ...accountOf(triple), ...finding.account };
  const message = `${text}: ours ${ours}, and theirs ${theirs}${base && `; the base has ${base}`} [${rule}]`;
  const clues = [triple ?? [], triples.slice(0, MAX_CLUES)]
    .flat()
    .map((each) => cluesOf(each, ownerOf(each.subject, names)));
  const bySubject = typeof about === 'object' ? [subjectClue(about)] : [];
  return {
    reason,
    rule,
    ...place,
    message,
    clues: [...[0, 1, 2].flatMap((rank) => clues.map((each) => each[rank]!)), ...bySubject],
  };
}

const MAX_CLUES = 20;

/** Keys of a triple, of its predicate, and of the subject of its statement. Any blank node is alike. */
export function cluesOf({ predicate, object }: Triple, owner: Term): string[] {
  const subject = subjectClue(owner);
  return [
    `${subject} ${describeProperty({ predicate, object }, anonymously)}`,
    `${subject} <${predicate.value}>`,
    subject,
  ];
}

export function subjectClue(subject: Term): string {
  return describeTerm(subject, anonymously);
}

/** The named subject, or else the outermost node, that a nested node is written under. */
export function ownerOf(subject: Resource, names: TermDescriber): Resource {
  const seen = new Set<Resource>();
  let owner = subject;
  while (owner.kind === 'blank' && addNew(seen, owner)) {
    owner = names.stepTo(owner).reference?.subject ?? owner;
  }
  return owner;
}

/** Each once, in an order that does not depend on which side is which. */
export function distinct<T>(items: T[], keyOf: (item: T) => string): T[] {
  return [...groupBy(items, keyOf)]
    .sort(([a], [b]) => compareCodePoints(a, b))
    .map(([, [first]]) => first!);
}

export function distinctDisputes(disputes: Dispute[]): Dispute[] {
  return distinct(disputes, ({ subject, predicate, graph, rule, message }) =>
    [subject ?? message, predicate, graph, rule].join(' '),
  );
}

/** A warning with the name of its rule. */
export function named(rule: string, { code, message }: Warning): Warning {
  return { code, message: `${message} [${rule}]` };
}

export function warningsOf<Context>(
  rules: Record<string, (context: Context) => Iterable<Warning>>,
  context: Context,
): Warning[] {
  return Object.entries(rules).flatMap(([rule, find]) =>
    [...find(context)].map((warning) => named(rule, warning)),
  );
}

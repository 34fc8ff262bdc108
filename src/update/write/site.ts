import { indentOf } from '../../base/text/whitespace.js';
import { nestedTriples } from '../../compare/match/similarity.js';
import { termOf, type Item } from '../../format/arrange/tree.js';
import { marginOf } from '../../format/print/line-writer.js';
import { isShared, type BlankNode } from '../../model/blank-nodes.js';
import type { Blank, Resource } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import type { Style } from '../../options/style.js';
import { tokensFrom } from '../../parse/lexer/token-stream.js';
import {
  forEachObject,
  type Span,
  type WrittenStatement,
  type WrittenValue,
} from '../../parse/spans/written.js';
import type { NewStatement } from '../additions.js';
import type { Donor } from '../donor.js';
import { hasLineBreak, lineBefore } from '../habits/gaps.js';
import type { Habit, Habits } from '../habits/habits.js';
import { Layout } from '../habits/layout.js';
import type { Observer } from '../habits/observer.js';
import type { NewPrefixes, Scope } from '../habits/prefixes.js';
import { Speller } from '../habits/speller.js';
import { roleOf, TRAITS, type Role } from '../habits/traits.js';
import type { Versions } from '../match/pair-values.js';
import { respellingsOf } from '../author/respellings.js';
import { ItemOrder } from '../place/item-order.js';
import type { PredicateOrder } from '../place/predicate-order.js';
import type { Pen } from './new-text.js';
import type { Output } from './output.js';
import type { TextChanges } from './statement-editor.js';

/** All that is known before anything is written. */
export interface Job extends TextChanges {
  readonly versions: Versions;
  readonly donor: Donor | undefined;
  readonly habits: Habits;
  readonly predicates: PredicateOrder;
  readonly newPrefixes: NewPrefixes;
  readonly scopeAt: (offset: number) => Scope;
  readonly labelOf: (node: Blank) => string;
  readonly tagOf: (tag: string) => string;
  readonly lineBreak: string;
  readonly style: Style;
}

/** A place in the old text at which something is written. */
export class Site {
  private readonly habit: Habit;
  private readonly scope: Scope;

  /** `near` is the statement that is edited, if `isInside`, or else a neighbour. */
  constructor(
    private readonly job: Job,
    offset: number,
    private readonly near: WrittenStatement | undefined,
    isInside: boolean,
  ) {
    this.habit = job.habits.near(near, isInside);
    this.scope = job.scopeAt(offset);
  }

  speller(habit = this.habit): Speller {
    const { newPrefixes, labelOf, tagOf, lineBreak, style } = this.job;
    return new Speller(
      { scope: this.scope, newPrefixes, labelOf, tagOf, lineBreak, escapes: style.escapes },
      habit,
    );
  }

  pen(out: Output): Pen {
    const { plan, versions, predicates, donor, style } = this.job;
    const [layout, speller] = [
      new Layout(this.habit, marginOf(style.indentation, 1)),
      this.speller(),
    ];
    const order = new ItemOrder({
      plan,
      wanted: versions.wanted,
      predicates,
      donor,
      speller,
      layout,
      near: this.near?.index ?? 0,
    });
    return {
      out,
      layout,
      speller,
      order,
      borrow: (subject, item) => this.borrowValue(subject, item, out.line),
    };
  }

  /** A pen that spells a term as an old value was spelled. */
  penLike(pen: Pen, value: WrittenValue, role: Role): Pen {
    return value.kind === 'term'
      ? { ...pen, speller: this.speller(this.job.habits.of(value, role, this.habit)) }
      : pen;
  }

  /** The donor's text of a new statement, if it suits this place. */
  borrowNew({ statement, graph, model }: NewStatement): string | undefined {
    const {
      donor,
      versions: { wanted },
    } = this.job;
    const subject = termOf(statement.subject) as Resource;
    const { items } = statement.subject.kind === 'nested' ? statement.subject : statement;
    if (!donor || !['iri', 'nested'].includes(statement.subject.kind)) return undefined;
    const triples = items.map(({ predicate, object }) =>
      wanted.document.triples.find(subject, predicate, termOf(object), graph)!,
    );
    return this.borrowStatement(
      subject,
      triples,
      model ? [model] : donor.statementsOf(subject, graph).slice(0, 1),
    );
  }

  /** In a merge, the other side's text of an edited statement, if that respells nothing. */
  borrowEdited(old: WrittenStatement, graph: Resource | undefined): string | undefined {
    const { donor, written, versions, plan } = this.job;
    const subject = plan.subjects.get(old)!;
    const others = donor?.isTrusted ? donor.statementsOf(subject, graph) : [];
    if (
      others.length !== 1 ||
      plan.homesOf(subject, graph).some(({ statement }) => statement !== old)
    ) {
      return undefined;
    }
    if (
      !isSelfContained(old) ||
      (respellingsOf(written, [old], donor!.written, others)?.size ?? 0) > 0
    ) {
      return undefined;
    }
    return this.borrowStatement(subject, versions.wanted.about(subject, graph), others);
  }

  private borrowStatement(
    subject: Resource,
    triples: readonly Triple[],
    among: WrittenStatement[],
  ): string | undefined {
    const other = this.job.donor!.statementWith(triples, among);
    const node = this.job.versions.wanted.nodes.find(subject);
    if (!other || other.close === other.end || !this.areUntied(triples)) return undefined;
    if (node && (node.incoming.length > 0 || !this.isUntied(node))) return undefined;
    return this.borrow(other, (observer) => observer.statement(other));
  }

  private borrowValue(
    subject: Resource,
    { predicate, object }: Item,
    line: string,
  ): string | undefined {
    const { donor, versions } = this.job;
    const term = termOf(object);
    const value =
      object.kind === 'blank' ? undefined : donor?.objectOf(subject, predicate, term)?.value;
    if (!donor || !value) return undefined;
    const node = versions.wanted.nodes.find(term);
    if (node && !(this.isUntied(node) && this.areUntied(node.outgoing))) return undefined;
    // The lines of a node are indented for the place where it stood.
    const hasLines = node && hasLineBreak(donor.written.text.slice(value.start, value.end));
    const other = lineBefore(donor.written.text, value.start);
    const isAligned = this.habit(['next verb of a node'])?.startsWith('^');
    if (
      hasLines &&
      (isAligned ? other.length !== line.length : indentOf(other) !== indentOf(line))
    ) {
      return undefined;
    }
    return this.borrow(value, (observer) => observer.value(value, roleOf(predicate)));
  }

  private borrow(span: Span, observe: (observer: Observer) => void): string | undefined {
    const { donor, habits, newPrefixes, lineBreak } = this.job;
    const suits =
      donor!.isTrusted ||
      (habits.fits(donor!.written, observe, this.near) && !this.hasNeedlessIri(span));
    return suits ? donor!.lend(span, this.scope, newPrefixes, lineBreak) : undefined;
  }

  /** Tells whether the donor wrote an IRI in full that the old text would write as a name. */
  private hasNeedlessIri({ start, end }: Span): boolean {
    const { terms } = this.job.written.document;
    return [...tokensFrom(this.job.donor!.written.text.slice(start, end), 0)].some(
      ({ type, text }) => {
        const iri = type === 'iri' ? terms.findIri(text.slice(1, -1)) : undefined;
        return (
          iri &&
          this.habit(TRAITS.iri(iri, 'subject')) === undefined &&
          !this.speller().sortText(iri).startsWith('<')
        );
      },
    );
  }

  /** A node that has a label, or that other statements name, cannot be written in borrowed brackets. */
  private isUntied(node: BlankNode): boolean {
    return !isShared(node) && this.job.plan.images.origins.get(node.term)?.label === undefined;
  }

  private areUntied(outgoing: readonly Triple[]): boolean {
    const { wanted } = this.job.versions;
    return nestedTriples({ outgoing: [...outgoing] }, wanted).every(
      ({ subject, predicate, object }) => {
        const node = wanted.nodes.find(object);
        const isAnnotated = wanted.document.terms.hasTripleTerm(subject, predicate, object);
        return (
          !isAnnotated && (!node || (this.isUntied(node) && wanted.fingerprints.isNestable(node)))
        );
      },
    );
  }
}

/** An annotation or a reified triple states triples of other subjects too. */
function isSelfContained(statement: WrittenStatement): boolean {
  let isPlain = statement.subject.kind !== 'term' || statement.subject.reifications.length === 0;
  forEachObject(statement, ({ annotations, value }) => {
    isPlain &&=
      annotations.length === 0 && (value.kind !== 'term' || value.reifications.length === 0);
  });
  return isPlain;
}

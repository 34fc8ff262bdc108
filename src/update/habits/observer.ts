import { indentOf, lineBefore } from '../../base/text/whitespace.js';
import { isBare } from '../../format/spell/literals.js';
import { isAbsolute } from '../../model/iri.js';
import { RDF_TYPE, XSD_STRING, type Iri, type Literal } from '../../model/terms.js';
import { AS_PARSED } from '../../tree/parts.js';
import type {
  Predicate,
  Sequence,
  Statement,
  SyntaxTree,
  Token,
  Value,
} from '../../tree/syntax-tree.js';
import { leadsOf, type Anchors } from './leads.js';
import { formOf, roleOf, shapeOf, type Role } from './shape.js';
import { TRAITS, yesOrNo, type Trait } from './traits.js';

/** Takes an example of a trait. With several values, any of them would give that example. */
export type Note = (trait: Trait, ...values: string[]) => void;

/** So many items of one sequence, and so many levels of sequences, are enough to show the traits. */
const MAX_ITEMS = 40;
const MAX_DEPTH = 20;

/** Reads the traits that a part of a text shows. */
export class Observer {
  private depth = 0;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly note: Note,
  ) {}

  statement(statement: Statement): void {
    const { subject, predicates, triples, term, index } = statement;
    this.value(subject, 'subject');
    if (subject.kind === 'node') this.note(TRAITS.bareRoot(), yesOrNo(subject.items.length === 0));
    if (triples.filter((each) => each.subject === term).length > 1) {
      this.note(TRAITS.repeatsSubject(), 'no');
    } else if (this.tree.statements[index - 1]?.term === term) {
      this.note(TRAITS.repeatsSubject(), 'yes');
    }
    this.sequence(predicates, statement.start, 'subject');
  }

  token({ text, term }: Token, role: Role): void {
    if (term.kind === 'literal') this.literal(text, term, role);
    else if (text.startsWith('(')) this.note(TRAITS.nil(), text === '()' ? text : '( )');
    else if (term.kind === 'iri') this.iri(text, term, role);
  }

  private value(value: Value, role: Role): void {
    if (value.kind === 'term') this.token(value, role);
    else this.sequence(value, value.start, role);
  }

  /** `start` is where the statement, the verb or the opening bracket starts. */
  private sequence(sequence: Sequence, start: number, role: Role): void {
    const { items, kind } = sequence;
    if (items.length === 0 || this.depth === MAX_DEPTH) return;
    this.depth++;
    const first = items[0]!;
    const [parent, under] = [this.line(start), this.line(first.start)];
    const shape = shapeOf(sequence, role, parent, AS_PARSED);
    const { lead } = first.gap!;
    const padding = kind === 'objects' && /^ +$/.test(lead) ? [`=${first.start - start}`] : [];
    const leads = leadsOf(lead, { parent });
    this.note(
      TRAITS.first(shape),
      ...(lead.length > 1 ? [...padding, ...leads] : [...leads, ...padding]),
    );
    items.slice(0, MAX_ITEMS).forEach((item, index) => {
      const next = items[index + 1];
      if (item.kind === 'predicate') this.predicate(item, next as Predicate | undefined);
      else if (item.kind === 'object') this.value(item.value, role);
      const gap = (next ?? sequence).gap;
      if (gap?.separator) {
        const anchors = { parent: item.kind === 'predicate' ? this.line(item.start) : parent };
        this.lead(
          TRAITS.separator(shape, formOf(item, AS_PARSED)),
          gap.separator.replace(/[;,].*/s, ''),
          anchors,
        );
      }
      if (next) {
        this.lead(
          TRAITS.next(shape, formOf(next, AS_PARSED), indentOf(under) === under),
          gap!.lead,
          { parent, under },
        );
      }
    });
    if (sequence.closer) {
      const { separator, lead } = sequence.gap!;
      this.note(TRAITS.lastSeparator(shape), yesOrNo(separator !== ''));
      this.lead(TRAITS.closer(shape, separator !== ''), lead, {
        parent,
        under: kind === 'predicates' ? under : parent,
      });
    }
    this.depth--;
  }

  private predicate({ verb, objects, start }: Predicate, next: Predicate | undefined): void {
    const role = roleOf(verb.term);
    if (verb.text !== 'a') this.token(verb, 'verb');
    if (objects.items.length > 1) this.note(TRAITS.repeatsVerb(role), 'no');
    if (next?.verb.term === verb.term) this.note(TRAITS.repeatsVerb(role), 'yes');
    if (verb.term === RDF_TYPE) {
      this.note(TRAITS.shortType(), yesOrNo(verb.text === 'a'));
      const types = objects.items
        .slice(0, MAX_ITEMS)
        .flatMap(({ value: { term } }) => (term.kind === 'iri' ? term : []));
      types.forEach((type, index) => {
        for (const later of types.slice(index + 1)) {
          this.note(TRAITS.typeBefore(type, later), 'yes');
        }
      });
    }
    this.sequence(objects, start, role);
  }

  private iri(text: string, iri: Iri, role: Role): void {
    const form = !text.startsWith('<')
      ? text.slice(0, text.indexOf(':') + 1)
      : isAbsolute(text.slice(1))
        ? '<'
        : '.';
    this.note(TRAITS.iri(iri, role), form);
    if (text.startsWith('<')) this.note(TRAITS.relative(role), yesOrNo(form === '.'));
  }

  private literal(text: string, literal: Literal, role: Role): void {
    const quotes = /^(?:"""|'''|"|')/.exec(text)?.[0];
    const datatype = /\^\^\s*([^"'\s]+)$/.exec(text.slice(-300))?.[1];
    if (isBare(literal)) this.note(TRAITS.bareNumber(role), yesOrNo(!quotes));
    if (quotes) this.note(TRAITS.quotes(literal, role), quotes);
    if (datatype) this.iri(datatype, literal.datatype ?? XSD_STRING, 'verb');
    if (!literal.datatype && !literal.language) {
      this.note(TRAITS.stringType(role), yesOrNo(!!datatype));
    }
  }

  private lead(trait: Trait, space: string, anchors: Anchors): void {
    this.note(trait, ...leadsOf(space, anchors));
  }

  private line(offset: number): string {
    return lineBefore(this.tree.text, offset);
  }
}

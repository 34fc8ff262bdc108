import { indentOf } from '../../base/text/whitespace.js';
import { isBare } from '../../format/spell/literals.js';
import { isAbsolute } from '../../model/iri.js';
import { RDF_TYPE, XSD_STRING, type Iri, type Literal, type Term } from '../../model/terms.js';
import {
  isOneTriple,
  subjectOf,
  type Span,
  type Written,
  type WrittenBlock,
  type WrittenGroup,
  type WrittenList,
  type WrittenStatement,
  type WrittenValue,
} from '../../parse/spans/written.js';
import { SortedRun } from '../place/sorted-run.js';
import { lineBefore, readGap, type Gap } from './gaps.js';
import { leadsOf, type Anchors } from './leads.js';
import {
  roleOf,
  sizeOf,
  TRAITS,
  yesOrNo,
  type BlockShape,
  type GroupShape,
  type Role,
  type Trait,
} from './traits.js';

/** Takes an example of a trait. With several values, any of them would give that example. */
export type Note = (trait: Trait, ...values: string[]) => void;

/** So many items of one sequence are enough to show its traits. */
const MAX_EXAMPLES = 40;

/** Reads the traits that a part of a text shows. */
export class Observer {
  constructor(
    private readonly written: Written,
    private readonly note: Note,
    private readonly limit = MAX_EXAMPLES,
  ) {}

  statement(statement: WrittenStatement): void {
    const { subject, groups, index } = statement;
    this.value(subject, 'subject');
    if (subject.kind === 'node') this.note(TRAITS.bareRoot(), yesOrNo(subject.groups.length === 0));
    const previous = this.written.statements[index - 1];
    if (!isOneTriple(statement)) this.note(TRAITS.repeatsSubject(), 'no');
    else if (previous && subjectOf(previous) === subjectOf(statement)) {
      this.note(TRAITS.repeatsSubject(), 'yes');
    }
    if (groups.length > 0) this.block(statement, 'statement', 'subject');
  }

  value(value: WrittenValue, role: Role): void {
    if (value.kind === 'list') this.list(value, role);
    else if (value.kind === 'term') this.term(value, value.term, role);
    else if (value.groups.length > 0) this.block(value, 'node', role);
  }

  private block(block: WrittenBlock, kind: BlockShape['kind'], role: Role): void {
    const { groups } = block;
    const [first, last] = [groups[0]!, groups.at(-1)!];
    const isSingle = isOneTriple(block) && first.objects[0]!.value.kind === 'term';
    const shape: BlockShape = { kind, size: isSingle ? 'one' : 'many', role };
    const [parent, under] = [this.line(block.start), this.line(first.start)];
    this.lead(TRAITS.firstVerb(shape), this.gap(block.open, first.start).lead, { parent });
    groups.slice(0, this.limit).forEach((group, index) => {
      this.group(group);
      const next = groups[index + 1];
      const { terminator, lead } = this.gap(group.end, next?.start ?? block.close);
      if (terminator) {
        this.lead(TRAITS.semicolon(sizeOf(group.objects.length)), terminator.replace(/;.*/s, ''), {
          parent: this.line(group.start),
        });
      }
      if (!next) return;
      this.lead(TRAITS.nextVerb(shape, indentOf(under) === under), lead, { parent, under });
      if (next.predicate === group.predicate) {
        this.note(TRAITS.repeatsVerb(roleOf(group.predicate)), 'yes');
      }
    });
    if (block.close === block.end) return;
    const { terminator, lead } = this.gap(last.end, block.close);
    this.note(TRAITS.lastSemicolon(shape), yesOrNo(terminator !== ''));
    this.lead(TRAITS.closer(shape, terminator !== ''), lead, {
      parent,
      under: kind === 'node' ? parent : under,
    });
  }

  private group({ start, verbEnd, predicate, objects }: WrittenGroup): void {
    const [role, first] = [roleOf(predicate), objects[0]!];
    const [parent, under] = [this.line(start), this.line(first.start)];
    const shape: GroupShape = {
      size: sizeOf(objects.length),
      role,
      startsLine: indentOf(parent) === parent,
    };
    const isShort = verbEnd === start + 1 && predicate === RDF_TYPE;
    if (predicate === RDF_TYPE) this.note(TRAITS.shortType(), yesOrNo(isShort));
    if (!isShort) this.term({ start, end: verbEnd }, predicate, 'verb');
    const { lead } = this.gap(verbEnd, first.start);
    const padding = /^ +$/.test(lead) ? [`=${first.start - start}`] : [];
    const leads = leadsOf(lead, { parent });
    this.note(
      TRAITS.firstObject(shape, first.value.kind),
      ...(lead.length > 1 ? [...padding, ...leads] : [...leads, ...padding]),
    );
    if (objects.length > 1) this.note(TRAITS.repeatsVerb(role), 'no');
    const terms = objects.slice(0, this.limit).filter(({ value }) => value.kind === 'term');
    const texts = terms.map(({ value }) => [this.written.text.slice(value.start, value.end)]);
    const types =
      predicate === RDF_TYPE
        ? terms.flatMap(({ value: { term } }) => (term.kind === 'iri' ? term : []))
        : [];
    types.forEach((type, index) => {
      for (const later of types.slice(index + 1)) this.note(TRAITS.typeBefore(type, later), 'yes');
    });
    if (texts.length > 1) {
      this.note(TRAITS.sortsObjects(role), yesOrNo(SortedRun.of(texts) !== undefined));
    }
    objects.slice(0, this.limit).forEach(({ value, start: next }, index) => {
      this.value(value, role);
      if (index === 0) return;
      const gap = this.gap(objects[index - 1]!.end, next);
      this.lead(TRAITS.comma(value.kind), gap.terminator.slice(0, -1), { parent });
      this.lead(TRAITS.nextObject(shape, value.kind), gap.lead, { parent, under });
    });
  }

  private list({ start, end, items }: WrittenList, role: Role): void {
    const [first, size] = [items[0]!, sizeOf(items.length)];
    const [parent, under, { kind }] = [this.line(start), this.line(first.start), first.value];
    this.lead(TRAITS.firstItem(kind, size, role), this.gap(start + 1, first.start).lead, {
      parent,
    });
    items.slice(0, this.limit).forEach((item, index) => {
      this.value(item.value, role);
      if (index > 0) {
        this.lead(TRAITS.nextItem(kind, role), this.gap(items[index - 1]!.end, item.start).lead, {
          parent,
          under,
        });
      }
    });
    this.lead(TRAITS.listCloser(kind, size, role), this.gap(items.at(-1)!.end, end - 1).lead, {
      parent,
      under: parent,
    });
  }

  private term({ start, end }: Span, term: Term, role: Role): void {
    const text = this.written.text.slice(start, end);
    if (term.kind === 'literal') this.literal(text, term, role);
    else if (text.startsWith('(')) this.note(TRAITS.nil(), text === '()' ? text : '( )');
    else if (term.kind === 'iri') this.iri(text, term, role);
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

  private gap(start: number, end: number): Gap {
    return readGap(this.written, start, end);
  }

  private line(offset: number): string {
    return lineBefore(this.written.text, offset);
  }
}

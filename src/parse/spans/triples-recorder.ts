import type { Iri, Resource, Term } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { TriplesParser, type Subject } from '../grammar/triples-parser.js';
import type { Lexer } from '../lexer/lexer.js';
import type { ParserParts } from '../parse.js';
import type { WrittenGroup, WrittenNode, WrittenObject, WrittenValue } from './written.js';

const NONE: readonly never[] = [];

/** Reads triples as its base class does, and records where each part of them stands. */
export class TriplesRecorder extends TriplesParser {
  /** Where the groups of the innermost block, and the objects of the innermost group or list, go. */
  groups: WrittenGroup[] = [];
  lastSubject: WrittenValue | undefined;
  lastTriple: Triple | undefined;
  private objectsSoFar: WrittenObject[] = [];
  private reifications: Triple[] = [];
  private endBeforeBlock = 0;
  private lastBlock: WrittenNode | undefined;
  private readonly lexer: Lexer;

  constructor({ tokens, comments, document, lexer }: ParserParts) {
    super(tokens, comments, document);
    this.lexer = lexer;
  }

  override add(subject: Resource, predicate: Iri, object: Term): Triple {
    return (this.lastTriple = super.add(subject, predicate, object));
  }

  override subject(): Subject {
    const [subject, value] = this.bracketed(
      () => super.subject(),
      ({ term }) => term,
    );
    this.lastSubject = value;
    return subject;
  }

  protected override objects(subject: Resource, gapStart: number): Triple {
    const { start, end: verbEnd } = this.lexer;
    const outer = this.objectsSoFar;
    const objects = (this.objectsSoFar = []);
    const last = super.objects(subject, gapStart);
    this.groups.push({
      start,
      end: this.lexer.previousEnd,
      predicate: last.predicate,
      verbEnd,
      objects,
    });
    this.objectsSoFar = outer;
    return last;
  }

  protected override object(subject: Resource, predicate: Iri, expected: string): Triple {
    const { start, type } = this.lexer;
    let triple: Triple;
    let value: WrittenValue;
    if (type === '[' || type === '(' || type === '<<') {
      [triple, value] = this.bracketed(
        () => super.object(subject, predicate, expected),
        ({ object }) => object,
      );
    } else {
      triple = super.object(subject, predicate, expected);
      value = {
        kind: 'term',
        start,
        end: this.lexer.previousEnd,
        term: triple.object,
        reifications: NONE,
      };
    }
    this.objectsSoFar.push({ start, end: value.end, triple, value, annotations: NONE });
    return triple;
  }

  protected override annotation(annotated: Triple): Triple {
    const { start } = this.lexer;
    const object = this.objectsSoFar.at(-1)!;
    const triple = super.annotation(annotated);
    const end = (object.end = this.lexer.previousEnd);
    const block = this.lastBlock?.end === end ? this.lastBlock : undefined;
    const nameEnd = block ? Math.max(start, this.endBeforeBlock) : end;
    object.annotations = [...object.annotations, { start, end, triple, nameEnd, block }];
    return triple;
  }

  protected override annotationBlock(term: Resource): void {
    const { start, previousEnd } = this.lexer;
    const outer = this.groups;
    const groups = (this.groups = []);
    super.annotationBlock(term);
    const end = this.lexer.previousEnd;
    this.lastBlock = { kind: 'node', start, end, open: start + 2, close: end - 2, term, groups };
    [this.groups, this.endBeforeBlock] = [outer, previousEnd];
  }

  protected override reify(
    reifier: Resource,
    reified: Pick<Triple, 'subject' | 'predicate' | 'object'>,
  ): Triple {
    const triple = super.reify(reifier, reified);
    this.reifications.push(triple);
    return triple;
  }

  /** Reads a value that may have parts, and collects them. */
  private bracketed<T>(read: () => T, termOf: (result: T) => Term): [T, WrittenValue] {
    const { start, type } = this.lexer;
    const outer = [this.groups, this.objectsSoFar] as const;
    const [groups, items, reifications] = [
      (this.groups = []),
      (this.objectsSoFar = []),
      (this.reifications = []),
    ];
    const result = read();
    [this.groups, this.objectsSoFar] = outer;
    // The annotations that follow are no part of this value.
    this.reifications = [];
    const [term, end] = [termOf(result), this.lexer.previousEnd];
    if (term.kind === 'blank' && type === '[') {
      return [result, { kind: 'node', start, end, open: start + 1, close: end - 1, term, groups }];
    }
    if (term.kind === 'blank' && type === '(') {
      return [result, { kind: 'list', start, end, term, items }];
    }
    return [result, { kind: 'term', start, end, term, reifications }];
  }
}

// A donor is a text in which a person wrote the new triples: an edited file, or the other side of a
// merge. It says where they go, and lends its bytes where they suit the old text.
import { addTo, getOrCreate, groupBy, sameItems } from '../base/collections.js';
import { IndexedDocument, valueKeyOf } from '../compare/indexed-document.js';
import { isAbsolute } from '../model/iri.js';
import type { Iri, Resource, Term } from '../model/terms.js';
import type { Triple } from '../model/triple-set.js';
import { tokensFrom } from '../parse/lexer/token-stream.js';
import {
  forEachObject,
  groupsOf,
  subjectOf,
  type Span,
  type Written,
  type WrittenObject,
  type WrittenStatement,
} from '../parse/spans/written.js';
import { scopesOf, type Binding, type NewPrefixes, type Scope } from './habits/prefixes.js';

export class Donor {
  private readonly version: IndexedDocument;
  private readonly scopeAt: (offset: number) => Scope;
  private readonly bySubject: Map<string, WrittenStatement[]>;
  private byPredicate: Map<Iri, WrittenObject[]> | undefined;
  private readonly byValue = new Map<Iri, Map<string, WrittenObject>>();

  constructor(
    readonly written: Written,
    private readonly wanted: IndexedDocument,
    /** Whether its bytes are taken even if they do not look like the old text. */
    readonly isTrusted: boolean,
  ) {
    this.version =
      written.document === wanted.document ? wanted : new IndexedDocument(written.document);
    this.scopeAt = scopesOf(written);
    this.bySubject = groupBy(written.statements, (each) =>
      statementKey(subjectOf(each), each.graph, this.version),
    );
  }

  /** The statements about a wanted subject. */
  statementsOf(subject: Resource, graph: Resource | undefined): WrittenStatement[] {
    return this.bySubject.get(statementKey(subject, graph, this.wanted)) ?? [];
  }

  /** The object that states a wanted triple. Blank nodes are known by their content. */
  objectOf(subject: Resource, predicate: Iri, object: Term): WrittenObject | undefined {
    const objects = getOrCreate(this.byValue, predicate, () => {
      const all = (this.byPredicate ??= this.objectsByPredicate()).get(predicate) ?? [];
      return new Map(
        all.map((each) => [tripleKey(each.triple.subject, each.triple.object, this.version), each]),
      );
    });
    return objects.get(tripleKey(subject, object, this.wanted));
  }

  /** The one among some statements that has exactly the given wanted predicates and objects. */
  statementWith(
    triples: readonly Pick<Triple, 'predicate' | 'object'>[],
    among: WrittenStatement[],
  ): WrittenStatement | undefined {
    const linesOf = (some: typeof triples, version: IndexedDocument): string[] =>
      some.map(({ predicate, object }) => `${predicate.id} ${valueKeyOf(object, version)}`).sort();
    const lines = linesOf(triples, this.wanted);
    return among.find((statement) => {
      const own = groupsOf(statement).flatMap(({ objects }) => objects.map(({ triple }) => triple));
      return own.length === lines.length && sameItems(linesOf(own, this.version), lines);
    });
  }

  /**
   * The text of a span, if it means the same in another scope. The prefixes that it lacks there are
   * declared. Blank node labels and the forms of RDF 1.2 tie it to other statements, so it has none.
   */
  lend(
    { start, end }: Span,
    scope: Scope,
    newPrefixes: NewPrefixes,
    lineBreak: string,
  ): string | undefined {
    const text = this.written.text.slice(start, end);
    const own = this.scopeAt(start);
    const needed: Binding[] = [];
    let [result, done] = ['', 0];
    for (const token of tokensFrom(text, 0)) {
      if (['label', '<<', '<<(', '~', '{|'].includes(token.type)) return undefined;
      if (token.type === 'iri' && !isAbsolute(token.text.slice(1)) && own.base !== scope.base) {
        return undefined;
      }
      if (token.type === 'name') {
        const name = token.text.slice(0, token.text.indexOf(':'));
        const namespace = own.prefixes.get(name)!;
        if (scope.prefixes.get(name) !== namespace) needed.push({ name, namespace });
      }
      result += text.slice(done, token.start).replace(/\r\n?|\n/g, lineBreak) + token.text;
      done = token.end;
    }
    const known = new Set(needed.length > 0 ? scope.prefixes.values() : []);
    const canDeclare = (each: Binding): boolean =>
      isAbsolute(each.namespace) && !known.has(each.namespace) && newPrefixes.canDeclare(each);
    if (!needed.every(canDeclare)) return undefined;
    for (const { name, namespace } of needed) newPrefixes.added.set(name, namespace);
    return result;
  }

  private objectsByPredicate(): Map<Iri, WrittenObject[]> {
    const objects = new Map<Iri, WrittenObject[]>();
    for (const statement of this.written.statements) {
      forEachObject(statement, (each) => addTo(objects, each.triple.predicate, each));
    }
    return objects;
  }
}

function statementKey(
  subject: Resource,
  graph: Resource | undefined,
  version: IndexedDocument,
): string {
  return `${graph?.kind === 'iri' ? graph.id : ''} ${subject.kind === 'iri' ? subject.id : valueKeyOf(subject, version)}`;
}

function tripleKey(subject: Resource, object: Term, version: IndexedDocument): string {
  return `${statementKey(subject, undefined, version)} ${valueKeyOf(object, version)}`;
}

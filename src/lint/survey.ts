// Reads a text once, and keeps what the rules need: which terms it defines, and where it uses others.

import type { Span } from '../base/text/edits.js';
import type { Utf8Text } from '../base/text/utf8.js';
import type { Directives, Prefix } from '../model/directive.js';
import { type Iri, RDF_FIRST, RDF_TYPE, type Resource, type Term } from '../model/terms.js';
import type { Triple, TripleSink } from '../model/triple-set.js';
import { presetIri } from '../options/presets.js';
import type { PrefixMap, Syntax } from '../options/style.js';
import { DocumentParser } from '../parse/grammar/document-parser.js';
import { TermParser } from '../parse/grammar/term-parser.js';
import { TriplesParser } from '../parse/grammar/triples-parser.js';
import { Lexer } from '../parse/lexer/lexer.js';
import { parse, type ParserParts } from '../parse/parse.js';
import type { Fault } from './finding.js';
import { tagFault } from './rules/bad-language-tag.js';
import { literalFault } from './rules/ill-typed-literal.js';
import { usualNameOf } from './vocabularies.js';

export interface Survey {
  readonly source: Utf8Text;
  readonly directives: Directives;
  /** Where the namespace of each prefix stands. */
  readonly namespaces: ReadonlyMap<Prefix, Span>;
  /** The IRIs that are the subject of a triple. */
  readonly described: ReadonlySet<string>;
  /** Those of them that have a type. */
  readonly typed: ReadonlySet<string>;
  /** Those of which nothing is said but that they are a class or the like, as Protégé does of all that a file uses. */
  readonly stubs: ReadonlySet<string>;
  /** The IRIs that stand where a class does, and those that stand as a predicate. */
  readonly asClass: ReadonlySet<string>;
  readonly asPredicate: ReadonlySet<string>;
  /** The IRIs that a mapping or a link names. They may be foreign or outdated on purpose. */
  readonly asLink: ReadonlySet<string>;
  /** Where each IRI stands, as a start and an end for each time. */
  readonly uses: ReadonlyMap<string, readonly number[]>;
  /** The triples of SHACL, SKOS's labels and imports, and those of RDF, OWL and SKOS that have a literal. */
  readonly triples: readonly PlacedTriple[];
  /** The subjects that start a list, and the blank nodes that have any property. */
  readonly lists: ReadonlySet<Term>;
  readonly filledNodes: ReadonlySet<Term>;
  readonly literalFaults: readonly Fault[];
}

/** Its span is that of its object, or of the bracket that opens the object. */
export interface PlacedTriple extends Triple, Span {
  /** The usual name of its predicate, such as `sh:path`. */
  readonly name: string;
}

const iris = (names: string): Set<string> => new Set(names.split(/\s+/).map(presetIri));

const TAKE_A_CLASS = iris('rdf:type rdfs:subClassOf rdfs:domain sh:class sh:targetClass');
const DECLARATIONS = iris(`owl:Class owl:ObjectProperty owl:DatatypeProperty owl:AnnotationProperty
  owl:NamedIndividual rdfs:Datatype`);
const LINK =
  /(?:replaces|sameAs|equivalent\w+|Match|seeAlso|wasRevisionOf|wasDerivedFrom|priorVersion|ompatibleWith|source)$/;
const ALWAYS_KEPT = /^(?:sh:|skos:\w+Label$|owl:imports$)/;
/** These take text, and are most of a file. */
const NEVER_KEPT = /^(?!rdfs?:|owl:|skos:|sh:)|^rdfs:(?:label|comment)$/;

/** What is to be noted of the triples with one predicate. */
interface Interest {
  readonly name: string;
  readonly objects: Set<Resource> | undefined;
  readonly keeps: 'all' | 'literals' | 'none';
}

export function survey(source: Utf8Text, syntax: Syntax, prefixes: PrefixMap): Survey {
  const [typed, declared, defined] = [
    new Set<Resource>(),
    new Set<Resource>(),
    new Set<Resource>(),
  ];
  const [classes, links, lists] = [new Set<Resource>(), new Set<Resource>(), new Set<Resource>()];
  const interests = new Map<Iri, Interest>();
  const triples: PlacedTriple[] = [];
  let tokens!: WatchingParser;
  let offsets!: ReadonlyMap<Prefix, number>;
  const interestIn = (predicate: Iri): Interest => {
    const { value } = predicate;
    const name = usualNameOf(value) ?? '';
    const interest: Interest = {
      name,
      objects: TAKE_A_CLASS.has(value) ? classes : LINK.test(value) ? links : undefined,
      keeps: ALWAYS_KEPT.test(name) ? 'all' : NEVER_KEPT.test(name) ? 'none' : 'literals',
    };
    interests.set(predicate, interest);
    return interest;
  };
  const sink: TripleSink = {
    add(subject, predicate, object, section) {
      const triple = { subject, predicate, object, section, comments: undefined };
      const { name, objects, keeps } = interests.get(predicate) ?? interestIn(predicate);
      const isStub =
        predicate === RDF_TYPE && object.kind === 'iri' && DECLARATIONS.has(object.value);
      (isStub ? declared : defined).add(subject);
      if (predicate === RDF_TYPE) typed.add(subject);
      if (predicate === RDF_FIRST) lists.add(subject);
      if (object.kind === 'iri') objects?.add(object);
      if (keeps === 'all' || (keeps === 'literals' && object.kind === 'literal')) {
        triples.push({ ...triple, name, ...tokens.spanOf(object) });
      }
      return triple;
    },
  };
  const parserOf = ({
    document,
    lexer,
    scope,
    comments,
    tokens: plain,
  }: ParserParts): DocumentParser => {
    tokens = new WatchingParser(lexer, document.terms, scope, plain.blanks);
    ({ offsets } = scope);
    const parser = new TriplesParser(tokens, comments, document, sink);
    return new DocumentParser(lexer, tokens, parser, scope, comments, document, syntax);
  };
  const { directives } = parse(source, { syntax, prefixes, comments: 'remove', parserOf });
  const irisIn = (terms: Iterable<Resource>): Set<string> =>
    new Set([...terms].flatMap((term) => (term.kind === 'iri' ? term.value : [])));
  return {
    source,
    directives,
    namespaces: new Map(
      [...offsets].map(([prefix, offset]) => [prefix, tokenAfter(source, offset)]),
    ),
    described: irisIn([...declared, ...defined]),
    typed: irisIn(typed),
    stubs: irisIn([...declared].filter((each) => !defined.has(each))),
    asClass: irisIn(classes),
    asPredicate: irisIn(interests.keys()),
    asLink: irisIn(links),
    uses: new Map([...tokens.uses].map(([{ value }, spans]) => [value, spans])),
    triples,
    lists,
    filledNodes: defined,
    literalFaults: tokens.faults,
  };
}

/** Returns the span of the token after the one at an offset. */
function tokenAfter(source: Utf8Text, offset: number): Span {
  const lexer = new Lexer(source);
  lexer.end = offset;
  lexer.advance();
  lexer.advance();
  return { start: lexer.start, end: lexer.end };
}

class WatchingParser extends TermParser {
  readonly uses = new Map<Iri, number[]>();
  readonly faults: Fault[] = [];
  private readonly goodTags = new Set(['']);
  private lastTerm: Term | undefined;
  private lastStart = 0;

  /** Where the object stands that has just been read, or is about to be read in brackets. */
  spanOf(object: Term): Span {
    if (object === this.lastTerm) return { start: this.lastStart, end: this.previousEnd };
    const start =
      this.at('[') && this.lexer.text.charCodeAt(this.previousEnd - 1) !== 0x28
        ? this.lexer.start
        : this.previousEnd - 1;
    return { start, end: start + 1 };
  }

  override iri(expected: string): Iri {
    const { start, end } = this.lexer;
    const iri = super.iri(expected);
    const spans = this.uses.get(iri);
    if (spans) spans.push(start, end);
    else this.uses.set(iri, [start, end]);
    return iri;
  }

  override term(expected: string): Term {
    const { start, end, type, text } = this.lexer;
    const term = super.term(expected);
    this.lastTerm = term;
    this.lastStart = start;
    if (term.kind !== 'literal' || (type !== 'string' && type !== 'long-string')) return term;
    if (term.datatype) {
      const [from, to] = this.uses.get(term.datatype)!.slice(-2);
      const fault = literalFault(term, { start, end }, { start: from!, end: to! }, text);
      if (fault) this.faults.push(fault);
    } else if (!this.goodTags.has(term.language)) {
      const fault = tagFault(term.language, this.previousEnd);
      if (fault) this.faults.push(fault);
      else this.goodTags.add(term.language);
    }
    return term;
  }
}

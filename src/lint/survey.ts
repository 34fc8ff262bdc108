// Reads a text once, and keeps what the rules need: which terms it defines, and where it uses others.

import { Utf8Text } from '../base/text/utf8.js';
import type { Directives, Prefix } from '../model/directive.js';
import { type Iri, RDF_TYPE, type Resource, type Term } from '../model/terms.js';
import type { TripleSink } from '../model/triple-set.js';
import { presetIri } from '../options/presets.js';
import type { PrefixMap, Syntax } from '../options/style.js';
import { DocumentParser } from '../parse/grammar/document-parser.js';
import { TermParser } from '../parse/grammar/term-parser.js';
import { TriplesParser } from '../parse/grammar/triples-parser.js';
import { Lexer } from '../parse/lexer/lexer.js';
import { parse, type ParserParts } from '../parse/parse.js';
import type { Span } from '../base/text/edits.js';
import type { Fault } from './finding.js';
import { tagFault } from './rules/bad-language-tag.js';
import { literalFault } from './rules/ill-typed-literal.js';

export interface Survey {
  readonly source: Utf8Text;
  readonly directives: Directives;
  /** Where the namespace of each prefix stands. */
  readonly namespaces: ReadonlyMap<Prefix, Span>;
  /** The IRIs that are the subject of a triple. */
  readonly described: readonly string[];
  /** Those of them that have a type. */
  readonly typed: readonly string[];
  /** The IRIs that stand where a class does, and those that stand as a predicate. */
  readonly asClass: ReadonlySet<string>;
  readonly asPredicate: ReadonlySet<string>;
  /** Where each IRI stands, as a start and an end for each time. */
  readonly uses: ReadonlyMap<string, readonly number[]>;
  readonly literalFaults: readonly Fault[];
}

const TAKE_A_CLASS = new Set(
  ['rdf:type', 'rdfs:subClassOf', 'rdfs:domain', 'sh:class', 'sh:targetClass'].map(presetIri),
);

export function survey(source: Utf8Text, syntax: Syntax, prefixes: PrefixMap): Survey {
  const [described, typed] = [new Set<Resource>(), new Set<Resource>()];
  const [classes, predicates] = [new Set<Resource>(), new Set<Resource>()];
  let tokens!: WatchingParser;
  let offsets!: ReadonlyMap<Prefix, number>;
  // No triple is kept, as no rule needs more than the places of its terms.
  const sink: TripleSink = {
    add(subject, predicate, object, section) {
      described.add(subject);
      if (predicate === RDF_TYPE) typed.add(subject);
      predicates.add(predicate);
      if (object.kind === 'iri' && TAKE_A_CLASS.has(predicate.value)) classes.add(object);
      return { subject, predicate, object, section, comments: undefined };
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
    const triples = new TriplesParser(tokens, comments, document, sink);
    return new DocumentParser(lexer, tokens, triples, scope, comments, document, syntax);
  };
  const { directives } = parse(source, { syntax, prefixes, comments: 'remove', parserOf });
  const irisIn = (terms: Set<Resource>): string[] =>
    [...terms].flatMap((term) => (term.kind === 'iri' ? term.value : []));
  return {
    source,
    directives,
    namespaces: new Map(
      [...offsets].map(([prefix, offset]) => [prefix, tokenAfter(source, offset)]),
    ),
    described: irisIn(described),
    typed: irisIn(typed),
    asClass: new Set(irisIn(classes)),
    asPredicate: new Set(irisIn(predicates)),
    uses: new Map([...tokens.uses].map(([{ value }, spans]) => [value, spans])),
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

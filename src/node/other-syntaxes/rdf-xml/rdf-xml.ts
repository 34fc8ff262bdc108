// Reads RDF/XML by the grammar of its specification: nodes hold properties, and properties hold nodes.
import { addNew } from '../../../base/collections.js';
import { PrttlError } from '../../../base/errors.js';
import { resolveIri } from '../../../model/iri.js';
import { RDF } from '../../../model/vocabulary.js';
import { MAX_BRACKET_DEPTH } from '../../../parse/grammar/term-parser.js';
import { Reading } from '../reading.js';
import { STAND_IN_BASE } from '../stand-in-base.js';
import { rdf, type TurtleText } from '../turtle-text.js';
import {
  type Attributes,
  attributesOf,
  isReserved,
  type Scope,
  type SyntaxName,
} from './attributes.js';
import { decodeXml } from './decode-xml.js';
import { type Element, forEachTopNode, isElement } from './elements.js';
import { xmlLiteral } from './xml-literal.js';

const NAME_START = String.raw`A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}`;
const XML_NAME = new RegExp(
  String.raw`^[${NAME_START}][\u0300-\u036F${NAME_START}\d.\xB7\u203F\u2040-]*$`,
  'u',
);
/** These name the triple of a property, whatever its value is. */
const OF_TRIPLE: readonly SyntaxName[] = ['ID', 'annotation', 'annotationNodeID'];
const SCHEMA_HINT = 'http://www.w3.org/2001/XMLSchema-instance';

export function readRdfXml(bytes: Uint8Array): Reading {
  const reading = new Reading(decodeXml(bytes), 'RDF/XML');
  const grammar = new Grammar(reading);
  let scope: Scope | undefined;
  forEachTopNode(reading, (node, wrapper) => {
    scope ??= wrapper ? scopeOfWrapper(wrapper, reading) : { base: STAND_IN_BASE };
    grammar.topNode(node, scope);
  });
  return reading;
}

function scopeOfWrapper(wrapper: Element, reading: Reading): Scope {
  const attributes = wrapper.attributes.filter(({ uri }) => uri !== SCHEMA_HINT);
  const { scope, syntax, properties } = attributesOf(
    { ...wrapper, attributes },
    { base: STAND_IN_BASE },
    reading,
  );
  for (const name of [...Object.keys(syntax), ...properties.map(({ iri }) => iri)]) {
    reading.drop(`the attribute "${name}" of ${wrapper.name}`, () => wrapper.offset);
  }
  return scope;
}

class Grammar {
  private readonly output: TurtleText;
  private readonly ids = new Set<string>();
  private depth = -1;
  /** The element that an error is about. */
  private current!: Element;
  /** Inside a triple term, this takes the triples in place of the output. */
  private quoted: string[] | undefined;

  constructor(private readonly reading: Reading) {
    this.output = reading.output;
  }

  topNode(element: Element, scope: Scope): void {
    try {
      this.node(element, scope);
    } catch (error) {
      // The output knows no place for an IRI or a language tag that it refuses.
      throw error instanceof PrttlError && error.line === undefined
        ? this.refuse(error.message)
        : error;
    }
  }

  /** `link` is told the subject first, so that the triples come in the order of the text. */
  private node(element: Element, outer: Scope, link?: (subject: string) => void): string {
    const attributes = this.enter(element, outer, 'Description');
    const { scope, syntax } = attributes;
    const { about, ID, nodeID } = syntax;
    this.allowOnly(attributes, ['about', 'ID', 'nodeID'], 'on a node');
    if (Object.keys(syntax).length > 1) {
      throw this.refuse('a node takes only one of rdf:about, rdf:ID and rdf:nodeID');
    }
    let subject: string;
    if (about !== undefined) subject = this.iri(about, scope);
    else subject = ID === undefined ? this.blank(nodeID) : this.id(ID, scope);
    link?.(subject);
    const type = this.iri(element.uri + element.local, scope);
    if (type !== rdf('Description')) this.add(`${subject} ${rdf('type')} ${type}`);
    this.addProperties(subject, attributes);
    this.properties(subject, element, scope);
    return subject;
  }

  private properties(subject: string, parent: Element, outer: Scope): void {
    if (++this.depth > MAX_BRACKET_DEPTH) throw this.reading.tooDeep(parent.offset);
    let items = 0;
    for (const element of this.elementsIn(parent)) {
      const attributes = this.enter(element, outer, 'li');
      const name = this.iri(element.uri + element.local, attributes.scope);
      const start = `${subject} ${name === rdf('li') ? rdf(`_${++items}`) : name}`;
      this.value(element, attributes, (object) => this.state(start, object, attributes));
    }
    this.depth--;
  }

  private value(element: Element, attributes: Attributes, link: (object: string) => void): void {
    const { scope, syntax, properties } = attributes;
    const { resource, nodeID, datatype, parseType } = syntax;
    const allow = (names: SyntaxName[], where: string): void => {
      this.allowOnly(attributes, [...OF_TRIPLE, ...names], where);
      if (properties.length > 0) {
        throw this.refuse(`the attribute "${properties[0]!.iri}" cannot stand ${where}`);
      }
    };
    if (parseType !== undefined) {
      allow(['parseType'], 'beside rdf:parseType');
      this.parsed(element, parseType, scope, link);
    } else if (element.children.some(isElement)) {
      allow([], 'on a property that holds markup');
      const [node, second] = this.elementsIn(element);
      if (second) throw this.refuse(`${element.name} holds more than one node`);
      this.node(node!, scope, link);
    } else if (resource === undefined && nodeID === undefined && properties.length === 0) {
      allow(['datatype'], 'on a property');
      const text = element.children.filter((child) => typeof child === 'string').join('');
      link(
        datatype === undefined
          ? this.string(text, scope)
          : this.output.typed(text, this.iri(datatype, scope)),
      );
    } else {
      this.allowOnly(
        attributes,
        [...OF_TRIPLE, resource === undefined ? 'nodeID' : 'resource'],
        'on a property whose attributes give its value',
      );
      this.elementsIn(element);
      const object = resource === undefined ? this.blank(nodeID) : this.iri(resource, scope);
      link(object);
      this.addProperties(object, attributes);
    }
  }

  private parsed(
    element: Element,
    type: string,
    scope: Scope,
    link: (object: string) => void,
  ): void {
    if (type === 'Resource') {
      const object = this.output.blank();
      link(object);
      this.properties(object, element, scope);
    } else if (type === 'Collection') {
      const items = this.elementsIn(element).map((item) => this.node(item, scope));
      link(this.output.list(items, (triple) => this.add(triple)));
    } else if (type !== 'Triple') {
      link(this.output.typed(xmlLiteral(element.children), rdf('XMLLiteral')));
    } else if (scope.hasVersion) {
      link(this.tripleTerm(element, scope));
    } else {
      this.reading.drop('rdf:parseType="Triple" without rdf:version', () => element.offset);
    }
  }

  private tripleTerm(element: Element, scope: Scope): string {
    const [outer, triples] = [this.quoted, [] as string[]];
    this.quoted = triples;
    for (const node of this.elementsIn(element)) this.node(node, scope);
    [this.quoted, this.current] = [outer, element];
    if (triples.length !== 1) throw this.refuse('a triple term must hold exactly one triple');
    return `<<( ${triples[0]!} )>>`;
  }

  /** Adds a triple, and what names it. `start` is its subject and its predicate. */
  private state(start: string, object: string, { syntax, scope }: Attributes): void {
    const { ID, annotation, annotationNodeID } = syntax;
    this.add(`${start} ${object}`);
    if (ID !== undefined) {
      const [statement, [subject, predicate]] = [this.id(ID, scope), start.split(' ')];
      const parts = { type: rdf('Statement'), subject, predicate, object };
      for (const [name, part] of Object.entries(parts)) {
        this.add(`${statement} ${rdf(name)} ${part!}`);
      }
    }
    const reify = (reifier: string): void =>
      this.add(`${reifier} ${rdf('reifies')} <<( ${start} ${object} )>>`);
    if (annotation !== undefined) reify(this.iri(annotation, scope));
    if (annotationNodeID !== undefined) reify(this.blank(annotationNodeID));
  }

  private addProperties(subject: string, { properties, scope }: Attributes): void {
    for (const { iri, value } of properties) {
      const object = iri === `${RDF}type` ? this.iri(value, scope) : this.string(value, scope);
      this.add(`${subject} ${this.iri(iri, scope)} ${object}`);
    }
  }

  private add(triple: string): void {
    if (this.quoted) this.quoted.push(triple);
    else this.output.add(triple);
  }

  /** `allowed` is the one reserved name that an element in this place may have. */
  private enter(element: Element, outer: Scope, allowed: string): Attributes {
    this.current = element;
    if (element.uri === '') throw this.refuse(`the element "${element.name}" has no namespace`);
    if (isReserved(element) && element.local !== allowed) {
      throw this.refuse(`${element.name} cannot stand here`);
    }
    return attributesOf(element, outer, this.reading);
  }

  private allowOnly({ syntax }: Attributes, names: readonly string[], where: string): void {
    const other = Object.keys(syntax).find((name) => !names.includes(name));
    if (other) throw this.refuse(`rdf:${other} cannot stand ${where}`);
  }

  /** Refuses any text beside them. */
  private elementsIn(parent: Element): Element[] {
    if (parent.children.some((child) => typeof child === 'string' && /[^ \t\r\n]/.test(child))) {
      throw this.reading.invalid(
        parent.offset,
        `the text in ${parent.name} is the value of nothing`,
      );
    }
    return parent.children.filter(isElement);
  }

  private string(text: string, { language, direction, hasVersion }: Scope): string {
    if (language && direction && !hasVersion) {
      const { offset } = this.current;
      this.reading.drop('its:dir without rdf:version', () => offset);
    }
    return this.output.tagged(text, language, hasVersion ? direction : undefined);
  }

  private iri(reference: string, { base }: Scope): string {
    return this.output.iri(resolveIri(reference, base));
  }

  private id(name: string, scope: Scope): string {
    const iri = this.iri(`#${this.checkName(name)}`, scope);
    if (!addNew(this.ids, iri)) throw this.refuse(`the rdf:ID "${name}" stands twice`);
    return iri;
  }

  private blank(label: string | undefined): string {
    return this.output.blank(label === undefined ? undefined : this.checkName(label));
  }

  private checkName(name: string): string {
    if (!XML_NAME.test(name)) throw this.refuse(`the ID "${name}" is no name of XML`);
    return name;
  }

  private refuse(reason: string): PrttlError {
    return this.reading.invalid(this.current.offset, reason);
  }
}

// Parses XML into elements, and hands them on as soon as each node of the top level is whole.
import { type SaxesAttributeNS, SaxesParser } from 'saxes';
import { RDF } from '../../../model/vocabulary.js';
import { MAX_BRACKET_DEPTH } from '../../../parse/grammar/term-parser.js';
import type { Reading } from '../reading.js';
import { entitiesOf } from './entities.js';

export interface Element {
  /** As it is written, with its prefix. */
  readonly name: string;
  readonly prefix: string;
  readonly uri: string;
  readonly local: string;
  /** Without the declarations of namespaces. */
  readonly attributes: readonly SaxesAttributeNS[];
  readonly children: Child[];
  readonly offset: number;
}

/** A comment or a processing instruction, as it is written. It counts only in an XML literal. */
export interface Aside {
  readonly markup: string;
}

export type Child = Element | Aside | string;

const XMLNS = 'http://www.w3.org/2000/xmlns/';
/** Each level has a node and a property, and so has the top, which also has `rdf:RDF`. */
const MAX_ELEMENT_DEPTH = 2 * MAX_BRACKET_DEPTH + 3;

export function isElement(child: Child): child is Element {
  return typeof child !== 'string' && 'name' in child;
}

/** `wrapper` is the element `rdf:RDF`, which may be left out around a single node. */
export function forEachTopNode(
  reading: Reading,
  visit: (node: Element, wrapper: Element | undefined) => void,
): void {
  const { text, output } = reading;
  const parser = new SaxesParser({ xmlns: true, position: false });
  const open: Element[] = [];
  let wrapper: Element | undefined;
  const append = (child: Child): void => {
    const parent = open.at(-1);
    if (parent !== wrapper) parent?.children.push(child);
    else if (parent && typeof child === 'string' && /[^ \t\r\n]/.test(child)) {
      throw reading.invalid(
        text.lastIndexOf('>', parser.position - 2) + 1,
        'text stands outside any node',
      );
    }
  };
  parser.on('error', ({ message }) => {
    throw reading.invalid(
      Math.max(Math.min(parser.position, text.length) - 1, 0),
      message.replace(/\.$/, ''),
    );
  });
  parser.on('doctype', (doctype) => {
    for (const [name, value] of entitiesOf(doctype, text)) parser.ENTITIES[name] = value;
  });
  parser.on('opentag', ({ name, prefix, uri, local, attributes: all, ns }) => {
    const offset = text.lastIndexOf('<', parser.position - 1);
    const attributes = Object.values(all).filter((each) => each.uri !== XMLNS);
    const element = { name, prefix, uri, local, attributes, children: [], offset };
    if (open.length === 0) {
      for (const [own, namespace] of Object.entries(ns)) {
        if (own !== 'xml') output.declare(own, namespace);
      }
      if (uri === RDF && local === 'RDF') wrapper = element;
    }
    append(element);
    if (open.push(element) > MAX_ELEMENT_DEPTH) throw reading.tooDeep(offset);
  });
  parser.on('closetag', () => {
    const element = open.pop()!;
    if (open.at(-1) === wrapper && element !== wrapper) visit(element, wrapper);
  });
  parser.on('text', append);
  parser.on('cdata', append);
  parser.on('comment', (comment) => append({ markup: `<!--${comment}-->` }));
  parser.on('processinginstruction', ({ target, body }) =>
    append({ markup: `<?${target}${body && ` ${body}`}?>` }),
  );
  parser.write(text).close();
}

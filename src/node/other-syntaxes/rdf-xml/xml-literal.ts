// Writes the content of an XML literal in exclusive canonical form, as RDF/XML asks.
import { compareCodePoints } from '../../../base/comparators.js';
import { type Child, isElement } from './elements.js';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

const escaped = (text: string, special: RegExp): string =>
  text.replace(special, (character) => ESCAPES[character]!);

const attribute = (name: string, value: string): string =>
  ` ${name}="${escaped(value, /[&<"\t\n\r]/g)}"`;

/** An element declares each namespace that it uses, unless one around it in the literal has. */
export function xmlLiteral(
  children: readonly Child[],
  declared: ReadonlyMap<string, string> = new Map([['', '']]),
): string {
  let text = '';
  for (const child of children) {
    if (!isElement(child)) {
      text += typeof child === 'string' ? escaped(child, /[&<>\r]/g) : child.markup;
      continue;
    }
    const missing = new Map(
      [child, ...child.attributes.filter(({ prefix }) => prefix !== '')]
        .filter(({ prefix, uri }) => prefix !== 'xml' && declared.get(prefix) !== uri)
        .map(({ prefix, uri }) => [prefix, uri]),
    );
    const declarations = [...missing]
      .sort(([a], [b]) => compareCodePoints(a, b))
      .map(([prefix, uri]) => attribute(prefix ? `xmlns:${prefix}` : 'xmlns', uri));
    const attributes = child.attributes
      .toSorted((a, b) => compareCodePoints(a.uri, b.uri) || compareCodePoints(a.local, b.local))
      .map(({ name, value }) => attribute(name, value));
    const content = xmlLiteral(child.children, new Map([...declared, ...missing]));
    text += `<${child.name}${[...declarations, ...attributes].join('')}>${content}</${child.name}>`;
  }
  return text;
}

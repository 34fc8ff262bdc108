// Expands the entities that a document type declares, such as `&owl;`, within limits.

import { addNew, getOrCreate } from '../../../base/collections.js';
import { errorAt } from '../../../base/text/location.js';

const MAX_ENTITY = 10_000;
/** All references together may expand to this many times the size of the file, or to `MIN_TOTAL`. */
const MAX_GROWTH = 10;
const MIN_TOTAL = 1_000_000;
const PREDEFINED = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const DECLARATION = /<!--[^]*?-->|<!ENTITY\s+(%\s+)?(\S+)\s+(?:"([^"]*)"|'([^']*)')?/g;
const REFERENCE = /&([^\s&;]+);/g;

/** Returns the text of each entity. `text` is the whole document. */
export function entitiesOf(doctype: string, text: string): Map<string, string> {
  const refuse = (near: string, message: string): Error =>
    errorAt(text, Math.max(text.indexOf(near), 0), 'invalid-input', message);
  if (/^\s*\S+\s+(?:SYSTEM|PUBLIC)\s/.test(doctype)) {
    throw refuse('<!DOCTYPE', 'the document type is in another file, and nothing is ever fetched');
  }
  const [withDefault] = /<!ATTLIST[^>"']*["']/.exec(doctype.replace(/<!--[^]*?-->/g, '')) ?? [];
  if (withDefault) {
    throw refuse('<!ATTLIST', 'the document type gives an attribute a value, which is not read');
  }
  const declared = new Map<string, { source: string; value: string }>();
  for (const [source, isParameter, name, double, single] of doctype.matchAll(DECLARATION)) {
    if (name === undefined) continue;
    const value = double ?? single;
    if (value === undefined) {
      throw refuse(source, `the entity "${name}" is external, and nothing is ever fetched`);
    }
    if (isParameter || value.includes('<')) {
      throw refuse(source, `the entity "${name}" holds markup, which is not read`);
    }
    if (!declared.has(name) && !Object.hasOwn(PREDEFINED, name)) {
      declared.set(name, { source, value });
    }
  }

  const expanded = new Map<string, string>(Object.entries(PREDEFINED));
  const open = new Set<string>();
  const expand = (name: string): string => {
    if (name.startsWith('#')) return String.fromCodePoint(Number(name.slice(1).replace('x', '0x')));
    return getOrCreate(expanded, name, () => {
      const entity = declared.get(name);
      if (!entity) throw refuse(`&${name};`, `the entity "${name}" is not declared`);
      const tooLarge = (): Error =>
        refuse(entity.source, `the entity "${name}" expands to more than ${MAX_ENTITY} characters`);
      if (!addNew(open, name)) throw tooLarge();
      let length = entity.value.length;
      const value = entity.value.replace(REFERENCE, (reference, inner: string) => {
        const part = expand(inner);
        if ((length += part.length - reference.length) > MAX_ENTITY) throw tooLarge();
        return part;
      });
      if (value.length > MAX_ENTITY) throw tooLarge();
      return value;
    });
  };
  const entities = new Map([...declared.keys()].map((name) => [name, expand(name)]));

  let total = 0;
  for (const [, name] of text.matchAll(REFERENCE)) total += entities.get(name!)?.length ?? 0;
  if (total <= Math.max(MIN_TOTAL, MAX_GROWTH * text.length)) return entities;
  throw refuse(
    '<!DOCTYPE',
    `the entities expand to more than ${MAX_GROWTH} times the size of the file`,
  );
}

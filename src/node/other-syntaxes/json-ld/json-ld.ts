// Reads JSON-LD. The library expands the document, and `to-triples.ts` walks the result.
import processor, { type JsonLdEvent } from 'jsonld';
import { errorAt } from '../../../base/text/location.js';
import { decode } from '../../../parse/decode.js';
import { Refusal, toProblem } from '../../problem.js';
import { Reading } from '../reading.js';
import { asWritten, STAND_IN_BASE } from '../stand-in-base.js';
import { type Home, readContext } from './context-files.js';
import { type Json, parseJson, Spellings } from './json.js';
import { offsetOf } from './place.js';
import { addTriples, type Expanded } from './to-triples.js';

/** By the code of the library's event, what it has dropped and which detail names that. */
const DROPPED: Record<string, [what: string, detail: string] | undefined> = {
  'invalid property': ['the key', 'property'],
  'free-floating scalar': ['the lone value', 'value'],
  'object with only @value': ['the lone value', 'value'],
  'object with only @list': ['the lone list', 'value'],
  'reserved @id value': ['the reserved name', 'id'],
  'reserved @reverse value': ['the reserved name', 'reverse'],
};

type LibraryError = Error & { details?: Record<string, unknown> };

const readingOf = (bytes: Uint8Array): Reading =>
  new Reading(String(decode(bytes, () => undefined)), 'JSON-LD');

export async function readJsonLd(bytes: Uint8Array, home: Home | undefined): Promise<Reading> {
  const reading = readingOf(bytes);
  const { text } = reading;
  const spellings = new Spellings();
  const document = parseJson(reading, spellings);
  if (typeof document !== 'object' || !document) {
    throw reading.invalid(0, 'expected an object or an array');
  }
  declarePrefixes(document, reading);

  // The library wraps the error of a loader in others.
  let refusal: Error | undefined;
  const documentLoader = (url: string): Promise<{ documentUrl: string; document: Json }> => {
    const name = asWritten(url);
    try {
      const context = parseJson(readingOf(readContext(name, home)), spellings);
      if (!isObject(context) || !('@context' in context)) throw new Refusal('has no "@context"');
      declarePrefixes(context, reading);
      return Promise.resolve({ documentUrl: url, document: context });
    } catch (error) {
      const { message, line } = toProblem(error);
      const reason =
        error instanceof Refusal
          ? message
          : `cannot be read${line ? ` at its line ${line}` : ''}: ${message}`;
      refusal = errorAt(
        text,
        offsetOf(text, [name, `./${name}`, '@context']),
        'invalid-input',
        `the context "${name}" ${reason}`,
      );
      return Promise.reject(refusal);
    }
  };
  const eventHandler = ({ event: { code, details } }: { event: JsonLdEvent }): void => {
    const [what, detail = ''] = DROPPED[code] ?? [];
    const [name = ''] = stringsIn(details[detail]);
    // A context may map a key to null, to say that it is to be left out.
    const isMeant = details.expandedProperty === null && !name.startsWith('@');
    if (what && !isMeant) reading.drop(`${what} "${name}"`, () => offsetOf(text, [name]));
  };
  const expanded = await processor()
    .expand(document, { base: STAND_IN_BASE, documentLoader, eventHandler })
    .catch(async (error: unknown) => {
      throw refusal ?? (await located(error as LibraryError, reading));
    });
  addTriples(expanded as Expanded[], reading, spellings);
  return reading;
}

/** The library's error has no place, but it names a term, a value or a keyword. */
async function located({ message, details = {} }: LibraryError, reading: Reading): Promise<Error> {
  const reason = message.replace(/^Invalid JSON-LD syntax; /, '').replace(/\.$/, '');
  const { value, element, context } = details;
  const term = details.term ?? (await faultyTerm(context as Json, message));
  const keywords = reason.match(/@\w+/g) ?? [];
  const names = [
    ...stringsIn([term, value, element]),
    ...keywords,
    ...(context ? ['@context'] : []),
  ];
  return reading.invalid(
    offsetOf(reading.text, names),
    reason.replace(/x-prttl:[^\s"]*/g, asWritten),
  );
}

/** Returns the term of a context that gives the same error by itself. */
async function faultyTerm(context: Json | undefined, message: string): Promise<string | undefined> {
  const options = {
    base: STAND_IN_BASE,
    documentLoader: () => Promise.reject(new Error()),
    eventHandler: () => undefined,
  };
  for (const [term, definition] of Object.entries(isObject(context) ? context : {})) {
    const alone = { '@context': { [term]: definition } };
    const own = await processor()
      .expand(alone, options)
      .catch((error: unknown) => toProblem(error).message);
    if (own === message) return term;
  }
  return undefined;
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'object') {
    return Object.values(value ?? {})
      .slice(0, 5)
      .flatMap(stringsIn);
  }
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? [String(value)]
    : [];
}

function isObject(value: Json | undefined): value is Record<string, Json> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function declarePrefixes(document: Json, { output }: Reading): void {
  const contexts = isObject(document) ? [document['@context']].flat() : [];
  for (const [name, value] of contexts.filter(isObject).flatMap((each) => Object.entries(each))) {
    if (typeof value === 'string' && /[/#_]$/.test(value)) {
      output.declare(name === '@vocab' ? '' : name, value);
    }
  }
}

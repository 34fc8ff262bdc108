import type * as RdfJs from '@rdfjs/types';
import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { JsonLdParser } from 'jsonld-streaming-parser';
import { errorAt } from '../../base/text/location.js';
import { decode } from '../../parse/decode.js';
import { toProblem } from '../problem.js';
import { allQuads, type ForeignGraph } from './read-quads.js';

/** The part of the library's parser that its types keep private. */
interface Inside {
  readonly parsingContext: { emitError(error: Error): void };
}

const DROPPED = /^Invalid (?:predicate|resource|term) IRI/;

export async function readJsonLd(bytes: Uint8Array, baseIRI: string): Promise<ForeignGraph> {
  const text = String(decode(bytes, () => undefined));
  const prefixes = prefixesIn(parseJson(text));
  let remote: string | undefined;
  const load = (url: string): Promise<never> => Promise.reject(new Error((remote = url)));
  let dropped: string | undefined;
  const read = async (strictValues: boolean): Promise<RdfJs.Quad[]> => {
    const parser = new JsonLdParser({ baseIRI, strictValues, documentLoader: { load } });
    const { parsingContext: context } = parser as unknown as Inside;
    const emitError = context.emitError.bind(context);
    context.emitError = (error) => {
      if (DROPPED.test(error.message)) dropped ??= error.message;
      // The strict reader wrongly complains of `@language` beside a value.
      else if (!error.message.startsWith('Unknown keyword')) emitError(error);
    };
    try {
      return await allQuads(parser, text);
    } catch (error) {
      if (remote === undefined) throw error;
      const name = remote.replace(baseIRI.slice(0, baseIRI.lastIndexOf('/') + 1), '');
      const message = `the context "${name}" is not in this file, and nothing is ever fetched; put the context itself here`;
      throw errorAt(text, Math.max(text.indexOf(`"${name}"`), 0), 'invalid-input', message);
    }
  };
  // JSON-LD drops a key or a value that it cannot map, and only the strict reader names it.
  const quads = await read(true).catch((error: unknown) => {
    dropped ??= toProblem(error).message;
    return read(false);
  });
  return {
    quads,
    prefixes,
    warning: dropped && `a part of this JSON-LD gives no triple: ${dropped}`,
  };
}

/** The streaming parser takes a text that breaks off for a whole one. */
function parseJson(text: string): unknown {
  const onError = (code: ParseErrorCode, offset: number): void => {
    const reason = printParseErrorCode(code)
      .replace(/(?<=.)[A-Z]/g, ' $&')
      .toLowerCase();
    throw errorAt(text, offset, 'syntax', `this is no valid JSON: ${reason}`);
  };
  try {
    return JSON.parse(text);
  } catch (error) {
    visit(text, { onError }, { disallowComments: true });
    throw error;
  }
}

function prefixesIn(json: unknown): Map<string, string> {
  const contexts = [(json as { '@context'?: unknown } | null)?.['@context']].flat();
  const entries = contexts.flatMap((each) =>
    typeof each === 'object' && each ? Object.entries(each) : [],
  );
  return new Map(
    entries.flatMap(([name, value]) =>
      typeof value === 'string' && /[/#_]$/.test(value)
        ? [[name === '@vocab' ? '' : name, value] as const]
        : [],
    ),
  );
}

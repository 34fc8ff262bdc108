import type * as RdfJs from '@rdfjs/types';

/** What a reader of another syntax has found. */
export interface ForeignGraph {
  readonly quads: RdfJs.Quad[];
  readonly prefixes: ReadonlyMap<string, string>;
  readonly warning?: string;
}

interface StreamingParser {
  on(event: 'data', listener: (quad: RdfJs.Quad) => void): unknown;
  on(event: 'error' | 'end', listener: (error: Error) => void): unknown;
  end(text: string): unknown;
}

export function allQuads(parser: StreamingParser, text: string): Promise<RdfJs.Quad[]> {
  return new Promise((resolve, reject) => {
    const quads: RdfJs.Quad[] = [];
    parser.on('data', (quad) => quads.push(quad));
    parser.on('error', reject);
    parser.on('end', () => resolve(quads));
    parser.end(text);
  });
}

// The package has no types of its own. These cover what is used of it.
declare module 'jsonld' {
  export interface JsonLdEvent {
    code: string;
    level: string;
    details: Record<string, unknown>;
  }

  interface Options {
    base: string;
    documentLoader(url: string): Promise<{ documentUrl: string; document: unknown }>;
    eventHandler(handling: { event: JsonLdEvent }): void;
  }

  /** Makes a processor with a cache of contexts of its own. */
  export default function processor(): {
    expand(document: object, options: Options): Promise<unknown[]>;
  };
}

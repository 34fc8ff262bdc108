// The package has no types of its own. These cover what is used of it.
declare module 'n3' {
  import type { Quad } from '@rdfjs/types';

  export class Parser {
    constructor(options: { format: string; baseIRI: string });
    parse(text: string): Quad[];
  }
}

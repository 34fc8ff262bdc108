// The package has no types of its own. These cover what is used of it.
declare module 'rdf-canonize' {
  export interface Term {
    termType: 'NamedNode' | 'BlankNode' | 'Literal' | 'DefaultGraph';
    value: string;
    language?: string;
    datatype?: Term;
  }

  export interface Quad {
    subject: Term;
    predicate: Term;
    object: Term;
    graph: Term;
  }

  interface Options {
    algorithm: 'RDFC-1.0';
    canonicalIdMap: Map<string, string>;
    maxDeepIterations: number;
    signal: { readonly aborted: boolean };
  }

  const rdfCanonize: { canonize(dataset: Quad[], options: Options): Promise<string> };
  export default rdfCanonize;
}

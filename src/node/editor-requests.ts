// What an editor can ask the language server besides the protocol. Each request takes `{ uri }`.

/** Gives the graph diff of a buffer against `HEAD`, as a page. */
export const GRAPH_DIFF = 'prttl/graphDiff';

/** Gives the `LineBreaks` of the formatted text, for editors that give all lines one ending. */
export const LINE_BREAKS = 'prttl/lineBreaks';

/** It is `mixed` if the lines end in CR LF, and a long string has a bare LF in its value. */
export type LineBreaks = 'lf' | 'crlf' | 'mixed';

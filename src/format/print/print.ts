import type { Utf8Text } from '../../base/text/utf8.js';
import { Utf8Writer } from '../../base/text/writer.js';
import type { Prose } from '../../model/comment.js';
import type { Document } from '../../model/document.js';
import type { Blank } from '../../model/terms.js';
import type { LineBreak, Style } from '../../options/style.js';
import { isGraph, type Graph, type Labels, type Parts, type Tree } from '../arrange/tree.js';
import type { IriSpeller } from '../spell/iris.js';
import { Lines } from './line-writer.js';
import { printPreamble } from './preamble.js';
import { StatementPrinter } from './statement-printer.js';
import { TermPrinter } from './term-printer.js';

export interface PrintContext {
  readonly document: Document;
  readonly style: Style;
  readonly speller: IriSpeller;
  readonly labels: Labels;
  readonly lineBreak: LineBreak;
  /** The text that the document was read from. */
  readonly source?: Utf8Text;
}

export interface Printed {
  readonly text: Utf8Text;
  /** The blank nodes that were written with no label, in the order that a parser meets them. */
  readonly anonymous: readonly Blank[];
}

export function print(tree: Tree, context: PrintContext): Printed {
  const { style, speller, labels, lineBreak, source } = context;
  const writer = new Utf8Writer(2 * (source?.length ?? 0) + 1024);
  const lines = new Lines(writer, style.indentation, lineBreak);
  const terms = new TermPrinter(speller, labels, lineBreak === '\r\n');
  const statements = new StatementPrinter(lines, writer, terms, style);

  const printProse = (prose: Prose, depth: number): void => {
    if (prose.length > 0) lines.gap();
    for (const text of prose) lines.start(depth, text);
  };

  const printParts = ({ parts, footer }: Parts, depth: number): void => {
    for (const part of parts) {
      printProse(part.fence, depth);
      printProse(part.heading, depth);
      if (part.heading.length > 0) lines.openBody();
      for (const element of part.elements) {
        lines.gap();
        if (isGraph(element)) printGraph(element);
        else statements.statement(element, depth);
      }
    }
    printProse(footer, depth);
  };

  const printGraph = (graph: Graph): void => {
    lines.commentLines(0, graph, 'above-subject');
    lines.start(0, `GRAPH ${terms.term(graph.subject)} {`);
    lines.commentAtEnd(graph, 'after-subject');
    lines.openBody();
    printParts(graph, 1);
    lines.start(0, '}');
    lines.commentAtEnd(graph, 'after-close');
    lines.commentLines(0, graph, 'below');
  };

  printPreamble(tree, lines, style);
  printParts(tree, 0);
  lines.flush();
  return { text: writer.text(), anonymous: terms.anonymous };
}

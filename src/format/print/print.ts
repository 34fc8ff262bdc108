import type { Utf8Text } from '../../base/text/utf8.js';
import { Utf8Writer } from '../../base/text/writer.js';
import type { Prose } from '../../model/comment.js';
import type { Document } from '../../model/document.js';
import { isIriLine } from '../../model/headings.js';
import type { Blank } from '../../model/terms.js';
import { LAYOUTS } from '../../options/layouts.js';
import type { LineBreak, Style } from '../../options/style.js';
import {
  type Graph,
  isGraph,
  type Labels,
  linesAbove,
  type Parts,
  type Tree,
} from '../arrange/tree.js';
import type { IriSpeller } from '../spell/iris.js';
import { Lines, Margin } from './line-writer.js';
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
  const { isOwlApi } = LAYOUTS[style.layout];
  const terms = new TermPrinter(speller, labels, lineBreak === '\r\n', isOwlApi);
  const statements = new StatementPrinter(lines, writer, terms, style);
  const { left } = lines;
  /** The number of blank lines before the next entity or fence. */
  let blankLines = 1;

  const printProse = (prose: Prose, margin: Margin): void => {
    if (prose.length === 0) return;
    lines.gap(blankLines);
    blankLines = 1;
    for (const text of prose) lines.start(margin, text);
  };

  const printParts = ({ parts, footer }: Parts, margin: Margin): void => {
    for (const part of parts) {
      printProse(part.fence, margin);
      printProse(part.heading, margin);
      if (part.heading.length > 0) lines.openBody();
      for (const element of part.elements) {
        // The OWL API writes two blank lines after an entity and the blank nodes that follow it.
        const isEntity = isOwlApi && element.subject.kind === 'iri';
        lines.gap(isEntity ? blankLines : 1);
        if (isEntity) blankLines = linesAbove(element).some(isIriLine) ? 2 : 1;
        if (isGraph(element)) printGraph(element);
        else statements.statement(element, margin);
      }
    }
    printProse(footer, margin);
  };

  const printGraph = (graph: Graph): void => {
    lines.commentLines(left, graph, 'above-subject');
    lines.start(left, `${style.graphKeyword ? 'GRAPH ' : ''}${terms.term(graph.subject)} {`);
    lines.commentAtEnd(graph, 'after-subject');
    lines.openBody();
    printParts(graph, left.deeper);
    lines.start(left, '}');
    lines.commentAtEnd(graph, 'after-close');
    lines.commentLines(left, graph, 'below');
  };

  printPreamble(tree, lines, style);
  printParts(tree, left);
  lines.flush();
  return { text: writer.text(), anonymous: terms.anonymous };
}

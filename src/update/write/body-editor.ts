// Turns the plan into edits of the old text: statements and graphs that change, go or come.
import { addTo, groupBy } from '../../base/collections.js';
import type { Edit } from '../../base/text/edits.js';
import {
  indentOf,
  isLineStart,
  skipBack,
  startOfNextLine,
  startsLine,
} from '../../base/text/whitespace.js';
import { termOf } from '../../format/arrange/tree.js';
import { marginOf } from '../../format/print/line-writer.js';
import type { Iri, Resource } from '../../model/terms.js';
import type {
  Span,
  Written,
  WrittenElement,
  WrittenGraph,
  WrittenStatement,
} from '../../parse/spans/written.js';
import type { NewStatement } from '../additions.js';
import { extentOf, insertionBelow } from '../extents.js';
import { commentAfter, hasLineBreak, isAtLineEnd, lineBefore } from '../habits/gaps.js';
import { placeStatements } from '../place/statement-order.js';
import { NewText } from './new-text.js';
import { Output } from './output.js';
import { removalOf } from './removal.js';
import { Site, type Job } from './site.js';
import { StatementEditor, staysStatement } from './statement-editor.js';
import { blankLinesFor, iriLineFor } from './above-statement.js';

export function editsOf(job: Job): Edit[] {
  return new BodyEditor(job).edits();
}

class BodyEditor {
  private readonly result: Edit[] = [];
  private readonly written: Written;
  private readonly above = new Map<WrittenElement, NewStatement[]>();
  private readonly below = new Map<WrittenElement, NewStatement[]>();
  /** The new statements of each graph that has no statement to stand beside. */
  private readonly homeless = new Map<Resource | undefined, NewStatement[]>();

  constructor(private readonly job: Job) {
    this.written = job.written;
  }

  edits(): Edit[] {
    const { written, job } = this;
    const olds = groupBy(
      written.statements,
      (each) => this.graphOf(each.graph) ?? (each.graph ? null : undefined),
    );
    const speller = new Site(job, written.text.length, undefined, false).speller();
    const setting = {
      ...job,
      stays: (each: WrittenStatement) => this.stays(each),
      sortText: (iri: Iri) => speller.sortText(iri),
    };
    for (const [graph, news] of groupBy(job.additions.statements, (each) => each.graph)) {
      for (const [statement, slot] of placeStatements(
        news,
        olds.get(graph) ?? [],
        graph,
        setting,
      )) {
        if (slot) addTo(this[slot.side], slot.anchor, statement);
        else addTo(this.homeless, graph, statement);
      }
    }
    this.body(written.elements, { start: 0, end: written.text.length });
    this.appendHomeless();
    return this.result;
  }

  private graphOf(name: Resource | undefined): Resource | undefined {
    return name && this.job.plan.graphs.get(name);
  }

  private stays(statement: WrittenStatement): boolean {
    return !this.job.plan.touched.has(statement) || staysStatement(statement, this.job);
  }

  private isVacated(element: WrittenElement): boolean {
    if (element.kind === 'statement') return !this.stays(element) && !this.below.has(element);
    return (
      element.kind === 'graph' &&
      element.statements.length > 0 &&
      element.statements.every((each) => this.isVacated(each))
    );
  }

  private body(elements: readonly WrittenElement[], bounds: Span): void {
    for (let index = 0; index < elements.length; index++) {
      const first = index;
      while (elements[index] && this.isVacated(elements[index]!)) index++;
      const element = elements[index];
      if (index > first) {
        this.result.push(
          removalOf(
            this.written,
            elements.slice(first, index),
            elements[first - 1],
            element,
            bounds,
          ),
        );
      }
      if (element?.kind === 'graph') this.graph(element);
      if (element?.kind === 'statement') this.statement(element);
    }
  }

  private graph({ name, open, end, statements }: WrittenGraph): void {
    const graph = this.graphOf(name?.term);
    if (name && graph?.kind === 'iri' && graph !== name.term) {
      this.result.push({
        ...name,
        text: new Site(this.job, name.start, undefined, false).speller().term(graph, 'subject'),
      });
    }
    const news =
      statements.length === 0 && name?.term.kind === 'iri'
        ? this.homeless.get(name.term)
        : undefined;
    if (news) {
      this.homeless.delete(name!.term);
      const { lineBreak } = this.job;
      const start = skipBack(this.written.text, end - 1);
      const opening = isLineStart(this.written.text, start) ? '' : lineBreak;
      this.result.push({
        start,
        end: start,
        text: opening + this.inBraces(news, open).join(lineBreak) + lineBreak,
      });
    }
    this.body(statements, {
      start: startOfNextLine(this.written.text, open) ?? open,
      end: end - 1,
    });
  }

  private statement(statement: WrittenStatement): void {
    const {
      written,
      job: { lineBreak, plan },
    } = this;
    const { text } = written;
    const [above, below] = [this.above.get(statement), this.below.get(statement)];
    const linesOf = (news: NewStatement[], side: 'above' | 'below'): string[] => {
      const margin = startsLine(text, statement.start)
        ? indentOf(lineBefore(text, statement.start))
        : '';
      return this.newLines(news, statement.start, statement, margin, side);
    };
    if (above) {
      const { start } = extentOf(written, statement);
      const opening = isLineStart(text, start) ? '' : lineBreak;
      this.result.push({
        start,
        end: start,
        text: opening + linesOf(above, 'above').join(lineBreak) + lineBreak,
      });
    }
    if (!this.stays(statement)) {
      const extent = extentOf(written, statement);
      const lines = linesOf(below!, 'below');
      const opening = isLineStart(text, extent.start) ? '' : lineBreak;
      const closing = extent.end < text.length || isLineStart(text, extent.end) ? lineBreak : '';
      this.result.push({
        ...extent,
        text: opening + lines.slice(lines.findIndex(Boolean)).join(lineBreak) + closing,
      });
      return;
    }
    const needsDot = below !== undefined && statement.close === statement.end;
    if (plan.touched.has(statement) || needsDot) this.result.push(this.edited(statement, needsDot));
    if (below) {
      this.result.push(insertionBelow(written, statement, linesOf(below, 'below'), lineBreak));
    }
  }

  private edited(statement: WrittenStatement, needsDot: boolean): Edit {
    const { written, job } = this;
    const { text } = written;
    const { start } = statement;
    const site = new Site(job, start, statement, true);
    const borrowed = site.borrowEdited(statement, this.graphOf(statement.graph));
    if (borrowed !== undefined) return { start, end: statement.end, text: borrowed };
    const out = new Output(lineBefore(text, start), job.lineBreak);
    const pen = site.pen(out);
    new StatementEditor(job, pen, (value, role) => site.penLike(pen, value, role)).statement(
      statement,
    );
    if (needsDot) out.write(' .');
    const comment = commentAfter(written, statement.end);
    const end = comment && isAtLineEnd(text, comment) ? comment.end : statement.end;
    const needsLineBreak = out.endLine() && startOfNextLine(text, end) === undefined;
    return { start, end, text: out.text + (needsLineBreak ? job.lineBreak : '') };
  }

  /** New statements, each with the blank lines that part it from what is on one side. */
  private newLines(
    news: NewStatement[],
    offset: number,
    near: WrittenStatement | undefined,
    margin: string,
    side: 'above' | 'below',
  ): string[] {
    const site = new Site(this.job, offset, near, false);
    return news.flatMap((fresh) => {
      const { statement } = fresh;
      const subject = termOf(statement.subject) as Resource;
      const out = new Output(margin, this.job.lineBreak);
      const borrowed = site.borrowNew(fresh);
      if (borrowed === undefined) new NewText(site.pen(out)).statement(statement);
      const lines = [
        ...iriLineFor(this.written, subject, near, margin),
        margin + (borrowed ?? out.text),
      ];
      const blank = Array<string>(
        blankLinesFor(this.written, subject, near, !hasLineBreak(lines.at(-1)!)),
      ).fill('');
      return side === 'above' ? [...lines, ...blank] : [...blank, ...lines];
    });
  }

  private inBraces(news: NewStatement[], offset: number): string[] {
    const { text, statements } = this.written;
    const model = statements.findLast((each) => each.graph && startsLine(text, each.start));
    const margin = model
      ? indentOf(lineBefore(text, model.start))
      : marginOf(this.job.style.indentation, 1);
    const lines = this.newLines(news, offset, model, margin, 'below');
    return lines.slice(lines.findIndex(Boolean));
  }

  /** Statements with no neighbour, and new graphs, go to the end. */
  private appendHomeless(): void {
    const { written, job } = this;
    const { text, elements } = written;
    const model = elements.findLast(
      (each): each is WrittenGraph => each.kind === 'graph' && !!each.name,
    );
    const lines = [...this.homeless].flatMap(([graph, news]) => {
      if (!graph) {
        return [
          '',
          ...this.newLines(news, text.length, undefined, '', 'below').filter(
            (line, index) => line || index > 0,
          ),
        ];
      }
      const name = new Site(job, text.length, written.statements.at(-1), false)
        .speller()
        .term(graph, 'subject');
      const [keyword, brace] = model
        ? [text.slice(model.start, model.name!.start), text.slice(model.name!.end, model.open)]
        : ['GRAPH ', ' {'];
      const head = (keyword + brace).includes('#')
        ? `GRAPH ${name} {`
        : `${keyword.replace(/\S$/, '$& ')}${name}${brace}`;
      return ['', head, ...this.inBraces(news, text.length), '}'];
    });
    if (lines.length === 0) return;
    const last = elements.findLast((each) => !this.isVacated(each));
    if (last) this.result.push(insertionBelow(written, last, lines, job.lineBreak));
    else {
      const opening = isLineStart(text, text.length) ? '' : job.lineBreak;
      const own = written.comments.length > 0 ? lines : lines.slice(1);
      this.result.push({
        start: text.length,
        end: text.length,
        text: opening + own.join(job.lineBreak) + job.lineBreak,
      });
    }
  }
}

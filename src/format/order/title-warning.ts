import { locate } from '../../base/text/location.js';
import { isShortTitle } from '../../model/headings.js';
import { quote } from '../../parse/lexer/syntax-error.js';
import { type Element, isGraph, linesAbove, type Part } from '../arrange/tree.js';
import type { OrderContext } from './value-order.js';

/** Warns, once, if sorting tears what looks like a title from the statements below it. */
export class TitleWatch {
  private isDone: boolean;

  constructor(private readonly context: OrderContext) {
    this.isDone = context.style.headings !== 'ruled' || context.document.commentTexts.length === 0;
  }

  around({ elements }: Part, sort: () => void): void {
    const groups = this.isDone ? [] : titledGroups(elements);
    sort();
    if (groups.length === 0) return;
    const places = new Map(elements.map((element, place) => [element, place]));
    const torn = groups.find((group) => {
      const start = places.get(group[0]!)!;
      return group.some(
        (each) => places.get(each)! < start || places.get(each)! >= start + group.length,
      );
    });
    if (torn) this.warn(torn[0]!);
  }

  private warn(element: Element): void {
    const { source, warn } = this.context;
    const title = element.comments!.find(({ place }) => place === 'above-subject')!;
    const { line, column } = source === undefined ? {} : locate(source, title.position);
    const name = quote(linesAbove(element).join(' '));
    const message = `sorting parts ${name} from the statements below it; if it is a title, use --headings short`;
    warn({ code: 'torn-title', message, line, column });
    this.isDone = true;
  }
}

/** Each element under a title, with the named subjects that follow it up to the next title. */
function titledGroups(elements: Element[]): Element[][] {
  const groups: Element[][] = [];
  for (const element of elements) {
    // Only for these is the order before sorting the author's.
    if (isGraph(element) || element.subject.kind !== 'iri') continue;
    if (element.comments && isShortTitle(linesAbove(element))) groups.push([element]);
    else groups.at(-1)?.push(element);
  }
  return groups;
}

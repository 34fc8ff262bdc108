// Collects what a reader of another syntax finds, as Turtle or TriG with one triple on each line.
import { getOrCreate } from '../../base/collections.js';
import { quotedOnOneLine } from '../../format/spell/literals.js';
import { checkIri, checkPrefixName, checkTag, checkText } from '../../model/validate.js';
import { RDF, XSD } from '../../model/vocabulary.js';
import { asWritten } from './stand-in-base.js';

export const rdf = (name: string): string => `<${RDF}${name}>`;
export const xsd = (name: string): string => `<${XSD}${name}>`;

const XSD_STRING = xsd('string');

/** Its terms are strings, as Turtle spells them. One that Turtle cannot write is a `PrttlError`. */
export class TurtleText {
  hasGraphs = false;
  private readonly prefixes = new Map<string, string>();
  private readonly lines: string[] = [];
  private readonly labels = new Map<string, string>();
  private blankNodes = 0;

  /** A prefix only helps to show names, so one that Turtle cannot write is left out. */
  declare(name: string, namespace: string): void {
    try {
      this.prefixes.set(
        name,
        `@prefix ${checkPrefixName(name)}: <${checkIri(namespace, true)}> .\n`,
      );
    } catch {
      return;
    }
  }

  iri(value: string): string {
    return `<${checkIri(asWritten(value), false)}>`;
  }

  /** Without a label, it is a new node. */
  blank(label?: string): string {
    if (label === undefined) return `_:b${++this.blankNodes}`;
    return getOrCreate(this.labels, label, () => this.blank());
  }

  typed(value: string, datatype: string): string {
    return quotedOnOneLine(checkText(value)) + (datatype === XSD_STRING ? '' : `^^${datatype}`);
  }

  /** RDF has no direction without a language. */
  tagged(value: string, language?: string, direction?: string): string {
    const tag = language && checkTag(direction ? `${language}--${direction}` : language);
    return quotedOnOneLine(checkText(value)) + (tag ? `@${tag}` : '');
  }

  add(triple: string, graph?: string): void {
    this.hasGraphs ||= graph !== undefined;
    this.lines.push(graph === undefined ? `${triple} .\n` : `${graph} { ${triple} . }\n`);
  }

  /** Returns the head of a new list. A missing item leaves its cell empty. */
  list(items: readonly (string | undefined)[], add: (triple: string) => void): string {
    const cells = [...items.map(() => this.blank()), rdf('nil')];
    items.forEach((item, index) => {
      if (item !== undefined) add(`${cells[index]!} ${rdf('first')} ${item}`);
      add(`${cells[index]!} ${rdf('rest')} ${cells[index + 1]!}`);
    });
    return cells[0]!;
  }

  toString(): string {
    return [...this.prefixes.values()].join('') + this.lines.join('');
  }
}

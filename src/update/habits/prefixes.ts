// The prefixes and the base that hold at each place of the old text, and the prefixes to add to it.
import { getOrCreate } from '../../base/collections.js';
import { compareCodePoints } from '../../base/comparators.js';
import type { Edit } from '../../base/text/edits.js';
import { indentOf } from '../../base/text/whitespace.js';
import { nameUnder } from '../../format/spell/iris.js';
import { cutsWord } from '../../model/authors-spellings.js';
import type { Prefix } from '../../model/directive.js';
import { relativeBaseOf } from '../../model/document.js';
import { isAbsolute, SEAM } from '../../model/iri.js';
import { indexFrom, type Written, type WrittenDirective } from '../../parse/spans/written.js';
import { extentOf, insertionBelow } from '../extents.js';
import { placesBy, SortedRun } from '../place/sorted-run.js';
import { lineBefore } from './gaps.js';

export type Binding = Pick<Prefix, 'name' | 'namespace'>;

export interface Scope {
  readonly prefixes: ReadonlyMap<string, string>;
  /** Undefined where relative IRIs stay as they are written. */
  readonly base: string | undefined;
}

/** Gives the scope at an offset of a text. */
export function scopesOf({ directives, document }: Written): (offset: number) => Scope {
  const scopes = new Map<number, Scope>();
  return (offset) => {
    const count = indexFrom(directives, offset);
    return getOrCreate(scopes, count, () => {
      const before = directives.slice(0, count);
      const base = before.findLast(({ kind }) => kind === 'BASE');
      return {
        prefixes: new Map(
          before.flatMap(({ kind, name, iri }) => (kind === 'PREFIX' ? [[name, iri!]] : [])),
        ),
        // All relative IRIs mean what they do under a relative base, so none may stand above it.
        base: base ? base.iri : relativeBaseOf(document),
      };
    });
  };
}

/** Thrown for a relative IRI at a place where a base would give it another meaning. */
export class HiddenByBase extends Error {}

export class NewPrefixes {
  readonly added = new Map<string, string>();
  private readonly taken: Set<string>;
  /** The directives that the text starts with. New ones go among them, and so hold everywhere. */
  private readonly top: WrittenDirective[];

  /** `offers` are the prefixes that may be declared, the best first. */
  constructor(
    private readonly written: Written,
    private readonly offers: readonly Binding[],
  ) {
    const { directives, elements } = written;
    this.taken = new Set(directives.flatMap(({ kind, name }) => (kind === 'PREFIX' ? name : [])));
    this.top = directives.filter((directive, index) => directive === elements[index]);
  }

  /** A name for an IRI under a prefix that is new. A text that uses no prefix gets none. */
  nameFor(iri: string): string | undefined {
    if (this.taken.size === 0 && this.added.size === 0 && this.written.statements.length > 0) {
      return undefined;
    }
    const offers = this.offers.filter(
      (offer) => isAbsolute(offer.namespace) && this.canDeclare(offer),
    );
    const best = bestName(
      [...[...this.added].map(([name, namespace]) => ({ name, namespace })), ...offers],
      iri,
    );
    if (best) this.added.set(best.name, best.namespace);
    return best?.text;
  }

  canDeclare({ name, namespace }: Binding): boolean {
    return !this.taken.has(name) && (this.added.get(name) ?? namespace) === namespace;
  }

  /** An IRI with a seam can only be written as a name, so it gets a prefix whatever that takes. */
  nameForSeamed(iri: string): string {
    if (scopesOf(this.written)(this.top.at(-1)?.end ?? 0).base !== undefined) {
      throw new HiddenByBase();
    }
    const namespace = iri.slice(0, iri.indexOf(SEAM));
    let name = this.offers.find((offer) => offer.namespace === namespace)?.name ?? 'ns';
    for (let number = 2; !this.canDeclare({ name, namespace }); number++) name = `ns${number}`;
    this.added.set(name, namespace);
    return nameUnder({ name, namespace }, iri)!;
  }

  /** Declares the new prefixes as their neighbours are declared, where the donor has them or else in order. */
  edits(lineBreak: string, sparqlSyntax: boolean, donor: Written | undefined): Edit[] {
    const { written, top } = this;
    const prefixes = top.filter(({ kind }) => kind === 'PREFIX');
    const run = SortedRun.of(prefixes.map(({ name }) => [name, `${name}:`]));
    const offsets = new Map(
      donor?.directives.flatMap(({ kind, name, start }) =>
        kind === 'PREFIX' ? [[name, start]] : [],
      ),
    );
    const hinted = placesBy(prefixes.map(({ name }) => offsets.get(name)));
    const added = [...this.added].sort(
      ([a], [b]) => (offsets.get(a) ?? 0) - (offsets.get(b) ?? 0) || compareCodePoints(a, b),
    );
    const edits = added.map(([name, namespace]): Edit => {
      const hint = hinted(offsets.get(name));
      const usual =
        hint !== undefined && hint < prefixes.length
          ? hint
          : (run?.placeOf([name, `${name}:`]) ?? prefixes.length);
      const place = isAbsolute(namespace) ? usual : undefined;
      const above =
        place === undefined
          ? top.at(-1)
          : (prefixes[place - 1] ?? (prefixes.length > 0 ? undefined : top.at(-1)));
      const line = this.directive(
        name,
        namespace,
        above?.kind === 'PREFIX' ? above : (prefixes[0] ?? written.directives[0]),
        sparqlSyntax,
      );
      if (above) return insertionBelow(written, above, [line], lineBreak);
      const first = prefixes[0] ?? written.elements[0];
      const start = !first
        ? 0
        : first === prefixes[0]
          ? first.start
          : extentOf(written, first).start;
      return { start, end: start, text: line + lineBreak };
    });
    const last = edits.at(-1);
    return last && top.length === 0 ? [...edits, { ...last, text: lineBreak }] : edits;
  }

  private directive(
    name: string,
    namespace: string,
    model: WrittenDirective | undefined,
    sparqlSyntax: boolean,
  ): string {
    const { text } = this.written;
    const source = model ? text.slice(model.start, model.end) : '';
    const parts = /^(\S+[ \t]+)(\S*:[ \t]*)<[^>]*>([ \t]*\.)?$/.exec(source);
    if (!parts) {
      const isSparql = model ? !source.startsWith('@') : sparqlSyntax;
      return isSparql ? `PREFIX ${name}: <${namespace}>` : `@prefix ${name}: <${namespace}> .`;
    }
    const [, keyword, label = '', dot = ''] = parts;
    const columnOf = ({ start, argument }: WrittenDirective): number => argument.start - start;
    const peers = this.top.filter(
      (each) => each.kind === 'PREFIX' && columnOf(each) === columnOf(model!),
    );
    const isAligned = peers.some((each) => each.name.length !== model!.name.length);
    const space = /[ \t]*$/.exec(label)![0];
    const padded = isAligned ? `${name}: `.padEnd(label.length) : `${name}:${space.slice(0, 1)}`;
    return `${indentOf(lineBefore(text, model!.start))}${keyword!}${padded}<${namespace}>${dot}`;
  }
}

/** The name of an IRI by the longest namespace that needs no backslash and cuts no word. */
export function bestName(
  prefixes: Iterable<Binding>,
  iri: string,
): (Binding & { text: string }) | undefined {
  let best: (Binding & { text: string }) | undefined;
  for (const prefix of prefixes) {
    const { namespace } = prefix;
    if (best && namespace.length <= best.namespace.length) continue;
    const text = nameUnder(prefix, iri);
    const isCut = cutsWord(namespace, iri.slice(namespace.length));
    if (text !== undefined && (iri.includes(SEAM) || !(isCut || text.includes('\\')))) {
      best = { ...prefix, text };
    }
  }
  return best;
}

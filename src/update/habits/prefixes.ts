// The prefixes that an update adds to the old text.
import { nameUnder } from '../../format/spell/iris.js';
import { cutsWord } from '../../model/authors-spellings.js';
import type { Prefix } from '../../model/directive.js';
import { isAbsolute, SEAM } from '../../model/iri.js';
import { bare, isNew } from '../../tree/parts.js';
import { scopesOf } from '../../tree/scope.js';
import type { Directive, SyntaxTree } from '../../tree/syntax-tree.js';
import type { TreeEdits } from '../../tree/tree-edits.js';
import { positionOf, Siblings } from '../place/siblings.js';

export type Binding = Pick<Prefix, 'name' | 'namespace'>;

/** Thrown for a relative IRI at a place where a base would give it another meaning. */
export class HiddenByBase extends Error {}

export class NewPrefixes {
  readonly added = new Map<string, string>();
  private readonly taken: Set<string>;
  /** The directives that the text starts with. New ones go among them, and so hold everywhere. */
  private readonly top: Directive[];

  /** `offers` are the prefixes that may be declared, the best first. */
  constructor(
    private readonly tree: SyntaxTree,
    private readonly offers: readonly Binding[],
  ) {
    const { directives, body } = tree;
    const code = body.items.filter(({ kind }) => kind !== 'prose');
    this.taken = new Set(
      directives.flatMap(({ keyword, name }) => (keyword === 'PREFIX' ? name : [])),
    );
    this.top = directives.filter((directive, index) => directive === code[index]);
  }

  /** A name for an IRI under a prefix that is new. A text that uses no prefix gets none. */
  nameFor(iri: string): string | undefined {
    if (this.taken.size === 0 && this.added.size === 0 && this.tree.statements.length > 0) {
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
    if (scopesOf(this.tree)(this.top.at(-1)?.end ?? 0).base !== undefined) {
      throw new HiddenByBase();
    }
    const namespace = iri.slice(0, iri.indexOf(SEAM));
    let name = this.offers.find((offer) => offer.namespace === namespace)?.name ?? 'ns';
    for (let number = 2; !this.canDeclare({ name, namespace }); number++) name = `ns${number}`;
    this.added.set(name, namespace);
    return nameUnder({ name, namespace }, iri)!;
  }

  /** Declares the new prefixes as their neighbours are declared. */
  declare(edits: TreeEdits, sparqlSyntax: boolean, donor: SyntaxTree | undefined): void {
    const { tree, top } = this;
    const prefixes = top.filter(({ keyword }) => keyword === 'PREFIX');
    const offsets = new Map(
      donor?.directives.flatMap(({ keyword, name, start }) =>
        keyword === 'PREFIX' ? [[name, start]] : [],
      ),
    );
    const siblings = new Siblings<Directive, Binding>(prefixes, {
      offsetOf: ({ name }) => offsets.get(name),
      textsOf: ({ name }) => [name, `${name}:`],
    });
    // With no directive at the top, they go below the header, and above a heading.
    const start = tree.body.items.findIndex(
      (item) => item.kind !== 'prose' || (item.breaksAfter < 2 && item.end < tree.text.length - 2),
    );
    const end =
      top.length > 0 ? top.at(-1)!.position + 1 : start < 0 ? tree.body.items.length : start;
    const newItems = this.added.size > 0 ? edits.itemsOf(tree.body).filter(isNew) : [];
    for (const [{ name, namespace }, spot] of siblings.place(
      [...this.added].map(([name, namespace]) => ({ name, namespace })),
    )) {
      const text = this.directive(
        name,
        namespace,
        spot?.sibling ?? tree.directives[0],
        sparqlSyntax,
      );
      const directive: Directive = {
        ...bare(),
        kind: 'directive',
        keyword: 'PREFIX',
        text,
        name,
        argument: bare(),
        iri: namespace,
      };
      // A relative namespace must stand below the base.
      const position = spot && isAbsolute(namespace) ? positionOf(spot) : end;
      const statement = newItems.find((each) => each.position === position);
      if (statement) edits.insertBefore(statement, directive);
      else edits.insert(tree.body, position, directive);
    }
  }

  private directive(
    name: string,
    namespace: string,
    model: Directive | undefined,
    sparqlSyntax: boolean,
  ): string {
    const source = model?.text ?? '';
    const parts = /^(\S+[ \t]+)(\S*:[ \t]*)<[^>]*>([ \t]*\.)?$/.exec(source);
    if (!parts) {
      const isSparql = model ? !source.startsWith('@') : sparqlSyntax;
      return isSparql ? `PREFIX ${name}: <${namespace}>` : `@prefix ${name}: <${namespace}> .`;
    }
    const [, keyword, label = '', dot = ''] = parts;
    const columnOf = ({ start, argument }: Directive): number => argument.start - start;
    const peers = this.top.filter(
      (each) => each.keyword === 'PREFIX' && columnOf(each) === columnOf(model!),
    );
    const isAligned = peers.some((each) => each.name.length !== model!.name.length);
    const space = /[ \t]*$/.exec(label)![0];
    const padded = isAligned ? `${name}: `.padEnd(label.length) : `${name}:${space.slice(0, 1)}`;
    return `${keyword!}${padded}<${namespace}>${dot}`;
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

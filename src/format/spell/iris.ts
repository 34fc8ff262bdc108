import { groupBy } from '../../base/collections.js';
import { compareCodePoints } from '../../base/comparators.js';
import { type AuthorsSpellings, cutsWord } from '../../model/authors-spellings.js';
import { absoluteBaseOf, type Prefix } from '../../model/directive.js';
import type { Document } from '../../model/document.js';
import { LOCAL_ESCAPABLE, PN_CHARS, PN_CHARS_U } from '../../model/grammar.js';
import { expandName, isAbsolute, relativeTo, SEAM, stemOf } from '../../model/iri.js';
import { ontologyIrisOf } from '../../model/ontology-iris.js';
import type { Iri } from '../../model/terms.js';
import type { Style } from '../../options/style.js';
import { DEFAULT_STYLE } from '../../options/table.js';
import { hasInvisible, withEscapes } from './invisible.js';

/** The forms of an IRI, in the order they sort. */
const PREFIXED = 0;
const RELATIVE = 1;
const ABSOLUTE = 2;

export interface Spelling {
  readonly form: typeof PREFIXED | typeof RELATIVE | typeof ABSOLUTE;
  readonly prefix: Prefix | undefined;
  /** The local name before it is escaped, or what stands in the angle brackets. */
  readonly name: string;
  readonly text: string;
}

const PLAIN_LOCAL = /^(?:\w[\w-]*)?$/;
const WRITABLE_LOCAL = new RegExp(
  `^[${PN_CHARS_U}:0-9${LOCAL_ESCAPABLE}][${PN_CHARS}:${LOCAL_ESCAPABLE}]*$`,
);
const NEEDS_BACKSLASH = /^[-.]|\.$|%(?![0-9A-Fa-f]{2})|[~!$&'()*+,;=/?#@]/g;

export type TermStyle = Pick<
  Style,
  'relativeIris' | 'fullOntologyIris' | 'escapes' | 'explicitStringType'
>;

/** Chooses the form of each IRI under some directives. */
export class IriSpeller {
  private readonly spellings: (Spelling | undefined)[];
  private readonly byNamespace = new Map<string, Prefix>();
  /** The lengths of the namespaces with one stem, longest first, so no search tries all prefixes. */
  private readonly lengthsByStem = new Map<string, number[]>();
  private readonly base: string | undefined;
  private readonly baseHasHash: boolean;
  private readonly authors: AuthorsSpellings;
  private readonly inFull: ReadonlySet<Iri> | undefined;

  constructor(
    document: Document,
    readonly style: TermStyle = DEFAULT_STYLE,
  ) {
    const { directives, terms } = document;
    const { prefixes } = directives;
    this.authors = document.spellings;
    this.inFull = style.fullOntologyIris ? ontologyIrisOf(document) : undefined;
    this.baseHasHash = directives.base?.text.includes('#') ?? false;
    this.spellings = new Array<Spelling | undefined>(terms.count).fill(undefined);
    this.base = style.relativeIris ? absoluteBaseOf(directives) : undefined;
    const preferredLast = prefixes.toSorted(
      (a, b) =>
        Number(a.isUsed) - Number(b.isUsed) ||
        Array.from(b.name).length - Array.from(a.name).length ||
        compareCodePoints(b.name, a.name),
    );
    for (const prefix of preferredLast) this.byNamespace.set(prefix.namespace, prefix);
    for (const [stem, namespaces] of groupBy(this.byNamespace.keys(), stemOf)) {
      const lengths = new Set(namespaces.map((namespace) => namespace.length));
      this.lengthsByStem.set(
        stem,
        [...lengths].sort((a, b) => b - a),
      );
    }
  }

  spell(iri: Iri): Spelling {
    return (this.spellings[iri.id] ??= this.prefixed(iri) ?? this.bracketed(iri));
  }

  /** The names of the prefixes in all that has been spelled. */
  usedPrefixes(): Set<string> {
    return new Set(this.spellings.flatMap((spelling) => spelling?.prefix?.name ?? []));
  }

  private prefixed(term: Iri): Spelling | undefined {
    const iri = term.value;
    const seam = iri.indexOf(SEAM);
    if (seam >= 0) {
      const prefix = this.byNamespace.get(iri.slice(0, seam));
      return prefix && prefixedName(prefix, iri.slice(seam + 1));
    }

    if (this.inFull?.has(term)) return undefined;
    const stem = stemOf(iri);
    for (const length of this.lengthsByStem.get(stem) ?? []) {
      const prefix = this.byNamespace.get(length === stem.length ? stem : iri.slice(0, length));
      if (!prefix) continue;
      const local = iri.slice(length);
      const writable = PLAIN_LOCAL.test(local) || WRITABLE_LOCAL.test(local);
      if (!writable) continue;
      if (cutsWord(prefix.namespace, local) && this.authors.cut.get(term) !== local.length) {
        continue;
      }
      if (!isAbsolute(prefix.namespace) && expandName(prefix.namespace, local) !== iri) continue;
      const spelling = prefixedName(prefix, local);
      if (this.isReadable(spelling.text, term)) return spelling;
    }
    return undefined;
  }

  // Some parsers cannot read a backslash, so a name gets none that its author did not write.
  private isReadable(name: string, term: Iri): boolean {
    if (this.style.escapes === 'safe') return !name.includes('\\') && !hasInvisible(name);
    return !name.includes('\\') || this.authors.escaped.has(term);
  }

  private bracketed(term: Iri): Spelling {
    const iri = term.value;
    // Under a base with a "#", rdflib reads a relative IRI as another one.
    const staysInFull =
      this.inFull?.has(term) || (this.baseHasHash && !this.authors.relative.get(term));
    const reference =
      this.base === undefined || staysInFull ? undefined : relativeTo(this.base, iri);
    const name = reference ?? iri;
    return {
      form: isAbsolute(name) ? ABSOLUTE : RELATIVE,
      prefix: undefined,
      name,
      text: `<${withEscapes(name, this.style.escapes)}>`,
    };
  }
}

/** The name of an IRI under one prefix, if there is one. It may need backslashes. */
export function nameUnder(
  { name, namespace }: Pick<Prefix, 'name' | 'namespace'>,
  iri: string,
): string | undefined {
  if (!iri.startsWith(namespace)) return undefined;
  const local = iri.slice(namespace.length).replace(SEAM, '');
  const isWritable = PLAIN_LOCAL.test(local) || WRITABLE_LOCAL.test(local);
  return isWritable && expandName(namespace, local) === iri
    ? `${name}:${escapedLocal(local)}`
    : undefined;
}

function escapedLocal(name: string): string {
  return PLAIN_LOCAL.test(name) ? name : name.replace(NEEDS_BACKSLASH, '\\$&');
}

function prefixedName(prefix: Prefix, name: string): Spelling {
  return { form: PREFIXED, prefix, name, text: `${prefix.name}:${escapedLocal(name)}` };
}

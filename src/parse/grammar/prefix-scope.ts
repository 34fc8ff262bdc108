import { getOrCreate } from '../../base/collections.js';
import { cutsWord, noteCut, noteRelative } from '../../model/authors-spellings.js';
import type { Commented } from '../../model/comment.js';
import {
  createPrefix,
  type Directives,
  type Prefix,
  type PrefixGroup,
  prefixKey,
} from '../../model/directive.js';
import type { Document } from '../../model/document.js';
import { expandName, isAbsolute, resolveIri } from '../../model/iri.js';
import { namespaceText } from '../../model/prefix-clashes.js';
import type { Iri, Terms } from '../../model/terms.js';
import type { Word } from '../lexer/token-cache.js';

/**
 * The base and prefixes in force while a file is read. It also reduces the file's directives, which
 * may stand anywhere and overrule each other, to one set that can stand at the top.
 * Each `declare` method returns what is to carry the directive's comments.
 */
export class PrefixScope {
  /** Where each prefix was first declared. */
  readonly offsets = new Map<Prefix, number>();
  /** Undefined while references are kept as written. */
  private base: string | undefined;
  private sawBase = false;
  private sawRelativeIri = false;
  private readonly prefixes = new Map<string, Prefix>();
  private readonly directives: Directives;
  private readonly terms: Terms;
  private readonly declared = new Map<string, Prefix>();
  /** A new one stands for the directives whenever a word may come to mean something else. */
  private state = {};

  constructor(private readonly document: Document) {
    this.directives = document.directives;
    this.terms = document.terms;
  }

  /** The base that references are resolved against here; undefined while they stay as written. */
  get currentBase(): string | undefined {
    return this.base;
  }

  namespaceOf(name: string): string | undefined {
    return this.prefixes.get(name)?.namespace;
  }

  declares(name: string): boolean {
    return this.prefixes.has(name);
  }

  /** The IRI of a name or a reference, or undefined if its prefix is not declared. */
  iriOf(word: Word): Iri | undefined {
    if (word.scope === this.state) return word.iri;
    word.iri = word.type === 'name' ? this.expand(word) : this.locate(word);
    word.scope = this.state;
    return word.iri;
  }

  private locate(word: Word): Iri {
    const iri = this.resolve(word.value);
    const term = word.iri?.value === iri ? word.iri : this.terms.iri(iri);
    if (this.directives.base?.text.includes('#')) {
      noteRelative(this.document.spellings, term, !isAbsolute(word.value));
    }
    return term;
  }

  private expand(word: Word): Iri | undefined {
    const { value } = word;
    const colon = value.indexOf(':');
    const prefix = this.prefixes.get(value.slice(0, colon));
    if (!prefix) return undefined;
    prefix.isUsed = true;
    const isEscaped = value.includes('\\');
    // A word is shared by the documents that share their terms, and each must note its spelling.
    const isCut = cutsWord(prefix.namespace, value.slice(colon + 1, colon + 3));
    if (word.iri && word.namespace === prefix.namespace && !isEscaped && !isCut) return word.iri;

    word.namespace = prefix.namespace;
    const local = isEscaped ? value.slice(colon + 1).replaceAll('\\', '') : value.slice(colon + 1);
    const iri = this.terms.iri(expandName(prefix.namespace, local));
    if (isEscaped) this.document.spellings.escaped.add(iri);
    if (isCut) noteCut(this.document.spellings, iri, local.length);
    return iri;
  }

  declarePrefix(name: string, reference: string, offset: number, group?: PrefixGroup): Commented {
    const namespace = this.resolve(reference);
    const prefix = getOrCreate(this.declared, prefixKey({ name, namespace }), () => {
      const text = namespaceText(reference, namespace, this.directives.base?.text);
      const created = createPrefix(name, namespace, text, group);
      this.directives.prefixes.push(created);
      this.offsets.set(created, offset);
      return created;
    });
    if ((this.prefixes.get(name) ?? prefix) !== prefix) this.state = {};
    this.prefixes.set(name, prefix);
    return prefix;
  }

  declareBase(reference: string): Commented {
    if (!this.sawBase && !this.sawRelativeIri) {
      this.directives.base = { text: reference, comments: undefined };
      // A relative base is printed, so what follows can stay relative to it, as written.
      if (isAbsolute(reference)) this.base = reference;
    } else {
      this.base = resolveIri(reference, this.base);
    }
    this.sawBase = true;
    this.state = {};
    return this.directives.base ?? { comments: this.directives.orphans };
  }

  declareVersion(version: string): Commented {
    this.directives.version ??= { text: version, comments: undefined };
    // The one printed version must cover the whole file, and "1.2" covers all the others.
    if (version === '1.2') this.directives.version.text = version;
    return this.directives.version;
  }

  private resolve(reference: string): string {
    if (isAbsolute(reference)) return reference;
    this.sawRelativeIri = true;
    return resolveIri(reference, this.base);
  }
}

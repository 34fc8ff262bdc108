import { format } from '../../format/format.js';
import { type Document, graphBlocksOf } from '../../model/document.js';
import { RDF_TYPE } from '../../model/terms.js';
import type { Triple } from '../../model/triple-set.js';
import { WELL_KNOWN_PREFIXES } from '../../model/vocabulary.js';
import { presetIri } from '../../options/presets.js';
import type { Style, Syntax } from '../../options/style.js';
import { parse } from '../../parse/parse.js';

export const HEADER_TYPES = ['owl:Ontology', 'skos:ConceptScheme'];

/** The description of an ontology or a concept scheme that a file starts with. */
export interface Header {
  /** One of `HEADER_TYPES`. */
  readonly type: string;
  /** Undefined for a blank node. */
  readonly iri: string | undefined;
  /** Whether putting the header types first is sure to keep it first. */
  readonly isUnrivalled: boolean;
}

/** A file, and the header that it starts with, if any. */
interface HeadedFile {
  readonly text: string;
  readonly syntax: Syntax;
  readonly header: Header | undefined;
}

const TYPE_NAMES = new Map(HEADER_TYPES.map((name) => [presetIri(name), name]));

export function headerOf(document: Document): Header | undefined {
  const { all } = document.triples;
  const typeOf = ({ predicate, object }: Triple): string | undefined =>
    predicate === RDF_TYPE && object.kind === 'iri' ? TYPE_NAMES.get(object.value) : undefined;
  const typings = all.filter(typeOf);
  const own = typings.find(({ subject }) => subject === all[0]!.subject);
  if (!own) return undefined;
  const iri = own.subject.kind === 'iri' ? own.subject.value : undefined;
  const rebindsName = document.directives.prefixes.some(
    ({ name, namespace }) =>
      ['owl', 'skos'].includes(name) && WELL_KNOWN_PREFIXES.get(name) !== namespace,
  );
  const isAlone =
    typings.every(({ subject }) => subject === own.subject) && graphBlocksOf(document).length === 0;
  return { type: typeOf(own)!, iri, isUnrivalled: iri !== undefined && isAlone && !rebindsName };
}

/** Whether a file that starts with a header still does when it is formatted. */
export async function keepsHeader(
  { text, syntax, header }: HeadedFile,
  style: Partial<Style>,
): Promise<boolean> {
  if (!header || header.isUnrivalled) return true;
  const after = headerOf(parse(await format(text, { ...style, syntax }), { syntax }));
  return after !== undefined && after.iri === header.iri;
}

/** Options that may put the headers of some files first, the mildest first. The last always does. */
export function remediesFor(files: HeadedFile[]): Partial<Style>[] {
  const iris = new Set(files.flatMap(({ header }) => header?.iri ?? []));
  const patterns = [...iris].map((iri) => iri.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const byKey =
    patterns.length > 0 && patterns.length <= 3
      ? [{ sortKey: patterns.map((each) => `^${each}$`) }]
      : [];
  return [
    ...byKey,
    { subjectOrder: 'input', subjTypeOrder: [], subjTypeOrderPreset: 'none' },
    { keepOrder: true },
  ];
}

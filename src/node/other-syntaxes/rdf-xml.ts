import { type IActiveTag, RdfXmlParser } from 'rdfxml-streaming-parser';
import { PrttlError } from '../../base/errors.js';
import { resolveIri } from '../../model/iri.js';
import { RDF_TYPE } from '../../model/terms.js';
import { RDF } from '../../model/vocabulary.js';
import { decode } from '../../parse/decode.js';
import { toProblem } from '../problem.js';
import { allQuads, type ForeignGraph } from './read-quads.js';
import { entitiesOf } from './xml-entities.js';

type Tag = Parameters<RdfXmlParser['onTag']>[0];

/** The parts of the library's parser that its types keep private. */
interface Inside {
  readonly saxParser: {
    ENTITIES: Record<string, string>;
    line: number;
    column: number;
    close(): void;
  };
  readonly activeTagStack: IActiveTag[];
}

const XML = 'http://www.w3.org/XML/1998/namespace';

export async function readRdfXml(bytes: Uint8Array, baseIRI: string): Promise<ForeignGraph> {
  const text = decodeXml(bytes);
  const parser = new CarefulParser(text, baseIRI);
  const { saxParser } = parser.inside;
  let stop: { line: number; column: number } | undefined;
  parser.once(
    'error',
    () => (stop = { line: saxParser.line, column: Math.max(saxParser.column, 1) }),
  );
  try {
    return { quads: await allQuads(parser, text), prefixes: parser.prefixes };
  } catch (error) {
    if (error instanceof PrttlError || !stop) throw error;
    const message = toProblem(error).message.replace(/^(?:\d+:\d+|Line \d+ column \d+): /, '');
    const sourceLine = text.split(/\r\n?|\n/)[stop.line - 1] ?? '';
    throw new PrttlError('syntax', `this is no valid RDF/XML: ${message}`, { ...stop, sourceLine });
  }
}

function decodeXml(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 200)).toString('latin1');
  const encoding = /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(start)?.[1];
  if (!encoding || /^utf/i.test(encoding)) return String(decode(bytes, () => undefined));
  // A decoder takes this name for Windows-1252.
  if (/^iso-8859-1$/i.test(encoding)) return Buffer.from(bytes).toString('latin1');
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** Mends the places where the library would give another graph than the file has, with no error. */
class CarefulParser extends RdfXmlParser {
  readonly prefixes = new Map<string, string>();
  private hasTypeAttribute = false;

  constructor(
    private readonly text: string,
    baseIRI: string,
  ) {
    super({ baseIRI, trackPosition: true });
  }

  get inside(): Inside {
    return this as unknown as Inside;
  }

  /** A document that breaks off is an error. */
  override _flush(done: () => void): void {
    this.inside.saxParser.close();
    done();
  }

  protected override onDoctype(doctype: string): void {
    for (const [name, value] of entitiesOf(doctype, this.text)) {
      this.inside.saxParser.ENTITIES[name] = value;
    }
  }

  protected override onTag(tag: Tag): void {
    const parent = this.inside.activeTagStack.at(-1);
    if (!parent) {
      for (const [name, namespace] of Object.entries(tag.ns)) {
        if (namespace !== XML) this.prefixes.set(name, namespace);
      }
      // The library reads the attributes of a node only below `rdf:RDF`, which may be left out.
      const isWrapper = tag.uri === RDF && tag.local === 'RDF';
      if (!isWrapper) super.onTag({ ...tag, uri: RDF, local: 'RDF', attributes: {} });
    }
    super.onTag(parent?.childrenStringTags ? withEscapedAttributes(tag) : tag);
  }

  /** `xml:base` holds on a property too. */
  protected override onTagProperty(tag: Tag, active: IActiveTag, parent: IActiveTag): void {
    const base = tag.attributes['xml:base'];
    this.hasTypeAttribute = Object.values(tag.attributes).some(
      ({ uri, local }) => uri === RDF && local === 'type',
    );
    if (base) active.baseIRI = resolveIri(base.value, active.baseIRI);
    super.onTagProperty(tag, active, parent);
  }

  /** `rdf:type` as an attribute of a property has an IRI as its value. */
  protected override emitTriple(
    ...[subject, predicate, object, ...rest]: Parameters<RdfXmlParser['emitTriple']>
  ): void {
    const isAttribute =
      this.hasTypeAttribute && predicate.value === RDF_TYPE.value && object.termType === 'Literal';
    super.emitTriple(
      subject,
      predicate,
      isAttribute ? this.uriToNamedNode(object.value) : object,
      ...rest,
    );
  }

  /** A comment or a CDATA section cuts a text into pieces, and all of them count. */
  protected override onText(piece: string): void {
    const active = this.inside.activeTagStack.at(-1);
    super.onText(
      active?.childrenStringTags ? escapeXml(piece, /[&<>]/g) : (active?.text ?? '') + piece,
    );
  }
}

/** Inside an XML literal, the library copies the values of attributes as they are. */
function withEscapedAttributes(tag: Tag): Tag {
  const attributes = Object.entries(tag.attributes).map(
    ([name, each]) => [name, { ...each, value: escapeXml(each.value, /[&<"]/g) }] as const,
  );
  return { ...tag, attributes: Object.fromEntries(attributes) };
}

function escapeXml(text: string, special: RegExp): string {
  const names: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(special, (each) => `&${names[each]!};`);
}

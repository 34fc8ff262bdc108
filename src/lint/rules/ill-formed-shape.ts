// The syntax rules of SHACL. What the drafts of SHACL 1.2 allow passes too, such as a list of classes.
import { groupBy } from '../../base/collections.js';
import { clipped } from '../../base/text/plural.js';
import { anonymously, describeTerm } from '../../model/term-text.js';
import { isSameTerm, RDF_NIL, type Term, XSD_BOOLEAN, XSD_INTEGER } from '../../model/terms.js';
import { subjectPredicateKey } from '../../model/triple-set.js';
import type { Fault } from '../finding.js';
import type { PlacedTriple, Survey } from '../survey.js';
import { defines, usualNameOf, vocabularyOf } from '../vocabularies.js';
import { unquoted } from './iri-in-quotes.js';

interface Kind {
  /** As it follows "takes". */
  readonly words: string;
  readonly allows: (value: Term, survey: Survey, name: string) => boolean;
  /** Spells the value that was meant, if that is certain. */
  readonly mend?: (value: Term, offset: number, survey: Survey) => string | undefined;
}

const textIn =
  (pattern: RegExp) =>
  (value: Term): string | undefined =>
    value.kind === 'literal' && pattern.test(value.value) ? value.value.toLowerCase() : undefined;

/** A blank node may be an expression that computes the value. */
const literalOf =
  (datatype: Term | undefined) =>
  (value: Term): boolean =>
    value.kind === 'literal'
      ? value.datatype === datatype && !value.language
      : value.kind === 'blank';

const NODE_KIND =
  /^sh:(?:IRI|BlankNode|Literal|BlankNodeOr(?:IRI|Literal)|IRIOrLiteral|TripleTerm)$/;

function isNodeKind(value: Term): boolean {
  if (value.kind !== 'iri') return value.kind === 'blank';
  const name = usualNameOf(value.value) ?? '';
  // A misspelt one is the finding of another rule.
  return (
    NODE_KIND.test(name) ||
    (name.startsWith('sh:') && !defines(vocabularyOf(value.value)!, name.slice(3)))
  );
}

/** A list with a name may stand in another file, unless this one describes that name as something else. */
function isList(value: Term, { lists, filledNodes }: Survey, name: string): boolean {
  if (value === RDF_NIL || lists.has(value)) return true;
  if (value.kind === 'iri') return !filledNodes.has(value) && !vocabularyOf(value.value);
  return value.kind === 'blank' && name === 'sh:in' && filledNodes.has(value);
}

const KINDS: [names: string, Kind][] = [
  [
    'minCount maxCount minLength maxLength qualifiedMinCount qualifiedMaxCount',
    { words: 'an xsd:integer', allows: literalOf(XSD_INTEGER), mend: textIn(/^\d+$/) },
  ],
  [
    'closed uniqueLang deactivated qualifiedValueShapesDisjoint',
    {
      words: 'true or false',
      allows: (value) =>
        literalOf(XSD_BOOLEAN)(value) ||
        (value.kind === 'iri' && usualNameOf(value.value) === 'sh:ByTypes'),
      mend: textIn(/^(?:true|false)$/i),
    },
  ],
  ['pattern flags select ask construct', { words: 'a plain string', allows: literalOf(undefined) }],
  [
    'minInclusive maxInclusive minExclusive maxExclusive',
    { words: 'a literal', allows: ({ kind }) => kind !== 'iri' },
  ],
  [
    `path inversePath class datatype node property not qualifiedValueShape targetClass targetSubjectsOf
    targetObjectsOf equals disjoint lessThan lessThanOrEquals severity`,
    { words: 'no literal', allows: ({ kind }) => kind !== 'literal', mend: unquoted },
  ],
  ['nodeKind', { words: 'a kind of node, such as sh:IRI', allows: isNodeKind, mend: unquoted }],
  [
    'in or and xone languageIn ignoredProperties alternativePath',
    { words: 'a list in ( )', allows: isList },
  ],
];

const namesIn = (locals: string): string[] => locals.split(/\s+/).map((local) => `sh:${local}`);

const KIND_OF = new Map(
  KINDS.flatMap(([names, kind]) => namesIn(names).map((name) => [name, kind])),
);
const SINGLE = new Set(
  namesIn(`path datatype nodeKind minCount maxCount minLength maxLength minInclusive maxInclusive minExclusive
    maxExclusive pattern flags languageIn uniqueLang in closed ignoredProperties severity deactivated
    qualifiedValueShape qualifiedMinCount qualifiedMaxCount select ask construct`),
);

export function illFormedShapes(survey: Survey): Fault[] {
  const triples = survey.triples.filter(({ name }) => KIND_OF.has(name));
  const withPath = new Set<Term>(
    triples.flatMap(({ name, subject }) => (name === 'sh:path' ? subject : [])),
  );
  const ofKinds = triples.flatMap((triple) => {
    const { name, object, start } = triple;
    const { words, allows, mend } = KIND_OF.get(name)!;
    if (!allows(object, survey, name)) {
      return faultAt(triple, `${name} takes ${words}`, mend?.(object, start, survey));
    }
    // A shape with a name may get its path in another file.
    const lacksPath = name === 'sh:property' && object.kind === 'blank' && !withPath.has(object);
    return lacksPath ? faultAt(triple, 'this property shape has no sh:path') : [];
  });
  const groups = groupBy(
    triples.filter(({ name }) => SINGLE.has(name)),
    subjectPredicateKey,
  );
  const ofCounts = [...groups.values()].flatMap(([first, ...others]) => {
    const second = others.find(({ object }) => !isSameTerm(object, first!.object));
    return second
      ? faultAt(second, `a shape takes one ${second.name}, and this is its second`)
      : [];
  });
  return [...ofKinds, ...ofCounts];
}

function faultAt(
  { object, start, end }: PlacedTriple,
  message: string,
  correction?: string,
): Fault {
  const identity = `${message} ${clipped(describeTerm(object, anonymously), 200)}`;
  return { rule: 'ill-formed-shape', message, correction, start, end, identity };
}

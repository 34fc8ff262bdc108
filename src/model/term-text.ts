// Terms as text that depends on no prefix or option: for hashes and for messages.
import type { Blank, Term } from './terms.js';
import type { Triple } from './triple-set.js';

export type NameBlank = (node: Blank) => string;

export const byLabel: NameBlank = (node) => (node.label === undefined ? '[]' : `_:${node.label}`);
export const anonymously: NameBlank = () => '[]';

export function describeTerm(term: Term, name: NameBlank): string {
  switch (term.kind) {
    case 'iri':
      return `<${term.value}>`;
    case 'blank':
      return name(term);
    case 'literal': {
      const text = JSON.stringify(term.value);
      if (term.datatype) return `${text}^^<${term.datatype.value}>`;
      return term.language ? `${text}@${term.language}` : text;
    }
    case 'triple':
      return `<<( ${describeTerm(term.subject, name)} ${describeProperty(term, name)} )>>`;
  }
}

export function describeProperty(
  { predicate, object }: Pick<Triple, 'predicate' | 'object'>,
  name: NameBlank,
): string {
  return `<${predicate.value}> ${describeTerm(object, name)}`;
}

export function describeTriple(triple: Triple, name: NameBlank): string {
  const text = `${describeTerm(triple.subject, name)} ${describeProperty(triple, name)}`;
  const { graph } = triple.section;
  return graph ? `${text} ${describeTerm(graph, name)}` : text;
}

import { editDistance } from '../../base/text/edit-distance.js';
import type { Fault } from '../finding.js';
import type { Glossary } from '../glossary.js';
import type { Survey } from '../survey.js';
import { faultsAt, type Suggestion } from '../uses.js';
import { defines, VOCABULARIES, type Vocabulary, vocabularyOf } from '../vocabularies.js';

/** Among more names than this, two slips lead from many a real name to another. */
const MANY_NAMES = 300;
/** In a vocabulary that grows, a shorter name may well be a new one. */
const MIN_NEAR_LENGTH = 5;

const OTHER_DATATYPE = /^(?:real|rational|langString|dirLangString|HTML|JSON|\w*Literal)$/;

export function unknownTerms(survey: Survey, glossary: Glossary): Fault[] {
  return [...survey.uses.keys()].flatMap((iri) => {
    const vocabulary = vocabularyOf(iri);
    const name = vocabulary ? iri.slice(vocabulary.namespace.length) : '';
    // The namespace itself names the vocabulary, and a path below it names a document.
    if (
      !vocabulary ||
      !/^[^/#?]+$/.test(name) ||
      defines(vocabulary, name) ||
      glossary.defines(iri)
    ) {
      return [];
    }
    const initial = survey.asPredicate.has(iri)
      ? /^[a-z]/
      : survey.asClass.has(iri)
        ? /^[A-Z]/
        : undefined;
    // A class is no predicate. The names of XSD's datatypes follow no such rule.
    const fits = (each: string): boolean =>
      vocabulary.prefix === 'xsd' || (initial?.test(each) ?? true);
    const meant = vocabulary.isOpen
      ? nearMissOf(name, vocabulary, fits, initial !== undefined)
      : nearestTo(name, vocabulary, fits);
    if (vocabulary.isOpen && !meant) return [];
    const isOfOtherKind =
      !meant && [...vocabulary.names].some((each) => slipsBetween(name, each) === 0);
    const kind = survey.asPredicate.has(iri) ? 'property' : 'class';
    const messageOf = (written: string): string =>
      isOfOtherKind
        ? `${vocabulary.title} has no ${kind} named ${name}`
        : `${written} is no term of ${vocabulary.title}`;
    return faultsAt(survey, iri, 'unknown-term', messageOf, meant);
  });
}

function slipsBetween(name: string, other: string): number {
  return Math.abs(name.length - other.length) > 2
    ? Infinity
    : editDistance(name.toLowerCase(), other.toLowerCase());
}

/** Another case counts for less than the wrong vocabulary, and that for less than a slip. */
function nearestTo(
  name: string,
  own: Vocabulary,
  fits: (name: string) => boolean,
): Suggestion | undefined {
  const mostSlips = name.length < 4 ? 0 : name.length < 8 || !own.isCore ? 1 : 2;
  const others = VOCABULARIES.filter((each) => each.isCore && each !== own);
  const candidates = [own, ...others].flatMap((vocabulary) =>
    [...vocabulary.names].filter(fits).flatMap((each) => {
      const slips = slipsBetween(name, each);
      const isOwn = vocabulary === own;
      if (slips > (isOwn ? mostSlips : Math.min(mostSlips, own.isCore ? 1 : 0))) return [];
      if (own.prefix === 'xsd' && !isOwn && !OTHER_DATATYPE.test(each)) return [];
      // `dc:` is often bound to the element set where the terms are meant.
      const isKin = ['dc', 'rdf'].some((start) =>
        [vocabulary, own].every(({ prefix }) => prefix.startsWith(start)),
      );
      const cost = 8 * slips + (isOwn ? 0 : isKin ? 4 : 5) + (each.startsWith(name[0]!) ? 0 : 2);
      return {
        iri: vocabulary.namespace + each,
        cost,
        isSure: isOwn ? slips <= 1 : isKin && slips === 0,
      };
    }),
  );
  const [best, next] = candidates.sort((a, b) => a.cost - b.cost);
  return best && { iri: best.iri, isGuess: !best.isSure || best.cost === next?.cost };
}

/**
 * A vocabulary that grows may have gained the name, so it counts only if exactly one known name is
 * near. `schema:Brand` beside `schema:brand` is a slip only in the wrong place, which `hasRole` tells.
 */
function nearMissOf(
  name: string,
  { names, namespace }: Vocabulary,
  fits: (name: string) => boolean,
  hasRole: boolean,
): Suggestion | undefined {
  if (!/^[a-z]+$/i.test(name)) return undefined;
  const mostSlips =
    name.length < MIN_NEAR_LENGTH ? 0 : name.length < 8 || names.size > MANY_NAMES ? 1 : 2;
  const near = [...names]
    .filter((each) => !/\d/.test(each) && fits(each) && !isSibling(name, each))
    .map((each) => ({ each, slips: slipsBetween(name, each) }))
    // Two more letters at the start make another word, as in `dcat:inCatalog`.
    .filter(
      ({ each, slips }) =>
        slips <= (each.startsWith(name.slice(0, 2)) ? mostSlips : Math.min(mostSlips, 1)),
    )
    .sort((a, b) => a.slips - b.slips);
  const [best, next] = near;
  if (!best || best.slips === next?.slips) return undefined;
  const hasOtherInitial = /^[a-z]/.test(name) !== /^[a-z]/.test(best.each);
  return hasOtherInitial && !hasRole
    ? undefined
    : { iri: namespace + best.each, isGuess: best.slips > 0 };
}

/** Names that differ in the first letter of a word are of one family, as `LendAction` and `SendAction` are. */
function isSibling(name: string, other: string): boolean {
  if (name.length !== other.length) return false;
  const places = [...Array(name.length).keys()].filter(
    (at) => name[at]!.toLowerCase() !== other[at]!.toLowerCase(),
  );
  return places.length === 1 && (places[0] === 0 || /[A-Z]/.test(other[places[0]!]!));
}

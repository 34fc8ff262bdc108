// The values of `--layout`, as rows of traits. The printer reads the traits, and never a name.

export type LayoutName = 'prttl' | 'classic' | 'block' | 'topbraid' | 'protege';

export interface LayoutTraits {
  /** Where the first predicate stands: beside its subject, or on the next line. */
  readonly firstPredicate: 'beside' | 'below';
  /** Where the first of several objects stands, and a bracket that takes several lines. */
  readonly firstObject: 'beside' | 'below';
  /**
   * Where the dot stands: after the last object, or on a line of its own, under the predicates or
   * under the subject. With a line of its own, the last predicate of each block ends in `;` too.
   */
  readonly dot: 'last-line' | 'under-predicates' | 'under-subject';
  /** Whether a statement, node or list with a single leaf stays on one line. */
  readonly folds: boolean;
  /** Whether a predicate, object or item stands under the first one, instead of being indented. */
  readonly aligns: boolean;
  /** Whether a closing bracket is one level deeper than the line that opens it. */
  readonly indentsBrackets: boolean;
  /**
   * Whether the OWL API's own habits apply: `rdf:type`, the base after the prefixes, names in the
   * order of their full IRIs, axioms after their subject, and two blank lines after an entity.
   */
  readonly isOwlApi: boolean;
}

const CLASSIC: LayoutTraits = {
  firstPredicate: 'beside',
  firstObject: 'beside',
  dot: 'last-line',
  folds: true,
  aligns: false,
  indentsBrackets: false,
  isOwlApi: false,
};
const BLOCK: LayoutTraits = { ...CLASSIC, firstPredicate: 'below', folds: false };

export const LAYOUTS: Readonly<Record<LayoutName, LayoutTraits>> = {
  prttl: { ...CLASSIC, firstPredicate: 'below', firstObject: 'below', dot: 'under-predicates' },
  classic: CLASSIC,
  block: BLOCK,
  topbraid: { ...BLOCK, dot: 'under-subject', indentsBrackets: true },
  protege: { ...CLASSIC, folds: false, aligns: true, isOwlApi: true },
};

export const LAYOUT_NAMES = Object.keys(LAYOUTS) as LayoutName[];

/** Returns the traits of a layout, less those that another option rules out. */
export function traitsOf(style: {
  layout: LayoutName;
  singleLeafedNewLines: boolean;
  oneTriplePerLine: boolean;
}): LayoutTraits {
  const traits = LAYOUTS[style.layout];
  if (style.singleLeafedNewLines) {
    return {
      ...traits,
      firstPredicate: 'below',
      firstObject: 'below',
      folds: false,
      aligns: false,
    };
  }
  return style.oneTriplePerLine ? { ...traits, folds: false } : traits;
}

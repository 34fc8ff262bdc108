import type { Warn } from '../../base/errors.js';
import { type Prefix, withPrefixes } from '../../model/directive.js';
import type { Tree } from '../arrange/tree.js';
import { print, type PrintContext } from '../print/print.js';
import { IriSpeller } from '../spell/iris.js';
import { applyMap, clashWarning } from './map.js';
import { prefixNamesInLiterals } from './used-in-literals.js';

type Context = Omit<PrintContext, 'speller'> & { readonly warn: Warn };

/** Renames, adds and drops the prefixes of a tree as the style asks. Their comments stay. */
export function choosePrefixes(tree: Tree, context: Context): void {
  const { document, style, warn } = context;
  if (!style.prunePrefixes && Object.keys(style.prefixes).length === 0) return;
  const inLiterals = prefixNamesInLiterals(document);
  const { directives, offered, clashes } = applyMap(tree.directives, style.prefixes, inLiterals);
  const speller = new IriSpeller({ ...document, directives }, style);
  print(tree, { ...context, speller });
  const usedPrefixes = speller.usedPrefixes();
  const isKept = (prefix: Prefix): boolean =>
    usedPrefixes.has(prefix.name) ||
    (!offered.has(prefix) && (!style.prunePrefixes || inLiterals.has(prefix.name)));
  tree.directives = withPrefixes(directives, isKept);
  // A prefix that is gone has freed its name.
  if (!clashes.every(isKept)) choosePrefixes(tree, context);
  else for (const prefix of clashes) warn(clashWarning(prefix, style.prefixes));
}

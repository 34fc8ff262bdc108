// Writes a document in its one form.
// Input: a `Document` and a `Style`. Output: the checked text.
// Steps: choose blank node labels (`label/`), decide what nests (`arrange/`), choose the prefixes
// (`prefixes/`), sort (`order/`), write (`spell/`, `print/`), read the text again (`verify/`), and
// warn of what may mislead (`watch/`).

import type { Warn } from '../base/errors.js';
import type { Utf8Text } from '../base/text/utf8.js';
import type { Document } from '../model/document.js';
import type { Blank } from '../model/terms.js';
import type { LineBreak, Style } from '../options/style.js';
import { arrange } from './arrange/arrange.js';
import { chooseLabelling } from './label/label.js';
import { keepLicenceOnTop } from './order/licence.js';
import { order } from './order/order.js';
import { choosePrefixes } from './prefixes/choose.js';
import { print } from './print/print.js';
import { IriSpeller } from './spell/iris.js';
import { verify } from './verify/verify.js';
import { watch } from './watch/watch.js';

export interface RenderOptions {
  readonly style: Style;
  readonly warn: Warn;
  readonly lineBreak: LineBreak;
  /** The text that the document was read from. An output that equals it needs no check. */
  readonly source?: Utf8Text;
  /** Nodes to label even if they could nest. */
  readonly pinned?: ReadonlySet<Blank>;
  /** Whether to leave the prefixes as they are, whatever the style says. */
  readonly keepsPrefixes?: boolean;
}

/** The pipeline after parsing, which formatting, serializing and merging share. */
export async function render(document: Document, options: RenderOptions): Promise<Utf8Text> {
  const { style, source, pinned, warn } = options;
  const labelling = await chooseLabelling(document, style, pinned);

  const tree = arrange(document, labelling);
  const labels = labelling.label(tree.labelled);
  if (!options.keepsPrefixes) choosePrefixes(tree, { ...options, document, labels });
  const speller = new IriSpeller({ ...document, directives: tree.directives }, style);
  const context = { ...options, document, labels, speller };
  order(tree, context);
  if (source && keepLicenceOnTop(tree, source)) {
    const message = 'this comment looks like a licence, and stays on top while its statement moves';
    warn({ code: 'licence-on-top', message, line: 1, column: 1 });
  }
  const { text, anonymous } = print(tree, context);
  if (source?.equals(text)) return text;
  verify(document, { text, labels, anonymous });
  if (source) watch({ document, tree, source, output: text }, warn);
  return text;
}

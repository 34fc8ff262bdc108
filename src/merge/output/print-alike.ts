import { addNew } from '../../base/collections.js';
import type { Utf8Text } from '../../base/text/utf8.js';
import { arrange } from '../../format/arrange/arrange.js';
import { chooseLabelling } from '../../format/label/label.js';
import { render, type RenderOptions } from '../../format/pipeline.js';
import type { Document } from '../../model/document.js';
import type { Blank } from '../../model/terms.js';
import type { Style } from '../../options/style.js';

/** Prints the outcomes of a merge with the same labels and prefixes, so that their lines can be mixed. */
export async function printAlike(
  documents: Document[],
  output: RenderOptions,
): Promise<Utf8Text[]> {
  const pinned = await fixLabels(documents, output.style);
  const style: Style = { ...output.style, blankNodeLabels: 'keep' };
  const printed: Utf8Text[] = [];
  for (const document of documents) {
    // Once the choices are mixed, one result may need a prefix that only the other uses.
    const text = await render(document, {
      ...output,
      style,
      pinned,
      keepsPrefixes: true,
      warn: () => undefined,
    });
    printed.push(text);
  }
  return printed;
}

/** A node that needs a label in one result gets the same in all, so that any choice of sides fits. */
async function fixLabels(documents: Document[], style: Style): Promise<Set<Blank>> {
  const labels = new Map<Blank, string>();
  const taken = new Set<string>();
  for (const document of documents) {
    const labelling = await chooseLabelling(document, style);
    if (labelling.nodes.all.length === 0) continue;
    for (const [node, wish] of labelling.label(arrange(document, labelling).labelled)) {
      if (labels.has(node)) continue;
      let label = wish;
      while (!addNew(taken, label)) label += '_';
      labels.set(node, label);
    }
  }
  for (const [node, label] of labels) node.label = label;
  return new Set(labels.keys());
}

import { PrttlError } from '../../base/errors.js';
import type { BlankNodes } from '../../model/blank-nodes.js';
import type { Document } from '../../model/document.js';
import type { Blank } from '../../model/terms.js';
import { canonicalInput, canonicalInputId, isStandIn } from './canonical-input.js';
import { workLimit } from './work-limit.js';

/** The labels that RDFC-1.0 issues, for every blank node of a document. */
export async function canonicalLabels(
  document: Document,
  nodes: BlankNodes,
): Promise<Map<Blank, string>> {
  const quads = canonicalInput(document);
  const { maxDeepIterations, maxPermutationChecks } = workLimit(nodes);
  const canonicalIdMap = new Map<string, string>();
  let checks = 0;
  // A count, unlike a timeout, gives the same answer on every machine.
  const signal = {
    get aborted(): boolean {
      return ++checks > maxPermutationChecks;
    },
  };

  const { default: rdfCanonize } = await import('rdf-canonize');
  try {
    await rdfCanonize.canonize(quads, {
      algorithm: 'RDFC-1.0',
      canonicalIdMap,
      maxDeepIterations,
      signal,
    });
  } catch (error) {
    throw /^(?:Maximum deep iterations|Abort signal)/.test((error as Error).message)
      ? tooComplex()
      : error;
  }

  // The map is in the order of issue. A node with no triple, which names an empty graph, comes last.
  const byId = new Map(nodes.all.map(({ term }) => [canonicalInputId(term), term]));
  const issued = [...canonicalIdMap.keys()].filter((id) => !isStandIn(id));
  const ids = [...new Set([...issued, ...byId.keys()])];
  return new Map(ids.map((id, index) => [byId.get(id)!, `c14n${index}`]));
}

function tooComplex(): PrttlError {
  return new PrttlError(
    'too-complex',
    'too many blank nodes look alike for canonical labels to be found in reasonable time; ' +
      'use --blank-node-labels stable',
  );
}

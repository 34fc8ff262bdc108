import { Parser, Writer } from 'n3';
import { dice, shuffled } from './random.js';

/** The triples of a text, one on each line, in a random order and with other blank node labels. */
export function flattened(text) {
  return new Writer({ format: 'N-Triples' }).quadsToString(
    shuffled(new Parser().parse(text), dice(1)),
  );
}

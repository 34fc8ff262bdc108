import { sum } from '../base/collections.js';
import type { Warning } from '../base/errors.js';
import { Draft } from './draft.js';
import type { Sample } from './measure/sample.js';
import { changedShare } from './measure/trial-format.js';

/** What the first run will do. */
export interface Forecast {
  readonly lines: number;
  /** The lines that it removes or rewrites. */
  readonly changed: number;
  readonly isEstimate: boolean;
  /** The files in which it parts a comment from what that is about. */
  readonly withPartedComments: string[];
  /** The files that a program writes, and will write in its own way again. */
  readonly generated: string[];
  /** The share of the lines that is in those files. */
  readonly generatedShare: number;
}

/** Up to this size, every file is formatted for the forecast. */
const MAX_COUNTED_BYTES = 7_000_000;
const PARTING = new Set<Warning['code']>(['torn-title', 'parted-note', 'emptied-section']);

export async function forecastOf(
  draft: Draft,
  whole: readonly Sample[],
  excerpts: readonly Sample[],
  onStep: () => void,
): Promise<Forecast> {
  const isEstimate = sum(whole.map(({ text }) => text.length)) > MAX_COUNTED_BYTES;
  const parted = new Set<string>();
  let changed = 0;
  for (const sample of isEstimate ? excerpts : whole) {
    const { file, lines } = sample;
    const onWarning = ({ code }: Warning): void => {
      if (PARTING.has(code)) parted.add(file.path);
    };
    changed += lines * (await changedShare(sample, { ...draft.styleOf(file), onWarning }));
    onStep();
  }
  const lines = sum(whole.map((sample) => sample.lines));
  const generated = whole.filter(({ file }) => file.writer !== 'person');
  return {
    lines,
    changed: Math.round(changed),
    isEstimate,
    withPartedComments: [...parted],
    generated: generated.map(({ file }) => file.path),
    generatedShare: sum(generated.map((sample) => sample.lines)) / lines,
  };
}

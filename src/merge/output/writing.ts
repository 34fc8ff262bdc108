import type { Utf8Text } from '../../base/text/utf8.js';
import type { Three, VersionName } from '../../base/three-way.js';
import type { LineBreak } from '../../options/style.js';
import type { Conflict } from '../conflicts.js';
import type { Reading } from '../inputs.js';
import type { Markers } from './markers.js';

/** All that it takes to write the outcome of a merge. */
export interface Writing extends Reading {
  readonly texts: Three<Utf8Text>;
  readonly markers: Markers;
  readonly lineBreak: LineBreak;
  /** False if the text is to be kept, and neither side is formatted. */
  readonly mayFormat: boolean;
  readonly hasFormattedSide: () => Promise<boolean>;
  /** If it is set, every dispute goes its way, and nothing is marked. */
  readonly winner: VersionName | undefined;
}

export interface MergeResult {
  /** Checked, and formatted unless `keepText` is set. It has git's markers if there are conflicts. */
  text: string;
  conflicts: Conflict[];
}

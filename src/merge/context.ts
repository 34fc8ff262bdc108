import type { Three } from '../base/three-way.js';
import type { Names } from '../compare/describe-location.js';
import type { Directives } from '../model/directive.js';
import type { Branches } from './align/three-way-changes.js';
import type { Texts } from './parts/merge-free-comments.js';
import type { ListOrders } from './parts/merge-lists.js';
import type { Outline } from './parts/merge-sections.js';
import type { TripleComments } from './parts/merge-triple-comments.js';
import type { Verdicts } from './resolutions.js';

/** All that the rules look at, and what they have decided so far. */
export interface Merge {
  readonly branches: Branches;
  readonly verdicts: Verdicts;
  readonly lists: ListOrders;
  readonly outline: Outline;
  readonly comments: TripleComments;
  readonly texts: Texts;
  readonly directives: Three<Directives>;
  readonly names: Names;
}

import type { Names } from '../compare/names.js';
import type { Directives } from '../graph/directives.js';
import type { Three } from '../util/three-way.js';
import type { Branches } from './branches.js';
import type { TripleComments } from './comments.js';
import type { ListOrders } from './lists.js';
import type { Outline } from './outline.js';
import type { Texts } from './texts.js';
import type { Verdicts } from './verdicts.js';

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

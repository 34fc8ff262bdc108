import type { Three } from '../base/three-way.js';
import type { TermDescriber } from '../compare/describe-location.js';
import type { Directives } from '../model/directive.js';
import type { Branches } from './align/three-way-changes.js';
import type { FreeCommentMerger } from './parts/merge-free-comments.js';
import type { ListMerger } from './parts/merge-lists.js';
import type { SectionMerger } from './parts/merge-sections.js';
import type { TripleCommentMerger } from './parts/merge-triple-comments.js';
import type { Resolutions } from './resolutions.js';

/** All that the rules look at, and what they have decided so far. */
export interface MergeContext {
  /** False if both sides have added the file. */
  readonly hasBase: boolean;
  readonly branches: Branches;
  readonly resolutions: Resolutions;
  readonly lists: ListMerger;
  readonly sectionMerger: SectionMerger;
  readonly comments: TripleCommentMerger;
  readonly freeComments: FreeCommentMerger;
  readonly directives: Three<Directives>;
  readonly names: TermDescriber;
}

export { diff, type DiffOptions } from './diff/diff.js';
export { type ErrorCode, PrttlError, type Warning } from './base/errors.js';
export { format, type FormatOptions } from './format/format.js';
export { type Conflict, merge, type MergeOptions, type MergeResult } from './merge/merge.js';
export type { SortKey, StyleOptions, Syntax } from './options/style.js';
export type { DiffSummary, GraphDiff, MovedName, SubjectDiff, ValueChange } from './diff/result.js';
export { serialize, type SerializeOptions } from './format/serialize.js';

export { update, type UpdateOptions } from './update/update.js';
export type { QuadChanges, Wanted } from './update/wanted.js';

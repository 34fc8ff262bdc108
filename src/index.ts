export { type ErrorCode, PrttlError, type Warning } from './base/errors.js';
export { type DiffOptions, diff } from './diff/diff.js';
export type { DiffSummary, GraphDiff, MovedName, SubjectDiff, ValueChange } from './diff/result.js';
export { type FormatOptions, format } from './format/format.js';
export { type SerializeOptions, serialize } from './format/serialize.js';
export { type Conflict, type MergeOptions, type MergeResult, merge } from './merge/merge.js';
export type { LintRule, SortKey, StyleOptions, Syntax } from './options/style.js';

export type { LintFinding } from './lint/finding.js';
export { type LintOptions, lint } from './lint/lint.js';
export { type UpdateOptions, update } from './update/update.js';
export type { QuadChanges, Wanted } from './update/wanted.js';

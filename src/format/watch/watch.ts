// Looks over a finished output for what is valid, and may still mislead a person or another reader.
// Input: the document, its sorted tree, and both texts. Output: one warning for each kind of finding.

import type { Warn } from '../../base/errors.js';
import { emptiedSections, partedNotes } from './comments.js';
import { report, type Watched } from './findings.js';
import { newerSyntax } from './newer-syntax.js';

const WATCHES = [partedNotes, emptiedSections, newerSyntax];

export function watch(watched: Watched, warn: Warn): void {
  for (const find of WATCHES) report(find(watched), watched.source, warn);
}

// Updates one file. This file is bundled apart, so only plain data goes in and out.
import { isUtf8 } from 'node:buffer';
import type { Warning } from '../../../base/errors.js';
import type { FormatOptions } from '../../../format/format.js';
import { type Problem, toProblem } from '../../../node/problem.js';
import { type UpdateOptions, updateToBytes } from '../../../update/update.js';
import type { RdfText } from './cross-check.js';

export interface Updated {
  readonly warnings: Warning[];
  readonly bytes?: Uint8Array;
  readonly problem?: Problem;
  /** The text that has the problem, if one has. */
  readonly culprit?: 'old' | 'wanted';
}

export async function updateJob(
  old: Uint8Array,
  wanted: RdfText,
  options: FormatOptions,
): Promise<Updated> {
  const warnings: Warning[] = [];
  const onWarning = (warning: Warning): number => warnings.push(warning);
  try {
    const own = { ...(options as UpdateOptions), wantedSyntax: wanted.syntax, onWarning };
    return {
      warnings,
      bytes: (await updateToBytes(old, wanted.bytes, own, isUtf8, wanted.isConverted)).bytes,
    };
  } catch (error) {
    const problem = toProblem(error);
    const culprit = (['old', 'wanted'] as const).find((name) =>
      problem.message.startsWith(`${name}: `),
    );
    return {
      warnings: [],
      culprit,
      problem: { ...problem, message: problem.message.slice(culprit ? culprit.length + 2 : 0) },
    };
  }
}

import { test } from 'vitest';

/** A test that fills the heap, the size limit or a limit of work. Each takes seconds, so only CI always runs them. */
export const limitTest = test.runIf(process.env.TEST_LIMITS);

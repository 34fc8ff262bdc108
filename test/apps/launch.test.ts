import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MESSY, ROOT, scratch } from '../support/scratch.js';

test('a bundle that is edited to the same length does not run from its old bytecode', () => {
  const dir = scratch({ 'a.ttl': MESSY });
  for (const name of ['bin', 'dist/cli', 'package.json']) {
    cpSync(join(ROOT, name), dir.path(name), { recursive: true });
  }
  dir.write(
    'dist/cli/prttl.js',
    dir.read('dist/cli/prttl.js').replaceAll('unchanged', 'UNCHANGED'),
  );
  expect(dir.run(process.execPath, ['bin/prttl.js', 'a.ttl']).stderr).toContain('0 UNCHANGED');
});

import { expect, test } from 'vitest';
import { BUNDLED_VECTORS, listSuites, runSuite } from './run.ts';

test.for(listSuites(BUNDLED_VECTORS))('%s passes every case', async (name, { skip }) => {
  const { passed, failures, skips } = await runSuite(name, BUNDLED_VECTORS);
  expect(failures).toEqual([]);
  if (skips.length > 0) skip(`${skips.length} cases: ${skips[0]}`);
  expect(passed).toBeGreaterThan(0);
});

import { expect, test } from 'vitest';
import { BUNDLED_VECTORS, listSuites, runSuite } from './run.ts';

/**
 * Cases that no implementation with the constants of CSS Color 4 can meet; README.md has the reason. They are run like
 * the others and they fail, here and in `npm run conformance`. This test holds that they are the only ones.
 */
const CONFLICTING: Record<string, string[]> = { pixels: ['convert-331', 'convert-334', 'convert-356', 'convert-367'] };

test.for(listSuites(BUNDLED_VECTORS))('%s fails no case but the known conflicts', async (name, { skip }) => {
  const { passed, failures, skips } = await runSuite(name, BUNDLED_VECTORS);
  expect(failures).toEqual((CONFLICTING[name] ?? []).map((id) => expect.stringMatching(`^${id}: channels`)));
  if (skips.length > 0) skip(`${skips.length} cases: ${skips[0]}`);
  expect(passed).toBeGreaterThan(0);
});

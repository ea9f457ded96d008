import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { hasRelease } from '../../scripts/release.ts';
import { BENCHMARKS } from '../benchmarks.ts';

const HANG = 600_000;

// Each benchmark throws if either side's result is wrong. No figure is compared with its target here.
test.for(Object.keys(BENCHMARKS))(
  'the %s benchmark runs, and both sides give the right result',
  { timeout: HANG },
  async (name, { skip }) => {
    skip(name === 'controls' && !(await hasRelease()), 'Git does not have the release to compare with.');
    const rows = await (await BENCHMARKS[name]()).run({ quick: true });
    expect(rows.length).toBeGreaterThan(0);
    for (const { job, ours, theirs = 0 } of rows) expect(Number.isFinite(ours + theirs), job).toBe(true);
  },
);

test('the command refuses an unknown name, and lists the known ones', () => {
  const { status, stderr } = spawnSync(process.execPath, ['--import', 'tsx', 'bench/main.ts', 'lst'], {
    encoding: 'utf8',
  });
  expect(status).toBe(2);
  expect(stderr).toContain('There is no benchmark "lst"');
  expect(stderr).toContain('[list]');
});

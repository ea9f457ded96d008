// The showcase with 100,000 colors, beside itself with 1,000.

import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { EditorUser } from './browser/editor-user.ts';
import { withServer } from './browser/serve.ts';
import { takeTurns, type BenchOptions, type BenchRow } from './measure.ts';

const JOBS = [
  ['dragSlider', 'the editor with 100,000 colors: one move of a slider'],
  ['search', 'one key typed in its search'],
  ['switchTheme', 'a switch between light and dark'],
] as const;

export function run({ quick }: BenchOptions): Promise<BenchRow[]> {
  return withServer(async (server) => {
    const root = fileURLToPath(new URL('../apps/showcase', import.meta.url));
    await build({ root, logLevel: 'error', build: { outDir: server.folder, emptyOutDir: false } });
    const [large, small] = [await EditorUser.start(server, 100_000), await EditorUser.start(server, 1000)];
    const turns = quick ? { warmUp: 0, turns: 1 } : { warmUp: 2, turns: 5 };
    const rows: BenchRow[] = [];
    for (const [action, job] of JOBS) {
      const costs = await takeTurns({ ours: () => large[action](), theirs: () => small[action]() }, turns);
      rows.push({ job, peer: '1,000 colors', unit: 'ms', showsCost: true, ...costs });
    }
    return rows;
  });
}

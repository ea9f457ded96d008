import type { BenchOptions, BenchRow } from './measure.ts';

interface Benchmark {
  run(options: BenchOptions): Promise<BenchRow[]>;
}

/** By name, in the order of the table. Each is loaded only when it runs, so that one does not weigh on another. */
export const BENCHMARKS: Readonly<Record<string, () => Promise<Benchmark>>> = {
  recolor: () => import('./recolor.ts'),
  list: () => import('./list.ts'),
  layout: () => import('./layout.ts'),
  colors: () => import('./colors.ts'),
  bundle: () => import('./bundle.ts'),
  growth: () => import('./growth.ts'),
  controls: () => import('./controls.ts'),
  editor: () => import('./editor.ts'),
  collections: () => import('./collections.ts'),
};

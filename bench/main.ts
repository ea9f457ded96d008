// npm run bench -- [--quick] [name...]

import { cpus, loadavg } from 'node:os';
import { BENCHMARKS } from './benchmarks.ts';
import { formatRows, type BenchRow } from './measure.ts';

const known = Object.keys(BENCHMARKS);
const args = process.argv.slice(2);
const quick = args.includes('--quick');
const names = args.filter((arg) => arg !== '--quick');
const unknown = names.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Usage: npm run bench -- [--quick] [${known.join('] [')}]`);
  process.exit(2);
}

const rows: BenchRow[] = [];
for (const name of names.length > 0 ? names : known) {
  console.error(`Running ${name}...`);
  try {
    rows.push(...(await (await BENCHMARKS[name]()).run({ quick })));
  } catch (error) {
    console.error(`${name} failed:`, error);
    process.exitCode = 1;
  }
}

const cores = cpus();
console.log(`\n${formatRows(rows)}\n`);
console.log(`${cores.length} cores of ${cores[0]?.model}, load ${loadavg()[0].toFixed(1)}, Node ${process.version}.`);
if (quick) console.log('A quick run checks the results, but takes too few turns for its figures to be trusted.');

import { resolve } from 'node:path';
import { BUNDLED_VECTORS, listSuites, runSuite } from './run.ts';

const { VECTORS, INIT_CWD = '.' } = process.env;
const folder = VECTORS ? resolve(INIT_CWD, VECTORS) : BUNDLED_VECTORS;
const named = process.argv.slice(2).map((name) => name.replace(/\.json$/, ''));
const suites = named.length > 0 ? named : listSuites(folder);
if (suites.length === 0) throw new Error(`${folder} holds no vector files.`);

for (const name of suites) {
  try {
    const { passed, failures, skips } = await runSuite(name, folder);
    for (const failure of failures) console.log(`FAIL ${failure}`);
    for (const reason of new Set(skips)) console.log(`SKIP ${reason}`);
    const skipped = skips.length > 0 ? `, ${skips.length} skipped` : '';
    console.log(`${name}: ${passed} passed, ${failures.length} failed${skipped}`);
    if (failures.length > 0) process.exitCode = 1;
  } catch (error) {
    console.error(`${name}: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}

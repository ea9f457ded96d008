import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { CaseSkipped, type CaseRunner, type VectorCase } from './suite.ts';

const HERE = fileURLToPath(new URL('.', import.meta.url));

export const BUNDLED_VECTORS: string = join(HERE, 'vectors');

export interface SuiteResult {
  passed: number;
  /** One message for each failed case. */
  failures: string[];
  /** One reason for each skipped case. */
  skips: string[];
}

export function listSuites(folder: string): string[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => basename(file, '.json'))
    .toSorted();
}

export async function runSuite(name: string, folder: string): Promise<SuiteResult> {
  const file = join(folder, `${name}.json`);
  if (!existsSync(file)) throw new Error(`There is no ${file}. The suites there: ${listSuites(folder).join(', ')}.`);
  const runner = join(HERE, 'suites', `${name}.ts`);
  if (!existsSync(runner)) throw new Error(`There is no runner for the suite "${name}".`);

  const { runCase } = (await import(pathToFileURL(runner).href)) as { runCase: CaseRunner };
  const { cases } = JSON.parse(readFileSync(file, 'utf8')) as { cases?: VectorCase[] };
  if (!cases?.length) throw new Error(`${file} has no cases.`);

  const result: SuiteResult = { passed: 0, failures: [], skips: [] };
  for (const vector of cases) {
    try {
      await runCase(vector);
      result.passed++;
    } catch (error) {
      if (error instanceof CaseSkipped) result.skips.push(error.message);
      else result.failures.push(`${vector.id}: ${error instanceof Error ? error.message : String(error)}`);
    }
  }
  return result;
}

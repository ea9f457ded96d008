import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './workspace.ts';

/** Runs a command to its end and returns its output. If it fails, the error holds all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, maxBuffer: 1 << 26, timeout: 600_000 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const reason = error.signal ?? error.code;
      reject(new Error(`\`${[command, ...args].join(' ')}\` failed (${reason}) in ${cwd}:\n${stdout}${stderr}`));
    });
  });
}

/** The path of a command that the checkout's development dependencies provide. */
export function tool(name: string): string {
  return join(ROOT, 'node_modules/.bin', name);
}

/** Runs one step of a check, and prints its name and time once it has passed. */
export async function step<Result>(name: string, action: () => Promise<Result>): Promise<Result> {
  const start = performance.now();
  const result = await action();
  console.log(`ok  ${name} (${((performance.now() - start) / 1000).toFixed(0)} s)`);
  return result;
}

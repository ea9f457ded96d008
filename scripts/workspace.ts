import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the checkout. */
export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The folders under packages/, each after those that it imports. */
export const PACKAGES = ['colors', 'core', 'widgets'];

/** The fields of a package.json that the scripts read. */
export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  scripts: Record<string, string>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** Reads the package.json of a folder under packages/, or by default the root's. */
export function readManifest(folder?: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, folder ? `packages/${folder}` : '', 'package.json'), 'utf8')) as Manifest;
}

/** A module that one of the packages exports. */
export interface Entry {
  /** What follows `@chromaview/` or `chromaview/`, such as `core/testing`. */
  name: string;
  /** From packages/, such as `core/src/testing/index.ts`. */
  source: string;
}

/** Every entry. Each is promised to users. */
export const ENTRIES: Entry[] = PACKAGES.flatMap((folder) =>
  Object.entries(readManifest(folder).exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, file]) => ({ name: folder + subpath.slice(1), source: folder + String(file).slice(1) })),
);

/** Prints what a check found, or `success` if it found nothing, and sets the exit code. */
export function conclude(problems: readonly string[], success: string): void {
  if (problems.length === 0) return console.log(success);
  console.error(`${problems.join('\n')}\n\n${problems.length} ${problems.length === 1 ? 'problem' : 'problems'}`);
  process.exitCode = 1;
}

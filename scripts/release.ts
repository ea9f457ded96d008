// Lets a test or a benchmark build one page against the last release and against today's sources.

import { existsSync, readFileSync } from 'node:fs';
import { mkdtemp, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Alias } from 'vite';
import { run } from './run.ts';
import { PACKAGES, ROOT, type Manifest } from './workspace.ts';

/** The commit of the last release. */
export const RELEASE = '2a3da10';

/** False without git, and in a copy of the sources or a shallow clone. */
export function hasRelease(): Promise<boolean> {
  return run(ROOT, 'git', 'cat-file', '-e', `${RELEASE}^{commit}`).then(
    () => true,
    () => false,
  );
}

/** Vite aliases that lead each `@chromaview/` import into the packages of a checkout. */
export function aliasesTo(checkout: string): Alias[] {
  return PACKAGES.flatMap((name) => {
    const folder = join(checkout, 'packages', name);
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
    return Object.entries(exports).map(([subpath, file]) => ({
      find: new RegExp(`^@chromaview/${name}${subpath.slice(1)}$`),
      replacement: join(folder, String(file)),
    }));
  });
}

/** Unpacks the release's packages into a folder that lasts as long as the job. They use today's dependencies. */
export async function withRelease<Result>(job: (checkout: string) => Promise<Result>): Promise<Result> {
  const checkout = await mkdtemp(join(tmpdir(), 'chromaview-release-'));
  try {
    const sources = PACKAGES.flatMap((name) => [`packages/${name}/src`, `packages/${name}/package.json`]);
    const archive = join(checkout, 'release.tar');
    await run(ROOT, 'git', 'archive', '--output', archive, RELEASE, 'tsconfig.json', 'tsconfig.base.json', ...sources);
    await run(checkout, 'tar', '-xf', 'release.tar');
    for (const name of PACKAGES) {
      const modules = join('packages', name, 'node_modules');
      if (existsSync(join(ROOT, modules))) await symlink(join(ROOT, modules), join(checkout, modules), 'junction');
    }
    return await job(checkout);
  } finally {
    await rm(checkout, { recursive: true });
  }
}

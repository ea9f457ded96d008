import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { run, tool } from '../run.ts';
import { PACKAGES, readManifest, ROOT } from '../workspace.ts';

/** Builds the three packages afresh and packs them into `destination`. Returns the paths of the tarballs. */
export async function packTarballs(destination: string): Promise<string[]> {
  const folders = PACKAGES.map((name) => join(ROOT, 'packages', name));
  for (const folder of folders) await rm(join(folder, 'dist'), { recursive: true, force: true });
  await run(ROOT, tool('tsc'), '-b', '--force', ...folders.map((folder) => join(folder, 'tsconfig.build.json')));

  // Only pnpm applies `publishConfig.exports` and turns `workspace:*` into a version.
  const [pnpm] = /pnpm@[\d.]+/.exec(readManifest().scripts.setup)!;
  return Promise.all(
    PACKAGES.map(async (name, index) => {
      await run(folders[index], 'npx', '--yes', pnpm, 'pack', '--pack-destination', destination);
      return join(destination, `chromaview-${name}-${readManifest(name).version}.tgz`);
    }),
  );
}

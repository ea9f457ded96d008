// Installs the packed packages, and the root package from git, into empty folders, and uses both.
// The tarballs hold the working tree. The git install sees only what is committed.
import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../journeys/browsers.ts';
import { run, step, tool } from '../run.ts';
import { PACKAGES, ENTRIES, readManifest, ROOT } from '../workspace.ts';
import { checkInstallation } from './consumer.ts';
import { packTarballs } from './tarballs.ts';

function checkRootManifest(): void {
  const root = readManifest();
  const packages = PACKAGES.map((name) => readManifest(name));
  for (const field of ['dependencies', 'peerDependencies'] as const) {
    const outside = packages.flatMap((manifest) => Object.entries(manifest[field] ?? {}));
    const expected = Object.fromEntries(outside.filter(([name]) => !name.startsWith('@chromaview/')));
    const message = `The root's ${field} must be those of the packages: ${JSON.stringify(expected, null, 2)}`;
    assert.deepEqual(root[field], expected, message);
  }
  for (const { name, version } of packages)
    assert.equal(version, root.version, `${name} must have the root's version.`);
  assert.deepEqual(Object.keys(root.exports), [...ENTRIES.map(({ name }) => `./${name}`), './package.json']);
}

async function lint(tarball: string): Promise<void> {
  await run(ROOT, tool('publint'), 'run', tarball, '--strict');
  await run(ROOT, tool('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed');
}

checkRootManifest();
const browser = await launchChromium();
const temporary = await mkdtemp(join(tmpdir(), 'chromaview-install-'));

async function fromTarballs(): Promise<void> {
  const specs = await step('tarballs: build and pack', () => packTarballs(temporary));
  await step('tarballs: publint and attw', async () => {
    for (const tarball of specs) await lint(tarball);
  });
  await checkInstallation(
    { title: 'tarballs', folder: join(temporary, 'tarballs'), specs, prefix: '@chromaview' },
    browser,
  );
}

async function fromGit(): Promise<void> {
  const [clone, folder] = [join(temporary, 'clone'), join(temporary, 'git')];
  await run(ROOT, 'git', 'clone', '--quiet', ROOT, clone);
  const specs = [`git+${pathToFileURL(clone).href}`];
  await checkInstallation({ title: 'git', folder, specs, prefix: 'chromaview' }, browser);
  await step('git: publint', () =>
    run(folder, tool('publint'), 'run', 'node_modules/chromaview', '--strict', '--pack', 'false'),
  );
}

const failures = (await Promise.allSettled([fromTarballs(), fromGit()])).filter(
  (result) => result.status === 'rejected',
);
await browser.close();
if (failures.length === 0) {
  await rm(temporary, { recursive: true });
} else {
  for (const { reason } of failures) console.error(reason);
  console.error(`The folders are kept in ${temporary}.`);
  process.exitCode = 1;
}

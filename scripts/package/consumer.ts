import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'puppeteer-core';
import { readmeJourney } from '../journeys/readme.ts';
import { visit } from '../journeys/visit.ts';
import { run, step, tool } from '../run.ts';
import { ENTRIES, readManifest, ROOT } from '../workspace.ts';

/** One way of installing Chromaview. */
export interface Installation {
  title: string;
  /** An empty folder outside the checkout. */
  folder: string;
  /** What `npm install` is given. */
  specs: string[];
  /** What stands before `/core` in an import. */
  prefix: '@chromaview' | 'chromaview';
}

/** Each expected error also proves that the types around it have not decayed to `any`. */
const TYPE_PROBE = `
import { View, type LayoutParams } from '@chromaview/core';
import { GridLayout } from '@chromaview/widgets';

export const merged: LayoutParams = { width: 'match_parent', x: 1, column: 2, alignWithParent: true };
export const grid = new GridLayout({ children: [new View({ layoutParams: { row: 1, y: 2 } })] });
// @ts-expect-error A merged member keeps its type.
new View({ layoutParams: { column: 'first' } });
// @ts-expect-error Nothing merges this one.
new View({ layoutParams: { colum: 1 } });
// @ts-expect-error Internal members are stripped.
new View()._parent;
`;

async function install({ folder, specs }: Installation): Promise<void> {
  await mkdir(folder);
  await writeFile(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  const pixi = `pixi.js@${readManifest().devDependencies!['pixi.js']}`;
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', pixi, ...specs);
}

async function checkSourceMaps({ folder, prefix }: Installation): Promise<void> {
  const installed = join(folder, 'node_modules', prefix);
  const files = (await readdir(installed, { recursive: true })).filter(
    (file) => /\.(js|d\.ts)$/.test(file) && !file.includes('node_modules'),
  );
  assert.notEqual(files.length, 0, `${installed} holds no compiled file.`);
  for (const file of files) {
    const map = join(installed, `${file}.map`);
    const { sources } = JSON.parse(await readFile(map, 'utf8')) as { sources: string[] };
    assert(existsSync(join(dirname(map), sources[0])), `${map} leads to ${sources[0]}, which was not packed.`);
  }
}

async function importInNode({ folder, prefix }: Installation): Promise<void> {
  for (const { name, source } of ENTRIES) {
    const program = `console.log(JSON.stringify(Object.keys(await import('${prefix}/${name}'))))`;
    const names = JSON.parse(await run(folder, process.execPath, '--input-type=module', '-e', program)) as string[];
    const expected = Object.keys((await import(pathToFileURL(join(ROOT, 'packages', source)).href)) as object);
    assert.deepEqual(names.sort(), expected.sort(), `${prefix}/${name} does not export what its source does.`);
  }
}

async function typeCheck({ folder, prefix }: Installation): Promise<void> {
  const example = (file: string): Promise<string> => readFile(join(ROOT, 'examples/readme', file), 'utf8');
  const files = {
    'index.html': await example('index.html'),
    'main.ts': await example('main.ts'),
    'probe.ts': TYPE_PROBE,
    'entries.ts': ENTRIES.map(({ name }, index) => `export * as entry${index} from '@chromaview/${name}';`).join('\n'),
  };
  for (const [name, text] of Object.entries(files)) {
    await writeFile(join(folder, name), text.replaceAll("'@chromaview/", `'${prefix}/`));
  }
  // PixiJS's own types need `skipLibCheck`. Ours are checked without it by `npm run check:api`.
  const common = { target: 'ES2022', strict: true, noEmit: true, skipLibCheck: true, types: [] };
  for (const modules of [{ module: 'ESNext', moduleResolution: 'Bundler' }, { module: 'NodeNext' }]) {
    await writeFile(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: { ...common, ...modules } }));
    await run(folder, tool('tsc'), '-p', '.');
  }
}

/** Installs into an empty folder as a user would, and uses the result from TypeScript, a browser and plain Node. */
export async function checkInstallation(installation: Installation, browser: Browser): Promise<void> {
  const { title, folder } = installation;
  await step(`${title}: npm install`, () => install(installation));
  await step(`${title}: source maps lead to sources`, () => checkSourceMaps(installation));
  await step(`${title}: every entry imports in plain Node`, () => importInNode(installation));
  await step(`${title}: the README's program type-checks`, () => typeCheck(installation));
  await step(`${title}: it builds and runs in Chromium`, () => visit(browser, folder, readmeJourney));
}

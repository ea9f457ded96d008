// The default look is the release's, pixel for pixel. Stored pictures would differ between machines, so the release
// itself draws the expected ones, in the same browser.

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { aliasesTo, hasRelease, RELEASE, withRelease } from '../../../../scripts/release.ts';
import { ROOT } from '../../../../scripts/workspace.ts';
import { startSite, type Site } from '../../../../test/support/pages.ts';
import { differences } from './differences.ts';
import type { Sheet } from './page/draw-sheet.ts';
import type { Mode } from './page/main.ts';
import type { SectionName } from './page/sheets/index.ts';

const PAGE = fileURLToPath(new URL('page', import.meta.url));
const CACHE = join(tmpdir(), 'chromaview-release-sheets');
const SECTIONS: SectionName[] = ['controls', 'sliders', 'fields', 'overlays', 'lists'];
const MODES: Mode[] = ['light', 'dark', 'high contrast', 'forced colors', 'right to left', 'large type'];
const MOST_LINES = 12;
const TIMEOUT = 400_000;

let today: Site;
let release: Promise<Site> | undefined;

/** A sheet for each mode. */
async function draw(site: Site, section: SectionName): Promise<Sheet[]> {
  const { page, context, errors } = await site.open();
  try {
    expect(errors).toEqual([]);
    await page.waitForFunction(() => 'drawSection' in globalThis);
    const sheets: Sheet[] = [];
    for (const mode of MODES)
      sheets.push(await page.evaluate((args) => drawSection(...args), [section, mode] as const));
    expect(errors).toEqual([]);
    return sheets;
  } finally {
    await context.close();
  }
}

/** Draws with the release, unless that has been done with this page, browser and set of dependencies. */
async function drawReleased(section: SectionName): Promise<Sheet[]> {
  const hash = createHash('sha256').update([RELEASE, today.browserVersion, ...MODES].join());
  const sources = (await readdir(PAGE, { recursive: true })).filter((name) => /\.(ts|html)$/.test(name)).toSorted();
  for (const path of [join(ROOT, 'pnpm-lock.yaml'), ...sources.map((name) => join(PAGE, name))]) {
    hash.update(await readFile(path));
  }
  const file = join(CACHE, `${section}-${hash.digest('hex').slice(0, 16)}.json`);
  if (existsSync(file)) return JSON.parse(await readFile(file, 'utf8')) as Sheet[];

  release ??= withRelease((checkout) => startSite(PAGE, 'srgb', aliasesTo(checkout)));
  const sheets = await draw(await release, section);
  await mkdir(CACHE, { recursive: true });
  // Another run must never find half a file.
  await writeFile(`${file}.${process.pid}`, JSON.stringify(sheets));
  await rename(`${file}.${process.pid}`, file);
  return sheets;
}

/** Says what differs, if anything does, and saves both pictures. */
async function report(mode: Mode, before: Sheet, after: Sheet): Promise<string[]> {
  const counts = [...differences(before, after)];
  if (counts.length === 0) return [];
  const folder = await mkdtemp(join(tmpdir(), 'chromaview-look-'));
  await writeFile(join(folder, 'release.png'), before.png, 'base64');
  await writeFile(join(folder, 'today.png'), after.png, 'base64');
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  return [
    `${mode}: ${total} pixels differ in ${counts.length} places. See release.png and today.png in ${folder}`,
    ...counts.slice(0, MOST_LINES).map(([name, count]) => `  ${count} in ${name}`),
  ];
}

describe.skipIf(!(await hasRelease()))(`the default look is that of commit ${RELEASE}, if git has it`, () => {
  beforeAll(async () => {
    today = await startSite(PAGE, 'srgb', aliasesTo(ROOT));
  });
  afterAll(async () => {
    await today.close();
    await (await release)?.close();
  });

  test.for(SECTIONS)('%s', { timeout: TIMEOUT }, async (section) => {
    const [before, after] = await Promise.all([drawReleased(section), draw(today, section)]);
    expect(new Set(before.map(({ png }) => png)).size, 'sheets that differ from mode to mode').toBe(MODES.length);
    const lines = await Promise.all(MODES.map((mode, index) => report(mode, before[index], after[index])));
    if (lines.flat().length > 0) expect.fail(lines.flat().join('\n'));
  });
});

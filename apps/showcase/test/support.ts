import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clampRgb, rgb } from 'culori';
import { chromium, type BrowserContext, type BrowserContextOptions, type Locator, type Page } from 'playwright';
import { PNG } from 'pngjs';
import { build, preview } from 'vite';
import { expect } from 'vitest';
import { launchOptions } from '../../../scripts/browser.ts';

export type Role = Parameters<Page['getByRole']>[0];
export type TestFile = { name: string; buffer: Buffer };
type Options = BrowserContextOptions & { prepare?: (page: Page) => Promise<unknown> };

const PUBLISHED = process.env.PALETTES ?? join(import.meta.dirname, '../../../../shared/palettes');

export const textFile = (name: string, text: string): TestFile => ({ name, buffer: Buffer.from(text) });

/** A published palette if that folder is there, and otherwise `standIn`. */
export async function publishedOr(name: string, standIn: string): Promise<TestFile> {
  const path = join(PUBLISHED, name);
  return existsSync(path) ? { name, buffer: await readFile(path) } : textFile(name, standIn);
}

/** The bytes that an sRGB screen shows for a CSS color, by culori. */
export function bytesOf(css: string) {
  const { r, g, b } = clampRgb(rgb(css)!);
  return [r, g, b].map((value) => Math.round(value * 255));
}

export const distance = (a: number[], b: number[]) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

/** What the editor has in IndexedDB, after putting `changes` there. */
export function storedRecords(page: Page, changes = {}) {
  return page.evaluate(async (changes) => {
    const done = (request) =>
      new Promise<never>((resolve) => (request.onsuccess = () => resolve(request.result as never)));
    const database: IDBDatabase = await done(indexedDB.open('chromaview-editor'));
    const store = database.transaction('records', 'readwrite').objectStore('records');
    for (const [key, value] of Object.entries(changes)) store.put(value, key);
    const [keys, values]: string[][] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
    database.close();
    return Object.fromEntries(keys.map((key, i) => [key, values[i]])) as Record<string, never>;
  }, changes);
}

export const SMALL = textFile(
  'small.gpl',
  'GIMP Palette\nName: Small\n200 30 30 Red\n30 160 60 Green\n40 60 220 Blue\n250 200 40 Yellow\n',
);

/** The production build, under its own Content-Security-Policy, served from a subfolder. */
export async function startEditor() {
  const outDir = await mkdtemp(join(tmpdir(), 'chromaview-editor-'));
  const root = join(import.meta.dirname, '..');
  await build({ root, logLevel: 'error', build: { outDir, emptyOutDir: true } });
  const base = '/tools/editor/';
  const server = await preview({
    root,
    base,
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const url = server.resolvedUrls!.local[0];
  const browser = await chromium.launch(await launchOptions());
  /** Uncaught errors, breaches of the policy, and requests that leave the subfolder or fail. */
  const problems: string[] = [];

  async function visit(context: BrowserContext, address = url, prepare?: Options['prepare']) {
    const page = await context.newPage();
    page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on(
      'request',
      (request) =>
        request
          .url()
          .replace(/^blob:.*/, url)
          .startsWith(url) || problems.push(request.url()),
    );
    page.setDefaultTimeout(60_000);
    await prepare?.(page);
    await page.goto(address);
    return drive(page, outDir);
  }

  return {
    url,
    visit,
    /** The editor in a fresh profile, 1440 pixels wide unless `options` say otherwise. */
    async open({ prepare, ...options }: Options = {}) {
      const viewport = { width: 1440, height: 900 };
      // The software GPU's time goes by the pixel, so most tests draw a quarter of them.
      const deviceScaleFactor = 0.5;
      const permissions = ['clipboard-read', 'clipboard-write'];
      return visit(
        await browser.newContext({ viewport, deviceScaleFactor, permissions, reducedMotion: 'reduce', ...options }),
        url,
        prepare,
      );
    },
    /** Takes the problems that a test has caused on purpose off the list. */
    forgive: (pattern: RegExp) => problems.splice(0, Infinity, ...problems.filter((problem) => !pattern.test(problem))),
    /** Closes every page, and fails if any had a problem. */
    async reset() {
      for (const context of browser.contexts()) await context.close();
      expect(problems.splice(0)).toEqual([]);
    },
    async close() {
      await browser.close();
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}

export type EditorSite = Awaited<ReturnType<typeof startEditor>>;

export type EditorPage = ReturnType<typeof drive>;

/** What a user can do on a page. Controls are found by role and name. Files to drop are written to `folder`. */
function drive(page: Page, folder: string) {
  const by = (role: Role, name: string) => page.getByRole(role, { name, exact: true });
  const list = by('listbox', 'Swatches');
  const field = by('textbox', 'Color');
  const swatch = (name: string) => list.getByRole('option', { name, exact: true });
  const press = (name: string) => by('button', name).click();
  const sees = (text: string | RegExp) => page.getByText(text).first().waitFor();

  async function pixelAt(target: Locator, x: number, y: number) {
    const box = (await target.boundingBox())!;
    const clip = { x: box.x + x, y: box.y + y, width: 2, height: 2 };
    return [...PNG.sync.read(await page.screenshot({ clip })).data.subarray(0, 3)];
  }
  const chip = (name: string) => pixelAt(swatch(name), 24, 28);

  return {
    page,
    by,
    list,
    field,
    swatch,
    press,
    sees,
    pixelAt,
    chip,
    names: () =>
      list
        .getByRole('option')
        .evaluateAll((options) =>
          options.toSorted((a, b) => Number(a.ariaPosInSet) - Number(b.ariaPosInSet)).map((option) => option.ariaLabel),
        ),
    expectChip: (name: string, css: string) =>
      expect.poll(async () => distance(await chip(name), bytesOf(css))).toBeLessThanOrEqual(1),
    expectColor: (css: string) => expect.poll(() => field.inputValue()).toBe(css),
    async type(name: string, text: string) {
      await by('textbox', name).fill(text);
      await page.keyboard.press('Enter');
    },
    async choose(combobox: string, option: string) {
      await by('combobox', combobox).click();
      await by('option', option).click();
    },
    async pick(button: string, item: string) {
      await press(button);
      await by('menuitem', item).click();
    },
    async openFile(file: TestFile) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Open')]);
      await chooser.setFiles({ ...file, mimeType: 'application/octet-stream' });
    },
    /** Drops real files through the browser's own drag and drop. */
    async drop(...dropped: TestFile[]) {
      await sees(/colors? · /);
      const files = dropped.map(({ name }) => join(folder, name));
      for (const [i, path] of files.entries()) await writeFile(path, dropped[i].buffer);
      const protocol = await page.context().newCDPSession(page);
      const data = { items: [], files, dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
        await protocol.send('Input.dispatchDragEvent', { type, x: 200, y: 100, data });
      }
    },
    /** Types over a field's text with real keys, and does not press Enter. */
    async draft(name: string, text: string) {
      await by('textbox', name).click();
      await page.keyboard.press('Control+A');
      await page.keyboard.type(text);
    },
    /** The accessible name of what has focus. */
    focused: () => page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent),
    /** The labels of the stored steps that are done, once nothing is left to save. */
    async steps(): Promise<string[]> {
      await sees(/· Saved/);
      const { head, ...records } = await storedRecords(page);
      return (head?.steps ?? []).slice(0, head?.position).map((key) => JSON.parse(records[key].split('\n')[0]).label);
    },
    async download(button: string): Promise<TestFile> {
      const [download] = await Promise.all([page.waitForEvent('download'), press(button)]);
      return { name: download.suggestedFilename(), buffer: await readFile(await download.path()) };
    },
    /** Drags with the mouse from a point in `target`, given as shares of its size, by so many pixels. */
    async drag(target: Locator, [x, y]: number[], [dx, dy]: number[], whileHeld?: () => Promise<unknown>) {
      const box = (await target.boundingBox())!;
      const [startX, startY] = [box.x + x * box.width, box.y + y * box.height];
      const protocol = await page.context().newCDPSession(page);
      const send = (type: 'mouseMoved' | 'mousePressed' | 'mouseReleased', share: number, buttons = 1) => {
        const at = { x: startX + share * dx, y: startY + share * dy };
        return protocol.send('Input.dispatchMouseEvent', { type, ...at, button: 'left', buttons, clickCount: 1 });
      };
      await page.mouse.move(startX, startY);
      // Sent together, so that on a slow machine the press does not become a long one.
      await Promise.all([send('mousePressed', 0), send('mouseMoved', 0.3)]);
      for (const share of [0.6, 1]) await send('mouseMoved', share);
      await whileHeld?.();
      await send('mouseReleased', 1, 0);
    },
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
  };
}

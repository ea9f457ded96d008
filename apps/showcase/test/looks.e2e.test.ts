import type { Locator } from 'playwright';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { startEditor, type EditorPage, type EditorSite } from './support.ts';

let site: EditorSite;
beforeAll(async () => void (site = await startEditor()));
afterEach(() => site.reset());
afterAll(() => site.close());

const heightOf = async (target: Locator) => (await target.boundingBox())!.height;

async function bottomOf(target: Locator) {
  const { y, height } = (await target.boundingBox())!;
  return y + height;
}

async function chooseLook(app: EditorPage, look: string) {
  await app.pick('Menu', 'Appearance');
  await app.by('menuitemradio', look).click();
}

test('the editor changes its look live, keeps what the user was doing, and has the look after a reload', async () => {
  const app = await site.open({ viewport: { width: 1280, height: 800 } });
  const [assign, tab] = [app.by('button', 'Assign'), app.by('tab', 'Contrast')];
  await app.swatch('Marigold').click();
  await tab.click();
  await app.by('textbox', 'Search').fill('mari');
  // It is no color, so the field alone holds it.
  await app.draft('Background', 'oklch(0.5');

  // Only the pixel look has two-line captions, which tells it from Material: their compact buttons are equally high.
  for (const [look, height, caption] of [
    ['Pixel', 32, 36],
    ['Material', 32, 16],
    ['Desktop', 24, 14],
  ] as const) {
    await chooseLook(app, look);
    await expect.poll(() => heightOf(app.page.getByText(/^Clipped/))).toBe(caption);
    expect(await heightOf(assign)).toBe(height);
    expect(await app.by('textbox', 'Background').inputValue()).toBe('oklch(0.5');
    expect(await app.names()).toEqual(['Marigold']);
    expect(await app.swatch('Marigold').getAttribute('aria-selected')).toBe('true');
    expect(await tab.getAttribute('aria-selected')).toBe('true');
  }

  await app.page.reload();
  await expect.poll(() => heightOf(assign)).toBe(24);
  await app.pick('Menu', 'Appearance');
  expect(await app.by('menuitemradio', 'Desktop').getAttribute('aria-checked')).toBe('true');
});

test.each(['Desktop', 'Pixel'])('in the %s look, the whole picker is in sight at 1280 by 800', async (look) => {
  const app = await site.open({ viewport: { width: 1280, height: 800 } });
  await chooseLook(app, look);
  const [alpha, tools] = [app.by('slider', 'Alpha'), app.by('tablist', 'Tools')];
  await expect.poll(() => heightOf(tools)).toBeLessThan(48);
  await expect.poll(async () => (await tools.boundingBox())!.y - (await bottomOf(alpha))).toBeGreaterThan(12);
});

test('the gallery changes its look live, and keeps the open tab, typed text and its selection', async () => {
  const app = await site.open({ viewport: { width: 1280, height: 800 } });
  await app.press('Menu');
  await app.by('menuitem', 'Widget gallery').click();
  const [tab, name] = [app.by('tab', 'Text'), app.by('textbox', 'Name')];
  await tab.click();
  await app.draft('Name', 'Ada Lovelace');
  for (let i = 0; i < 4; i++) await app.page.keyboard.press('Shift+ArrowLeft');

  for (const [look, height] of [
    ['Desktop', 24],
    ['Pixel', 44],
    ['Material', 48],
  ] as const) {
    await app.by('radio', look).click();
    await expect.poll(() => heightOf(tab)).toBe(height);
    expect(await tab.getAttribute('aria-selected')).toBe('true');
    expect(await name.inputValue()).toBe('Ada Lovelace');
  }

  await name.focus();
  await app.page.keyboard.type('day');
  await expect.poll(() => name.inputValue()).toBe('Ada Loveday');
});

import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../../scripts/journeys/browsers.ts';
import { SMALL, startEditor, type EditorSite } from './support.ts';

let site: EditorSite;
beforeAll(async () => void (site = await startEditor()));
afterEach(() => site.reset());
afterAll(() => site.close());

const HIBISCUS = 'oklch(0.63 0.28 5)';

describe('text that is typed and not entered', () => {
  test('is in the export, from either field', async () => {
    const app = await site.open();
    for (const [field, text, line] of [
      ['Color', '#00ff00', 'hibiscus: #00ff00;'],
      ['Name', 'Lawn', 'lawn: #00ff00;'],
    ]) {
      await app.draft(field, text);
      await app.sees('40 colors · Editing…');
      await app.page.keyboard.press('Control+S');
      expect(String((await app.download('Download')).buffer)).toContain(line);
    }
  });

  test('outlasts a reload, a closed tab and a drop, and only half a color makes the browser ask', async () => {
    const app = await site.open();
    const asked: string[] = [];
    app.page.on('dialog', (dialog) => (asked.push(dialog.type()), void dialog.accept()));
    await app.draft('Color', 'teal');
    await app.page.reload();
    await app.expectChip('Hibiscus', 'teal');
    expect([await app.steps(), asked]).toEqual([['Change “Hibiscus”'], []]);
    await app.draft('Color', 'oklch(0.5');
    await app.page.reload();
    expect(asked).toEqual(['beforeunload']);

    await app.draft('Name', 'Pond');
    await Promise.all([app.page.waitForEvent('close'), app.page.close({ runBeforeUnload: true })]);
    const next = await site.visit(app.page.context());
    await next.swatch('Pond').waitFor();
    await next.draft('Color', 'navy');
    await next.drop(SMALL);
    await next.swatch('Green').waitFor();
    await next.page.keyboard.press('Control+Z');
    await next.expectChip('Pond', 'navy');
  });

  test('stays through a rename in another tab, and is kept if that tab deletes the swatch', async () => {
    const app = await site.open();
    await app.draft('Color', '#12');
    const other = await site.visit(app.page.context());
    await other.type('Name', 'Rose');
    await app.swatch('Rose').waitFor();
    await app.page.keyboard.type('3456');
    await other.type('Color', 'gold');
    await app.expectChip('Rose', 'gold');
    await app.page.keyboard.press('Enter');
    await other.expectChip('Rose', '#123456');

    await app.draft('Color', 'teal');
    await other.press('Delete');
    await app.press('Keep this version');
    await other.expectChip('Rose', 'teal');
  });

  test('goes on across every layout, as one step and with the tab that was open', async () => {
    const app = await site.open();
    await app.draft('Color', '#');
    const sizes = [
      [900, 700],
      [390, 700],
      [700, 390],
      [320, 180],
      [1200, 600],
      [600, 900],
    ];
    for (const [i, [width, height]] of sizes.entries()) {
      await app.page.setViewportSize({ width, height });
      await expect
        .poll(async () => Math.round(width - (await app.by('button', 'Menu').boundingBox())!.x))
        .toBeLessThan(50);
      await expect.poll(() => app.by('tab', 'Color').getAttribute('aria-selected')).toBe('true');
      await app.page.keyboard.type(String(i + 1));
    }
    await app.page.keyboard.press('Enter');
    await app.expectColor('#123456');
    expect([await app.focused(), await app.steps()]).toEqual(['Color', ['Change “Hibiscus”']]);

    await app.by('tab', 'Display').click();
    await app.page.setViewportSize({ width: 900, height: 600 });
    await app.list.waitFor();
    expect(await app.by('tab', 'Display').getAttribute('aria-selected')).toBe('true');
  });

  test('is a step of its own before a drag, which Escape takes back alone', async () => {
    const app = await site.open();
    const lightness = app.by('slider', 'Lightness');
    await app.draft('Name', 'Rose');
    await app.drag(lightness, [0.3, 0.5], [60, 0]);
    await expect.poll(app.steps).toEqual(['Rename “Hibiscus” to “Rose”', 'Change “Rose”']);
    await app.draft('Color', '#336699');
    await app.drag(lightness, [0.2, 0.5], [60, 0], async () => {
      await expect.poll(() => app.field.inputValue()).toMatch(/^oklch\(0\.[23]\d* 0\.09\d* 250\./);
      await app.page.keyboard.press('Escape');
    });
    await app.expectColor('#336699');
    await expect.poll(app.steps).toHaveLength(3);
  });

  test('in a dialog stays through a press outside, and makes the browser ask', async () => {
    const app = await site.open();
    await app.pick('Menu', 'Rename the palette…');
    await app.page.getByRole('dialog').getByRole('textbox').fill('Mine');
    await app.page.mouse.click(20, 800);
    const asked = app.page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
    await Promise.all([app.page.evaluate(() => void setTimeout(() => location.reload())), asked]);
    await app.press('Rename');
    await app.by('heading', 'Mine').waitFor();
    await app.pick('Menu', 'Rename the palette…');
    await app.page.getByRole('dialog').getByRole('textbox').fill('Yours');
    await app.page.keyboard.press('Escape');
    await expect.poll(() => app.page.getByRole('dialog').count()).toBe(0);
  });

  // Playwright tells every page that it has focus. Under Puppeteer a tab really loses it.
  test('is saved when the window loses focus, and can be typed on after', async () => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.setViewport({ width: 900, height: 600, deviceScaleFactor: 0.5 });
    await page.goto(site.url);
    const describes = (tab, text) =>
      tab.waitForSelector(`[aria-label="Hibiscus"][aria-description="${text}, in Afterglow"]`);
    await page.locator('input[aria-label="Color"]').click();
    await page.keyboard.type('#123');

    const other = await browser.newPage();
    await expect.poll(() => page.evaluate(() => document.hasFocus())).toBe(false);
    await other.goto(site.url);
    expect(await describes(other, '#123')).not.toBeNull();
    await page.bringToFront();
    await page.keyboard.type('456');
    await page.keyboard.press('Enter');
    expect(await describes(page, '#123456')).not.toBeNull();
  });
});

describe('undo', () => {
  test('is the field’s while there is a draft, and the document’s once it has committed', async () => {
    const app = await site.open();
    const { keyboard } = app.page;
    await app.type('Color', 'oklch(0.612345678 0.1 200)');
    await app.draft('Color', 'teal');
    await keyboard.press('Enter');
    await keyboard.type('ish');
    await keyboard.press('Control+Z');
    await app.expectColor('teal');
    await keyboard.press('Control+Z');
    await app.expectChip('Hibiscus', 'oklch(0.612345678 0.1 200)');
    await keyboard.press('Tab');
    await app.list.press('Control+C');
    await expect.poll(app.clipboard).toBe('oklch(0.612345678 0.1 200)');
    await keyboard.press('Control+Shift+Z');
    await app.expectChip('Hibiscus', 'teal');
  });

  test('takes back sliders that have not been applied before it reaches the document', async () => {
    const app = await site.open();
    await app.type('Name', 'Keep');
    await app.by('tab', 'Adjust').click();
    for (const key of ['PageUp', 'Control+Z']) await app.by('slider', 'Hue shift').press(key);
    await expect.poll(() => app.by('slider', 'Hue shift').getAttribute('aria-valuenow')).toBe('0');
    expect(await app.steps()).toHaveLength(1);
  });

  test('keeps what can be redone through a drag that is cancelled', async () => {
    const app = await site.open();
    for (const color of ['teal', 'gold']) await app.type('Color', color);
    for (let i = 0; i < 2; i++) await app.press('Undo');
    await app.drag(app.by('slider', 'Hue'), [0.3, 0.5], [60, 0], () => app.page.keyboard.press('Escape'));
    await app.expectColor(HIBISCUS);
    await app.sees('· Saved');
    await app.page.reload();
    for (let i = 0; i < 2; i++) await app.press('Redo');
    await app.expectColor('gold');
  });

  test('shows the swatch that it changes: out of sight, hidden by the search, or behind a tab', async () => {
    const app = await site.open();
    for (const color of ['teal', 'gold', 'navy']) await app.type('Color', color);
    await app.list.hover();
    await expect.poll(() => app.page.mouse.wheel(0, 20_000).then(() => app.swatch('Basalt').count())).toBe(1);
    await app.press('Undo');
    await app.expectChip('Hibiscus', 'gold');
    await app.by('textbox', 'Search').fill('salt');
    await expect.poll(app.names).toEqual(['Salt', 'Basalt']);
    await app.press('Undo');
    await app.expectChip('Hibiscus', 'teal');

    await app.page.setViewportSize({ width: 390, height: 700 });
    await app.by('tab', 'Tools').click();
    await app.press('Undo');
    await app.sees('Undone: Change “Hibiscus”');
    await app.press('Show');
    await app.expectChip('Hibiscus', HIBISCUS);
  });
});

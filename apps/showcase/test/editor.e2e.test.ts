import { ColorSpace, writeIccProfile } from '@chromaview/colors';
import axe from 'axe-core';
import { converter, inGamut, oklch, parse, wcagContrast } from 'culori';
import type { Page } from 'playwright';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { bytesOf, distance, publishedOr, SMALL, startEditor, textFile, type EditorSite } from './support.ts';

let site: EditorSite;
beforeAll(async () => void (site = await startEditor()));
afterEach(() => site.reset());
afterAll(() => site.close());

const many = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');

describe('from a file to the screen', () => {
  test.each([
    {
      name: 'open-color.gpl',
      standIn: `GIMP Palette\n${many(129, (i) => `${i} 100 200 blue${i}`)}\n217 72 15 orange9\n`,
      count: 130,
      last: /^orange9$/,
      css: '#d9480f',
    },
    {
      name: 'tailwind-theme.css',
      standIn: `@theme {\n${many(287, (i) => `--color-hue-${i}: oklch(0.7 0.2 ${i});`)}\n--color-white: #fff;\n}`,
      count: 288,
      last: /white$/,
      css: '#ffffff',
    },
  ])('opens $name, scrolls to the end, edits, undoes, redoes and switches the display', async (file) => {
    const app = await site.open();
    const source = await publishedOr(file.name, file.standIn);
    await app.openFile(source);
    await app.sees(`Opened ${file.count} colors`);
    const wide = (String(source.buffer).match(/oklch\([^)]*\)/g) ?? []).filter((css) => !inGamut('rgb')(css));
    await app.sees(`${wide.length} of ${file.count} outside sRGB`);

    await app.list.hover();
    const last = app.list.getByRole('option', { name: file.last });
    await expect.poll(() => app.page.mouse.wheel(0, 20_000).then(() => last.count())).toBe(1);
    await last.click();
    const name = (await last.getAttribute('aria-label'))!;
    await app.expectChip(name, file.css);

    await app.drag(app.by('slider', 'Lightness'), [0.3, 0.5], [60, 0]);
    await expect.poll(() => app.field.inputValue()).toMatch(/^oklch\(0\.4/);
    const edited = await app.field.inputValue();
    await app.expectChip(name, edited);

    await app.press('Undo');
    await app.expectChip(name, file.css);
    await app.press('Redo');
    await app.expectChip(name, edited);
    await app.page.keyboard.press('Control+Z');
    await app.expectChip(name, file.css);
    await app.page.keyboard.press('Control+Shift+Z');
    await app.expectChip(name, edited);

    await app.type('Color', '#3080c0');
    await app.by('switch', 'Unmanaged').click();
    for (const [space, mode] of [
      ['Display P3', 'p3'],
      ['Adobe RGB', 'a98'],
      ['Rec. 2020', 'rec2020'],
      ['sRGB', 'rgb'],
    ] as const) {
      await app.choose('Display space', space);
      await app.sees(`Fits ${space}`);
      const { r, g, b } = converter(mode)('#3080c0')!;
      const numbers = await app.by('group', 'Numbers in the display space').textContent();
      expect(distance(numbers!.match(/[\d.]+/g)!.map(Number), [r, g, b])).toBeLessThan(0.004);
      // Unmanaged, the screen shows the target's own numbers.
      await app.expectChip(name, `color(srgb ${r} ${g} ${b})`);
    }
  });

  test('keeps edits and history across a reload, exports, and opens the export again', async () => {
    const app = await site.open();
    await app.drop(SMALL);
    await app.swatch('Green').click();
    await app.type('Color', 'color(display-p3 0 0.8 0.3)');
    await app.sees('Outside sRGB');
    await app.type('Name', 'Leaf */ "x"');
    await app.swatch('Leaf */ "x"').waitFor();
    await app.sees('Saved in this browser');

    await app.page.reload();
    await app.expectChip('Leaf */ "x"', 'color(display-p3 0 0.8 0.3)');
    await app.press('Export');
    await app.choose('Format', 'Hex list');
    await app.page.getByRole('dialog').getByText(/sRGB/).waitFor();
    await app.choose('Format', 'CSS');
    const exported = await app.download('Download');
    expect(exported.name).toBe('small.css');

    await app.by('tab', 'History').click();
    await app.by('option', 'Open “small.gpl”').click();
    await app.expectChip('Green', 'rgb(30 160 60)');
    await app.by('option', 'Start').click();
    await app.swatch('Hibiscus').waitFor();

    await app.openFile(exported);
    await expect.poll(app.names).toEqual(['Red', 'Leaf */ "x"', 'Blue', 'Yellow']);
    await app.swatch('Leaf */ "x"').click();
    await app.expectColor('color(display-p3 0 0.8 0.3)');
  });

  test('names the cause of bad input, and leaves the palette alone', async () => {
    const app = await site.open();
    await app.openFile(textFile('broken.gpl', 'GIMP Palette\nName: Inks\nChannels: CMYK\n1 2 3 4 ink\n'));
    await app.page
      .getByRole('alert')
      .getByText(/broken\.gpl.*Line 3/)
      .waitFor();
    await app.drop(textFile('screen.icc', 'not a profile'));
    await app.page
      .getByRole('alert')
      .getByText(/Could not read screen\.icc/)
      .waitFor();
    await app.page.goto(`${site.url}#palette=1.abc.def`);
    await app.page
      .getByRole('alert')
      .getByText(/link is damaged/)
      .waitFor();
    await app.type('Color', 'blurple');
    await expect.poll(() => app.field.getAttribute('aria-invalid')).toBe('true');
    await app.expectChip('Hibiscus', 'oklch(0.63 0.28 5)');
    expect(await app.by('button', 'Undo').isDisabled()).toBe(true);

    await app.drop(textFile('loose.css', ':root { --a: red; --b: var(--nowhere); --c: var(--a); }'));
    await app.press('Details');
    await app.page
      .getByRole('dialog')
      .getByText(/nowhere/)
      .waitFor();
  });

  test('says so if there is no WebGL 2', async () => {
    const { page } = await site.open({
      prepare: (each) =>
        each.addInitScript(() => Object.assign(HTMLCanvasElement.prototype, { getContext: () => null })),
    });
    await expect.poll(() => page.getByRole('alert').textContent()).toMatch(/WebGL 2/);
  });

  test('asks for no frame while idle', async () => {
    const app = await site.open({
      reducedMotion: 'no-preference',
      prepare: (page) =>
        page.addInitScript(() => {
          const request = window.requestAnimationFrame.bind(window);
          let asked = 0;
          window.requestAnimationFrame = (callback) => (asked++, request(callback));
          const countOver = async (frames: number) => {
            asked = 0;
            for (let i = 0; i < frames; i++) await new Promise(request);
            return asked;
          };
          Object.assign(window, { countOver });
        }),
    });
    await app.swatch('Ember').click();
    await expect.poll(() => app.page.evaluate('countOver(45)')).toBe(0);
  });
});

describe('the list', () => {
  test('searches, selects several, duplicates, deletes, adds and reorders', async () => {
    const app = await site.open();
    await app.drop(SMALL);
    await app.swatch('Red').click();
    await app.drag(app.swatch('Red'), [0.92, 0.5], [0, 100]);
    await expect.poll(app.names).toEqual(['Green', 'Blue', 'Red', 'Yellow']);

    await app.swatch('Green').click();
    await app.swatch('Red').click({ modifiers: ['Control'] });
    await app.press('Duplicate');
    await expect.poll(app.names).toEqual(['Green', 'Green copy', 'Blue', 'Red', 'Red copy', 'Yellow']);
    await app.drag(app.swatch('Red copy'), [0.92, 0.5], [0, 60]);
    await expect.poll(app.names).toEqual(['Green', 'Blue', 'Red', 'Yellow', 'Green copy', 'Red copy']);

    await app.by('textbox', 'Search').fill('nothing');
    await app.sees('Nothing matches');
    await app.type('Search', 'copy');
    await expect.poll(app.names).toEqual(['Green copy', 'Red copy']);
    await app.page.keyboard.press('Control+A');
    await app.page.keyboard.press('Delete');
    await app.press('Clear the search');
    await expect.poll(app.names).toEqual(['Green', 'Blue', 'Red', 'Yellow']);

    await app.press('Switch list and grid');
    await expect.poll(async () => (await app.swatch('Red').boundingBox())!.width).toBeLessThan(60);
    await app.pick('Menu', 'New palette');
    await app.press('Add a color');
    await expect.poll(app.names).toEqual(['New color']);
  });

  test('manages groups, and adds pasted colors', async () => {
    const app = await site.open();
    await app.drop(SMALL);
    await app.swatch('Green').click();
    await app.pick('More actions', 'New group…');
    await app.page.getByRole('dialog').getByRole('textbox').fill('Plants');
    await app.press('Add');
    await app.swatch('Green').click({ button: 'right' });
    await app.by('menuitem', 'Move to group').click();
    await app.by('menuitem', 'Plants').click();
    await expect.poll(app.names).toEqual(['Red', 'Blue', 'Yellow', 'Green']);
    await app.pick('More actions', 'Group “Plants”');
    await app.by('menuitem', 'Delete the group').click();
    await expect.poll(app.names).toEqual(['Red', 'Blue', 'Yellow']);

    await app.page.evaluate(() => navigator.clipboard.writeText('#123456, oklch(0.5 0.1 20)'));
    await app.page.keyboard.press('Control+V');
    await expect.poll(app.names).toEqual(['Red', 'Blue', 'Yellow', '#123456', 'oklch(0.5 0.1 20)']);
  });

  test('gives a name that was being typed to its own swatch', async () => {
    const app = await site.open();
    await app.by('textbox', 'Name').fill('Rose');
    await app.swatch('Ember').click();
    await app.swatch('Rose').waitFor();
    await expect.poll(() => app.by('textbox', 'Name').inputValue()).toBe('Ember');
    await app.expectChip('Rose', 'oklch(0.63 0.28 5)');
  });

  test('scrolls by dragging, and springs back from past its start', async () => {
    const app = await site.open({ reducedMotion: 'no-preference' });
    const top = async () => (await app.swatch('Ember').boundingBox())!.y;
    const rest = await top();
    const firstChip = () => app.pixelAt(app.list, 24, 64);
    const atRest = await firstChip();
    await app.drag(app.swatch('Marigold'), [0.5, 0.5], [0, 300], () => expect.poll(firstChip).toEqual([255, 255, 255]));
    await expect.poll(firstChip).toEqual(atRest);
    expect(distance(atRest, bytesOf('oklch(0.93 0.09 92)'))).toBeLessThanOrEqual(1);
    await app.drag(app.swatch('Shallows'), [0.5, 0.5], [0, -100], () => expect.poll(top).toBeLessThan(rest - 50));
    await app.expectColor('oklch(0.63 0.28 5)');
  });

  test('opens 100,000 colors with progress, and keeps a screen of rows', async () => {
    const app = await site.open();
    await app.openFile(
      textFile('huge.gpl', `GIMP Palette\n${many(100_000, (i) => `${i % 256} ${(i >> 8) % 256} 90 shade${i}`)}`),
    );
    await app.page.getByRole('progressbar').waitFor();
    await app.swatch('shade0').click();
    await app.page.keyboard.press('End');
    await app.expectChip('shade99999', 'rgb(159 134 90)');
    expect((await app.names()).length).toBeLessThan(40);
    await app.by('textbox', 'Search').fill('shade54321');
    await expect.poll(app.names).toEqual(['shade54321']);
  });
});

describe('the tools', () => {
  test('assign keeps the numbers, convert keeps the color, and the picker edits each model', async () => {
    const app = await site.open();
    await app.type('Color', '#336699');
    await app.pick('Convert', 'Display P3');
    await expect.poll(() => app.field.inputValue()).toMatch(/^color\(display-p3 /);
    await app.expectChip('Hibiscus', '#336699');
    await app.pick('Copy as', 'hsl(210 50% 40%)');
    await expect.poll(app.clipboard).toBe('hsl(210 50% 40%)');
    await app.press('Undo');
    await app.pick('Assign', 'Display P3');
    await app.expectColor('color(display-p3 0.2 0.4 0.6)');
    await app.expectChip('Hibiscus', 'color(display-p3 0.2 0.4 0.6)');

    await app.by('radio', 'RGB').click();
    await app.choose('RGB space', 'Display P3');
    await app.by('slider', 'Red').press('End');
    await app.expectColor('color(display-p3 1 0.4 0.6)');
    for (const [model, channel, notation] of [
      ['Lab', 'a', /^lab\(0 /],
      ['HSL', 'Saturation', /^hsl\(.* 0%\)/],
    ] as const) {
      await app.type('Color', '#336699');
      await app.by('radio', model).click();
      await app.by('slider', channel).waitFor();
      await app.by('slider', 'Lightness').press('Home');
      await expect.poll(() => app.field.inputValue()).toMatch(notation);
    }
  });

  test('fixes contrast, adjusts, adds a scale, copies a gradient and restyles the app', async () => {
    const app = await site.open();
    await app.type('Color', '#ffaa00');
    await app.by('tab', 'Contrast').click();
    await app.type('Background', '#eef');
    await app.sees('Fails 4.5');
    await app.press('Fix contrast');
    await app.sees('Passes 4.5');
    const fixed = await app.field.inputValue();
    expect(wcagContrast(fixed, '#eef')).toBeGreaterThanOrEqual(4.5);
    expect(Math.abs(oklch(fixed)!.h! - oklch('#ffaa00')!.h!)).toBeLessThan(2);

    await app.by('tab', 'Adjust').click();
    await app.by('slider', 'Hue shift').press('PageUp');
    await app.press('Apply');
    await expect.poll(async () => oklch(await app.field.inputValue())!.h! - oklch(fixed)!.h!).toBeGreaterThan(10);
    await app.by('slider', 'Saturation').press('Home');
    await app.press('Apply');
    await expect.poll(() => app.field.inputValue()).toMatch(/^#(..)\1\1$/);
    await app.type('Color', '#cc6633');
    await app.press('sRGB to P3');
    await expect.poll(async () => oklch(await app.field.inputValue())!.c).toBeLessThan(oklch('#cc6633')!.c - 0.01);

    await app.type('Color', '#008844');
    await app.swatch('Last light').click({ modifiers: ['Control'] });
    await app.by('tab', 'Gradient').click();
    const bar = app.by('button', 'Copy the gradient in Oklab');
    const { width } = (await bar.boundingBox())!;
    const [from, to] = ['#008844', 'oklch(0.3 0.13 300)'].map((css) => converter('oklab')(css)!);
    const middle = `oklab(${(from.l + to.l) / 2} ${(from.a + to.a) / 2} ${(from.b + to.b) / 2})`;
    expect(distance(await app.pixelAt(bar, width >> 1, 10), bytesOf(middle))).toBeLessThanOrEqual(3);
    await bar.click();
    await expect.poll(app.clipboard).toBe('linear-gradient(to right in oklab, #008844, oklch(0.3 0.13 300))');

    await app.swatch('Hibiscus').click();
    await app.press('Use as theme');
    const accent = async () => oklch(`rgb(${(await app.pixelAt(app.by('button', 'Export'), 8, 18)).join(' ')})`)!.h!;
    await expect.poll(async () => Math.abs((await accent()) - oklch('#008844')!.h!)).toBeLessThan(5);
    await app.by('tab', 'Scale').click();
    await app.press('Add scale');
    await app.swatch('Hibiscus 50').waitFor();
    await app.sees('51 colors');
  });

  test('shows the palette and a photo through a dropped profile, and with a color-vision deficiency', async () => {
    const app = await site.open();
    await app.by('combobox', 'Display space').click();
    const spaces = ['Auto', 'sRGB', 'Display P3', 'Adobe RGB', 'Rec. 2020', 'DCI-P3', 'ProPhoto', 'ACEScg'];
    for (const name of spaces) await app.by('option', name).waitFor();
    await app.by('option', 'Display P3').click();
    await app.sees('0 of 40 outside Display P3');
    await app.sees(/This screen is sRGB/);
    await app.choose('Display space', 'Auto');
    await app.sees(/P3 is off because/);
    await app.press('Fit all');
    await app.sees('0 of 40 outside sRGB');

    const photo = new PNG({ width: 40, height: 20 });
    for (let i = 0; i < photo.data.length; i += 4) photo.data.set([20, 180, 60, 255], i);
    await app.drop({ name: 'lawn.png', buffer: PNG.sync.write(photo) });
    const seen = () => app.pixelAt(app.by('img', 'lawn.png'), 340, 100);
    await expect.poll(seen).toEqual([20, 180, 60]);
    await app.drop({ name: 'screen', buffer: Buffer.from(writeIccProfile(ColorSpace.get('ADOBE_RGB'))) });
    await app.sees(/The display space is now Adobe RGB/);
    await app.by('switch', 'Unmanaged').click();
    const { r, g, b } = converter('a98')(parse('rgb(20 180 60)'))!;
    await expect.poll(async () => distance(await seen(), bytesOf(`color(srgb ${r} ${g} ${b})`))).toBeLessThanOrEqual(2);
    await app.by('switch', 'Unmanaged').click();

    await app.by('tab', 'Vision').click();
    await app.by('radio', 'Deutan').click();
    // Without green cones, a red looks like a dark yellow.
    await expect.poll(() => app.chip('Ember').then(([red, green]) => red - green)).toBeLessThan(40);
  });
});

describe('storage and links', () => {
  test('a share link opens in another browser, and a second tab follows the first', async () => {
    const app = await site.open();
    await app.drop(SMALL);
    await app.swatch('Blue').waitFor();
    await app.press('Share');
    await app.sees(/Copied a link/);
    const link = await app.clipboard();

    const other = await site.open();
    await other.page.goto(link);
    await expect.poll(other.names).toEqual(['Red', 'Green', 'Blue', 'Yellow']);
    expect(other.page.url()).toBe(site.url);
    await other.page.close();

    const second = await site.visit(app.page.context());
    await second.swatch('Blue').click();
    await second.press('Delete');
    await app.page.bringToFront();
    await app.sees(/another tab/);
    await expect.poll(app.names).toEqual(['Red', 'Green', 'Yellow']);
  });

  test('asks which version to keep if two tabs have both edited', async () => {
    const deaf = (page: Page) => page.addInitScript(() => void (BroadcastChannel.prototype.postMessage = () => {}));
    const app = await site.open({ prepare: deaf });
    await app.field.waitFor();
    const second = await site.visit(app.page.context(), site.url, deaf);
    await second.press('Delete');
    await second.sees('39 colors · Saved');
    await second.page.close();
    await app.type('Color', 'teal');
    await app.press('Keep this version');
    await app.sees('40 colors · Saved');
    await app.expectChip('Hibiscus', 'teal');
    await app.press('Undo');
    await app.sees('39 colors');
  });

  test('reports blocked storage, and goes on working', async () => {
    const app = await site.open({
      prepare: (page) =>
        page.addInitScript(() => {
          IDBFactory.prototype.open = () => {
            throw new DOMException('Denied', 'SecurityError');
          };
        }),
    });
    await app.page
      .getByRole('alert')
      .getByText(/storage is blocked/)
      .waitFor();
    await app.type('Color', 'teal');
    await app.expectChip('Hibiscus', 'teal');
  });

  test('offers stored data that it cannot read for download', async () => {
    const app = await site.open();
    await app.field.waitFor();
    await app.page.evaluate(async () => {
      const request = indexedDB.open('chromaview-editor');
      await new Promise((resolve) => (request.onsuccess = resolve));
      const transaction = request.result.transaction('records', 'readwrite');
      transaction.objectStore('records').put('my precious colors', 'head');
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    });
    await app.page.reload();
    expect(String((await app.download('Download it')).buffer)).toContain('my precious colors');
  });
});

describe('other ways to work', () => {
  test('by keyboard alone, on a page that axe finds no fault with', async () => {
    const app = await site.open();
    const { keyboard } = app.page;
    const keys = async (...all: string[]) => {
      for (const key of all) await keyboard.press(key);
    };
    const focused = () => app.page.evaluate(() => document.activeElement?.ariaLabel);
    await app.field.waitFor();
    await app.page.evaluate(axe.source);
    expect(await app.page.evaluate('axe.run().then((result) => result.violations)')).toEqual([]);
    await keys('Control+F', 'ArrowDown', 'ArrowUp', 'Alt+ArrowUp');
    await expect.poll(async () => (await app.names()).slice(2, 5)).toEqual(['Ember', 'Persimmon', 'Hibiscus']);
    await keys('F2');
    await expect.poll(focused).toBe('Name');
    await keyboard.type('Coal');
    await keys('Enter');
    await app.swatch('Coal').waitFor();
    await keys('Shift+ArrowDown', 'Alt+ArrowDown');
    await expect.poll(async () => (await app.names()).slice(2, 5)).toEqual(['Hibiscus', 'Coal', 'Persimmon']);
    await keys('Escape', 'F6', 'Tab', 'Tab');
    await expect.poll(focused).toBe('Color');
    await keyboard.type('tomato');
    await keys('Enter');
    await app.expectChip('Persimmon', 'tomato');
    await keys('Control+Z');
    await app.expectColor('oklch(0.74 0.2 52)');
    await keys('Control+S');
    await app.page.getByRole('dialog').waitFor();
    await keys('Escape');
    await expect.poll(focused).toBe('Color');
  });

  test('by touch at 390 pixels, where a drag from a button scrolls and does not click', async () => {
    const app = await site.open({
      viewport: { width: 390, height: 700 },
      hasTouch: true,
      isMobile: true,
      deviceScaleFactor: 1,
      colorScheme: 'dark',
    });
    await app.swatch('Ember').tap();
    expect(Math.max(...(await app.pixelAt(app.swatch('Marigold'), 300, 20)))).toBeLessThan(40);
    await app.by('button', 'Edit').tap();
    await app.by('slider', 'Hue').tap();
    await app.expectColor('oklch(0.66 0.26 180)');

    await app.by('tab', 'Display').tap();
    const fit = app.by('button', 'Fit all');
    const { x, y } = (await fit.boundingBox())!;
    const protocol = await app.page.context().newCDPSession(app.page);
    await protocol.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 20, y: y + 16 }] });
    for (const rise of [20, 50, 90]) {
      await protocol.send('Input.dispatchTouchEvent', {
        type: 'touchMove',
        touchPoints: [{ x: x + 20, y: y + 16 - rise }],
      });
    }
    await protocol.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect.poll(async () => (await fit.boundingBox())!.y).toBeLessThan(y - 40);

    // Had the drag clicked, this would undo the fitting and not the hue.
    await app.by('button', 'Undo').tap();
    await app.by('tab', 'Swatches').tap();
    await app.expectChip('Ember', 'oklch(0.66 0.26 30)');
  });
});

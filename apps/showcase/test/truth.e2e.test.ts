import { existsSync, readFileSync } from 'node:fs';
import { ColorSpace, writeIccProfile } from '@chromaview/colors';
import { clampRgb, oklch, rgb, wcagContrast } from 'culori';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { SMALL, startEditor, storedRecords, textFile, type EditorSite } from './support.ts';

let site: EditorSite;
beforeAll(async () => void (site = await startEditor()));
afterEach(() => site.reset());
afterAll(() => site.close());

const groups = (count: number) =>
  textFile(
    'groups.css',
    Array.from({ length: count }, (_, i) => `.g${i} { --c${i}: rgb(${i} 90 90); --d${i}: teal }`).join('\n'),
  );

describe('a color and its text', () => {
  test('red comes back from each of the 17 notations', async () => {
    const app = await site.open();
    await app.type('Color', '#ff0000');
    await app.press('Copy as');
    await app.by('menuitem', '#ff0000').click();
    await expect.poll(app.clipboard).toBe('#ff0000');
    await app.press('Copy as');
    await app.by('menuitem', '#ff0000').waitFor();
    const texts = await app.page.getByRole('menuitem').allTextContents();
    await app.page.keyboard.press('Escape');
    expect(texts).toHaveLength(17);
    for (const text of texts) {
      await app.type('Color', text);
      await expect.poll(() => app.swatch('Hibiscus').getAttribute('aria-description')).toBe(`${text}, in Afterglow`);
      await app.sees('Clipped #ff0000');
    }
  });

  test("red fits Debian's sRGB profile, and a negative number does not fit ACEScg", async ({ skip }) => {
    const path = '/usr/share/color/icc/sRGB.icc';
    if (!existsSync(path)) skip('The profile is not installed.');
    const app = await site.open();
    await app.type('Color', 'red');
    await app.drop({ name: 'sRGB.icc', buffer: readFileSync(path) });
    await app.sees('The display space is now sRGB');
    await app.sees('Fits sRGB');
    await app.pick('Convert', 'sRGB (profile)');
    await expect.poll(() => app.field.inputValue()).toMatch(/^sRGB \(profile\) 1\.000/);
    const text = await app.field.inputValue();
    for (const typed of ['blue', text]) await app.type('Color', typed);
    await app.expectColor(text);
    await app.choose('Display space', 'ACEScg');
    await app.type('Color', 'ACEScg 0.5 -0.006 0.1');
    await app.sees('Outside ACEScg');
    await app.sees('G −0.006');
  });

  test('a space that CSS cannot name shows its own numbers, and Convert has every notation', async () => {
    const app = await site.open();
    await app.type('Color', 'hwb(210 20% 40%)');
    for (const [command, item, text] of [
      ['Convert', 'sRGB', 'color(srgb 0.2 0.4 0.6)'],
      ['Convert', 'RGB', 'rgb(51 102 153)'],
      ['Convert', 'Hex', '#336699'],
      ['Assign', 'DCI-P3', 'DCI-P3 0.2 0.4 0.6'],
    ]) {
      await app.pick(command, item);
      await app.expectColor(text);
    }
    await app.type('Color', 'dci-p3 0 1 0');
    await app.pick('Convert', 'Hex');
    await app.sees('Fitted 1 color into sRGB');
  });

  test('Color takes a line of CSS, and numbers in the picker’s model', async () => {
    const app = await site.open();
    await app.type('Color', '--brand: #123456;');
    await app.expectColor('#123456');
    await app.type('Color', '31, 95, 139');
    await app.expectColor('rgb(31 95 139)');
    await app.by('radio', 'HSL').click();
    await app.type('Color', '210 50 40');
    await app.expectChip('Hibiscus', '#336699');
  });

  test('a turn of hue keeps a wide color about as strong', async () => {
    const app = await site.open();
    await app.by('tab', 'Adjust').click();
    await app.by('slider', 'Hue shift').focus();
    for (const key of ['End', ...Array(52).fill('ArrowLeft')]) await app.page.keyboard.press(key);
    await expect.poll(() => app.by('slider', 'Hue shift').getAttribute('aria-valuetext')).toBe('128°');
    await app.press('Apply');
    await expect.poll(async () => oklch(await app.field.inputValue())!.h).toBeGreaterThan(100);
    expect(oklch(await app.field.inputValue())!.c).toBeLessThan(0.35);
  });
});

describe('what the editor says', () => {
  test('contrast is that of the color as the display shows it', async () => {
    const app = await site.open();
    const css = 'oklch(0.6 0.27 29)';
    const onSrgb = (Math.floor(100 * wcagContrast(clampRgb(rgb(css)!), 'white')) / 100).toFixed(2);
    await app.type('Color', css);
    await app.by('tab', 'Contrast').click();
    await app.sees(`${onSrgb} : 1`);
    await app.sees('Fails 4.5');
    await app.choose('Display space', 'Rec. 2020');
    await app.sees(`On an sRGB screen it is ${onSrgb} : 1, which fails.`);
    await app.press('Fix contrast');
    await expect
      .poll(async () => wcagContrast(clampRgb(rgb(await app.field.inputValue())!), 'white'))
      .toBeGreaterThanOrEqual(4.5);
  });

  test('a translucent background is laid over white, and a preset replaces text that is no color', async () => {
    const app = await site.open();
    const background = app.by('textbox', 'Background');
    await app.type('Color', '#777');
    await app.by('tab', 'Contrast').click();
    await app.type('Background', 'nope');
    await app.press('White');
    await expect.poll(() => background.inputValue()).toBe('#ffffff');
    await app.type('Background', 'rgb(0 0 0 / 0.2)');
    await expect.poll(() => background.inputValue()).toBe('#cccccc');
    await app.sees('Fails 4.5');
  });

  test('Export names what is lost, follows the document, and reports a failure', async () => {
    const app = await site.open();
    await app.pick('More actions', 'New group…');
    await app.page.getByRole('dialog').getByRole('textbox').fill('Spare');
    await app.press('Add');
    await app.press('Export');
    await app.choose('Format', 'Adobe swatches');
    await app.sees(/has no title: "Tropic"[^]*Empty groups are left out: “Spare”/);
    await app.sees(/aliases become plain colors/);
    await app.choose('Format', 'CSS');
    await app.drop(SMALL);
    await app.by('dialog', 'Export 4 colors').waitFor();
    expect((await app.download('Download')).name).toBe('small.css');

    await app.drop(groups(300));
    await app.sees('600 colors');
    await app.page
      .context()
      .route(/palette\.worker/, (route) => route.fulfill({ contentType: 'text/javascript', body: '{' }));
    await app.press('Export');
    await app.page
      .getByRole('dialog')
      .getByText(/Could not export/)
      .waitFor();
    expect([await app.page.getByText('Writing…').count(), await app.by('button', 'Download').count()]).toEqual([0, 0]);
    await app.page.context().unrouteAll();
    await app.press('Try again');
    expect(String((await app.download('Download')).buffer)).toContain('--c299');
    site.forgive(/Unexpected end of input/);
  });

  test('every dropped file is reported, and no step is claimed that was not made', async () => {
    const app = await site.open();
    await app.drop(textFile('bad.json', '{ "a": '), SMALL, textFile('one.css', ':root { --a: #ff0000 }'));
    await app.page
      .getByRole('alert')
      .getByText(/Read 2 of 3 files\. Could not read bad\.json/)
      .waitFor();
    await app.press('Details');
    await app.page
      .getByRole('dialog')
      .getByText(/Opened 4 colors from small\.gpl[^]*Added 1 color from one\.css/)
      .waitFor();
    await app.press('Close');

    await app.press('Share');
    await app.sees(/Copied a link/);
    await app.page.goto(await app.clipboard());
    await app.sees('The palette in this link is already open');
    for (const [value, message] of [
      ['#ff0000', 'Opened 1 color'],
      ['#ff0000', 'Nothing has changed'],
      ['rgb(255 0 0)', 'Opened 1 color'],
    ]) {
      await app.drop(textFile('one.css', `:root { --a: ${value} }`));
      await app.sees(message);
      await app.expectColor(value);
    }
    await expect.poll(app.steps).toHaveLength(4);
  });

  test('a header has its group’s menu, and deleting that group asks about hidden colors', async () => {
    const app = await site.open();
    await app.by('textbox', 'Search').fill('co');
    await expect.poll(app.names).toEqual(['Cobalt', 'Terracotta']);
    const { x, y } = (await app.swatch('Terracotta').boundingBox())!;
    await app.page.mouse.click(x + 60, y - 20, { button: 'right' });
    await app.by('menuitem', 'Delete the group').click();
    await app
      .by('dialog', 'Delete the group “Shore”?')
      .getByText(/8 colors, with 7 hidden by the search/)
      .waitFor();
    await app.press('Delete 8 colors');
    await app.sees('32 colors');
  });

  test('a swatch moves to any of many groups, and a new group comes into sight', async () => {
    const app = await site.open();
    await app.drop(groups(60));
    await app.swatch('--c0').click({ button: 'right' });
    await app.by('menuitem', 'Move to group').click();
    await app.by('menuitem', 'All 60 groups…').click();
    await app.type('Find a group', 'g55');
    await expect.poll(() => app.swatch('--c0').getAttribute('aria-description')).toMatch(/, in \.g55$/);
    await app.list.press('Home');
    await app.pick('More actions', 'New group…');
    await app.page.getByRole('dialog').getByRole('textbox').fill('Last');
    await app.press('Add');
    await app.swatch('--d59').waitFor();
    const { x, y, height } = (await app.list.boundingBox())!;
    await app.page.mouse.click(x + 60, y + height - 20, { button: 'right' });
    await app.by('menuitem', 'Add a color to it').click();
    await expect.poll(() => app.swatch('New color').getAttribute('aria-description')).toMatch(/, in Last$/);
  });

  test('a double click on Add scale adds one scale, and leaves the selection', async () => {
    const app = await site.open();
    await app.by('button', 'Add scale').dblclick();
    await app.swatch('Hibiscus 950').waitFor();
    await expect.poll(app.steps).toEqual(['Add a scale from “Hibiscus”']);
    await app.expectColor('oklch(0.63 0.28 5)');
  });
});

describe('what is stored', () => {
  test('the display space, the profiles and the mode outlast a reload, and storage is asked to persist', async () => {
    const app = await site.open({
      prepare: (page) =>
        page.addInitScript(() => {
          const { persist } = StorageManager.prototype;
          StorageManager.prototype.persist = () => ((document.title = 'asked'), persist.call(navigator.storage));
        }),
    });
    await app.press('Switch light and dark');
    await app.drop({ name: 'screen.icc', buffer: Buffer.from(writeIccProfile(ColorSpace.get('BT2020'))) });
    await app.sees(/The display space is now/);
    await app.press('Delete');
    await expect.poll(() => app.page.title()).toBe('asked');
    await app.sees('· Saved');
    await app.page.reload();
    await app.sees(/outside Rec\. ITU-R BT\.2020/);
    expect(Math.max(...(await app.pixelAt(app.swatch('Marigold'), 250, 20)))).toBeLessThan(40);
    await app.choose('Display space', 'Adobe RGB');
    await app.page.reload();
    await app.sees('outside Adobe RGB');
    await app.choose('Display space', ColorSpace.get('BT2020').name);
    await app.press('Forget this profile');
    await app.page.reload();
    await app.by('combobox', 'Display space').click();
    await app.by('option', 'ACEScg').waitFor();
    expect(await app.by('option', ColorSpace.get('BT2020').name).count()).toBe(0);
  });

  test('Try again loads the palette that could not be loaded', async () => {
    const app = await site.open();
    await app.drop(SMALL);
    await app.sees('4 colors · Saved');
    await app.page.addInitScript(() => {
      const { open } = IDBFactory.prototype;
      IDBFactory.prototype.open = () => {
        IDBFactory.prototype.open = open;
        throw new DOMException('Not now', 'UnknownError');
      };
    });
    await app.page.reload();
    await app.sees(/cannot be loaded, and edits to this sample/);
    await app.press('Try again');
    await expect.poll(app.names).toEqual(['Red', 'Green', 'Blue', 'Yellow']);
    await app.sees('4 colors · Saved');
  });

  test('a real quota stops saving, leaves the last save whole, and saving resumes', async () => {
    const app = await site.open();
    const protocol = await app.page.context().newCDPSession(app.page);
    const { origin } = new URL(site.url);
    await protocol.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 100_000 });
    await app.drop(SMALL);
    await app.sees('4 colors · Saved');
    const noise = Array.from({ length: 30_000 }, (_, i) => ((i * 2654435761) % 2 ** 24).toString(16).padStart(6, '0'));
    await app.drop(textFile('noise.hex', noise.join('\n')));
    await app.page
      .getByRole('alert')
      .getByText(/storage is full/)
      .waitFor();
    await app.sees('30,000 colors · Not saved');
    const other = await site.visit(app.page.context());
    await other.sees('4 colors · Saved');
    await protocol.send('Storage.overrideQuotaForOrigin', { origin });
    await app.press('Try again');
    await other.sees('30,000 colors · Saved');
  });

  test('a damaged step costs that step alone, and the file of the old data opens', async () => {
    const app = await site.open();
    await app.drop(SMALL);
    await app.swatch('Red').waitFor();
    await app.type('Color', 'teal');
    await app.swatch('Blue').click();
    await app.type('Name', 'Sky');
    await expect.poll(app.steps).toHaveLength(3);
    const { head } = await storedRecords(app.page);
    await storedRecords(app.page, { [head['steps'][1]]: '{"label' });
    await app.page.reload();
    await expect.poll(app.names).toEqual(['Red', 'Green', 'Sky', 'Yellow']);
    await app.sees(/Part of the saved history was damaged/);
    const file = await app.download('Download it');
    const other = await site.open();
    await other.openFile(file);
    await expect.poll(other.names).toEqual(['Red', 'Green', 'Sky', 'Yellow']);
  });
});

describe('what is within reach', () => {
  test('at 400% zoom of 1280 by 720, the list and all of Export', async () => {
    const app = await site.open({ viewport: { width: 320, height: 180 }, deviceScaleFactor: 2 });
    const inSight = (target) => target.boundingBox().then(({ y, height }) => y >= 0 && y + height <= 180);
    await expect.poll(() => inSight(app.swatch('Hibiscus'))).toBe(true);
    await app.page.mouse.move(100, 160);
    await expect.poll(() => app.page.mouse.wheel(0, 20_000).then(() => app.swatch('Basalt').count())).toBe(1);
    await expect.poll(() => app.page.mouse.wheel(0, 200).then(() => inSight(app.swatch('Basalt')))).toBe(true);
    await app.swatch('Basalt').click();
    await app.pick('More actions', 'Delete');
    await app.page.keyboard.press('Control+S');
    await app.choose('Format', 'GIMP palette');
    expect(String((await app.download('Download')).buffer)).toMatch(/Wet slate\n$/);
  });

  test('a problem with saving comes into sight though the top bar has scrolled away', async () => {
    const app = await site.open({ viewport: { width: 320, height: 180 } });
    await app.by('tab', 'Color').click();
    await app.page.mouse.move(20, 150);
    await app.page.mouse.wheel(0, 60);
    await expect.poll(async () => (await app.by('button', 'Menu').boundingBox())!.y).toBeLessThan(0);
    await app.draft('Color', 'teal');
    const other = await site.visit(app.page.context());
    await other.list.press('Delete');
    const alert = app.page.getByRole('alert');
    await expect.poll(() => alert.boundingBox().then(({ x, y, width }) => y >= 0 && x + width <= 320)).toBe(true);
  });

  test('focus goes to a neighbor from Fit all and from the last Undo', async () => {
    const app = await site.open();
    await app.by('button', 'Fit all').press('Enter');
    await expect.poll(app.focused).toBe('Mark what does not fit');
    await app.by('button', 'Undo').press('Enter');
    await expect.poll(app.focused).toBe('Redo');
  });
});

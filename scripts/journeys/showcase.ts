import assert from 'node:assert/strict';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { converter, formatRgb } from 'culori';
import type { ElementHandle, Page } from 'puppeteer-core';
import { byRole, countPixels, eventually } from './page.ts';

const [BRICK, MOSS, DENIM, EDITED] = ['#d2401e', '#3c9632', '#1464c8', '#28c85a'];
const PALETTE = 'GIMP Palette\nName: Journey\n210 64 30 Brick\n60 150 50 Moss\n20 100 200 Denim\n';

/** Fewer pixels than any swatch has, and more than could match by chance. */
const SWATCH_PIXELS = 200;

async function openPalette(page: Page): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'chromaview-palette-'));
  try {
    const file = join(folder, 'journey.gpl');
    await writeFile(file, PALETTE);
    const open = await byRole(page, 'button', 'Open');
    // Under automation Firefox cancels its file dialog at once, so the input is caught before it can open one.
    const caught = await page.evaluateHandle(() => {
      const inputs: HTMLInputElement[] = [];
      HTMLInputElement.prototype.click = function (): void {
        if (this.type === 'file') inputs.push(this);
        else HTMLElement.prototype.click.call(this);
      };
      return inputs;
    });
    await open.click();
    await eventually(async () => assert(await caught.evaluate((inputs) => inputs.length), 'Open asked for no file.'));
    await (await caught.evaluateHandle((inputs) => inputs[0])).uploadFile(file);
    await swatch(page, 'Denim');
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** An option's name may go on after the color's, with its value. */
async function swatch(page: Page, name: string): Promise<ElementHandle> {
  const list = await byRole(page, 'listbox', 'Swatches');
  return eventually(async () => {
    for (const option of await list.$$('::-p-aria([role="option"])')) {
      const label = await option.evaluate((element) => element.ariaLabel ?? element.textContent);
      if (label.includes(name)) return option;
    }
    assert.fail(`No swatch is named ${name}.`);
  });
}

function expectShown(page: Page, name: string, css: string): Promise<void> {
  return eventually(async () => {
    const box = await (await swatch(page, name)).boundingBox();
    const count = await countPixels(page, box!, css);
    assert(count >= SWATCH_PIXELS, `${name} has only ${count} pixels of ${css}.`);
  });
}

async function expectSelected(page: Page, css: string): Promise<void> {
  const field = await byRole(page, 'textbox', 'Color');
  await eventually(async () => {
    const text = await field.evaluate((element) => (element as HTMLInputElement).value);
    assert.equal(formatRgb(text), formatRgb(css), `The Color field holds "${text}", and not ${css}.`);
  });
  await expectShown(page, 'Moss', css);
}

async function press(page: Page, role: string, name: string): Promise<void> {
  await (await byRole(page, role, name)).click();
}

/** Opens a file in the palette editor, edits a color, undoes and redoes that, and switches the display. */
export async function showcaseJourney(page: Page): Promise<void> {
  await openPalette(page);
  await expectShown(page, 'Brick', BRICK);
  await expectShown(page, 'Denim', DENIM);

  await (await swatch(page, 'Moss')).click();
  await expectSelected(page, MOSS);

  const field = await byRole(page, 'textbox', 'Color');
  await field.click({ count: 3 });
  await page.keyboard.type(EDITED);
  await page.keyboard.press('Enter');
  await expectSelected(page, EDITED);

  await press(page, 'button', 'Undo');
  await expectSelected(page, MOSS);
  await press(page, 'button', 'Redo');
  await expectSelected(page, EDITED);

  // A managed color looks the same on any display that holds it. Only the unmanaged view shows the display's numbers.
  await press(page, 'combobox', 'Display space');
  await press(page, 'option', 'Adobe RGB');
  await press(page, 'switch', 'Unmanaged');
  const { r, g, b } = converter('a98')(EDITED)!;
  await expectShown(page, 'Moss', `color(srgb ${r} ${g} ${b})`);
  await press(page, 'switch', 'Unmanaged');
  await expectShown(page, 'Moss', EDITED);
}

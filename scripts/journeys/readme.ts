import assert from 'node:assert/strict';
import type { Page } from 'puppeteer-core';
import { byRole, countPixels, eventually } from './page.ts';

/** Inside the rounded box of examples/readme. */
const SWATCH = { x: 48, y: 48, width: 150, height: 70 };

function expectSwatch(page: Page, css: string): Promise<void> {
  return eventually(async () => {
    assert.equal(await countPixels(page, SWATCH, css), SWATCH.width * SWATCH.height, `The box is not ${css}.`);
  });
}

/** Changes the hue of the README's program by keyboard and by mouse, and reads the box's color from the screen. */
export async function readmeJourney(page: Page): Promise<void> {
  const slider = await byRole(page, 'slider', 'Hue');
  await expectSwatch(page, 'oklch(0.7 0.2 150)');

  await slider.focus();
  await page.keyboard.press('End');
  await expectSwatch(page, 'oklch(0.7 0.2 360)');

  await (await byRole(page, 'button', 'Proof in sRGB')).click();
  await slider.click();
  const hue = await eventually(async () => {
    const value = Number(await slider.evaluate((element) => element.getAttribute('aria-valuenow')));
    assert(Math.abs(value - 180) < 10, `A click on the middle of the slider gave ${value}.`);
    return value;
  });
  await expectSwatch(page, `oklch(0.7 0.2 ${hue})`);
}

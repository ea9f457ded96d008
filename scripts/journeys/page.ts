import assert from 'node:assert/strict';
import { setTimeout as delay } from 'node:timers/promises';
import { rgb } from 'culori';
import { PNG } from 'pngjs';
import type { BoundingBox, ElementHandle, Page } from 'puppeteer-core';

/** It only catches hangs: a software GPU is slow on a busy machine. */
const PATIENCE_MS = 60_000;

/** Repeats `check` until it no longer throws, and returns its result. */
export async function eventually<Result>(check: () => Promise<Result>): Promise<Result> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await delay(100);
    }
  }
}

/** Waits for an element by the role and name that the browser gives to screen readers. */
export function byRole(within: Page | ElementHandle, role: string, name: string): Promise<ElementHandle> {
  return eventually(async () => {
    const element = await within.$(`::-p-aria([name="${name}"][role="${role}"])`);
    assert(element, `There is no ${role} named "${name}".`);
    return element;
  });
}

/** The 8-bit sRGB of a CSS color, clipped as browsers clip it, and computed by culori. */
export function bytesOf(css: string): number[] {
  const { r, g, b } = rgb(css)!;
  return [r, g, b].map((value) => Math.round(255 * Math.min(1, Math.max(0, value))));
}

/** The number of pixels in a box of the screen that are within two steps of a CSS color. */
export async function countPixels(page: Page, box: BoundingBox, css: string): Promise<number> {
  const { data } = PNG.sync.read(Buffer.from(await page.screenshot({ clip: box, captureBeyondViewport: false })));
  const expected = bytesOf(css);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) {
    if (expected.every((value, channel) => Math.abs(data[at + channel] - value) <= 2)) count++;
  }
  return count;
}

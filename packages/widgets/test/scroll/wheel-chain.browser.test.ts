import { View } from '@chromaview/core';
import { ScrollView } from '@chromaview/widgets';
import { expect, test } from 'vitest';
import { addHost, mountView, mouse } from '../../../../test/support/browser.ts';

/** Longer than the browser keeps a run of wheel events on one scroller. */
const PAUSE_MS = 800;

/** An element of 100 by 100 pixels, at the top of one that scrolls. */
function inPage() {
  const page = addHost('width:200px;height:200px;overflow:auto');
  page.innerHTML = '<div style="width:100px;height:100px"></div><div style="height:1000px"></div>';
  return { page, inner: page.firstElementChild as HTMLElement };
}

/** Turns the wheel twice, and gives the inner and the outer position after each turn. */
async function turnTwice(page: HTMLElement, inner: HTMLElement, innerTop: () => number) {
  const positions = [];
  for (let turn = 0; turn < 2; turn++) {
    await mouse.move(inner);
    await mouse.wheel(inner, 0, 80);
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    // The second turn may take longer than that to show on a busy machine.
    if (turn === 1) await expect.poll(() => page.scrollTop, { timeout: 20_000 }).toBeGreaterThanOrEqual(80);
    else await expect.poll(innerTop, { timeout: 20_000 }).toBe(30);
    positions.push([innerTop(), page.scrollTop]);
  }
  page.remove();
  return positions;
}

test('a wheel passes from a scroller to the page just as it does from an element', async () => {
  const native = inPage();
  native.inner.style.overflow = 'auto';
  native.inner.innerHTML = '<div style="height:130px"></div>';
  const expected = await turnTwice(native.page, native.inner, () => native.inner.scrollTop);

  const { page, inner } = inPage();
  const scroller = new ScrollView({ content: new View({ layoutParams: { height: 130 } }) });
  await (await mountView(scroller, { host: inner })).whenIdle();
  expect(await turnTwice(page, inner, () => scroller.scrollY)).toEqual(expected);
});

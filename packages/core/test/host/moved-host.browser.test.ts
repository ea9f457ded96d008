import { View } from '@chromaview/core';
import { expect, onTestFinished, test } from 'vitest';
import { addHost, mountView, mouse } from '../../../../test/support/browser.ts';
import { Board, board, box } from '../view/support.ts';

async function showScroller() {
  const row = box(0, 520, 100, 20, { semantics: { role: 'button' } });
  const scroller = board(0, 0, 200, 100, { children: [row], scrollY: 500 });
  Object.defineProperty(scroller, 'maxScrollY', { value: 1000 });
  const host = addHost();
  const root = await mountView(new Board({ children: [scroller] }), { host });
  const rowTop = () => host.querySelector('[role=button]')!.getBoundingClientRect().y - host.getBoundingClientRect().y;
  return { host, root, scroller, rowTop };
}

test('a host that is moved in the page keeps its scroll positions', async () => {
  const { host, scroller, rowTop } = await showScroller();
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  document.body.prepend(host);
  await mouse.click(host);
  expect([scroller.scrollY, rowTop()]).toEqual([500, 20]);
});

test('a view that scrolls while its host is hidden stays there', async () => {
  const { host, root, scroller, rowTop } = await showScroller();
  host.style.display = 'none';
  scroller.scrollY = 480;
  root.flush();
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  host.style.display = '';
  await expect.poll(rowTop).toBe(40);
  await mouse.click(host);
  expect(scroller.scrollY).toBe(480);
});

test('a host that is mounted out of the page keeps the position that a style sheet gives it', async () => {
  const sheet = document.head.appendChild(document.createElement('style'));
  sheet.textContent = '.pinned { position: fixed; inset: 0 }';
  onTestFinished(() => sheet.remove());
  const host = Object.assign(document.createElement('div'), { className: 'pinned' });
  const root = await mountView(new View(), { host });
  addHost().append(host);
  await expect.poll(() => root.height).toBe(innerHeight);
  root.destroy();
  expect(host.hasAttribute('style')).toBe(false);
});

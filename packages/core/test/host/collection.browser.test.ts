import { Image, ImageDrawable, View } from '@chromaview/core';
import { expect, test, vi } from 'vitest';
import { mountView, protocol } from '../../../../test/support/browser.ts';
import { Board, box } from '../view/support.ts';

const afterCollection = (read: () => unknown) =>
  expect.poll(() => protocol('HeapProfiler.collectGarbage', {}).then(read), { timeout: 20_000 });

test('a root lets go of a removed view that had focus and was pressed', async () => {
  const board = new Board({ children: [box(0, 0, 50, 50, { focusable: true, semantics: { role: 'button' } })] });
  const root = await mountView(board);
  const removed = new WeakRef(board.children[0]);
  board.children[0].requestFocus();
  root.element.querySelector('[role=button]')!.dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
  board.removeAllViews();
  root.flush();
  await afterCollection(() => removed.deref() === undefined).toBe(true);
});

test('the texture of an image that the program has dropped is freed', async () => {
  const view = new View();
  const root = await mountView(view);
  const created = vi.spyOn(root.renderer.gl, 'createTexture');
  view.background = new ImageDrawable({
    image: await Image.fromBitmap(await createImageBitmap(new ImageData(4, 4))).whenReady(),
  });
  root.flush();
  const texture = created.mock.results.at(-1)!.value;
  view.background = null;
  root.flush();
  await afterCollection(() => root.renderer.gl.isTexture(texture)).toBe(false);
});

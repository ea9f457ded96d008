import { pressKey, tap } from '@chromaview/core/testing';
import { Dialog, Menu, NumberField, Spinner, Toast } from '@chromaview/widgets';
import { expect, test, vi } from 'vitest';
import { button, stage } from './support.ts';

const overlays = {
  Dialog: () => new Dialog({ title: 'Sure?', actions: [{ text: 'Yes' }] }),
  Menu: () => new Menu({ items: [{ text: 'Cut' }] }),
  Toast: () => new Toast({ text: 'Saved' }),
};

test.each(Object.entries(overlays))(
  'a %s whose root is destroyed as it opens stays closed, and opens in another',
  (_, create) => {
    const [overlay, onShow] = [create(), vi.fn()];
    const root = stage([]);
    overlay.on('show', onShow).once('attach', () => root.destroy());
    overlay.show(root);
    expect([overlay.isShowing, overlay.parent, onShow.mock.calls.length]).toEqual([false, null, 0]);
    expect(overlay.show(stage([])).isShowing).toBe(true);
  },
);

test('a Spinner does not open once a key or focus listener has destroyed its root', () => {
  for (const event of ['key', 'focusChange'] as const) {
    const spinner = new Spinner({ label: 'Size', options: ['S', 'M'] });
    const root = stage([spinner]);
    if (event === 'key') spinner.requestFocus();
    spinner.once(event, () => root.destroy());
    if (event === 'key') pressKey(root, 'Enter');
    else spinner.open();
    expect([root.isDestroyed, root.windowGroup.windows]).toEqual([true, []]);
  }
});

test('a view that a touch listener takes out of its root is not pressed', () => {
  const view = button('Quit');
  const root = stage([view]);
  view.once('touch', () => root.destroy());
  tap(root, view, { pointer: 'mouse' });
  expect([root.isDestroyed, view.pressed]).toEqual([true, false]);
});

test('a NumberField whose step destroys the root starts no timer', () => {
  const field = new NumberField({ label: 'Size', showSteppers: true, onChange: () => root.destroy() });
  const root = stage([field]);
  const { right, centerY } = field.boundsInRoot;
  const setTimeout = vi.spyOn(globalThis, 'setTimeout');
  tap(root, { x: right - 8, y: centerY });
  expect([root.isDestroyed, setTimeout.mock.calls]).toEqual([true, []]);
});

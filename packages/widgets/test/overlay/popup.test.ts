import { Theme, View } from '@chromaview/core';
import { pressKey, tap, TestRoot, wheel } from '@chromaview/core/testing';
import { LinearLayout, Popup, ScrollView } from '@chromaview/widgets';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { button, cornered, edges, nameOf, stage } from './support.ts';

const box = (width: number, height: number) => new View({ layoutParams: { width, height } });

describe('placement', () => {
  test.each([
    ['top|left', [8, 44, 158, 144]],
    ['top|right', [242, 44, 392, 144]],
    ['bottom|left', [8, 156, 158, 256]],
    ['bottom|right', [242, 156, 392, 256]],
    ['center', [170, 174, 320, 274]],
  ] as const)('stays in view from an anchor at %s', (gravity, expected) => {
    const { root, anchor } = cornered(gravity);
    const popup = new Popup({ content: box(150, 100) }).show(anchor);
    root.settle();
    expect(edges(popup)).toEqual(expected);
  });

  test.each([
    ['ltr', 'bottom', [170, 174]],
    ['rtl', 'bottom', [130, 174]],
    ['ltr', 'top', [170, 76]],
    ['ltr', 'end', [234, 130]],
    ['rtl', 'end', [66, 130]],
    ['rtl', 'start', [234, 130]],
  ] as const)('%s, on side %s', (layoutDirection, side, corner) => {
    const { root, anchor } = cornered('center', { layoutDirection });
    const popup = new Popup({ content: box(100, 50), side }).show(anchor);
    root.settle();
    expect([popup.left, popup.top]).toEqual(corner);
  });

  test('takes the larger side and scrolls when neither has room', () => {
    const { root, anchor } = cornered('bottom|left');
    const content = box(100, 1000);
    const popup = new Popup({ content }).show(anchor);
    root.settle();
    expect(edges(popup)).toEqual([8, 8, 108, 256]);
    wheel(root, popup, 0, 5000);
    root.settle();
    expect(content.boundsInRoot.bottom).toBe(256);
  });

  test('never leaves the root', () => {
    const size = fc.integer({ min: 1, max: 700 });
    const sides = fc.constantFrom('top', 'bottom', 'start', 'end');
    const aligns = fc.constantFrom('start', 'center', 'end');
    fc.assert(
      fc.property(fc.nat(340), fc.nat(260), size, size, sides, aligns, (x, y, width, height, side, align) => {
        const { root, anchor } = cornered('top|left');
        anchor.set({ translationX: x, translationY: y });
        const popup = new Popup({ content: box(width, height), side, align }).show(anchor);
        root.settle();
        expect(Math.min(popup.left, popup.top, 400 - popup.right, 300 - popup.bottom)).toBeGreaterThanOrEqual(8);
        expect(popup.width).toBe(Math.min(width, 384));
      }),
      { seed: 6, numRuns: 150 },
    );
  });

  test('follows its anchor, and closes when that scrolls out of sight', () => {
    const anchor = button('Anchor');
    const scroller = new ScrollView({
      content: new LinearLayout({ orientation: 'vertical', children: [box(9, 100), anchor, box(9, 2000)] }),
    });
    const root = new TestRoot({ contentView: scroller });
    const onClose = vi.fn();
    const popup = new Popup({ content: box(50, 50), onClose }).show(anchor);
    root.settle();
    scroller.scrollTo(0, 30);
    root.settle();
    expect(popup.top).toBe(114);
    scroller.scrollTo(0, 500);
    root.settle();
    expect(onClose.mock.calls).toEqual([['anchor']]);
  });
});

test('takes the theme and direction of its anchor, live, unless it has its own', () => {
  const { root, anchor } = cornered('center');
  anchor.set({ theme: Theme.fromSeed('red', { dark: true }), layoutDirection: 'rtl' });
  const popup = new Popup({ content: box(50, 50) }).show(anchor);
  root.settle();
  expect([popup.resolvedTheme, popup.resolvedLayoutDirection]).toEqual([anchor.resolvedTheme, 'rtl']);
  anchor.theme = Theme.fromSeed('green');
  root.settle();
  expect(popup.content?.resolvedTheme).toBe(anchor.resolvedTheme);
  popup.close();
  root.settle();
  const own = Theme.fromSeed('blue');
  popup.set({ theme: own }).show(anchor);
  root.settle();
  expect(popup.resolvedTheme).toBe(own);
});

test.each([
  ['is removed', (anchor: View) => anchor.parent?.removeView(anchor)],
  ['is hidden', (anchor: View) => (anchor.visibility = 'invisible')],
  ['loses its root', (anchor: View) => anchor.root?.destroy()],
])('closes once when its anchor %s', (_, leave) => {
  const { root, anchor } = cornered('center');
  const onClose = vi.fn();
  const popup = new Popup({ content: box(50, 50), onClose }).show(anchor);
  root.settle();
  leave(anchor);
  root.settle();
  expect(onClose.mock.calls).toEqual([['anchor']]);
  expect([popup.parent, anchor.listenerCount('detach'), root.listenerCount('focusChange')]).toEqual([null, 0, 0]);
});

test('a press outside closes it and does nothing else', () => {
  const [anchor, other] = [button('Anchor'), button('Other')];
  const root = stage([other, anchor]);
  const onClick = vi.fn();
  other.on('click', onClick);
  const popup = new Popup({ content: box(50, 50) }).show(anchor);
  root.settle();
  tap(root, popup);
  expect(popup.isShowing).toBe(true);
  tap(root, other);
  expect([popup.isShowing, onClick.mock.calls.length]).toEqual([false, 0]);
});

test.each([
  [['Escape'], 'Anchor'],
  [['Shift+Tab'], 'Anchor'],
  [['Tab', 'Tab'], 'After'],
])('%s leaves it for %s', (keys, focused) => {
  const anchor = button('Anchor');
  const root = stage([button('Before'), anchor, button('After')]);
  anchor.requestFocus();
  const popup = new Popup({ content: new LinearLayout({ children: [button('One'), button('Two')] }) }).show(anchor);
  root.settle();
  expect(nameOf(root.focusedView)).toBe('One');
  for (const key of keys) pressKey(root, key);
  expect([popup.isShowing, nameOf(root.focusedView)]).toEqual([false, focused]);
});

test('can be shown again while it fades out, and then leaves the root idle', () => {
  const { root, anchor } = cornered('center');
  const popup = new Popup({ content: box(50, 50) }).show(anchor);
  root.settle();
  popup.close();
  root.advance(32);
  expect(popup.alpha).toBeLessThan(1);
  popup.show(anchor);
  root.settle();
  expect([popup.isShowing, popup.alpha, root.windowGroup.windows]).toEqual([true, 1, [popup]]);
  popup.close();
  root.settle();
  expect(popup.root).toBeNull();
});

test('refuses an anchor that has no root', () => {
  expect(() => new Popup().show(button('Loose'))).toThrow(/View "Loose".*Mount it first/);
});

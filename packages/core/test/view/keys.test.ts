import { KeyEvent, View } from '@chromaview/core';
import { pressKey, tap, TestRoot } from '@chromaview/core/testing';
import { describe, expect, test, vi } from 'vitest';
import { Board, board, box } from './support.ts';

/** a b, with c d beneath. */
function square() {
  const onClick = vi.fn();
  const button = (id, x) => box(x, 0, 50, 50, { id, onClick });
  const [a, b, c, d] = [button('a', 0), button('b', 100), button('c', 0), button('d', 100)];
  const rows = [board(0, 0, 200, 50, { children: [b, a] }), board(0, 100, 200, 50, { children: [c, d] })];
  const root = new TestRoot({ contentView: new Board({ children: rows }) });
  const visit = (...keys: string[]) => keys.map((key) => (pressKey(root, key) ? root.focusedView?.id : '-')).join('');
  return { root, rows, a, b, c, d, onClick, visit };
}

describe('focus', () => {
  test('Tab goes in reading order and past the last view to the page', () => {
    expect(square().visit('Tab', 'Tab', 'Tab', 'Shift+Tab', 'Tab', 'Tab', 'Tab')).toBe('abcbcd-');
  });

  test('Tab skips a view that is no tab stop, which arrows still reach', () => {
    const { b, visit } = square();
    b.tabStop = false;
    expect(visit('Tab', 'Tab', 'ArrowRight', 'ArrowUp', 'ArrowUp', 'Tab')).toBe('acdb-c');
  });

  test('Tab goes on from a view that has disabled itself, and follows nextFocus', () => {
    const { a, b, c, root, visit } = square();
    b.requestFocus();
    b.enabled = false;
    c.nextFocus = { forward: a };
    expect(root.focusedView).toBeNull();
    expect(visit('Tab', 'Tab')).toBe('ca');
  });

  test('arrows stay in a cluster, and F6 returns to where focus was in the next', () => {
    const { rows, visit } = square();
    for (const row of rows) row.keyboardNavigationCluster = true;
    expect(visit('Tab', 'ArrowRight', 'ArrowDown', 'F6', 'F6', 'Shift+F6')).toBe('ab-cbc');
  });

  test('a press focuses without a ring, a key brings the ring, and a press on nothing blurs', () => {
    const { root, c } = square();
    tap(root, c);
    expect([c.isFocused, c.isFocusVisible]).toEqual([true, false]);
    pressKey(root, 'Mod+Z');
    expect(c.isFocusVisible).toBe(false);
    pressKey(root, 'x');
    expect(c.drawableState).toContain('focus_visible');
    expect(c._node.ops.filter(({ kind }) => kind === 'box')).toHaveLength(2);
    tap(root, { x: 300, y: 300 }, { pointer: 'mouse' });
    expect([root.focusedView, c._node.ops]).toEqual([null, []]);
  });

  test('is lost with a view that is removed, hidden or blocked, and cannot go to one inside a hidden group', () => {
    const { root, rows, a, b, c } = square();
    const changes: boolean[] = [];
    a.on('focusChange', (isFocused) => changes.push(isFocused)).requestFocus();
    rows[0].removeView(a);
    b.requestFocus();
    rows[0].visibility = 'invisible';
    expect([changes, root.focusedView, b.requestFocus()]).toEqual([[true, false], null, false]);
    c.requestFocus();
    rows[1].descendantFocusability = 'block';
    expect([root.focusedView, c.requestFocus()]).toEqual([null, false]);
  });

  test('clearFocus starts over from the default view while the keyboard is in use', () => {
    const { root, c, d } = square();
    c.focusedByDefault = true;
    d.requestFocus();
    d.clearFocus();
    expect(root.focusedView).toBe(c);
    tap(root, d);
    d.clearFocus();
    expect(root.focusedView).toBeNull();
  });

  test('touchscreenBlocksFocus moves focus on once a finger has been seen', () => {
    const { root, rows, a, c } = square();
    tap(root, a);
    rows[0].touchscreenBlocksFocus = true;
    expect([root.focusedView, a.requestFocus()]).toEqual([c, false]);
  });

  test('by key asks the ancestors to show the view, and by pointer does not', () => {
    const { root, rows, d } = square();
    const reveal = vi.spyOn(rows[1], 'requestChildRectangleOnScreen');
    tap(root, d);
    expect(reveal).not.toHaveBeenCalled();
    pressKey(root, 'Shift+Tab');
    expect(reveal.mock.calls.map(([child, rect]) => [child.id, rect.width])).toEqual([['c', 50]]);
  });
});

describe('keys', () => {
  test('Enter clicks on its way down and Space on its way up, unless focus has moved', () => {
    const { root, a, b, onClick } = square();
    const key = (action, name) => root.dispatchKeyEvent(new KeyEvent({ action, key: name }));
    a.requestFocus();
    key('down', 'Enter');
    key('down', ' ');
    expect([onClick.mock.calls.length, a.pressed]).toEqual([1, true]);
    key('up', ' ');
    key('down', ' ');
    b.requestFocus();
    key('up', ' ');
    expect([onClick.mock.calls.length, a.pressed]).toEqual([2, false]);
  });

  test('go to the focused view, its ancestors and then the shortcuts', () => {
    const { root, rows, a } = square();
    const log: string[] = [];
    const listener = (name, key) => (event) =>
      event.action === 'down' && (log.push(name), event.key === key && event.consume());
    a.on('key', listener('a', 'x')).requestFocus();
    rows[0].on('key', listener('row', 'y'));
    const remove = root.addShortcut('Mod+Z', () => log.push('shortcut'));
    for (const keys of ['x', 'y', 'Mod+Z']) expect(pressKey(root, keys)).toBe(true);
    expect(log.join(' ')).toBe('a a row a row shortcut');
    remove();
    expect(pressKey(root, 'Mod+Z')).toBe(false);
    expect(() => root.addShortcut('Hyper+Z', () => {})).toThrow(/"Hyper\+Z" is not a shortcut/);
  });
});

describe('a modal window', () => {
  function withDialog() {
    const scene = square();
    const children = [
      box(0, 0, 20, 20, { id: 'y', focusable: true }),
      box(30, 0, 20, 20, { id: 'n', focusable: true }),
    ];
    const dialog = new Board({ layoutParams: { width: 60, height: 20 }, children });
    const onPressOutside = vi.fn();
    scene.b.requestFocus();
    scene.root.windowGroup.addWindow(dialog, { modal: true, onPressOutside });
    scene.root.flush();
    return { ...scene, dialog, onPressOutside };
  }

  test('sits in the middle, holds focus and gives it back', () => {
    const { root, dialog, a, b, visit } = withDialog();
    expect([dialog.left, dialog.top, root.focusedView?.id]).toEqual([170, 290, 'y']);
    expect([visit('Tab', 'Tab', 'Shift+Tab', 'ArrowUp'), a.requestFocus()]).toEqual(['nyn-', false]);
    root.windowGroup.removeWindow(dialog);
    expect(root.focusedView).toBe(b);
  });

  test('keeps presses and shortcuts from what is beneath, even the press that closes it', () => {
    const { root, dialog, a, onClick, onPressOutside } = withDialog();
    const shortcut = vi.fn();
    root.addShortcut('Mod+Z', shortcut);
    pressKey(root, 'Mod+Z');
    tap(root, a);
    onPressOutside.mockImplementation(() => root.windowGroup.removeWindow(dialog));
    tap(root, a);
    expect([onPressOutside, onClick, shortcut].map(({ mock }) => mock.calls.length)).toEqual([2, 0, 0]);
  });
});

test('a window with a place follows it in every frame', () => {
  const { root, rows, a } = square();
  const tip = new View();
  root.windowGroup.addWindow(tip, { place: (view) => view.layout(0, a.boundsInRoot.bottom, 10, 500) });
  rows[0].scrollY = 20;
  root.settle();
  expect(tip.top).toBe(30);
});

import { hover, longPress, pressKey, semanticsOf, tap, type TestRoot } from '@chromaview/core/testing';
import { ActionModeBar, addContextMenu, setTooltip, Toast } from '@chromaview/widgets';
import { describe, expect, test, vi } from 'vitest';
import { allWithRole, button, cornered, named, nameOf, stage } from './support.ts';

describe('Toast', () => {
  test('is a live region at the foot of the root that leaves focus alone and times out', () => {
    const first = button('First');
    const root = stage([first]);
    first.requestFocus();
    const onClose = vi.fn();
    const toast = new Toast({ text: 'Saved', onClose }).show(root);
    root.advance(3900);
    expect(semanticsOf(toast)).toMatchObject({ role: 'status', live: 'polite' });
    expect([toast.left + toast.right, toast.bottom, toast.height, first.isFocused]).toEqual([800, 584, 48, true]);
    tap(root, { x: 400, y: 100 });
    root.advance(200);
    expect([onClose.mock.calls, root.focusedView]).toEqual([[['timeout']], null]);
  });

  test('waits while it is hovered or focused, and returns focus after its action', () => {
    const first = button('First');
    const root = stage([first]);
    first.requestFocus();
    const run = vi.fn();
    const toast = new Toast({ text: 'Deleted', action: { text: 'Undo', run }, duration: 1000 }).show(root);
    hover(root, toast);
    root.advance(5000);
    pressKey(root, 'F6');
    hover(root, null);
    root.advance(5000);
    expect(nameOf(root.focusedView)).toBe('Undo');
    pressKey(root, 'Enter');
    expect([run.mock.calls.length, toast.isShowing, first.isFocused]).toEqual([1, false, true]);
  });

  test('replaces the one before, and has a close button if it never times out', () => {
    const root = stage([]);
    const old = new Toast({ text: 'One' }).show(root);
    const toast = new Toast({ text: 'Storage is full', urgent: true, duration: Infinity }).show(root);
    root.advance(60_000);
    expect([old.isShowing, toast.isShowing, semanticsOf(toast).role]).toEqual([false, true, 'alert']);
    tap(root, named(root, 'button', 'Dismiss'));
    expect(toast.isShowing).toBe(false);
    expect(() => (toast.duration = 0)).toThrow(/duration must be more than 0/);
  });
});

describe('setTooltip', () => {
  const shown = (root: TestRoot) => allWithRole(root, 'tooltip').length;
  function setUp() {
    const { root, anchor } = cornered('center');
    const onClick = vi.fn();
    setTooltip(anchor, 'Adds a color').on('click', onClick);
    return { root, anchor, onClick };
  }

  test('shows after a rest, stays under the pointer, and goes when that leaves', () => {
    const { root, anchor } = setUp();
    hover(root, anchor);
    root.advance(400);
    expect(shown(root)).toBe(0);
    root.advance(400);
    const [tooltip] = allWithRole(root, 'tooltip');
    expect(tooltip.bottom).toBe(anchor.top - 4);
    hover(root, tooltip);
    root.advance(1000);
    expect(shown(root)).toBe(1);
    hover(root, { x: 1, y: 1 });
    root.advance(200);
    expect(shown(root)).toBe(0);
  });

  test.each([
    ['Escape', (root: TestRoot) => pressKey(root, 'Escape')],
    ['a click', (root: TestRoot) => tap(root, { x: 200, y: 150 }, { pointer: 'mouse' })],
  ])('after %s it stays away until the pointer has left', (_, dismiss) => {
    const { root, anchor } = setUp();
    hover(root, anchor);
    root.advance(600);
    dismiss(root);
    hover(root, anchor);
    root.advance(2000);
    expect(shown(root)).toBe(0);
    hover(root, null);
    root.advance(200);
    hover(root, anchor);
    root.advance(600);
    expect(shown(root)).toBe(1);
  });

  test('shows for keyboard focus, and not for a tap', () => {
    const { root, anchor } = setUp();
    pressKey(root, 'Tab');
    root.advance(600);
    expect(shown(root)).toBe(1);
    tap(root, { x: 1, y: 1 });
    tap(root, anchor);
    root.advance(600);
    expect(shown(root)).toBe(0);
  });

  test('a long press shows it in place of a click, but not with a mouse or over a context menu', () => {
    const { root, anchor, onClick } = setUp();
    longPress(root, anchor);
    root.advance(1000);
    expect([shown(root), onClick.mock.calls.length]).toEqual([1, 0]);
    root.advance(1000);
    longPress(root, anchor, { pointer: 'mouse' });
    expect([shown(root), onClick.mock.calls.length]).toEqual([0, 1]);
    addContextMenu(anchor, [{ text: 'Copy' }]);
    longPress(root, anchor);
    expect([shown(root), allWithRole(root, 'menuitem').length]).toEqual([0, 1]);
  });

  test('describes the view, until it is taken away', () => {
    const { root, anchor } = setUp();
    expect(semanticsOf(anchor).description).toBe('Adds a color');
    hover(root, anchor);
    setTooltip(anchor, null);
    root.advance(1000);
    expect([shown(root), semanticsOf(anchor).description]).toEqual([0, undefined]);
  });
});

describe('ActionModeBar', () => {
  test('shows a primary mode as a toolbar with one tab stop', () => {
    const [bar, list] = [new ActionModeBar(), button('List')];
    const root = stage([bar, list]);
    expect(bar.visibility).toBe('gone');
    const run = vi.fn();
    list.requestFocus();
    const mode = list.startActionMode({
      title: '2 selected',
      items: [
        { text: 'Copy', run },
        { text: 'Delete', run: () => mode?.finish() },
      ],
    });
    root.settle();
    expect(semanticsOf(bar)).toMatchObject({ role: 'toolbar', label: '2 selected' });
    tap(root, named(root, 'button', 'Copy'));
    const visited = ['Home', 'Tab', 'Shift+Tab', 'ArrowLeft', 'Enter'].map(
      (key) => pressKey(root, key) && nameOf(root.focusedView),
    );
    expect(visited).toEqual(['Done', 'List', 'Done', 'Delete', 'List']);
    expect([run.mock.calls.length, bar.visibility]).toEqual([1, 'gone']);
  });

  test('shows a floating mode beside its view, until Escape', () => {
    const [bar, text] = [new ActionModeBar(), button('Text')];
    const root = stage([bar, text]);
    text.startActionMode({ type: 'floating', items: [{ text: 'Copy', run: () => {} }] });
    root.settle();
    expect([bar.visibility, allWithRole(root, 'toolbar')[0].top]).toEqual(['gone', text.bottom + 4]);
    pressKey(root, 'Escape');
    expect(root.windowGroup.windows).toEqual([]);
  });
});

import { ColorDrawable, LayoutTransition, Rect, Theme, View } from '@chromaview/core';
import { dumpTree, TestRoot } from '@chromaview/core/testing';
import { describe, expect, test, vi } from 'vitest';
import { at, Board, board, box, Column, drawnBy } from './support.ts';

const ids = (views: readonly View[]) => views.map(({ id }) => id).join('');
const named = (names: string) => names.split('').map((id) => new View({ id, layoutParams: { width: 10, height: 10 } }));

describe('children', () => {
  test('are added, moved and removed by view, index and range', () => {
    const [a, b, c, d, e] = named('abcde');
    const log: string[] = [];
    const group = new Board({
      onChildAdded: (child) => log.push(`+${child.id}`),
      onChildRemoved: (child) => log.push(`-${child.id}`),
      children: [a, b],
    });
    group.addView(c, 1);
    group.addView(d, { width: 7 });
    group.addView(e, 0, { height: 9 });
    expect(ids(group.children)).toBe('eacbd');
    expect([d.layoutParams.width, e.layoutParams.height, group.indexOfChild(b)]).toEqual([7, 9, 3]);
    group.bringChildToFront(a);
    group.removeViewAt(0);
    group.removeViews(1, 2);
    expect(ids(group.children)).toBe('ca');
    group.removeAllViews();
    expect([group.childCount, a.parent]).toEqual([0, null]);
    expect(log.join(' ')).toBe('+a +b +c +d +e -e -d -b -a -c');
  });

  test('that stay when the list is assigned keep focus and are not attached again', () => {
    const [a, b, c] = named('abc');
    const group = new Column({ children: [a, b] });
    const root = new TestRoot({ contentView: group });
    const onAttach = vi.fn();
    b.set({ focusable: true, onAttach }).requestFocus();
    group.children = [c, b];
    root.flush();
    expect([ids(group.children), a.root, root.focusedView, b.top]).toEqual(['cb', null, b, 10]);
    expect(onAttach).not.toHaveBeenCalled();
  });

  test('a view added twice, a cycle and a bad index are refused by name, and change nothing', () => {
    const leaf = new View({ id: 'leaf' });
    const inner = new Board({ id: 'inner', children: [leaf] });
    const outer = new Board({ id: 'outer', children: [inner] });
    expect(() => outer.addView(leaf)).toThrow(/View "leaf".*already in Board "inner"/);
    expect(() => inner.addView(outer)).toThrow(/Board "outer".*inside itself/);
    expect(() => inner.addView(inner)).toThrow(/inside itself/);
    expect(() => (outer.children = [leaf])).toThrow(/already in/);
    expect(() => outer.addView(new View(), 5)).toThrow(/index must be.*got 5/);
    expect(() => outer.removeView(leaf)).toThrow(/"leaf" is not a child of Board "outer"/);
    expect(() => outer.addView('text' as never)).toThrow(/must be a View, got "text"/);
    expect([outer.children, inner.children]).toEqual([[inner], [leaf]]);
  });

  test('a tree may be 256 deep, whether it grows at the top or at the bottom', () => {
    const bottom = new Column();
    let top = bottom;
    for (let depth = 1; depth < 256; depth++) top = new Column({ children: [top] });
    expect(() => bottom.addView(new View({ id: 'deep' }))).toThrow(/"deep".*more than 256/);
    expect(() => new Column({ children: [top] })).toThrow(/more than 256/);
  });

  test('a detached child comes back with its focus, and is told of nothing until it is removed', () => {
    const [a, b] = named('ab');
    const group = new Board({ children: [a, b] });
    const root = new TestRoot({ contentView: group });
    const onDetach = vi.fn();
    a.set({ focusable: true, onDetach }).requestFocus();
    group['detachAllViewsFromParent']();
    expect([group.childCount, a.parent, a.root]).toEqual([0, null, root]);
    group['attachViewToParent'](a);
    group['removeDetachedView'](b);
    expect([root.focusedView, b.root]).toEqual([a, null]);
    expect(onDetach).not.toHaveBeenCalled();
  });

  test('are found by id and by test', () => {
    const [a, b] = named('ab');
    const group = new Board({ children: [new Board({ children: [a] }), b] });
    expect([group.findViewById('b'), group.findViewById('x')]).toEqual([b, null]);
    expect(group.findView((view) => !(view instanceof Board))).toBe(a);
  });
});

describe('props', () => {
  test('a misspelt name, a hook and a bad value are refused', () => {
    expect(() => new View({ paddding: 4 } as never)).toThrow(/no writable property "paddding"/);
    expect(() => new View({ onDraw: () => {} } as never)).toThrow(/no writable property "onDraw"/);
    expect(() => new View({ padding: { lft: 4 } } as never)).toThrow(/"lft"/);
    expect(() => new View({ layoutParams: { width: 'fill' } } as never)).toThrow(/layoutParams.width.*"fill"/);
    expect(() => new View({ layoutParams: { gravity: 'left|right' } } as never)).toThrow(/gravity.*"left\|right"/);
    expect(() => new View({ background: 'red' } as never)).toThrow(/Expected a Drawable.*"red"/);
    expect(() => new View({ rotation: NaN })).toThrow(/rotation must be a finite number/);
  });

  test('once and off remove a listener', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const view = new View().once('click', first).on('click', second);
    view.performClick();
    view.performClick();
    view.off('click', second);
    expect([view.performClick(), view.clickable]).toEqual([false, false]);
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 2]);
  });
});

describe('what comes down the tree', () => {
  test('direction resolves start and end, in whichever order the tree is built', () => {
    const view = new View({ padding: { start: 1, end: 2 }, layoutParams: { margin: { start: 3, vertical: 4 } } });
    const group = new Board({ layoutDirection: 'rtl', children: [new Board({ children: [view] })] });
    expect(view.padding).toEqual({ left: 2, top: 0, right: 1, bottom: 0 });
    expect(view.margins).toEqual({ left: 0, top: 4, right: 3, bottom: 4 });
    group.layoutDirection = 'inherit';
    expect([view.resolvedLayoutDirection, view.padding.left, view.margins.left]).toEqual(['ltr', 1, 3]);
  });

  test('a subtree has its own theme, and every theme follows the environment', () => {
    const [outer, inner] = [Theme.fromSeed('red'), Theme.fromSeed('green')];
    const [a, b] = named('ab');
    b.background = new ColorDrawable({ color: 'primary' });
    const fixed = new Board({
      theme: outer.with({ dark: false }),
      children: [new Board({ theme: inner, children: [b] })],
    });
    const root = new TestRoot({ theme: outer, contentView: new Board({ children: [a, fixed] }) });
    root.setEnvironment({ dark: true });
    expect(a.resolvedTheme).toBe(outer.forEnvironment({ dark: true }));
    expect(fixed.resolvedTheme.isDark).toBe(false);
    expect(b.background.theme).toBe(inner.forEnvironment({ dark: true }));
  });

  test('selected, activated and pressed reach children, but a press skips one that is clickable itself', () => {
    const [plain, button, copy] = named('abc');
    button.clickable = true;
    copy.duplicateParentState = true;
    const group = new Board({ children: [plain, button, copy], selected: true, activated: true, pressed: true });
    group.hovered = true;
    expect(plain.drawableState).toEqual(['enabled', 'pressed', 'selected', 'activated']);
    expect(button.drawableState).toEqual(['enabled', 'selected', 'activated']);
    expect(copy.drawableState).toContain('hovered');
  });

  test("a group can show its children's states, and knows of their transient state", () => {
    const field = new View({ focusable: true });
    const group = new Board({ addStatesFromChildren: true, background: new ColorDrawable(), children: [field] });
    field.requestFocus();
    expect(group.background?.state).toContain('focused');
    field.setHasTransientState(true);
    expect(group.hasTransientState).toBe(true);
    field.setHasTransientState(false);
    expect(group.hasTransientState).toBe(false);
    expect(() => field.setHasTransientState(false)).toThrow(/no call with true/);
  });

  test('drawables rest while an ancestor is hidden', () => {
    const background = new ColorDrawable();
    const group = new Board({ children: [new View({ background })] });
    new TestRoot({ contentView: group });
    group.visibility = 'invisible';
    expect(background.isVisible).toBe(false);
    group.visibility = 'visible';
    expect(background.isVisible).toBe(true);
  });
});

describe('drawing order', () => {
  test('is by z, then by the custom order, with transient views at their index', () => {
    const views = named('abctu');
    const [a, b, c, t, u] = views;
    const group = new Board({ children: [a, b, c] });
    const root = new TestRoot({ contentView: group });
    const order = () => (root.flush(), ids(drawnBy(group, views)));
    group.addTransientView(u, 9);
    group.addTransientView(t, 1);
    expect(order()).toBe('atbcu');
    expect([group.transientViewCount, group.getTransientView(0), group.getTransientViewIndex(1)]).toEqual([2, t, 9]);
    expect(ids(group.children)).toBe('abc');
    group.removeTransientView(t);
    group.removeTransientView(u);
    group.getChildDrawingOrder = (position) => 2 - position;
    group['childrenDrawingOrderEnabled'] = true;
    expect(order()).toBe('cba');
    b.elevation = 1;
    expect([order(), t.parent, t.root]).toEqual(['cab', null, null]);
  });

  test('a child in transition is drawn after its removal, until the transition ends', () => {
    const views = named('ab');
    const group = new Board({ children: views });
    const root = new TestRoot({ contentView: group });
    group.startViewTransition(views[0]);
    group.removeView(views[0]);
    root.flush();
    expect([ids(group.children), ids(drawnBy(group, views))]).toEqual(['b', 'ba']);
    group.clearDisappearingChildren();
    root.flush();
    expect([ids(drawnBy(group, views)), views[0].root]).toEqual(['b', null]);
  });
});

describe('LayoutTransition', () => {
  const setUp = () => {
    const views = named('abc');
    const layoutTransition = new LayoutTransition({ duration: 160, interpolator: (t) => t });
    const group = new Column({ children: views.slice(0, 2), layoutTransition });
    return { views, group, layoutTransition, root: new TestRoot({ contentView: group }) };
  };

  test('fades a removed child out and slides the next one up', () => {
    const { views, group, root, layoutTransition } = setUp();
    const [a, b] = views;
    group.removeView(a);
    root.flush();
    root.advance(80);
    expect([b.top, b.boundsInRoot.top, a._node.alpha, a.alpha]).toEqual([0, 5, 0.5, 1]);
    root.settle();
    expect([b.boundsInRoot.top, a.parent, a._node.alpha, layoutTransition.isRunning]).toEqual([0, null, 1, false]);
  });

  test('fades in a child that is added or shown, and out one that is hidden', () => {
    const { views, group, root } = setUp();
    const [a, , c] = views;
    group.addView(c);
    a.visibility = 'gone';
    root.advance(32);
    expect([c._node.alpha, a._node.alpha, a._node.visible]).toEqual([0.2, 0.8, true]);
    root.settle();
    expect([c._node.alpha, a._node.visible]).toEqual([1, false]);
  });

  test('a child that is still fading out can be added again, and replacing the transition ends it', () => {
    const { views, group, root } = setUp();
    group.removeView(views[0]);
    root.advance(32);
    group.addView(views[0]);
    root.advance(32);
    group.layoutTransition = null;
    expect(views.slice(0, 2).map((view) => [view._node.alpha, view.boundsInRoot.top])).toEqual([
      [1, 10],
      [1, 0],
    ]);
  });
});

test('suppressLayout holds places until it is lifted', () => {
  const [a, b] = named('ab');
  const group = new Column({ children: [a, b] });
  const root = new TestRoot({ contentView: group });
  group.suppressLayout(true);
  a.layoutParams = { height: 30 };
  root.settle();
  expect([group.isLayoutSuppressed, b.top]).toEqual([true, 10]);
  group.suppressLayout(false);
  root.settle();
  expect(b.top).toBe(30);
});

test('rectangles and points map through scroll, transforms and clips', () => {
  const leaf = box(10, 20, 40, 40, { scaleX: 2, scaleY: 2, pivotX: 0, pivotY: 0 });
  const middle = board(100, 100, 80, 80, { scrollY: 30, children: [leaf] });
  const top = new Board({ children: [middle] });
  new TestRoot({ contentView: top });
  expect(top.offsetDescendantRectToMyCoords(leaf, new Rect(0, 0, 5, 5))).toEqual(new Rect(110, 90, 120, 100));
  expect(top.offsetRectIntoDescendantCoords(leaf, new Rect(110, 90, 120, 100))).toEqual(new Rect(0, 0, 5, 5));
  expect(middle.getChildVisibleRect(leaf, new Rect(0, 0, 40, 40))).toEqual(new Rect(110, 100, 180, 170));
  expect([leaf.mapPointToRoot(5, 10), leaf.mapPointFromRoot(120, 110)]).toEqual([
    { x: 120, y: 110 },
    { x: 5, y: 10 },
  ]);
  middle.padding = 15;
  expect(leaf.visibleBoundsInRoot).toEqual(new Rect(115, 115, 165, 165));
  middle.scrollY = 500;
  expect(leaf.visibleBoundsInRoot).toBeNull();
  expect(() => leaf.parent?.offsetDescendantRectToMyCoords(top, new Rect())).toThrow(/is not inside/);
});

test('dumpTree gives a line for each view', () => {
  const group = new Board({
    children: [at(1, 2, 3, 4, new View({ id: 'a', selected: true })), new View({ visibility: 'gone' })],
  });
  new TestRoot({ contentView: group, width: 50, height: 60 });
  expect(dumpTree(group)).toBe('Board 0,0 50×60\n  View "a" 1,2 3×4 selected\n  View gone');
});

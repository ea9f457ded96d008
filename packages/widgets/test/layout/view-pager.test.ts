import { MotionEvent, View } from '@chromaview/core';
import { drag, fling, pressKey, semanticsOf, tap, TestRoot, wheel } from '@chromaview/core/testing';
import { LinearLayout, ScrollView, ViewPager, type ViewPagerProps } from '@chromaview/widgets';
import { expect, test, vi } from 'vitest';
import { box, frameOf, layOut } from './support.ts';

function setUp(props: ViewPagerProps = {}, createPage = (_index: number) => new View(), count = 10) {
  const alive = new Set<number>();
  const made: number[] = [];
  const changes: number[] = [];
  const pager = new ViewPager({
    onChange: (index) => changes.push(index),
    ...props,
    adapter: {
      count,
      createPage: (index) => (alive.add(index), made.push(index), createPage(index)),
      destroyPage: (_, index) => alive.delete(index),
    },
  });
  const root = new TestRoot({ contentView: pager });
  return { root, pager, made, changes, living: () => [...alive].sort((a, b) => a - b) };
}

test('makes only the pages near the current one, of a million', () => {
  const { root, pager, made, living, changes } = setUp({ currentItem: 900_000 }, undefined, 1e6);
  expect(made).toEqual([899_999, 900_000, 900_001]);
  expect(pager.getPage(900_000)!.boundsInRoot).toMatchObject({ left: 0, top: 0, right: 400, bottom: 600 });
  pager.smoothScrollToPage(5);
  root.settle();
  expect([pager.position, living(), changes]).toEqual([5, [4, 5, 6], []]);
  expect(made.length).toBeLessThan(10);
  pager.offscreenPageLimit = 0;
  root.flush();
  expect([living(), pager.childCount]).toEqual([[5], 1]);
});

test('a slow drag rests on the nearer page, and a fling turns one', () => {
  const { root, pager, changes } = setUp();
  for (const [gesture, distance, page] of [
    [drag, -150, 0],
    [drag, -250, 1],
    [fling, -80, 2],
    [fling, 80, 1],
  ] as const) {
    gesture(root, pager, distance, 0);
    root.settle();
    expect(pager.position).toBe(page);
  }
  expect(changes).toEqual([1, 2, 1]);
});

test('right to left, the next page is on the left', () => {
  const { root, pager } = setUp({ layoutDirection: 'rtl', gap: 10 });
  expect(pager.getPage(1)!.boundsInRoot.left).toBe(-410);
  fling(root, pager, -100, 0);
  expect(pager.currentItem).toBe(0);
  fling(root, pager, 100, 0);
  root.settle();
  pager.requestFocus();
  pressKey(root, 'ArrowLeft');
  expect(pager.currentItem).toBe(2);
});

test('reports a position that never passes the page, and its states in order', () => {
  const positions: number[] = [];
  const log: unknown[] = [];
  const note = (entry: unknown) => log.push(entry);
  const { root, pager } = setUp({
    onPageScroll: (at) => positions.push(at),
    onScrollStateChange: note,
    onPageSelect: note,
  });
  fling(root, { x: 390, y: 100 }, -380, 0, { duration: 48 });
  root.settle();
  expect(log).toEqual(['dragging', 1, 'settling', 'idle']);
  expect(positions).toEqual(positions.toSorted((a, b) => a - b));
  expect([positions.at(-1), pager.scrollState, root.fakeClock.pendingFrames]).toEqual([1, 'idle', 0]);
});

test('sliding measures and records nothing', () => {
  const { root, pager } = setUp();
  pager.smoothScrollToPage(1);
  root.advance(64);
  const before = pager.position;
  root.advance(16);
  expect(pager.position).toBeGreaterThan(before);
  expect(root.stats).toMatchObject({ measured: 0, recorded: 0 });
});

test('a canceled drag goes back, and a second finger takes over from the first', () => {
  const { root, pager } = setUp();
  const send = (action: number, ...pointers: { id: number; x: number }[]) => {
    root.advance(200);
    root.dispatchMotionEvent(
      new MotionEvent({
        action,
        eventTime: root.clock.now(),
        pointers: pointers.map((each) => ({ ...each, y: 50, toolType: MotionEvent.TOOL_TYPE_FINGER })),
      }),
    );
  };
  send(MotionEvent.ACTION_DOWN, { id: 0, x: 300 });
  send(MotionEvent.ACTION_MOVE, { id: 0, x: 192 });
  send(MotionEvent.ACTION_POINTER_DOWN | (1 << 8), { id: 0, x: 192 }, { id: 1, x: 350 });
  send(MotionEvent.ACTION_POINTER_UP, { id: 0, x: 192 }, { id: 1, x: 350 });
  send(MotionEvent.ACTION_MOVE, { id: 1, x: 150 });
  expect(pager.position).toBe(0.75);
  send(MotionEvent.ACTION_CANCEL, { id: 1, x: 150 });
  root.settle();
  expect(pager.position).toBe(0);
});

test('a tap reaches the page, and a swipe from the same place does not click', () => {
  const onClick = vi.fn();
  const { root, pager } = setUp({}, () => new View({ onClick }));
  tap(root, pager);
  fling(root, pager, -100, 0);
  expect([onClick.mock.calls.length, pager.currentItem]).toEqual([1, 1]);
});

test('leaves a drag to a scroller in the page for as long as that can use it', () => {
  const { root, pager } = setUp({}, () => new ScrollView({ orientation: 'both', children: [box(500, 2000)] }));
  drag(root, pager, -20, -200);
  drag(root, pager, -190, 0);
  root.settle();
  expect([pager.position, pager.getPage(0)!.scrollX, pager.getPage(0)!.scrollY > 150]).toEqual([0, 100, true]);
  fling(root, pager, -100, 0);
  expect(pager.currentItem).toBe(1);
});

test('a run of sideways wheel events turns one page, and other wheels go to the page', () => {
  const { root, pager, changes } = setUp();
  expect([wheel(root, pager, 0, 100), wheel(root, pager, -50, 0)]).toEqual([false, false]);
  wheel(root, pager, 100, 0);
  expect(pager.position).toBe(0.25);
  for (let step = 0; step < 20; step++) wheel(root, pager, 100, 0);
  root.advance(1000);
  expect([pager.position, changes]).toEqual([1, [1]]);
});

test('keys turn pages, and focus stays out of the others', () => {
  const button = (id: string) => box(50, 50, {}, id).set({ clickable: true });
  const { root, pager } = setUp({}, (i) => new LinearLayout({ children: [button(`a${i}`), button(`b${i}`)] }));
  pressKey(root, 'Tab');
  const pages = ['End', 'ArrowLeft', 'PageUp', 'Home', 'ArrowLeft', 'PageDown'].map(
    (key) => (pressKey(root, key), pager.currentItem),
  );
  expect(pages).toEqual([9, 8, 7, 0, 0, 1]);
  root.settle();
  const focusAfter = (key: string) => (pressKey(root, key), root.focusedView?.id);
  expect([focusAfter('Tab'), focusAfter('ArrowRight'), pager.currentItem]).toEqual(['a1', 'b1', 1]);
  expect(pressKey(root, 'Tab')).toBe(false);
  pager.findViewById('b1')!.requestFocus();
  pressKey(root, 'ArrowRight');
  expect([pager.currentItem, pager.isFocused]).toEqual([2, true]);
});

test('only the current page is open to a screen reader', () => {
  const { pager } = setUp({ currentItem: 1, pageRole: 'tabpanel' });
  const shown = pager.children.map(semanticsOf).filter(({ hidden }) => !hidden);
  expect(shown).toMatchObject([{ role: 'tabpanel', label: '2 / 10' }]);
});

test('takes no input when told not to, and jumps under reduced motion', () => {
  const { root, pager } = setUp({ userInputEnabled: false });
  fling(root, pager, -100, 0);
  pager.requestFocus();
  expect([pressKey(root, 'End'), wheel(root, pager, 100, 0), pager.position]).toEqual([false, false, 0]);
  root.fakeClock.prefersReducedMotion = true;
  pager.smoothScrollToPage(2);
  root.advance(16);
  expect([pager.position, pager.scrollState]).toEqual([2, 'idle']);
});

test('keeps its page through a resize, and stops when it is removed', () => {
  const { root, pager } = setUp({ currentItem: 3, padding: 10 });
  root.resize(300, 200);
  expect(frameOf(pager.getPage(3)!.parent!)).toEqual([10, 10, 280, 180]);
  pager.smoothScrollToPage(4);
  root.advance(32);
  root.contentView = null;
  root.settle();
  expect([pager.position, pager.scrollState]).toEqual([4, 'idle']);
});

test('follows its page by id when the data changes, and copes with none', () => {
  let names = ['a', 'b', 'c'];
  const adapter = {
    get count() {
      return names.length;
    },
    getItemId: (index: number) => names[index],
    createPage: (index: number) => new View({ id: names[index] }),
  };
  const pager = new ViewPager({ adapter, currentItem: 1 });
  const root = new TestRoot({ contentView: pager });
  const page = pager.getPage(1);
  const show = (next: string[]) => {
    names = next;
    pager.notifyChanged();
    root.flush();
    return [pager.currentItem, pager.getPage(pager.currentItem)?.id];
  };
  expect(show(['x', 'y', 'z', 'a', 'b'])).toEqual([4, 'b']);
  expect(pager.getPage(4)).toBe(page);
  expect(show(['x', 'y'])).toEqual([1, 'y']);
  expect(show([])).toEqual([0, undefined]);
  expect(pager.childCount).toBe(0);
});

test('wraps its current page', () => {
  const createPage = (index: number) => new View({ minimumHeight: 50 + index, minimumWidth: 20 });
  const pager = layOut(new ViewPager({ adapter: { count: 3, createPage } }));
  expect(pager.height).toBe(50);
  expect(layOut(pager.set({ currentItem: 2 })).height).toBe(52);
});

test('reports a page that cannot be made, and goes on', () => {
  const { root, pager } = setUp({}, (index) => {
    if (index === 2) throw new Error('no page');
    return new View();
  });
  const errors: unknown[] = [];
  root.on('error', (error) => errors.push(error));
  for (const index of [1, 2, 3]) {
    pager.currentItem = index;
    root.flush();
  }
  expect([errors.map(String), pager.getPage(3)?.width]).toEqual([['Error: no page'], 400]);
});

test('refuses bad input', () => {
  const { pager } = setUp();
  expect(() => pager.smoothScrollToPage(10)).toThrow('from 0 to 9, got 10');
  expect(() => (pager.currentItem = -1)).toThrow('currentItem');
  expect(() => (pager.adapter = { count: NaN, createPage: () => new View() })).toThrow('adapter.count');
  expect(() => pager.addView(new View())).toThrow('Return it from adapter.createPage');
  expect(pager.pageCount).toBe(10);
});

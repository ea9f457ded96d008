import { View } from '@chromaview/core';
import { fireEvent, screen, within } from '@testing-library/dom';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { addHost, mountView, mouse } from '../../../../test/support/browser.ts';
import { Board, board, box } from '../view/support.ts';

const button = (label, left, top, props = {}) => box(left, top, 60, 30, { label, clickable: true, ...props });
const getButton = (name) => screen.getByRole('button', { name });

function placeIn(root, element: Element) {
  const [outer, inner] = [root.element.getBoundingClientRect(), element.getBoundingClientRect()];
  return [inner.x - outer.x, inner.y - outer.y, inner.width, inner.height].map(Math.round);
}

describe('the mirror', () => {
  test('has an element over each view with a role from the first frame, and none for decoration', async () => {
    const inner = board(10, 20, 200, 200, { scrollY: 5, children: [button('Go', 30, 40), box(0, 0, 9, 9)] });
    const root = await mountView(new Board({ children: [inner] }));
    expect(placeIn(root, getButton('Go'))).toEqual([40, 55, 60, 30]);
    expect(root.element.querySelectorAll('[role]')).toHaveLength(1);
    inner.set({ scaleX: 2, pivotX: 0, translationY: 7 });
    await root.whenIdle();
    expect(placeIn(root, getButton('Go'))).toEqual([70, 62, 120, 30]);
    inner.visibility = 'invisible';
    await root.whenIdle();
    expect(screen.queryByRole('button')).toBeNull();
  });

  test("follows a custom view's value and state, and takes text only as text", async () => {
    class Dial extends View {
      value = 3;
      protected override onProvideSemantics(semantics) {
        Object.assign(semantics, { role: 'slider', value: this.value, min: 0, max: 9 });
      }
    }
    const hostile = '<img src=x onerror="throw 1">&amp;';
    const dial = new Dial({ label: hostile });
    const text = box(0, 50, 99, 20, { semantics: { role: 'text', text: hostile } });
    const root = await mountView(new Board({ children: [dial, text] }));
    Object.assign(dial, { value: 7, enabled: false }).invalidateSemantics();
    await root.whenIdle();
    const element = screen.getByRole('slider', { name: hostile, value: { now: 7, min: 0, max: 9 } });
    expect([element.ariaDisabled, root.element.querySelector('img')]).toEqual(['true', null]);
    expect(placeIn(root, screen.getByText(hostile))).toEqual([0, 50, 99, 20]);
  });

  test('clicks once for a script, for a real pointer and for the events of a testing library', async () => {
    const onClick = vi.fn();
    await mountView(new Board({ children: [button('Go', 100, 100, { onClick })] }));
    const element = getButton('Go');
    const counts: number[] = [];
    for (const act of [
      () => element.click(),
      () => mouse.click(element),
      () => fireEvent.click(element),
      () => [fireEvent.pointerDown(element), fireEvent.pointerUp(element), fireEvent.click(element)],
      () => userEvent.click(element),
      () => userEvent.keyboard('{Enter}'),
      () => userEvent.keyboard(' '),
    ]) {
      await Promise.resolve(act());
      counts.push(onClick.mock.calls.length);
    }
    expect(counts).toEqual([1, 2, 3, 4, 5, 6, 7]);
  });

  test('keeps its order, and focus, when views change places', async () => {
    const views = ['a', 'b', 'c'].map((name, index) => button(name, 0, index * 40));
    const group = new Board({ children: views });
    const root = await mountView(group);
    views[0].requestFocus();
    root.flush();
    group.bringChildToFront(views[0]);
    root.flush();
    expect(screen.getAllByRole('button').map((element) => element.ariaLabel)).toEqual(['b', 'c', 'a']);
    expect([document.activeElement, views[0].isFocused]).toEqual([getButton('a'), true]);
  });

  test('scrolls a view when the browser scrolls its element into sight, also far down', async () => {
    const scroller = board(0, 0, 200, 100, { children: [button('Far', 0, 50_000_300)], scrollY: 50_000_000 });
    Object.defineProperty(scroller, 'maxScrollY', { value: 60_000_000 });
    const root = await mountView(new Board({ children: [scroller] }));
    expect(placeIn(root, getButton('Far'))[1]).toBe(300);
    getButton('Far').scrollIntoView({ block: 'nearest' });
    await expect.poll(() => scroller.scrollY).toBe(50_000_230);
  });

  test('hides what is beneath a modal window', async () => {
    const root = await mountView(new Board({ children: [button('Open', 0, 0)] }));
    await mouse.click(getButton('Open'));
    const dialog = new Board({
      semantics: { role: 'dialog' },
      minimumWidth: 99,
      minimumHeight: 99,
      children: [button('OK', 0, 0)],
    });
    root.windowGroup.addWindow(dialog, { modal: true });
    await root.whenIdle();
    expect([screen.getAllByRole('button'), document.activeElement]).toEqual([[getButton('OK')], getButton('OK')]);
    root.windowGroup.removeWindow(dialog);
    await root.whenIdle();
    expect(document.activeElement).toBe(getButton('Open'));
  });
});

describe('on a page with a form and two roots', () => {
  async function page() {
    const field = (label) =>
      Object.assign(addHost('').appendChild(document.createElement('input')), { ariaLabel: label });
    const keys: string[] = [];
    // The second child comes first in reading order, so the browser's own order would be wrong.
    const mountPair = (name) => {
      const onKey = (event) => event.action === 'down' && event.key.length === 1 && keys.push(name + event.key);
      const content = new Board({ onKey, children: [button(`${name}2`, 100, 0), button(`${name}1`, 0, 0)] });
      return mountView(content, { host: addHost('width:300px;height:50px') });
    };
    const before = field('before');
    const roots = [await mountPair('a'), await mountPair('b')];
    field('after');
    before.focus();
    return { roots, keys, before };
  }

  test('Tab enters each root, crosses it and leaves it, both ways', async () => {
    const { roots } = await page();
    const visited: unknown[] = [];
    for (const shift of [false, true]) {
      for (let step = 0; step < 5; step++) {
        await userEvent.tab({ shift });
        const views = roots.flatMap(({ focusedView }) => (focusedView?.isFocusVisible ? [focusedView.label] : []));
        visited.push([document.activeElement?.ariaLabel, ...views].join('='));
      }
    }
    expect(visited.join(' ')).toBe('a1=a1 a2=a2 b1=b1 b2=b2 after b2=b2 b1=b1 a2=a2 a1=a1 before');
  });

  test('keys go only to what has focus', async () => {
    const { roots, keys, before } = await page();
    await userEvent.keyboard('x');
    await mouse.click(getButton('b1'));
    await userEvent.keyboard('y');
    const corner = roots[0].element.getBoundingClientRect();
    await mouse.click({ x: corner.right - 5, y: corner.bottom - 5 });
    await userEvent.keyboard('z');
    expect([before.value, keys]).toEqual(['x', ['by', 'az']]);
    expect(roots.map((root) => [root.hasWindowFocus, root.focusedView])).toEqual([
      [true, null],
      [false, null],
    ]);
  });

  test("focusing an element focuses its view, and a change in a root does not take the page's focus", async () => {
    const { roots, before } = await page();
    within(roots[0].element).getByRole('button', { name: 'a2' }).focus();
    expect(roots[0].focusedView?.label).toBe('a2');
    before.focus();
    roots[0].contentView!.translationX = 4;
    await roots[0].whenIdle();
    expect(document.activeElement).toBe(before);
  });

  test('keys still reach a root after its focused view is removed', async () => {
    const { roots, keys } = await page();
    await mouse.click(getButton('a1'));
    roots[0].focusedView!.parent!.removeView(roots[0].focusedView!);
    await roots[0].whenIdle();
    await userEvent.keyboard('q');
    expect(keys).toEqual(['aq']);
  });
});

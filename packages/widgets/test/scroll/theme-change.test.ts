import { Theme, View, type ThemeOptions } from '@chromaview/core';
import { TestRoot, wheel } from '@chromaview/core/testing';
import { Button, EditText, FrameLayout, LinearLayout, ListView, ScrollView, ViewPager } from '@chromaview/widgets';
import { describe, expect, test } from 'vitest';

const themed = (options: ThemeOptions = {}) => Theme.fromSeed('teal', options);
const [COMFORTABLE, DENSE] = [themed(), themed({ density: 'dense' })];

// A button without text is a square of 40 pixels, or of 24 when dense.
const buttons = (length: number) => Array.from({ length }, () => new Button());
const column = (children: View[]) => new LinearLayout({ orientation: 'vertical', children });

test('a change of seed or of mode measures nothing, and a change of type does', () => {
  const field = new EditText({ label: 'Name', text: 'Ochre' });
  const { root } = show(column([new Button({ text: 'Go' }), field]));
  const measuredFor = (theme: Theme) => {
    root.theme = theme;
    root.flush();
    return root.stats.measured;
  };
  measuredFor(Theme.fromSeed('teal'));
  expect(measuredFor(Theme.fromSeed('red'))).toBe(0);
  expect(measuredFor(Theme.fromSeed('red', { dark: true }))).toBe(0);
  const { height } = field;
  measuredFor(Theme.fromSeed('red', { fontScale: 2 }));
  expect(field.height).toBeGreaterThan(height);
});

function show(contentView: View) {
  const root = new TestRoot({ width: 300, height: 300, contentView, theme: COMFORTABLE });
  const apply = (theme: Theme | null, target: { theme: Theme | null } = root) => {
    target.theme = theme;
    root.advance(100);
  };
  return { root, apply };
}

function scrolled(count: number, scrollY: number) {
  const content = column(buttons(count));
  const view = new ScrollView({ content });
  const shown = show(view);
  view.scrollY = scrollY;
  return { view, content, ...shown };
}

describe('a ScrollView', () => {
  test.each([
    ['a row at the edge', 200, 2000, 1200],
    ['the share of a row that is cut', 200, 2030, 1218],
    ['a sliver of a row', 200, 2039, 1223],
    ['the start', 200, 0, 0],
    ['a place that the dense range lacks', 40, 1210, 660],
    ['a place when the dense content fits', 10, 90, 0],
  ])('keeps %s, there and back', (_name, count, before, dense) => {
    const { view, apply } = scrolled(count, before);
    apply(DENSE);
    expect(view.scrollY).toBe(dense);
    apply(COMFORTABLE);
    expect(view.scrollY).toBe(before);
  });

  test('forgets the first place after a scroll, even one that comes back', () => {
    const { view, apply } = scrolled(40, 1210);
    apply(DENSE);
    view.scrollY = 0;
    view.scrollY = 660;
    apply(COMFORTABLE);
    expect(view.scrollY).toBe(1100);
  });

  test.each(['itself', 'its content', 'a row above'])('follows a theme on %s', (name) => {
    const { view, content, apply } = scrolled(200, 2000);
    const target = name === 'itself' ? view : name === 'its content' ? content : content.getChildAt(3);
    apply(DENSE, target);
    expect(view.scrollY).toBe(name === 'a row above' ? 1984 : 1200);
    apply(null, target);
    expect(view.scrollY).toBe(2000);
  });

  test('follows a style, and a row rather than the backdrop behind it', () => {
    const backdrop = new View({ layoutParams: { width: 'match_parent', height: 9000 } });
    const view = new ScrollView({ content: new FrameLayout({ children: [backdrop, column(buttons(100))] }) });
    const { apply } = show(view);
    view.scrollY = 2000;
    apply(themed({ styles: { Button: { height: 50 } } }));
    expect(view.scrollY).toBe(2500);
  });

  test.each([
    ['ltr', 2000, 1200],
    ['rtl', 7700 - 2000, 4500 - 1200],
  ] as const)('keeps its place in a row that runs %s', (layoutDirection, before, dense) => {
    const content = new LinearLayout({ orientation: 'horizontal', children: buttons(200) });
    const view = new ScrollView({ orientation: 'horizontal', layoutDirection, content });
    const { apply } = show(view);
    view.scrollX = before;
    apply(DENSE);
    expect(view.scrollX).toBe(dense);
    apply(COMFORTABLE);
    expect(view.scrollX).toBe(before);
  });

  test('keeps its offset through other layouts, also after a change of colors or a move to another parent', () => {
    const { view, content, root } = scrolled(200, 2000);
    root.theme = Theme.fromSeed('red');
    expect(view.isLayoutRequested).toBe(false);
    content.removeView(content.getChildAt(0));
    root.advance(100);
    expect(view.scrollY).toBe(2000);
    root.contentView = null;
    content.removeView(content.getChildAt(0));
    root.contentView = column([view]);
    root.advance(100);
    expect(view.scrollY).toBe(2000);
  });

  test('goes to a position that is set with the theme', () => {
    const { view, root } = scrolled(200, 2000);
    root.theme = DENSE;
    view.scrollY = 48;
    root.advance(100);
    expect(view.scrollY).toBe(48);
  });

  test('is not pulled back to a focused field that is out of sight', () => {
    const field = new EditText({ text: 'a', layoutParams: { width: 'match_parent' } });
    const rows = buttons(200);
    const view = new ScrollView({ content: column([field, ...rows]) });
    const { root, apply } = show(view);
    field.requestFocus();
    root.advance(1000);
    field.replaceSelection('b');
    root.advance(100);
    view.scrollY = rows[50].top;
    apply(DENSE);
    expect([view.scrollY, field.isFocused]).toEqual([rows[50].top, true]);
  });

  test('keeps its place as a page of a ViewPager', () => {
    const pages = [0, 1].map(() => new ScrollView({ content: column(buttons(200)) }));
    const { apply } = show(new ViewPager({ adapter: { count: 2, createPage: (index) => pages[index] } }));
    for (const page of pages) page.scrollY = 2000;
    apply(DENSE);
    expect(pages.map((page) => page.scrollY)).toEqual([1200, 1200]);
  });
});

test('a ListView keeps its first row', () => {
  const list = new ListView({ adapter: { count: 200, createView: () => new Button(), bindView: () => {} } });
  const { apply } = show(list);
  list.scrollY = 2000;
  apply(DENSE);
  expect(list.firstVisibleIndex).toBe(50);
  apply(COMFORTABLE);
  expect(list.firstVisibleIndex).toBe(50);
});

test('a field of many lines keeps its first line', () => {
  const text = Array.from({ length: 60 }, (_, line) => `Line ${line}`).join('\n');
  const field = new EditText({ multiline: true, maxLines: 4, text });
  const { root, apply } = show(column([field]));
  /** In lines, as far as the wheel can go back. */
  const linesAbove = (lineHeight: number) => {
    let lines = 0;
    while (wheel(root, field, 0, -lineHeight)) lines++;
    return lines;
  };
  wheel(root, field, 0, 20 * 24);
  apply(themed({ fontScale: 2 }));
  expect(linesAbove(48)).toBe(20);
});

import { ColorDrawable, type View } from '@chromaview/core';
import { BelowHeaderBehavior, Button, CollapsingHeader, CoordinatorLayout, FlowLayout } from '@chromaview/widgets';
import { LinearLayout, ScrollView, TabLayout, TextView, ViewPager } from '@chromaview/widgets';
import { within } from '@testing-library/dom';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { addHost, mountView, mouse, touch } from '../../../../test/support/browser.ts';
import { box, exactly, framesIn, layOut } from './support.ts';

const FILL = { width: 'match_parent', height: 'match_parent' } as const;
const TITLES = ['Reds', 'Greens', 'Blues'];

test('FlowLayout agrees with a wrapping flex box', () => {
  const host = addHost();
  const sizes = fc.array(fc.record({ width: fc.nat(120), height: fc.nat(40), margin: fc.nat(5) }), { minLength: 1 });
  const property = fc.property(sizes, fc.nat(12), fc.boolean(), fc.boolean(), (boxes, gap, isRtl, isEnd) => {
    const direction = isRtl ? 'rtl' : 'ltr';
    const align = isEnd ? 'flex-end' : 'flex-start';
    host.style.cssText = `display:flex;flex-wrap:wrap;position:relative;width:200px;gap:${gap}px;direction:${direction};justify-content:${align};align-items:${align}`;
    const elements = boxes.map(({ width, height, margin }) => {
      const element = document.createElement('div');
      element.style.cssText = `width:${width}px;height:${height}px;margin:${margin}px`;
      return element;
    });
    host.replaceChildren(...elements);
    const children = boxes.map(({ width, height, margin }) => box(width, height, { margin }));
    const flow = new FlowLayout({ gap, layoutDirection: direction, gravity: isEnd ? 'end|bottom' : 'start', children });
    expect(framesIn(layOut(flow, exactly(200)))).toEqual(
      elements.map((each) => [each.offsetLeft, each.offsetTop, each.offsetWidth, each.offsetHeight]),
    );
    expect(flow.height).toBe(host.offsetHeight);
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

async function mountScreen() {
  const createPage = (index: number) => {
    const swatch = (_: unknown, step: number) =>
      box(88, 88).set({
        background: new ColorDrawable({ color: `oklch(${0.9 - step / 80} 0.13 ${25 + 120 * index})` }),
      });
    const caption = new LinearLayout({
      gap: 8,
      layoutParams: { width: 'match_parent' },
      children: [
        new TextView({ text: '40', textStyle: 'headlineLarge' }),
        new TextView({ text: `swatches, page ${index + 1}` }),
      ],
    });
    const children: View[] = [caption, ...Array.from({ length: 40 }, swatch)];
    return new ScrollView({ children: [new FlowLayout({ gap: 5, padding: 16, children })] });
  };
  const pager = new ViewPager({
    label: 'Palettes',
    layoutParams: { width: 'match_parent', height: 0, weight: 1 },
    adapter: { count: 3, createPage, getPageTitle: (index) => TITLES[index] },
  });
  const header = new CollapsingHeader({
    title: 'Palettes of the year',
    children: [new Button({ text: 'Share', layoutParams: { gravity: 'end', margin: 12, collapseMode: 'pin' } })],
  });
  const content = new LinearLayout({
    orientation: 'vertical',
    layoutParams: { ...FILL, behavior: new BelowHeaderBehavior() },
    children: [new TabLayout({ pager, layoutParams: { width: 'match_parent' } }), pager],
  });
  const host = addHost('width:400px;height:500px');
  const root = await mountView(new CoordinatorLayout({ children: [header, content] }), { host });
  await root.whenIdle();
  const { left, top } = host.getBoundingClientRect();
  const swipe = async (x: number, y: number, dx: number, dy: number) => {
    await touch.down({ 0: { x: left + x, y: top + y } });
    for (const part of [0.25, 0.5, 0.75, 1])
      await touch.move({ 0: { x: left + x + dx * part, y: top + y + dy * part } });
    await touch.up();
    await root.whenIdle();
  };
  return { root, host, pager, header, swipe, screen: within(host) };
}

test('a finger, a tab and the keys turn pages, and the tabs follow', async () => {
  const { root, pager, screen, swipe } = await mountScreen();
  const expectPage = async (name: string) => {
    await root.whenIdle();
    expect(screen.getByRole('tab', { selected: true })).toBe(screen.getByRole('tab', { name }));
    expect(screen.getAllByRole('tabpanel')).toEqual([screen.getByRole('tabpanel', { name })]);
    expect(pager.position).toBe(TITLES.indexOf(name));
  };
  await expectPage('Reds');
  await swipe(350, 350, -300, 0);
  await expectPage('Greens');
  await mouse.click(screen.getByRole('tab', { name: 'Blues' }));
  await expectPage('Blues');
  await userEvent.keyboard('{Tab}');
  expect(document.activeElement).toBe(screen.getByRole('group', { name: 'Palettes' }));
  await userEvent.keyboard('{ArrowLeft}');
  await expectPage('Greens');
});

test('the wheel and a finger collapse the header, and its pinned button stays', async () => {
  const { host, header, screen, swipe } = await mountScreen();
  const topOf = (role: string, name: string) => screen.getByRole(role, { name }).getBoundingClientRect().top;
  const [button, tab] = [topOf('button', 'Share'), topOf('tab', 'Reds')];
  await mouse.wheel(host, 0, 30);
  await expect.poll(() => topOf('tab', 'Reds')).toBe(tab - 30);
  await swipe(200, 450, 0, -250);
  expect([header.collapsedFraction, topOf('tab', 'Reds'), topOf('button', 'Share')]).toEqual([1, tab - 88, button]);
});

import { ColorSpace } from '@chromaview/colors';
import { ColorDrawable, View } from '@chromaview/core';
import { FrameLayout, ListView, ScrollView, ViewPager } from '@chromaview/widgets';
import { expect, test } from 'vitest';
import { addHost, mountView, mouse } from '../../../../test/support/browser.ts';

const red = (width: number, height: number) =>
  new View({ background: new ColorDrawable({ color: 'red' }), layoutParams: { width, height } });

test.each([
  ['ScrollView', () => new ScrollView({ orientation: 'both', content: red(300, 300) })],
  ['ListView', () => new ListView({ adapter: { count: 9, createView: () => red(100, 70), bindView() {} } })],
  ['ViewPager', () => new ViewPager({ adapter: { count: 3, createPage: () => red(100, 100) } })],
])('a %s keeps its content inside itself in a parent that does not clip', async (_, create) => {
  const scroller = create();
  scroller.layoutParams = { width: 100, height: 100 };
  const host = addHost('width:200px;height:200px');
  const root = await mountView(new FrameLayout({ clipChildren: false, children: [scroller] }), {
    host,
    display: ColorSpace.get('SRGB'),
    background: 'white',
  });
  await root.whenIdle();
  // Only during a turn does a page reach past the pager.
  const { x, y } = host.getBoundingClientRect();
  await mouse.down({ x: x + 80, y: y + 50 });
  for (const step of [60, 40]) await mouse.move({ x: x + step, y: y + 50 });
  await root.whenIdle();
  const greenAt = (x: number, y: number) => root.readPixels(x, y, 1, 1).data[1];
  const greens = [greenAt(50, 50), greenAt(110, 50), greenAt(50, 110)];
  await mouse.up({ x: x + 40, y: y + 50 });
  expect(greens).toEqual([0, 1, 1].map((g) => expect.closeTo(g, 2)));

  const visible = scroller.getChildVisibleRect(scroller.getChildAt(0), { left: 0, top: 0, right: 300, bottom: 300 })!;
  expect(Math.max(visible.right, visible.bottom)).toBe(100);
});

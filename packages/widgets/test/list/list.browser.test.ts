import { ScrollView, LinearLayout, ListView, TextView } from '@chromaview/widgets';
import { screen } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mountView, mouse, touch } from '../../../../test/support/browser.ts';
import { numbers, sections, series, words } from './support.ts';

test('real keys, clicks and the wheel reach the far end of a million options', async () => {
  const list = new ListView({ label: 'Rows', selectionMode: 'single', adapter: numbers(1_000_000) });
  const root = await mountView(list);
  await mouse.click(screen.getByRole('option', { name: 'Row 2' }));
  await userEvent.keyboard('{End}{ArrowUp}');
  await root.whenIdle();
  const listbox = screen.getByRole('listbox', { name: 'Rows' });
  const option = screen.getByRole('option', { name: 'Row 999998', selected: true });
  expect(document.activeElement).toBe(listbox);
  expect([listbox.getAttribute('aria-activedescendant'), option.ariaPosInSet, option.ariaSetSize]).toEqual([
    option.id,
    '999999',
    '1000000',
  ]);
  expect(screen.getAllByRole('option').length).toBeLessThanOrEqual(12);
  await mouse.wheel(listbox, 0, -17);
  await root.whenIdle();
  expect(option.getBoundingClientRect().top - listbox.getBoundingClientRect().top).toBeCloseTo(337, 0);
});

test('a real finger scrolls from a button without clicking it, and the content springs back', async () => {
  const onClick = vi.fn();
  const children = series(30).map((text) => new TextView({ text, padding: 16, onClick }));
  const view = new ScrollView({ content: new LinearLayout({ orientation: 'vertical', children }) });
  const root = await mountView(view);
  const { x, y } = screen.getByRole('button', { name: 'Item 3' }).getBoundingClientRect();
  await touch.down({ 0: { x: x + 20, y: y + 20 } });
  await touch.move({ 0: { x: x + 20, y: y - 88 } });
  await expect.poll(() => view.scrollY).toBeCloseTo(100, 0);
  await touch.move({ 0: { x: x + 20, y: y + 150 } });
  await expect.poll(() => view.scrollY).toBeLessThan(-20);
  await touch.up();
  await expect.poll(() => view.isScrolling).toBe(false);
  await root.whenIdle();
  expect([view.scrollY, onClick.mock.calls.length]).toEqual([0, 0]);
});

test('wheels that count lines and pages work, and one that cannot be used is left to the page', async () => {
  const list = new ListView({ adapter: numbers(100) });
  await mountView(list);
  const turn = (deltaY: number, deltaMode: number) =>
    screen
      .getByRole('list')
      .dispatchEvent(new WheelEvent('wheel', { deltaY, deltaMode, bubbles: true, cancelable: true }));
  expect([turn(-3, 0), turn(3, WheelEvent.DOM_DELTA_LINE), turn(1, WheelEvent.DOM_DELTA_PAGE)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(list.scrollY).toBe(120 + 400);
});

test('a real mouse drags an item into another section', async () => {
  const onReorder = vi.fn();
  await mountView(
    new ListView({ adapter: words(series(40), sections(3, 37)), reorderable: true, dragToScroll: 'touch', onReorder }),
  );
  const [, from, , , over] = screen.getAllByRole('listitem');
  const { x, bottom } = over.getBoundingClientRect();
  await mouse.down(from);
  await mouse.move({ x: x + 50, y: bottom - 5 });
  await mouse.up({ x: x + 50, y: bottom - 5 });
  expect(onReorder.mock.calls).toEqual([[{ from: 1, to: 4, section: 1 }]]);
});

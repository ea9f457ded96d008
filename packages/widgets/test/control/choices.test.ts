import { Theme, View } from '@chromaview/core';
import { drag, pressKey, semanticsOf, tap } from '@chromaview/core/testing';
import { describe, expect, test } from 'vitest';
import { Button, CheckBox, LinearLayout, RadioButton, RadioGroup, SegmentedGroup } from '../../src/index.ts';
import { Switch, TabLayout, TextView, ToggleButton, ViewPager } from '../../src/index.ts';
import { PLUS } from './sheet.ts';
import { record, show } from './support.ts';

describe('Button', () => {
  test('is 40 or 32 high, square with only an icon, and then named by its text', () => {
    const buttons = [
      new Button({ text: 'Go' }),
      new Button({ text: 'Add', icon: PLUS, variant: 'icon', size: 'compact' }),
    ];
    show(...buttons);
    expect([buttons[0].height, buttons[1].width, buttons[1].height, buttons[1].baseline]).toEqual([40, 32, 32, -1]);
    expect(semanticsOf(buttons[1])).toEqual({ role: 'button', label: 'Add' });
  });

  test('has the baseline of centered text, and follows the size of the type', () => {
    const button = new Button({ text: 'Save' });
    const text = new TextView({ text: 'Save', textStyle: 'labelLarge', verticalAlign: 'center', minimumHeight: 40 });
    const root = show(button, text);
    expect(button.baseline).toBe(text.baseline);
    root.theme = Theme.fromSeed('teal', { fontScale: 2 });
    root.flush();
    expect(button.width).toBe(text.width + 48);
  });

  test('refuses bad props', () => {
    expect(() => new Button({ variant: 'loud' as never })).toThrow(`variant must be one of 'filled'`);
    expect(() => new Button({ icon: 3 as never })).toThrow('icon must be SVG path text');
  });
});

test.each([ToggleButton, CheckBox, Switch])('%o tells of the user’s changes only, and then rests', (Control) => {
  const control = new Control({ text: 'On' });
  const [root, log] = [show(control), record(control, 'change')];
  tap(root, control);
  pressKey(root, 'Space');
  control.set({ checked: true, enabled: false });
  tap(root, control);
  root.settle();
  expect([control.checked, log]).toEqual([true, ['change true', 'change false']]);
});

test('a mixed check box becomes checked, and leaves Enter alone', () => {
  const box = new CheckBox({ indeterminate: true, label: 'All' });
  const root = show(box);
  expect(semanticsOf(box).checked).toBe('mixed');
  tap(root, box);
  expect([pressKey(root, 'Enter'), semanticsOf(box).checked]).toEqual([false, true]);
});

test('a dragged switch ends on the side that it was taken to, with one change', () => {
  const control = new Switch({ label: 'Proof' });
  const [root, log] = [show(control), record(control, 'change')];
  drag(root, { x: 20, y: 20 }, -15, 0);
  drag(root, { x: 20, y: 20 }, 25, 0);
  drag(root, { x: 20, y: 20 }, 25, 0);
  expect([log, control.pressed]).toEqual([['change true'], false]);
});

describe('RadioGroup', () => {
  const make = () => {
    const [a, b, c] = ['a', 'b', 'c'].map((text) => new RadioButton({ text, enabled: text !== 'b' }));
    return { a, b, c, group: new RadioGroup({ value: 'c', children: [a, b, new LinearLayout({ children: [c] })] }) };
  };

  test('is one stop for Tab, and its arrows wrap and skip disabled buttons', () => {
    const { a, c, group } = make();
    const after = new Button({ text: 'After' });
    const [root, log] = [show(group, after), record(group, 'change')];
    pressKey(root, 'Tab');
    expect(c.isFocused).toBe(true);
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Tab']) pressKey(root, key);
    expect([log, a.checked, c.checked, after.isFocused]).toEqual([
      ['change a', 'change c', 'change a'],
      true,
      false,
      true,
    ]);
  });

  test('keeps one button checked through assignments', () => {
    const { a, c, group } = make();
    a.checked = true;
    expect([group.value, c.checked]).toEqual(['a', false]);
    group.value = null;
    expect(group.checkedButton).toBeNull();
  });

  test('disabling the group is undone exactly', () => {
    const { group } = make();
    const states = [false, true].map((enabled) => group.set({ enabled }).buttons.map((button) => button.enabled));
    expect(states).toEqual([
      [false, false, false],
      [true, false, true],
    ]);
  });
});

describe('SegmentedGroup', () => {
  test('chooses one value, of any type, in equal widths', () => {
    const options = [8, 16, 32].map((value) => ({ value, text: `${value} bits` }));
    const group = new SegmentedGroup({ value: 16, options, layoutParams: { width: 300 } });
    const [root, log] = [show(group), record(group, 'change')];
    tap(root, group.children[1]);
    pressKey(root, 'ArrowRight');
    expect([group.value, log]).toEqual([32, ['change 32']]);
    expect(group.children.map((segment) => segment.width)).toEqual([100, 100, 100]);
    expect(() => (group.options = [options[0], options[0]])).toThrow('Two options have the value 8');
  });

  test('with multiple, arrows only move focus', () => {
    const group = new SegmentedGroup({ values: ['b', 'c'], options: ['a', 'b', 'c'], multiple: true });
    const root = show(group);
    for (const key of ['Tab', 'ArrowLeft', 'Space', 'End', 'Space']) pressKey(root, key);
    expect(group.values).toEqual(['a', 'b']);
  });
});

describe('TabLayout', () => {
  test('shows the panel of the selected tab', () => {
    const panels = [new View(), new View()];
    const tabs = new TabLayout({
      selectedIndex: 1,
      tabs: panels.map((panel, index) => ({ text: `T${index}`, panel })),
    });
    const [root, log] = [show(tabs, ...panels), record(tabs, 'change')];
    expect(panels.map((panel) => panel.visibility)).toEqual(['gone', 'visible']);
    for (const key of ['Tab', 'ArrowRight']) pressKey(root, key);
    expect([panels.map((panel) => panel.visibility), log]).toEqual([['visible', 'gone'], ['change 0']]);
    expect(semanticsOf(panels[0])).toMatchObject({ role: 'tabpanel', label: 'T0' });
  });

  test('turns a ViewPager, follows it, and lets go of it', () => {
    const adapter = { count: 2, createPage: () => new View(), getPageTitle: (index: number) => `P${index}` };
    const pager = new ViewPager({ adapter, layoutParams: { width: 400, height: 200 } });
    const tabs = new TabLayout({ pager });
    const root = show(tabs, pager);
    tap(root, { x: 300, y: 24 });
    root.settle();
    expect(pager.position).toBe(1);
    drag(root, pager, 300, 0);
    adapter.count = 3;
    pager.notifyChanged();
    expect([tabs.selectedIndex, tabs.tabs.map(({ text }) => text)]).toEqual([0, ['P0', 'P1', 'P2']]);
    tabs.pager = null;
    expect(pager.listenerCount('pageSelect')).toBe(0);
  });

  test('turns a plain object, and scrolls the selected tab into sight', () => {
    const pager = { currentItem: 19 };
    const tabs = new TabLayout({ pager, tabs: Array.from({ length: 20 }, (_, index) => `Tab ${index}`) });
    const root = show(tabs);
    expect(tabs.scrollX).toBeGreaterThan(400);
    expect(tabs.scrollX).toBe(tabs.maxScrollX);
    for (const key of ['Tab', 'Home']) pressKey(root, key);
    root.settle();
    expect([pager.currentItem, tabs.scrollX]).toEqual([0, 0]);
  });
});

import { ColorDrawable, Drawable, RippleDrawable, Theme, updateProps, View } from '@chromaview/core';
import { tap, TestRoot } from '@chromaview/core/testing';
import * as widgets from '@chromaview/widgets';
import { expect, test } from 'vitest';

const ABSTRACT = /^(Base|Anchored)|^(AdapterView|ColorControl|CompoundButton|Overlay|ScrollContainer)$/;

const classes = Object.entries<unknown>(widgets).filter(
  (entry): entry is [string, new () => View] =>
    typeof entry[1] === 'function' && entry[1].prototype instanceof View && !ABSTRACT.test(entry[0]),
);

function setterNames(view: View): string[] {
  const names = new Set<string>();
  for (let owner = Reflect.getPrototypeOf(view); owner; owner = Reflect.getPrototypeOf(owner)) {
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) if (set) names.add(name);
  }
  return [...names].filter((name) => name !== 'children' && !(Reflect.get(view, name) instanceof View));
}

test.each(classes)('restoring any property of a new %s changes nothing', (_, Widget) => {
  const read = (view: View, name: string): unknown => {
    const value: unknown = Reflect.get(view, name);
    return value instanceof Drawable ? value.constructor : value;
  };
  const [view, untouched] = [new Widget(), new Widget()];
  for (const name of setterNames(view)) {
    updateProps(view, { [name]: undefined });
    expect(read(view, name), name).toEqual(read(untouched, name));
  }
});

test.each([
  ['Button', 'cornerRadius', 'Button', 'cornerRadius', 3, 7],
  ['Card', 'cornerRadius', 'Card', 'cornerRadius', 3, 7],
  ['ImageView', 'cornerRadius', 'ImageView', 'cornerRadius', 3, 7],
  ['Divider', 'color', 'Divider', 'color', 'error', 'tertiary'],
  ['ProgressBar', 'color', 'ProgressBar', 'color', 'error', 'tertiary'],
  ['ProgressBar', 'thickness', 'ProgressBar', 'thickness', 3, 7],
  ['TextView', 'textColor', 'TextView', 'textColor', 'error', 'tertiary'],
  ['TextView', 'textStyle', 'TextView', 'textStyle', 'titleLarge', 'labelSmall'],
  ['EditText', 'labelPosition', 'Field', 'labelPosition', 'hidden', 'above'],
  ['Popup', 'gap', 'Popup', 'gap', 3, 7],
  ['ViewPager', 'gap', 'ViewPager', 'gap', 3, 7],
  ['SplitPane', 'minFirstSize', 'SplitPane', 'minPaneSize', 3, 7],
  ['SplitPane', 'minSecondSize', 'SplitPane', 'minPaneSize', 3, 7],
  ['CollapsingHeader', 'titleColor', 'CollapsingHeader', 'textColor', 'error', 'tertiary'],
  ['CollapsingHeader', 'titleInset', 'CollapsingHeader', 'sidePadding', 3, 7],
  ['CollapsingHeader', 'collapsedHeight', 'CollapsingHeader', 'collapsedHeight', 3, 7],
  ['Button', 'elevation', 'Button', 'elevation', 3, 7],
  ['ActionModeBar', 'gap', 'ActionModeBar', 'gap', 3, 7],
  ['Popup', 'minimumWidth', 'Popup', 'minWidth', 3, 77],
] as const)('%s.%s follows its style again', (type, prop, key, entry, own, themed) => {
  const view: View = new (Reflect.get(widgets, type))();
  view.set({ [prop]: own });
  expect(Reflect.get(view, prop)).toBe(own);
  updateProps(view, { [prop]: undefined });
  view.theme = Theme.fromSeed('teal', { styles: { [key]: { [entry]: themed } } });
  expect(Reflect.get(view, prop)).toBe(themed);
});

test("a card gets its style's look back at once", () => {
  const background = new ColorDrawable({ color: 'red' });
  const card = new widgets.Card({ background, foreground: null, padding: 1, elevation: 9 });
  const root = new TestRoot({ contentView: card });
  updateProps(card, { background: undefined, foreground: undefined, padding: undefined, elevation: undefined });
  root.flush();
  expect(card).toMatchObject({ padding: { left: 16 }, elevation: 1 });
  expect([card.background?.callback, card.foreground?.callback, background.callback]).toEqual([card, card, null]);
});

test("a button gets its style's background back", () => {
  const button = new widgets.Button({ background: new ColorDrawable({ color: 'red' }) });
  updateProps(button, { background: undefined });
  expect(button.background).toBeInstanceOf(RippleDrawable);
  expect(button.background?.callback).toBe(button);
});

test('a button stays clickable, and tabs go back to the first', () => {
  expect(updateProps(new widgets.Button({ clickable: false }), { clickable: undefined }).clickable).toBe(true);
  const tabs = new widgets.TabLayout({ tabs: ['a', 'b'], selectedIndex: 1 });
  expect(updateProps(tabs, { selectedIndex: undefined }).selectedIndex).toBe(0);
});

test('a reused row calls only the listener of the item that it shows', () => {
  const clicked: number[] = [];
  const list = new widgets.ListView({
    adapter: {
      count: 500,
      createView: () => new widgets.Button(),
      bindView: (row, index) => updateProps(row, { text: `${index}`, onClick: () => clicked.push(index) }),
    },
  });
  const root = new TestRoot({ contentView: list });
  list.scrollToIndex(300);
  root.flush();
  tap(root, list.getRow(300)!);
  expect(clicked).toEqual([300]);
});

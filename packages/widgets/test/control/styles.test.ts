import { Drawable, ShapeDrawable, TextLayout, Theme } from '@chromaview/core';
import type { Canvas, Part, Semantics, ThemeStyles, View } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';
import { hover, pressKey, semanticsOf } from '@chromaview/core/testing';
import { describe, expect, test, vi } from 'vitest';
import { Button, Card, CheckBox, CompoundButton, compoundButtonDefaults, Divider } from '../../src/index.ts';
import { RadioButton, SegmentedGroup, Switch, TabLayout, ToggleButton } from '../../src/index.ts';
import type { CompoundButtonProps, CompoundButtonStyle } from '../../src/index.ts';
import { record, show } from './support.ts';

type Options = Parameters<typeof Theme.fromSeed>[1];

/** The views are built and shown first, so that each theme arrives as a live change. */
function showIn(options: Options, ...views: View[]) {
  const root = show(...views);
  root.theme = Theme.fromSeed('teal', options);
  root.advance(1000);
  return root;
}

/** A part that remembers how it was last drawn. */
function spy() {
  const seen = { size: [0, 0], level: -1, state: [] as readonly string[] };
  class Spy extends ShapeDrawable {
    override draw(): void {
      Object.assign(seen, { size: [this.bounds.width, this.bounds.height], level: this.level, state: this.state });
    }

    protected override onStateChange(): boolean {
      return true;
    }
  }
  return { seen, part: () => new Spy() };
}

const segments = () => new SegmentedGroup({ options: ['A', 'B'], value: 'A' });
const tabs = () => new TabLayout({ tabs: ['A', 'B'] });

test.each([
  ['comfortable', 40, 48],
  ['compact', 32, 32],
  ['dense', 24, 24],
] as const)('%s controls are %i pixels high, and tabs %i', (density, height, tabHeight) => {
  const views = [Button, ToggleButton, CheckBox, RadioButton, Switch].map((Class) => new Class({ text: 'Go' }));
  const all = [...views, segments(), tabs()];
  showIn({ density }, ...all);
  expect(all.map((view) => view.height)).toEqual([...Array<number>(6).fill(height), tabHeight]);
});

test("a theme's Button reaches toggle buttons, but not segments or tabs, and a named style lies over it", () => {
  const views = [new Button({ text: 'Go' }), new ToggleButton({ text: 'Go' }), new Button({ styleName: 'big' })];
  const all = [...views, segments(), tabs()];
  showIn({ styles: { Button: { height: 22 }, 'Button.big': { height: 56 } } }, ...all);
  expect(all.map((view) => view.height)).toEqual([22, 22, 56, 40, 48]);
});

test("segments and tabs take their group's styleName", () => {
  const views: View[] = [segments(), tabs()];
  const root = showIn({ styles: { 'Segment.big': { height: 60 }, 'Tab.big': { height: 70 } } }, ...views);
  for (const view of views) view.styleName = 'big';
  root.advance(100);
  expect(views.map((view) => view.height)).toEqual([60, 70]);
});

test("the theme's spacing gives the paddings", () => {
  const [button, box, card] = [new Button({ text: 'Save' }), new CheckBox({ text: 'Save' }), new Card()];
  const root = showIn({}, button, box, card);
  const before = [button.width, box.width];
  root.theme = Theme.fromSeed('teal', { spacing: { small: 11, medium: 20, large: 30 } });
  root.advance(100);
  expect([button.width - before[0], box.width - before[1], card.padding.left]).toEqual([2 * (30 - 24), 11 - 8, 20]);
});

const FULL = Drawable.MAX_LEVEL;
const PARTS: [string, string, () => View, number[], number, string][] = [
  ['Button', 'background', () => new Button(), [40, 40], 0, 'enabled'],
  ['ToggleButton', 'background', () => new ToggleButton({ checked: true }), [40, 40], 0, 'checked'],
  ['CheckBox', 'indicator', () => new CheckBox({ checked: true }), [18, 18], FULL, 'checked'],
  ['CheckBox', 'indicator', () => new CheckBox({ indeterminate: true }), [18, 18], 0, 'indeterminate'],
  ['RadioButton', 'indicator', () => new RadioButton({ checked: true }), [20, 20], FULL, 'checked'],
  ['Switch', 'track', () => new Switch({ checked: true }), [52, 32], FULL, 'checked'],
  ['Switch', 'thumb', () => new Switch({ size: 'compact' }), [18, 18], 0, 'enabled'],
  ['SegmentedGroup', 'divider', segments, [1, 38], 0, 'enabled'],
  ['TabLayout', 'border', tabs, [400, 1], 0, 'enabled'],
  ['TabLayout', 'indicator', tabs, [24, 3], FULL, 'enabled'],
  ['Card', 'background', () => new Card(), [32, 32], 0, 'enabled'],
  ['Card', 'border', () => new Card(), [32, 32], 0, 'enabled'],
  ['Divider', 'line', () => new Divider(), [400, 1], 0, 'enabled'],
];

test.each(PARTS)("a theme's %s.%s is drawn with its box, level and state", (key, name, make, size, level, state) => {
  const { seen, part } = spy();
  const root = showIn({ styles: { [key]: { [name]: part } } as ThemeStyles }, make());
  expect([seen.size, seen.level, root.isIdle]).toEqual([size, level, true]);
  expect(seen.state).toContain(state);
});

test("a widget's own properties win over its style", () => {
  const buttons = [new Button(), new Button({ cornerRadius: 3 })];
  const cards = [new Card(), new Card({ padding: 1, elevation: 5 })];
  const dividers = [new Divider(), new Divider({ color: 'error' })];
  const styles = { Button: { cornerRadius: 7 }, Card: { padding: 9, elevation: 3 }, Divider: { color: 'primary' } };
  showIn({ styles }, ...buttons, ...cards, ...dividers);
  expect(buttons.map((button) => button.outline?.radius)).toEqual([7, 3]);
  expect(cards.flatMap((card) => [card.padding.left, card.elevation])).toEqual([9, 3, 1, 5]);
  expect(dividers.map((divider) => divider.color)).toEqual(['primary', 'error']);
});

test.each([
  [{ minWidth: 200 }, [200, 90, 56, 300]],
  [{}, [56, 90, 56, 300]],
])("a button's minimumWidth replaces the minWidth of %o", (style, widths) => {
  const buttons = [undefined, 90, 0, 300].map((minimumWidth) => new Button({ minimumWidth }));
  showIn({ styles: { Button: { height: 56, ...style } } }, ...buttons);
  expect(buttons.map((button) => button.width)).toEqual(widths);
});

test("a tight button keeps its style's minPadding", () => {
  const textWidthAt = (minPadding: number) => {
    const button = new Button({ text: 'Save the file', layoutParams: { width: 110 } });
    const draw = vi.spyOn(TextLayout.prototype, 'draw');
    showIn({ styles: { Button: { minPadding } } }, button);
    const layout = draw.mock.contexts.at(-1) as TextLayout;
    draw.mockRestore();
    return layout.width;
  };
  expect(textWidthAt(0)).toBeGreaterThan(110 - 2 * 24);
  expect(textWidthAt(24)).toBeLessThanOrEqual(110 - 2 * 24);
});

test.each([
  [undefined, [20, 0, 0, 20]],
  [6, [6, 0, 0, 6]],
])("a group's cornerRadius of %s rounds the outer corners of its first segment", (cornerRadius, radii) => {
  const group = segments();
  showIn({ styles: { SegmentedGroup: { cornerRadius } } }, group);
  expect(group.children[0].outline?.radii).toEqual(radii);
});

test('a duration of 0 shows a change on the next frame', () => {
  const { seen, part } = spy();
  const toggle = new Switch();
  const root = showIn({ styles: { Switch: { duration: 0, thumb: part } } }, toggle);
  toggle.checked = true;
  root.advance(20);
  expect(seen.level).toBe(FULL);
});

test('a card under the mouse comes down when its style stops lifting it', () => {
  const card = new Card({ variant: 'filled', onClick: () => {} });
  const root = showIn({ styles: { Card: { hoverElevation: 6 } } }, card);
  hover(root, card);
  expect(card.z).toBe(6);
  root.theme = Theme.fromSeed('teal', { styles: { Card: { hoverElevation: 0 } } });
  expect(card.z).toBe(0);
});

interface LampStyle extends CompoundButtonStyle {
  readonly bulbSize: number;
  readonly bulb: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    Lamp: LampStyle;
  }
}

describe("an app's own CompoundButton", () => {
  const lampStyle = defineStyle('Lamp', (context) => ({
    ...compoundButtonDefaults(context),
    bulbSize: 12,
    bulb: () => new ShapeDrawable({ shape: 'oval', color: 'primary' }),
  }));

  class Lamp extends CompoundButton<LampStyle> {
    constructor(props?: CompoundButtonProps) {
      super(lampStyle);
      this.set(props);
    }

    protected override onDrawIndicator(canvas: Canvas): void {
      const { bulbSize } = this.resolvedStyle;
      this.drawPart(canvas, 'bulb', bulbSize, bulbSize);
    }

    protected override onProvideSemantics(semantics: Semantics): void {
      super.onProvideSemantics(semantics);
      semantics.role = 'switch';
    }
  }

  test('works by keyboard, and is themed under its own key alone', () => {
    const { seen, part } = spy();
    const lamp: CompoundButton = new Lamp({ text: 'Light' });
    const log = record(lamp, 'change');
    const root = showIn({ styles: { Lamp: { height: 22, bulbSize: 9, bulb: part }, CheckBox: { height: 50 } } }, lamp);
    pressKey(root, 'Tab');
    pressKey(root, ' ');
    root.advance(1000);
    expect([log, semanticsOf(lamp).checked, lamp.height]).toEqual([['change true'], true, 22]);
    expect([seen.size, seen.level]).toEqual([[9, 9], FULL]);
  });
});

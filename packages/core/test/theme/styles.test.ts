import { ColorStateList, ShapeDrawable, Theme, View, ViewGroup } from '@chromaview/core';
import { defineStyle, drawnPart, Styler } from '@chromaview/core/kit';
import { TestRoot } from '@chromaview/core/testing';
import { describe, expect, test, vi } from 'vitest';

const chipStyle = defineStyle('Chip', ({ byDensity, spacing, is }) => ({
  height: byDensity(40, 32, 24),
  padding: spacing.small,
  color: is('loud') ? 'error' : 'primary',
  background: ({ color }) => new ShapeDrawable({ color }),
}));
const tagStyle = defineStyle(
  'Tag',
  (context) => ({ ...chipStyle.defaults(context), edge: context.isDark ? 1 : 0 }),
  chipStyle,
);

class Chip extends View {
  variants: string[] = [];
  ownHeight: number | null = null;
  readonly styler;

  constructor(props?, definition = chipStyle) {
    super();
    this.styler = new Styler(this, definition, {
      variants: () => this.variants,
      own: () => ({ height: this.ownHeight }),
      onChange: ({ padding }) => this.styler.dress({ padding, background: this.styler.make('background') }),
    });
    this.set(props);
    this.styler.start();
  }
}

const themeOf = (options) => Theme.fromSeed('teal', options);
function show(view: View, options = {}) {
  const errors: string[] = [];
  const root = new TestRoot({ theme: themeOf(options) });
  root.on('error', (error) => errors.push((error as Error).message));
  root.contentView = view;
  root.flush();
  return { root, errors };
}

test('an own property wins over the named style, that over a variant’s, that over the type’s, and that over the default', () => {
  const chip = new Chip();
  const { root } = show(chip);
  const styles = { Chip: { height: 1 }, 'Chip.loud': { height: 2 }, 'Chip.big': () => ({ height: 3 }) };
  const changes = [
    () => {},
    () => (root.theme = themeOf({ styles })),
    () => chip.variants.push('loud'),
    () => (chip.styleName = 'big'),
    () => (chip.ownHeight = 4),
  ];
  expect(changes.map((change) => (change(), chip.styler.refresh(), chip.styler.style.height))).toEqual([
    40, 1, 2, 3, 4,
  ]);
});

test('density and spacing change live, and leave alone what the app has assigned, even the same value', () => {
  const [styled, own] = [new Chip({ variants: ['compact'] }), new Chip({ padding: 8, background: null })];
  for (const chip of [styled, own]) show(chip).root.theme = themeOf({ density: 'compact', spacing: { small: 3 } });
  expect([styled.styler.style.height, styled.padding.left]).toEqual([24, 3]);
  expect([own.styler.style.height, own.padding.left, own.background]).toEqual([32, 8, null]);
});

test('a base’s changes apply under a style’s own, and `with` merges entry by entry', () => {
  const tag = new Chip({}, tagStyle);
  const { root } = show(tag, { styles: { Chip: () => ({ height: 1, padding: 2 }), Tag: { padding: 3 } } });
  root.theme = root.theme.with({ dark: true, styles: { Chip: { color: 'red' } } });
  expect(tag.styler.style).toMatchObject({ height: 1, padding: 3, color: 'red', edge: 1 });
});

test('a theme that differs only in its colors makes no part again', () => {
  const background = vi.fn(() => new ShapeDrawable());
  const { root } = show(new Chip(), { styles: { Chip: { background } } });
  root.theme = Theme.fromSeed('red', { dark: true, styles: { Chip: { background } } });
  expect(background).toHaveBeenCalledOnce();
});

test('a role of the app’s own has a color in each mode, also in a list that is made before its theme', () => {
  const list = new ColorStateList({ default: 'caution' });
  const theme = themeOf({ colors: { caution: { light: '#067647', dark: '#47cd89' }, lone: { dark: 'red' } } });
  expect([false, true].map((dark) => list.resolve([], theme.forEnvironment({ dark })).toHex())).toEqual([
    '#067647',
    '#47cd89',
  ]);
  expect(theme.resolve({ role: 'lone', alpha: 0.5 }).toHex()).toBe('#ff000080');
  expect(() => themeOf({}).resolve('caution')).toThrow(/no role "caution"/);
});

describe('mistakes', () => {
  test.each([
    [{ styles: { Buton: {} } }, /"Buton".*Did you mean 'Button'/],
    [{ styles: { 'Chp.big': {} } }, /"Chp".*'Chip'/],
    [{ styles: { Chip: { hieght: 1 } } }, /"hieght".*'height'/],
    [{ styles: { Chip: () => ({ backgroud: null }) } }, /"backgroud".*'background'/],
    [{ styles: { Chip: { height: '22px' } } }, /Chip.height must be a number/],
    [{ styles: { Chip: { height: -1 } } }, /Chip.height must be 0 or more/],
    [{ styles: { Chip: { background: new ShapeDrawable() } } }, /a function that makes a drawable/],
    [{ styles: { Chip: { color: 'primry' } } }, /"primry".*'primary'/],
    [{ styles: { Chip: 4 } }, /must be an object/],
    [{ colors: { onSurfce: 'red' } }, /"onSurfce".*'onSurface'/],
    [{ colors: { teal: 'red' } }, /no CSS color/],
    [{ density: 'tight' }, /density must be one of/],
  ])('%o is named when the theme is made', (options, message) => {
    expect(() => themeOf(options)).toThrow(message);
  });

  test('a part that fails in many widgets is reported once', () => {
    const children = [new Chip(), new Chip(), new Chip()];
    const group = new (class extends ViewGroup {
      onLayout() {}
    })();
    for (const child of children) group.addView(child);
    const { errors } = show(group, { styles: { Chip: { background: () => JSON.parse('{') } } });
    children[0].variants = ['loud'];
    children[0].styler.refresh();
    expect(errors).toHaveLength(1);
  });

  test('a part that throws while it draws is named once, and the default is drawn', () => {
    const background = () => drawnPart(() => JSON.parse('{'));
    const chip = new Chip({ theme: themeOf({ styles: { Chip: { background } } }) });
    const drawDefault = vi.spyOn(ShapeDrawable.prototype, 'draw');
    const { root, errors } = show(chip);
    root.flush();
    chip.invalidate();
    root.flush();
    expect(errors).toEqual([expect.stringMatching(/^The part Chip.background failed/)]);
    expect(drawDefault.mock.contexts.at(-1)).toMatchObject({ color: 'primary', bounds: chip.background!.bounds });
    drawDefault.mockRestore();
  });

  test("a gradient takes the app's own role", () => {
    const background = () => new ShapeDrawable({ gradient: { colors: ['success', { role: 'success', alpha: 0.5 }] } });
    const options = { colors: { success: 'green' }, styles: { Chip: { background } } };
    const { root, errors } = show(new Chip(), options);
    root.flush();
    expect(errors).toEqual([]);
  });

  test.each([
    [{ styles: { Slider: {} } }, /Did you mean '\w+Slider'/],
    [{ density: 'dence' }, /Did you mean 'dense'/],
    [{ spacing: { smal: 2 } }, /Did you mean 'small'/],
    [{ spacing: 2 }, /spacing must be an object/],
  ])('%j is refused with a hint', (options, message) => {
    expect(() => themeOf(options)).toThrow(message);
  });

  test("a name that differs from one of the theme's in its first letter is no slip", () => {
    expect(show(new Chip({ styleName: 'link' }), { styles: { 'Chip.pink': { height: 1 } } }).errors).toEqual([]);
  });

  test('a part that throws, or gives one drawable twice, is reported and the default is drawn', () => {
    const owned = new View({ background: new ShapeDrawable() }).background;
    for (const background of [() => JSON.parse('{'), () => owned, () => 'red']) {
      const chip = new Chip({ theme: themeOf({ styles: { Chip: { background } } }) });
      expect(show(chip).errors).toEqual([expect.stringMatching(/^The part Chip.background failed/)]);
      expect((chip.background as ShapeDrawable).color).toBe('primary');
    }
  });

  test('a style name is reported only if the theme nearly has it', () => {
    const styles = { 'Chip.large': { height: 56 } };
    expect(['lagre', 'tiny'].map((styleName) => show(new Chip({ styleName }), { styles }).errors)).toEqual([
      [expect.stringMatching(/"lagre".*'large'/)],
      [],
    ]);
  });
});

test('views take turns with a default drawn part, in their own state and theme, and never with a theme’s', () => {
  const dotStyle = defineStyle('Dot', () => ({ dot: () => drawnPart(() => {}), box: () => new ShapeDrawable() }));
  const stylerOf = (props) => new Styler(new View(props), dotStyle);
  const [red, blue] = [Theme.fromSeed('red'), Theme.fromSeed('blue')];
  const [first, second] = [stylerOf({ theme: red }), stylerOf({ theme: blue, enabled: false, layoutDirection: 'rtl' })];
  const dot = first.borrow('dot');
  expect([dot.theme, dot.state, dot.layoutDirection]).toEqual([red, ['enabled'], 'ltr']);
  expect(second.borrow('dot')).toBe(dot);
  expect([dot.theme === blue, dot.state.includes('enabled'), dot.layoutDirection]).toEqual([true, false, 'rtl']);
  expect(first.borrow('box')).not.toBe(second.borrow('box'));

  const theme = themeOf({ styles: { Dot: { dot: () => drawnPart(() => {}) } } });
  expect(stylerOf({ theme }).borrow('dot')).not.toBe(stylerOf({ theme }).borrow('dot'));
});

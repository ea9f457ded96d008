import { ColorMatrix } from '@chromaview/colors';
import * as core from '@chromaview/core';
import {
  ColorDrawable,
  ColorMatrixColorFilter,
  ColorStateList,
  Drawable,
  Paint,
  Rect2i,
  Theme,
} from '@chromaview/core';
import { describe, expect, test, vi } from 'vitest';
import { BLUE, box, edges, GREEN, imageOf, Owner, RED } from './support.ts';

class Dot extends Drawable {
  draw(canvas: core.Canvas) {
    canvas.drawCircle(this.bounds.centerX, this.bounds.centerY, 4, this.applyEffects(new Paint({ color: RED })));
  }
}

const HALF = 5000;
const EVERY_KIND: Record<string, () => Drawable> = {
  ColorDrawable: () => new ColorDrawable({ color: RED }),
  ColorStateListDrawable: () => new core.ColorStateListDrawable({ colorStateList: ColorStateList.from(RED) }),
  ShapeDrawable: () => box({ strokeWidth: 2, strokeDash: [2, 2] }),
  IconDrawable: () => new core.IconDrawable({ path: 'M0 0h9v9z' }),
  ImageDrawable: () => new core.ImageDrawable({ image: imageOf(2, 2) }),
  RoundedImageDrawable: () => new core.RoundedImageDrawable({ image: imageOf(2, 2), circular: true }),
  AnimatedImageDrawable: () => new core.AnimatedImageDrawable({ frames: [{ image: imageOf(2, 2), duration: 9 }] }),
  LayerDrawable: () => new core.LayerDrawable({ layers: [box(), { drawable: box(), inset: 3 }] }),
  DrawableContainer: () => new core.DrawableContainer({ drawables: [box(), box({ color: BLUE })] }),
  StateListDrawable: () => new core.StateListDrawable({ states: { pressed: box({ color: BLUE }), default: box() } }),
  LevelListDrawable: () =>
    new core.LevelListDrawable({ levels: [{ max: 9, drawable: box({ color: BLUE }) }, { drawable: box() }] }),
  InsetDrawable: () => new core.InsetDrawable({ drawable: box(), inset: 3 }),
  ClipDrawable: () => new core.ClipDrawable({ drawable: box() }),
  ScaleDrawable: () => new core.ScaleDrawable({ drawable: box() }),
  RippleDrawable: () => new core.RippleDrawable({ content: box() }),
  CircularIndeterminateDrawable: () => new core.CircularIndeterminateDrawable({ trackColor: BLUE }),
  LinearIndeterminateDrawable: () => new core.LinearIndeterminateDrawable({ thickness: 6 }),
};

function brushesOf(owner: Owner<Drawable>) {
  const brushes = owner.draw().flatMap((op) => ('brush' in op ? [op.brush] : []));
  expect(brushes).not.toHaveLength(0);
  return brushes;
}

describe.each(Object.entries(EVERY_KIND))('%s', (name, create) => {
  const own = (drawable = create()) => new Owner(drawable.set({ level: HALF }));

  test('puts its alpha and its tint into every paint, and a color filter wins over the tint', () => {
    const owner = own();
    expect(owner.notices((drawable) => (drawable.alpha = 0.5))).toBe(true);
    expect(owner.notices((drawable) => drawable.set({ tint: GREEN, tintBlendMode: 'multiply' }))).toBe(true);
    for (const brush of brushesOf(owner)) {
      expect(brush).toMatchObject({ alpha: 0.5, colorFilter: { color: GREEN, mode: 'multiply' } });
    }
    const filter = new ColorMatrixColorFilter(new ColorMatrix());
    expect(owner.notices((drawable) => (drawable.colorFilter = filter))).toBe(true);
    for (const brush of brushesOf(owner)) expect(brush.colorFilter).toBe(filter);
    owner.drawable.set({ colorFilter: null, tint: null, alpha: 1 });
    for (const brush of brushesOf(owner)) expect(brush).toMatchObject({ alpha: 1, colorFilter: null });
  });

  test('makes a twin from its constant state, which shares its look until one mutates', () => {
    const first = own();
    const second = own(first.drawable.constantState!.newDrawable());
    expect(second.drawable.constructor.name).toBe(name);
    expect(second.draw()).toEqual(first.draw());

    expect(second.notices(() => (first.drawable.alpha = 0.5))).toBe(true);
    expect(second.drawable.alpha).toBe(0.5);
    expect(second.drawable.mutate()).toBe(second.drawable);
    expect(second.notices(() => (first.drawable.alpha = 0.25))).toBe(false);
    expect([first.drawable.alpha, second.drawable.alpha]).toEqual([0.25, 0.5]);
  });

  test('takes a themed tint by state', () => {
    const owner = own();
    const theme = Theme.fromSeed('teal');
    owner.drawable.tint = new ColorStateList({ selected: 'error', default: 'primary' });
    expect(owner.drawable).toMatchObject({ isStateful: true, canApplyTheme: true });
    expect(owner.notices((drawable) => drawable.applyTheme(theme))).toBe(true);
    expect(brushesOf(owner)[0].colorFilter).toHaveProperty('color', theme.colors.primary);
    expect(owner.notices((drawable) => (drawable.state = ['enabled', 'selected']))).toBe(true);
    expect(brushesOf(owner)[0].colorFilter).toHaveProperty('color', theme.colors.error);
  });

  test('draws nothing in empty bounds', () => {
    const { ops } = new Owner(create().set({ level: HALF }), 0, 0);
    expect(ops.filter((op) => 'brush' in op)).toEqual([]);
  });
});

describe('Drawable', () => {
  test('has the documented defaults', () => {
    const dot = new Dot();
    expect(dot).toMatchObject({ alpha: 1, level: 0, isVisible: true, autoMirrored: false, layoutDirection: 'ltr' });
    expect(dot).toMatchObject({ intrinsicWidth: -1, intrinsicHeight: -1, minimumWidth: 0, minimumHeight: 0 });
    expect(dot).toMatchObject({ isStateful: false, hasFocusStateSpecified: false, canApplyTheme: false });
    expect(dot).toMatchObject({ tintBlendMode: 'src_in', colorFilter: null, outline: null, constantState: null });
    expect(edges(dot.padding)).toEqual([0, 0, 0, 0]);
    expect(dot.current).toBe(dot);
    expect(dot.set({ tintBlendMode: 'screen' }).set({ tintBlendMode: null }).tintBlendMode).toBe('src_in');
  });

  test('bounds are live, copies are not, and only a change is reported', () => {
    const owner = new Owner(new Dot());
    const { drawable } = owner;
    const [copy, target] = [drawable.copyBounds(), new Rect2i()];
    expect(owner.notices(() => drawable.setBounds(0, 0, 100, 40))).toBe(false);
    expect(owner.notices(() => drawable.setBounds(1, 2, 3, 4))).toBe(true);
    expect(drawable.copyBounds(target)).toBe(target);
    expect(edges(copy)).toEqual([0, 0, 100, 40]);
    for (const rect of [target, drawable.dirtyBounds, drawable.hotspotBounds])
      expect(edges(rect)).toEqual([1, 2, 3, 4]);
    drawable.setHotspotBounds(5, 6, 7, 8);
    expect(edges(drawable.hotspotBounds)).toEqual([5, 6, 7, 8]);
  });

  test('calls each hook once for a change, and draws again only if the hook says so', () => {
    const calls: unknown[] = [];
    class Probe extends Dot {
      protected override onLevelChange = (level: number) => calls.push(level) > 0 && level > 5;
      protected override onStateChange = (state: readonly string[]) => calls.push(state) < 0;
      protected override onLayoutDirectionChanged = (direction: string) => calls.push(direction) > 0;
    }
    const owner = new Owner(new Probe());
    const changes: core.DrawableProps[] = [
      { level: 3 },
      { level: 3 },
      { level: 9 },
      { state: ['a'] },
      { state: ['a'] },
    ];
    changes.push({ layoutDirection: 'rtl' }, { layoutDirection: 'rtl' });
    const noticed = changes.map((change) => owner.notices((drawable) => drawable.set(change)));
    expect(noticed).toEqual([false, false, true, false, false, true, false]);
    expect(calls).toEqual([3, 9, ['a'], 'rtl']);
  });

  test('setVisible says whether it changed anything', () => {
    const dot = new Dot();
    expect([dot.setVisible(true), dot.setVisible(false), dot.setVisible(false, true)]).toEqual([false, true, false]);
  });

  test('schedules through its callback, also from inside another drawable', () => {
    const dot = new Dot();
    const [kept, withdrawn] = [vi.fn(), vi.fn()];
    dot.scheduleSelf(withdrawn, 1);
    const owner = new Owner(new core.InsetDrawable({ drawable: dot }));
    dot.scheduleSelf(kept, 50);
    dot.scheduleSelf(withdrawn, 50);
    dot.unscheduleSelf(withdrawn);
    owner.advance(49);
    expect(kept).not.toHaveBeenCalled();
    owner.advance(1);
    expect([kept.mock.calls.length, withdrawn.mock.calls.length]).toEqual([1, 0]);
  });

  test('a mutated drawable shares with nobody, even those made from it later, until clearMutated', () => {
    const original = box().mutate();
    const later = original.constantState!.newDrawable();
    original.color = BLUE;
    expect(later.color).toBe(RED);
    original.clearMutated();
    const sharing = original.constantState!.newDrawable();
    original.color = GREEN;
    expect(sharing.color).toBe(GREEN);
  });

  test('twins keep their own bounds, state, level and theme', () => {
    const first = box({ level: 7, state: ['pressed'], bounds: new Rect2i(0, 0, 9, 9) });
    first.applyTheme(Theme.fromSeed('red'));
    const twin = first.constantState!.newDrawable();
    expect([twin.level, twin.state, twin.bounds.isEmpty]).toEqual([0, ['enabled'], true]);
    expect(twin.theme).toBe(Theme.default);
  });

  test.each([
    [10, 160, 240, undefined, 15],
    [1, 160, 240, undefined, 1.5],
    [1, 160, 240, true, 2],
    [1, 160, 240, false, 1],
    [1, 640, 160, true, 1],
    [-1, 640, 160, true, -1],
    [0, 640, 160, true, 0],
    [-1, 640, 160, false, 0],
  ])('scaleFromDensity(%d, %d, %d, %s) is %d', (pixels, from, to, isSize, expected) => {
    expect(Drawable.scaleFromDensity(pixels, from, to, isSize)).toBe(expected);
  });

  test.each([
    [{ alpha: 255 }, 'alpha must be from 0 to 1, got 255'],
    [{ level: 10_001 }, 'level must be from 0 to 10000'],
    [{ tint: 0xff0000 }, 'Color.fromRgb'],
    [{ tint: 'primry' }, 'a theme role such as'],
    [{ state: 'pressed' }, 'state must be an array'],
    [{ colour: 'red' }, 'no writable property "colour"'],
    [{ bounds: { left: 0, top: 0, right: NaN, bottom: 0 } }, 'finite'],
  ])('refuses %j', (props, message) => {
    expect(() => new ColorDrawable(props as never)).toThrow(message);
  });
});

describe('ColorStateList', () => {
  const list = new ColorStateList({ default: GREEN, disabled: 'outline', 'checked !pressed': RED, checked: BLUE });

  test.each([
    [['enabled'], GREEN],
    [['checked'], 'outline'],
    [['enabled', 'checked'], RED],
    [['enabled', 'pressed', 'checked'], BLUE],
  ])('takes the first condition that holds for %j, and the default last', (state, expected) => {
    expect(list.getColorForState(state)).toBe(expected);
  });

  test('without a default, falls back on the given color or the last entry', () => {
    const partial = new ColorStateList({ pressed: RED, focused: BLUE });
    expect(partial.getColorForState([])).toBe(BLUE);
    expect(partial.getColorForState([], GREEN)).toBe(GREEN);
    expect([partial.hasFocusStateSpecified, list.hasFocusStateSpecified]).toEqual([true, false]);
  });

  test('withAlpha fades colors and roles', () => {
    const faded = list.withAlpha(0.25);
    expect(faded.resolve(['enabled'], Theme.default).equals(GREEN.withAlpha(0.25))).toBe(true);
    expect(faded.resolve([], Theme.default).equals(Theme.default.colors.outline.withAlpha(0.25))).toBe(true);
  });

  test('a drawable is drawn again only when the state changes its color', () => {
    const owner = new Owner(new ColorDrawable({ color: list }));
    expect(owner.notices((drawable) => (drawable.state = ['enabled', 'hovered']))).toBe(false);
    expect(owner.notices((drawable) => (drawable.state = ['enabled', 'checked']))).toBe(true);
    expect(owner.boxes[0].brush.color).toBe(RED);
  });

  test('refuses an empty list and a malformed condition', () => {
    expect(() => new ColorStateList({})).toThrow('colors must be like');
    expect(() => new ColorStateList({ 'a,b': RED })).toThrow('States are written like');
  });
});

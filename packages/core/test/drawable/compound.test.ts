import { ClipDrawable, Drawable, DrawableContainer, InsetDrawable, LayerDrawable } from '@chromaview/core';
import { LevelListDrawable, LinearIndeterminateDrawable, ScaleDrawable, StateListDrawable } from '@chromaview/core';
import { Theme, type ClipDrawableProps, type DrawableLayer, type ScaleDrawableProps } from '@chromaview/core';
import { describe, expect, test } from 'vitest';
import { BLUE, box, edges, GREEN, opsOfKind, Owner, RED } from './support.ts';

const sized = () => box({ intrinsicWidth: 20, intrinsicHeight: 10 });
const colorsOf = (owner: Owner<Drawable>) => owner.boxes.map((op) => op.brush.color.toHex());

describe('a drawable that holds others', () => {
  test('passes on state, level, direction, theme and visibility, also to a child added later', () => {
    const [early, late] = [box(), box()];
    const theme = Theme.fromSeed('teal');
    const layers = new LayerDrawable({ layers: [early], state: ['pressed'], level: 9, layoutDirection: 'rtl' });
    layers.applyTheme(theme);
    layers.setVisible(false);
    layers.addLayer(late);
    for (const child of [early, late]) {
      expect(child).toMatchObject({ state: ['pressed'], level: 9, layoutDirection: 'rtl', isVisible: false });
      expect(child.theme).toBe(theme);
    }
  });

  test('multiplies alphas without changing those of its children', () => {
    const child = box({ alpha: 0.5 });
    const owner = new Owner(new InsetDrawable({ drawable: child, alpha: 0.5 }));
    expect([owner.boxes[0].brush.alpha, child.alpha]).toEqual([0.25, 0.5]);
  });

  test('lets go of a child that is replaced', () => {
    const old = box();
    const owner = new Owner(new InsetDrawable({ drawable: old }));
    expect(owner.notices(() => (old.color = BLUE))).toBe(true);
    owner.drawable.drawable = box();
    expect(owner.notices(() => (old.color = GREEN))).toBe(false);
  });

  test('mutate reaches the children', () => {
    const original = new LayerDrawable({ layers: [box()] });
    const twin = original.constantState!.newDrawable();
    original.getDrawable(0).alpha = 0.5;
    twin.mutate();
    original.getDrawable(0).alpha = 0.25;
    expect(twin.getDrawable(0).alpha).toBe(0.5);
  });

  test('cannot contain itself, and keeps its children when it refuses', () => {
    const leaf = box();
    const inner = new InsetDrawable({ drawable: leaf });
    const outer = new LayerDrawable({ layers: [inner] });
    expect(() => (inner.drawable = outer)).toThrow('cannot contain itself');
    expect(() => outer.addLayer(inner)).toThrow('only one layer');
    expect(() => outer.addLayer({ drawable: box(), gravity: 'left|right' as never })).toThrow('gravity must be');
    expect(inner.drawable).toBe(leaf);
    expect(outer.numberOfLayers).toBe(1);
  });

  test('mirroring reaches through nested drawables at once', () => {
    const leaf = box();
    const outer = new LayerDrawable({ layers: [new InsetDrawable({ drawable: leaf, inset: { left: 10 } })] });
    new Owner(outer).drawable.layoutDirection = 'rtl';
    expect(edges(leaf.bounds)).toEqual([10, 0, 100, 40]);
    outer.autoMirrored = true;
    expect(edges(leaf.bounds)).toEqual([0, 0, 90, 40]);
  });
});

describe('LayerDrawable', () => {
  test.each<[Omit<DrawableLayer, 'drawable'>, 'ltr' | 'rtl', number[]]>([
    [{}, 'ltr', [0, 0, 100, 40]],
    [{ inset: { left: 1, bottom: 2 } }, 'ltr', [1, 0, 100, 38]],
    [{ gravity: 'center' }, 'ltr', [40, 15, 60, 25]],
    [{ gravity: 'bottom' }, 'ltr', [0, 30, 100, 40]],
    [{ gravity: 'end|top', inset: 2 }, 'ltr', [78, 2, 98, 12]],
    [{ gravity: 'end|top' }, 'rtl', [0, 0, 20, 10]],
    [{ gravity: 'right' }, 'rtl', [80, 0, 100, 40]],
    [{ width: 6 }, 'ltr', [0, 0, 6, 40]],
    [{ height: 2, gravity: 'bottom' }, 'ltr', [0, 38, 100, 40]],
  ])('places %j in %s', (layer, layoutDirection, expected) => {
    const owner = new Owner(new LayerDrawable({ layers: [{ ...layer, drawable: sized() }], layoutDirection }));
    expect(edges(owner.boxes[0])).toEqual(expected);
  });

  test('nests or stacks paddings', () => {
    const top = sized().set({ padding: { left: 5, top: 1 } });
    const { drawable } = new Owner(new LayerDrawable({ layers: [box({ padding: 3 }), { drawable: top, inset: 1 }] }));
    const measures = () => [
      edges(top.bounds),
      edges(drawable.padding),
      drawable.intrinsicWidth,
      drawable.minimumHeight,
    ];
    expect(measures()).toEqual([[4, 4, 96, 36], [8, 4, 3, 3], 28, 18]);
    drawable.paddingMode = 'stack';
    expect(measures()).toEqual([[1, 1, 99, 39], [5, 3, 3, 3], 22, 12]);
  });

  test('places a layer again when its intrinsic size changes', () => {
    const child = sized();
    const owner = new Owner(new LayerDrawable({ layers: [{ drawable: child, gravity: 'center' }] }));
    child.intrinsicWidth = 40;
    expect(edges(owner.boxes[0])).toEqual([30, 15, 70, 25]);
  });

  test('draws back to front, finds by id, and replaces a drawable in its place', () => {
    const badge = box({ color: GREEN });
    const layers = [box({ cornerRadius: 6 }), { id: 'badge', drawable: badge, inset: 4 }];
    const owner = new Owner(new LayerDrawable({ layers }));
    expect(owner.drawable.findDrawableByLayerId('badge')).toBe(badge);
    expect(owner.drawable.findDrawableByLayerId('other')).toBeNull();
    owner.drawable.setDrawable(1, box({ color: BLUE }));
    expect(colorsOf(owner)).toEqual(['#ff0000', '#0000ff']);
    expect(edges(owner.boxes[1])).toEqual([4, 4, 96, 36]);
    expect(owner.drawable.outline?.radius).toBe(6);
  });
});

describe('InsetDrawable', () => {
  test('adds to padding and size, and moves the outline', () => {
    const { drawable } = new Owner(
      new InsetDrawable({ drawable: sized().set({ padding: 1 }), inset: { left: 4, top: 2 } }),
    );
    expect([drawable.intrinsicWidth, drawable.intrinsicHeight]).toEqual([24, 12]);
    expect(edges(drawable.padding)).toEqual([5, 3, 1, 1]);
    expect(edges(drawable.outline!)).toEqual([4, 2, 100, 40]);
    expect(new InsetDrawable({ drawable: box(), inset: 4 }).intrinsicWidth).toBe(-1);
  });
});

describe('ClipDrawable', () => {
  test.each<[ClipDrawableProps, number[]]>([
    [{}, [0, 0, 25, 40]],
    [{ layoutDirection: 'rtl' }, [75, 0, 100, 40]],
    [{ orientation: 'vertical' }, [0, 30, 100, 40]],
    [{ orientation: 'both', gravity: 'right' }, [75, 15, 100, 25]],
  ])('shows a quarter with %j', (props, expected) => {
    const owner = new Owner(new ClipDrawable({ drawable: box(), ...props }));
    expect(owner.ops).toEqual([]);
    expect(owner.notices((drawable) => (drawable.level = 2500))).toBe(true);
    expect(opsOfKind(owner.draw(), 'clipBox').map(edges)).toEqual([expected]);
    expect(edges(owner.boxes[0])).toEqual([0, 0, 100, 40]);
  });
});

describe('ScaleDrawable', () => {
  test.each<[ScaleDrawableProps, number[]]>([
    [{}, [25, 10, 75, 30]],
    [{ scaleHeight: 0, gravity: 'start' }, [0, 0, 50, 40]],
    [{ scaleWidth: 0.4, gravity: 'start|bottom', layoutDirection: 'rtl' }, [20, 20, 100, 40]],
    [{ useIntrinsicSizeAsMinimum: true, gravity: 'left|top' }, [0, 0, 60, 25]],
  ])('at half level with %j', (props, expected) => {
    const owner = new Owner(new ScaleDrawable({ drawable: sized(), ...props }));
    expect(owner.ops).toEqual([]);
    expect(owner.notices((drawable) => (drawable.level = 5000))).toBe(true);
    expect(edges(owner.boxes[0])).toEqual(expected);
  });
});

describe('DrawableContainer', () => {
  const pair = () => [sized().set({ padding: { left: 4 } }), box({ color: BLUE, intrinsicWidth: 50, padding: 1 })];

  test('measures the current drawable or all of them', () => {
    const container = new DrawableContainer({ drawables: pair() });
    expect([container.intrinsicWidth, edges(container.padding)]).toEqual([20, [4, 1, 1, 1]]);
    container.set({ constantSize: true, variablePadding: true });
    expect([container.intrinsicWidth, edges(container.padding)]).toEqual([50, [4, 0, 0, 0]]);
    expect([container.selectDrawable(-1), container.selectDrawable(-1), container.current]).toEqual([
      true,
      false,
      null,
    ]);
    expect(() => container.selectDrawable(2)).toThrow('from 0 to 1');
  });

  test('fades from one to the next, then rests', () => {
    const owner = new Owner(
      new DrawableContainer({ drawables: pair(), enterFadeDuration: 200, exitFadeDuration: 100 }),
    );
    owner.drawable.selectDrawable(1);
    owner.advance(50);
    expect(opsOfKind(owner.draw(), 'layer').map((layer) => layer.brush.alpha)).toEqual([0.5, 0.25]);
    owner.advance(200);
    expect(owner.ops.map((op) => op.kind)).toEqual(['box']);
    expect([owner.isIdle, owner.drawable.drawables[0].isVisible]).toEqual([true, false]);
  });

  test('jumpToCurrentState and reduced motion skip the fade', () => {
    const owner = new Owner(
      new DrawableContainer({ drawables: pair(), enterFadeDuration: 200, exitFadeDuration: 200 }),
    );
    owner.drawable.selectDrawable(1);
    owner.drawable.jumpToCurrentState();
    expect(colorsOf(owner)).toEqual(['#0000ff']);
    owner.clock.prefersReducedMotion = true;
    owner.drawable.selectDrawable(0);
    expect(colorsOf(owner)).toEqual(['#ff0000']);
  });

  test('a child that is not showing neither animates nor asks to be drawn', () => {
    const busy = new LinearIndeterminateDrawable();
    const owner = new Owner(new DrawableContainer({ drawables: [busy, box()] }));
    expect(owner.isIdle).toBe(false);
    owner.drawable.selectDrawable(1);
    expect(owner.isIdle).toBe(true);
    expect(owner.notices(() => (busy.color = RED))).toBe(false);
  });
});

describe('StateListDrawable', () => {
  test('shows the first match', () => {
    const states = { default: box(), 'checked !pressed': box({ color: GREEN }) };
    const owner = new Owner(new StateListDrawable({ states }));
    expect(owner.notices((drawable) => (drawable.state = ['pressed', 'checked']))).toBe(false);
    expect(owner.notices((drawable) => (drawable.state = ['checked', 'focused']))).toBe(true);
    expect(colorsOf(owner)).toEqual(['#00ff00']);
    expect(owner.drawable.hasFocusStateSpecified).toBe(false);
    owner.drawable.addState('focused', box({ color: BLUE }));
    expect([colorsOf(owner), owner.drawable.hasFocusStateSpecified]).toEqual([['#00ff00'], true]);
    owner.drawable.state = ['focused'];
    expect(colorsOf(owner)).toEqual(['#0000ff']);
    expect(() => (owner.drawable.drawables = [box()])).toThrow('drawables must be 3');
  });

  test('shows nothing when no condition holds', () => {
    expect(new Owner(new StateListDrawable({ states: { pressed: box() } })).ops).toEqual([]);
  });
});

describe('LevelListDrawable', () => {
  test('includes both ends of a range, and shows nothing in a gap', () => {
    const owner = new Owner(new LevelListDrawable({ levels: [{ max: 10, drawable: box() }] }));
    owner.drawable.addLevel(20, Drawable.MAX_LEVEL, box({ color: BLUE }));
    const shown = [0, 10, 11, 20, 10_000].map((level) => (owner.drawable.set({ level }), colorsOf(owner).join()));
    expect(shown).toEqual(['#ff0000', '#ff0000', '', '#0000ff', '#0000ff']);
    expect(() => owner.drawable.addLevel(9, 3, box())).toThrow('levels[2].min must be from 0 to 3');
  });
});

test('an inset with the sides of a view is refused, and not taken for none', () => {
  const drawable = new InsetDrawable({ inset: 2 });
  expect(() => (drawable.inset = { horizontal: 8 } as never)).toThrow(
    /takes left, top, right and bottom, got 'horizontal'/,
  );
  expect(drawable.inset.left).toBe(2);
});

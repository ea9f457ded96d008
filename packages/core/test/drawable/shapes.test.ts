import { ColorStateList, IconDrawable, Image, ImageDrawable, RoundedImageDrawable, Theme } from '@chromaview/core';
import type { ImageDrawableProps } from '@chromaview/core';
import { describe, expect, test } from 'vitest';
import { BLUE, box, edges, imageOf, opsOfKind, Owner, RED } from './support.ts';

describe('ShapeDrawable', () => {
  test('a rounded box with a border is one operation, and recoloring it is one invalidation', () => {
    const owner = new Owner(box({ cornerRadius: 8, strokeWidth: 1, strokeColor: BLUE }));
    expect(owner.ops).toMatchObject([{ kind: 'box', radii: 8, borderWidth: 1, borderColor: BLUE }]);
    owner.drawable.color = RED;
    owner.drawable.color = BLUE;
    expect(owner.invalidations).toBe(1);
  });

  test('takes its corners from the theme, and fits them to its outline', () => {
    const { drawable } = new Owner(box({ cornerRadius: 'small' }));
    drawable.applyTheme(Theme.fromSeed('red', { shape: { small: 3 } }));
    expect([drawable.canApplyTheme, drawable.outline?.radius]).toEqual([true, 3]);
    expect(drawable.set({ cornerRadius: 'full' }).outline?.radius).toBe(20);
  });

  test('mirrors its corners and its padding only if asked to', () => {
    const { drawable } = new Owner(box({ cornerRadius: [1, 2, 3, 4], padding: { left: 9 }, layoutDirection: 'rtl' }));
    expect([drawable.outline?.radii, drawable.padding.left]).toEqual([[1, 2, 3, 4], 9]);
    drawable.autoMirrored = true;
    expect([drawable.outline?.radii, drawable.padding.right]).toEqual([[2, 1, 4, 3], 9]);
  });

  test('keeps its gradient until the bounds or a color changes', () => {
    const colors = [new ColorStateList({ pressed: RED, default: BLUE }), 'primary'];
    const owner = new Owner(box({ gradient: { colors } }));
    const shaders = new Set([owner.boxes[0].brush.shader, owner.boxes[0].brush.shader]);
    expect(shaders.size).toBe(1);
    expect(owner.notices((drawable) => (drawable.state = ['pressed']))).toBe(true);
    shaders.add(owner.boxes[0].brush.shader);
    owner.drawable.setBounds(0, 0, 9, 9);
    expect(shaders.add(owner.boxes[0].brush.shader).size).toBe(3);
  });

  test('a ring goes as far round as its level', () => {
    const { ops } = new Owner(box({ shape: 'ring', thickness: 6, useLevel: true, level: 2500 }));
    expect(ops).toMatchObject([{ kind: 'arc', radius: 17, halfSweep: Math.PI / 4, middleAngle: -Math.PI / 4 }]);
  });

  test('a container surface gets an edge under forced colors', () => {
    const owner = new Owner(box({ color: 'surfaceContainer' }));
    owner.drawable.applyTheme(Theme.default.forEnvironment({ forcedColors: true }));
    expect(owner.boxes[0].borderWidth).toBe(1);
  });

  test.each([
    [{ cornerRadius: -1 }, '0 or more'],
    [{ cornerRadius: [1, 2] }, 'four numbers'],
    [{ cornerRadius: 'round' }, "'extraSmall'"],
    [{ gradient: { colors: [] } }, /color/],
    [{ padding: [1, 2] }, 'left, top, right, bottom'],
  ])('refuses %j', (props, message) => expect(() => box(props as never)).toThrow(message));
});

describe('IconDrawable', () => {
  test('takes its intrinsic size from size and the proportions of viewBox', () => {
    expect(new IconDrawable({ viewBox: [0, 0, 640, 320], size: 20 })).toMatchObject({
      intrinsicWidth: 20,
      intrinsicHeight: 10,
    });
  });

  test('icons with the same text share one path', () => {
    const [a, b] = [0, 1].map(() => opsOfKind(new Owner(new IconDrawable({ path: 'M0 0h9v9z' })).ops, 'path')[0]);
    expect(a.path).toBe(b.path);
  });

  test('parts inherit what they do not set', () => {
    const path = [{ path: 'M0 0h9' }, { path: 'M0 0h9v9z', color: BLUE, strokeWidth: 0, fillRule: 'evenodd' as const }];
    const { ops } = new Owner(new IconDrawable({ path, color: RED, strokeWidth: 2 }));
    expect(opsOfKind(ops, 'path').map((op) => [op.brush.color.toHex(), op.stroke?.width, op.path.fillRule])).toEqual([
      ['#ff0000', 2, 'nonzero'],
      ['#0000ff', undefined, 'evenodd'],
    ]);
  });

  test('keeps its path when given a bad one', () => {
    const icon = new IconDrawable({ path: 'M0 0h9v9z' });
    expect(() => (icon.path = '<svg>')).toThrow(/path/);
    expect(() => (icon.path = undefined as never)).toThrow('path must be SVG path text');
    expect(icon.path).toBe('M0 0h9v9z');
  });
});

describe('ImageDrawable', () => {
  test.each<[ImageDrawableProps, number[], number[]]>([
    [{}, [0, 0, 20, 20], [0, 0, 100, 40]],
    [{ fit: 'contain' }, [0, 0, 20, 20], [30, 0, 70, 40]],
    [{ fit: 'cover' }, [0, 6, 20, 14], [0, 0, 100, 40]],
    [{ fit: 'none', density: 2 }, [0, 0, 20, 20], [45, 15, 55, 25]],
    [{ fit: 'none', density: 0.25 }, [0, 5, 20, 15], [10, 0, 90, 40]],
    [{ fit: 'scale-down', density: 0.25 }, [0, 0, 20, 20], [30, 0, 70, 40]],
    [{ fit: 'contain', sourceRect: { left: 10, top: 0, right: 20, bottom: 5 } }, [10, 0, 20, 5], [10, 0, 90, 40]],
  ])('%j', (props, source, target) => {
    const owner = new Owner(new ImageDrawable({ image: imageOf(20, 20), ...props }));
    const [op] = opsOfKind(owner.ops, 'image');
    expect([edges(op.source!), edges(op), edges(owner.drawable.outline!)]).toEqual([source, target, target]);
  });

  test('density scales the intrinsic size, which never vanishes', () => {
    const drawable = new ImageDrawable({ image: imageOf(30, 1), density: 3 });
    expect([drawable.intrinsicWidth, drawable.intrinsicHeight]).toEqual([10, 1]);
  });

  test('has no size while loading, and tells its owner when the image fails', async () => {
    const image = Image.load(new Blob(['not an image']));
    const owner = new Owner(new ImageDrawable({ image }));
    const replaced = new Owner(new ImageDrawable({ image }).set({ image: null }));
    expect([owner.ops, owner.drawable.intrinsicWidth]).toEqual([[], -1]);
    await expect(image.whenReady()).rejects.toThrow('could not be loaded');
    expect([owner.invalidations, replaced.invalidations]).toEqual([1, 0]);
  });

  test('a circular one is a centered circle', () => {
    const { drawable } = new Owner(new RoundedImageDrawable({ image: imageOf(30, 10), circular: true }));
    expect(drawable.outline).toEqual({ left: 30, top: 0, right: 70, bottom: 40, radius: 20 });
  });
});

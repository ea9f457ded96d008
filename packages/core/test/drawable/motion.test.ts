import { AnimatedImageDrawable, CircularIndeterminateDrawable, LinearIndeterminateDrawable } from '@chromaview/core';
import { RippleDrawable, type AnimatedImageDrawableProps } from '@chromaview/core';
import { describe, expect, test } from 'vitest';
import { BLUE, box, edges, imageOf, opsOfKind, Owner, RED } from './support.ts';

describe('RippleDrawable', () => {
  const opacities = (owner: Owner<RippleDrawable>) => opsOfKind(owner.ops, 'box').map((op) => op.brush.alpha);

  test.each([
    [['enabled', 'hovered'], [0.08]],
    [['enabled', 'hovered', 'focus_visible'], [0.1]],
    [['enabled', 'dragged'], [0.16]],
    [['enabled', 'pressed'], [0.1]],
    [['hovered', 'pressed'], []],
  ])('settles on the state layer of Material 3 for %j, and rests', (state, expected) => {
    const owner = new Owner(new RippleDrawable());
    owner.drawable.state = state;
    owner.advance(600);
    expect([opacities(owner), owner.isIdle]).toEqual([expected, true]);
  });

  test('a wave starts at the hotspot, inside the outline of the content', () => {
    const owner = new Owner(new RippleDrawable({ content: box({ cornerRadius: 12 }) }));
    owner.drawable.setHotspot(80, 10);
    owner.drawable.state = ['enabled', 'pressed'];
    const wave = owner.boxes[1];
    expect((wave.left + wave.right) / 2).toBeCloseTo(80);
    expect((wave.top + wave.bottom) / 2).toBeCloseTo(10);
    expect(opsOfKind(owner.ops, 'clipBox')).toMatchObject([{ right: 100, bottom: 40, radii: 12 }]);
  });

  test('the shortest tap is still seen, and then leaves nothing', () => {
    const owner = new Owner(new RippleDrawable());
    owner.drawable.set({ state: ['enabled', 'pressed'] }).set({ state: ['enabled'] });
    owner.advance(100);
    expect(opacities(owner)).toEqual([0.1]);
    owner.advance(500);
    expect([owner.ops, owner.isIdle]).toEqual([[], true]);
  });

  test('under reduced motion it changes at once', () => {
    const owner = new Owner(new RippleDrawable());
    owner.clock.prefersReducedMotion = true;
    owner.drawable.state = ['enabled', 'pressed'];
    expect([owner.boxes.map(edges), owner.isIdle]).toEqual([[[0, 0, 100, 40]], true]);
  });

  test('with a radius it is a circle around the hotspot bounds, and dirties that', () => {
    const { drawable } = new Owner(new RippleDrawable({ radius: 25 }));
    drawable.setHotspotBounds(0, 0, 40, 40);
    expect(edges(drawable.dirtyBounds)).toEqual([-5, -5, 100, 45]);
  });
});

describe.each([CircularIndeterminateDrawable, LinearIndeterminateDrawable])('$name', (Indicator) => {
  test('moves until it is stopped or hidden, and goes on from where it was', () => {
    const owner = new Owner(new Indicator());
    const first = owner.ops;
    owner.advance(160);
    const held = owner.ops;
    expect(held).not.toEqual(first);
    owner.drawable.stop();
    owner.advance(100);
    expect([owner.isIdle, owner.drawable.isRunning]).toEqual([true, false]);
    owner.drawable.start();
    expect([owner.draw(), owner.isIdle]).toEqual([held, false]);
    owner.drawable.setVisible(false);
    expect(owner.isIdle).toBe(true);
    owner.drawable.setVisible(true, true);
    expect(owner.draw()).toEqual(first);
  });

  test('asks for no frame once it has lost its owner', () => {
    const owner = new Owner(new Indicator());
    owner.drawable.callback = null;
    expect(owner.isIdle).toBe(true);
  });
});

test('the ends of the circular indicator never jump or go back, and it slows under reduced motion', () => {
  const travel = (prefersReducedMotion: boolean) => {
    const owner = new Owner(new CircularIndeterminateDrawable());
    owner.clock.prefersReducedMotion = prefersReducedMotion;
    const ends = () =>
      opsOfKind(owner.ops, 'arc').flatMap((op) => [-1, 1].map((s) => op.middleAngle + s * op.halfSweep));
    const steps = Array.from({ length: 300 }, () => {
      const before = ends();
      owner.advance(16);
      return ends().map((angle, end) => (angle - before[end] + 4 * Math.PI) % (2 * Math.PI));
    }).flat();
    expect(Math.max(...steps)).toBeLessThan(0.5);
    return steps.reduce((sum, step) => sum + step);
  };
  expect(travel(true)).toBeLessThan(travel(false) / 2);
});

test('the linear indicator always has a bar, keeps its pieces apart and in bounds, and is mirrored', () => {
  const [ltr, rtl] = (['ltr', 'rtl'] as const).map(
    (layoutDirection) => new Owner(new LinearIndeterminateDrawable({ color: RED, trackColor: BLUE, layoutDirection })),
  );
  for (let frame = 0; frame < 120; frame++) {
    const pieces = ltr.boxes.toSorted((a, b) => a.left - b.left);
    const places = [0, ...pieces.flatMap(({ left, right }) => [left, right]), 100];
    expect(places).toEqual(places.toSorted((a, b) => a - b));
    expect(pieces.some(({ brush }) => brush.color === RED)).toBe(true);
    expect(rtl.boxes.map((op) => op.right)).toEqual(ltr.boxes.map((op) => 100 - op.left));
    for (const owner of [ltr, rtl]) owner.advance(16);
  }
});

describe('AnimatedImageDrawable', () => {
  const frames = [100, 300, 50].map((duration) => ({ image: imageOf(1, 1), duration }));
  const play = (props?: AnimatedImageDrawableProps) => new Owner(new AnimatedImageDrawable({ frames, ...props }));
  const shownAfter = (owner: Owner<AnimatedImageDrawable>, ...waits: number[]) =>
    waits.map((wait) => {
      owner.advance(wait);
      return frames.findIndex(({ image }) => image === opsOfKind(owner.ops, 'image')[0].image);
    });

  test('shows each frame for its duration, and wakes only to change it', () => {
    const owner = play();
    expect(shownAfter(owner, 99, 1, 299, 1, 50)).toEqual([0, 1, 1, 2, 0]);
    expect(owner.invalidations).toBe(3);
  });

  test('ends on the last frame after its repeats, and starts again from the first', () => {
    const owner = play({ repeatCount: 1 });
    expect(shownAfter(owner, 450, 2000)).toEqual([0, 2]);
    expect([owner.drawable.isRunning, owner.isIdle]).toEqual([false, true]);
    owner.drawable.start();
    expect(shownAfter(owner, 1, 100)).toEqual([0, 1]);
  });

  test('rests when stopped or hidden', () => {
    for (const rest of [(d: AnimatedImageDrawable) => d.stop(), (d: AnimatedImageDrawable) => d.setVisible(false)]) {
      const owner = play();
      owner.advance(150);
      rest(owner.drawable);
      expect([shownAfter(owner, 280), owner.isIdle]).toEqual([[1], true]);
    }
  });

  test('under reduced motion it waits for start()', () => {
    const owner = play({ autoPlay: false });
    owner.clock.prefersReducedMotion = true;
    owner.drawable.autoPlay = true;
    expect(shownAfter(owner, 150)).toEqual([0]);
    owner.drawable.start();
    expect(shownAfter(owner, 150)).toEqual([1]);
  });

  test('fewer frames send it back to the first', () => {
    const owner = play();
    owner.advance(420);
    owner.drawable.frames = frames.slice(0, 2);
    expect(shownAfter(owner, 1)).toEqual([0]);
    expect(() => (owner.drawable.frames = [{ ...frames[0], duration: 0 }])).toThrow('frames[0].duration');
  });
});

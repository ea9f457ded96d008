// What the conformance vectors leave unchecked.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Interpolators, OverScroller, type OverScrollerOptions } from '../../src/animation/index.ts';

function create(options: OverScrollerOptions = {}) {
  let now = 1000;
  const scroller = new OverScroller({ clock: { now: () => now }, ...options });
  const tick = (milliseconds = 16) => {
    now += milliseconds;
    return scroller.computeScrollOffset();
  };
  /** Every y from here to the end. */
  const play = () => {
    const path = [];
    while (tick() && path.length < 2000) path.push(scroller.currY);
    return [...path, scroller.currY];
  };
  return { scroller, tick, play };
}

test('the tick that ends a scroll returns false, at the final position', () => {
  const { scroller, tick } = create({ interpolator: Interpolators.linear });
  scroller.startScroll(10, 20, 100, -200, 100);
  expect([tick(50), scroller.currX, scroller.currY, scroller.timePassed]).toEqual([true, 60, -80, 50]);
  expect([scroller.startX, scroller.startY, scroller.currVelocityX]).toEqual([10, 20, expect.closeTo(1000)]);
  expect([scroller.isScrollingInDirection(5, -5), scroller.isScrollingInDirection(5, 5)]).toEqual([true, false]);
  expect([tick(50), scroller.currX, scroller.currVelocity]).toEqual([false, 110, 0]);
  expect(scroller.isScrollingInDirection(5, -5)).toBe(false);
});

test('any fling from inside keeps within its allowance, and rests in range where it said it would', () => {
  const velocity = fc.integer({ min: -20_000, max: 20_000 });
  fc.assert(
    fc.property(fc.nat(1000), velocity, fc.nat(200), (start, speed, over) => {
      const { scroller, play } = create();
      scroller.fling(0, start, 0, speed, 0, 0, 0, 1000, 0, over);
      const { finalY } = scroller;
      const path = play();
      expect([scroller.isFinished, path.at(-1)]).toEqual([true, finalY]);
      expect(Math.abs(finalY - 500)).toBeLessThanOrEqual(500);
      expect(Math.max(...path.map((y) => Math.abs(y - 500)))).toBeLessThanOrEqual(500 + over);
    }),
    { seed: 9, numRuns: 1000 },
  );
});

test('any fling from outside comes to rest in range', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 300 }),
      fc.integer({ min: -9000, max: 9000 }),
      fc.nat(200),
      (past, speed, over) => {
        const { scroller, play } = create();
        scroller.fling(0, 1000 + past, 0, speed, 0, 0, 0, 1000, 0, over);
        const path = play();
        expect([scroller.isFinished, path.every(Number.isFinite)]).toEqual([true, true]);
        expect(Math.abs(scroller.currY - 500)).toBeLessThanOrEqual(500);
      },
    ),
    { seed: 9, numRuns: 500 },
  );
});

test('aborting an overshoot lands on the edge, not on the peak', () => {
  const { scroller, tick } = create();
  scroller.fling(0, 90, 0, 3000, 0, 0, 0, 100, 0, 80);
  tick();
  expect(scroller.isOverScrolled).toBe(true);
  expect(scroller.currY).toBeGreaterThan(100);
  scroller.abortAnimation();
  expect([scroller.currY, scroller.isOverScrolled]).toEqual([100, false]);
});

test('a return reports its velocity in pixels a second, and a scroll after it is not overscrolled', () => {
  const { scroller, tick } = create();
  scroller.springBack(0, 250, 0, 0, 0, 0);
  tick(250);
  // Halfway along 3u² − 2u³, the slope is 1.5: over 250 pixels in half a second, 750 a second.
  expect([scroller.duration, scroller.currY, scroller.currVelocityY]).toEqual([500, 125, -750]);
  scroller.startScroll(0, 125, 0, 10);
  expect(scroller.isOverScrolled).toBe(false);
});

test('setting finalY bends a fling without a jump back', () => {
  const { scroller, tick, play } = create();
  scroller.fling(0, 0, 0, 3000, 0, 0, -Infinity, Infinity);
  tick(100);
  const { currY } = scroller;
  scroller.finalY = currY + 100;
  const path = [currY, ...play()];
  expect(path).toEqual(path.toSorted((a, b) => a - b));
  expect(path.at(-1)).toBe(currY + 100);
});

test('more friction, or more pixels to the inch, shortens a fling alike', () => {
  const reach = (friction: number, pixelsPerInch?: number) => {
    const scroller = Object.assign(create({ pixelsPerInch }).scroller, { friction });
    scroller.fling(0, 0, 0, 3000, 0, 0, 0, Infinity);
    return scroller.finalY;
  };
  expect(reach(0.03)).toBeLessThan(reach(0.015));
  expect(reach(0.03)).toBe(reach(0.015, 320));
});

test('bad arguments are named, and the motion goes on', () => {
  const { scroller, play } = create();
  scroller.startScroll(0, 0, 0, 50);
  expect(() => scroller.fling(0, 0, 0, NaN, 0, 0, 0, 9)).toThrow('velocityY must be a finite number, got NaN.');
  expect(() => scroller.springBack(0, 0, 0, 0, 9, 0)).toThrow('minY must be a number up to maxY, got 9 and 0.');
  expect(() => (scroller.friction = 0)).toThrow(/friction must be more than 0/);
  expect(play().at(-1)).toBe(50);
});

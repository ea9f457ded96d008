import { expect, test } from 'vitest';
import { Interpolators } from '../../src/animation/index.ts';

const { cubicBezier, steps, ...curves } = Interpolators;

test.for(Object.entries(curves))('%s goes from 0 to 1 without a jump', ([, curve]) => {
  const samples = Array.from({ length: 2001 }, (_, i) => curve(i / 2000));
  expect([samples[0], samples[2000]]).toEqual([expect.closeTo(0, 9), expect.closeTo(1, 9)]);
  expect(Math.max(...samples.slice(1).map((value, i) => Math.abs(value - samples[i])))).toBeLessThan(0.02);
});

test('anticipate backs up, overshoot passes the end, and bounce touches it', () => {
  expect(curves.anticipate(0.4)).toBeLessThan(0);
  expect(curves.overshoot(0.6)).toBeGreaterThan(1);
  expect([curves.bounce(1 / 2.75), curves.bounce(1.5 / 2.75)]).toEqual([expect.closeTo(1), expect.closeTo(0.75)]);
});

test('curves that CSS refuses are refused', () => {
  expect(() => cubicBezier(2, 0, 1, 1)).toThrow('x1 must be from 0 to 1, got 2.');
  expect(() => steps(0)).toThrow(/1 or more, got 0/);
});

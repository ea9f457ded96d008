import { expect, test } from 'vitest';
import { SpringAnimator } from '../../src/animation/index.ts';
import { FakeClock } from '../../src/testing/fake-clock.ts';

test.for([0.2, 1, 2.5])('with a damping ratio of %d it follows the equation of motion, then rests', (dampingRatio) => {
  const clock = new FakeClock();
  const stiffness = 200;
  const spring = new SpringAnimator({ clock, from: 10, to: 100, velocity: -300, stiffness, dampingRatio }).start();
  let [x, v] = [10, -300];
  const dt = 1e-6;
  for (let frame = 0; frame < 15; frame++) {
    clock.advance(16);
    for (let i = 0; i < 16_000; i++) {
      v += (stiffness * (100 - x) - 2 * dampingRatio * Math.sqrt(stiffness) * v) * dt;
      x += v * dt;
    }
    expect(spring.value).toBeCloseTo(x, 2);
    expect(spring.velocity).toBeCloseTo(v, 1);
  }
  clock.advance(10_000);
  expect([spring.value, spring.velocity, clock.pendingFrames]).toEqual([100, 0, 0]);
});

test('a new target keeps the value and the velocity', () => {
  const clock = new FakeClock();
  const spring = new SpringAnimator({ clock, to: 100 }).start();
  clock.advance(48);
  const { value, velocity } = spring;
  expect(spring.animateTo(-50)).toMatchObject({ value, velocity });
  clock.advance(5000);
  expect(spring.value).toBe(-50);
});

test('a flick from the point of rest swings out and comes back', () => {
  const clock = new FakeClock();
  const spring = new SpringAnimator({ clock, from: 0, to: 0, velocity: 1000 }).start();
  clock.advance(32);
  expect(spring.value).toBeGreaterThan(10);
  clock.advance(5000);
  expect([spring.value, spring.isRunning]).toEqual([0, false]);
});

test('under reduced motion it is at rest at once', () => {
  const clock = Object.assign(new FakeClock(), { prefersReducedMotion: true });
  expect(new SpringAnimator({ clock, to: 7, dampingRatio: 0.1 }).start().value).toBe(7);
});

test('a spring that could never rest is refused', () => {
  expect(() => new SpringAnimator({ dampingRatio: 0 })).toThrow('dampingRatio must be more than 0, got 0.');
  expect(() => new SpringAnimator().animateTo(Infinity)).toThrow(/to must be a finite number/);
});

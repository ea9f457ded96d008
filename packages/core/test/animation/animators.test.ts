import { Color } from '@chromaview/colors';
import { interpolate, rgb } from 'culori';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import {
  ColorAnimator,
  Interpolators,
  PropertyAnimator,
  ValueAnimator,
  type ValueAnimatorOptions,
} from '../../src/animation/index.ts';
import { FakeClock } from '../../src/testing/fake-clock.ts';

let clock: FakeClock;
beforeEach(() => void (clock = new FakeClock()));

/** Four frames at an even pace. */
const even = () => ({ clock, duration: 64, interpolator: Interpolators.linear });

function logged(options: ValueAnimatorOptions = {}) {
  const log: (string | number)[] = [];
  const animator = new ValueAnimator({
    ...even(),
    to: 100,
    onStart: () => log.push('start'),
    onUpdate: (value) => log.push(value),
    onRepeat: () => log.push('repeat'),
    onCancel: () => log.push('cancel'),
    onEnd: (completed) => log.push(completed ? 'done' : 'cut'),
    ...options,
  });
  return { animator, log };
}

describe('ValueAnimator', () => {
  test('updates once a frame, and then leaves the clock idle', async () => {
    const { animator, log } = logged();
    animator.start();
    clock.advance(500);
    expect(log).toEqual(['start', 0, 25, 50, 75, 100, 'done']);
    expect([animator.isRunning, clock.pendingFrames, await animator.finished]).toEqual([false, 0, true]);
  });

  test('waits out a delay on a timer, not on frames', () => {
    const { animator, log } = logged({ delay: 160 });
    animator.start();
    clock.advance(159);
    expect([log, clock.pendingFrames, clock.pendingTimers]).toEqual([[], 0, 1]);
    clock.advance(17);
    expect(log).toEqual(['start', 25]);
  });

  test('repeats in reverse', () => {
    const { animator, log } = logged({ duration: 32, repeatCount: 1, repeatMode: 'reverse' });
    animator.start();
    clock.advance(500);
    expect(log).toEqual(['start', 0, 50, 'repeat', 100, 50, 0, 'done']);
  });

  test('cancel stays put, and end jumps, even out of an endless run', async () => {
    const { animator, log } = logged({ repeatCount: Infinity });
    const { finished } = animator.start();
    clock.advance(16);
    animator.cancel();
    animator.start().end();
    expect(log).toEqual(['start', 0, 25, 'cancel', 'cut', 'start', 0, 100, 'done']);
    expect([await finished, clock.pendingFrames]).toEqual([false, 0]);
  });

  test('a pause holds no frame and loses no time', () => {
    const animator = logged().animator.start();
    clock.advance(16);
    animator.pause();
    expect([animator.isPaused, clock.pendingFrames]).toEqual([true, 0]);
    clock.advance(160);
    animator.resume();
    clock.advance(16);
    expect(animator.value).toBe(50);
  });

  test('animateTo carries on from the present value, and a bad end leaves the run alone', () => {
    const animator = logged().animator.start();
    clock.advance(32);
    animator.animateTo(10);
    expect(() => animator.animateTo(NaN)).toThrow(/cannot go from 50 to NaN/);
    clock.advance(32);
    expect(animator.value).toBe(30);
  });

  test('an end listener may start it again', () => {
    const { animator, log } = logged({ duration: 16 });
    animator.once('end', () => animator.start()).start();
    clock.advance(500);
    expect(log).toEqual(['start', 0, 100, 'done', 'start', 0, 100, 'done']);
  });

  test('a listener that throws cancels the run, and the next run works', () => {
    const animator = logged().animator.start();
    animator.once('update', () => {
      throw new Error('oops');
    });
    expect(() => clock.advance(16)).toThrow('oops');
    expect([animator.isRunning, clock.pendingFrames]).toEqual([false, 0]);
    animator.start();
    clock.advance(64);
    expect(animator.value).toBe(100);
  });

  test('animates arrays, and anything with an evaluator', () => {
    const point = new ValueAnimator({ ...even(), from: [0, 10], to: [8, 30] }).start();
    const text = new ValueAnimator({
      ...even(),
      from: '',
      to: 'abcd',
      evaluator: (_, to, t) => to.slice(0, 4 * t),
    }).start();
    clock.advance(32);
    expect([point.value, text.value]).toEqual([[4, 20], 'ab']);
  });

  test.for<[ValueAnimatorOptions, RegExp]>([
    [{ duration: -1 }, /duration must be 0 or more/],
    [{ delay: NaN }, /delay must be a finite number/],
    [{ repeatCount: -1 }, /or Infinity, got -1/],
    [{ interpolator: 'ease' as never }, /such as Interpolators.standard/],
    [{ interpolator: () => NaN }, /must give a finite number/],
  ])('refuses %o', ([options, message]) => {
    expect(() => new ValueAnimator({ clock, ...options }).start()).toThrow(message);
    expect(clock.pendingFrames).toBe(0);
  });
});

describe('under reduced motion', () => {
  test('an animator is at its end at once, and says so in the next frame', () => {
    clock.prefersReducedMotion = true;
    const { animator, log } = logged({ repeatCount: Infinity });
    animator.start();
    expect(log).toEqual(['start', 100]);
    clock.advance(16);
    expect([log.at(-1), clock.pendingFrames]).toEqual(['done', 0]);
  });

  test('a run in progress ends, unless it is essential', () => {
    const animators = [false, true].map((essential) => logged({ essential }).animator.start());
    clock.advance(16);
    clock.prefersReducedMotion = true;
    clock.advance(16);
    expect(animators.map(({ value }) => value)).toEqual([100, 50]);
  });
});

describe('colors', () => {
  test('mix in Oklab, as culori does, and end on the very color given', () => {
    const [from, to] = [Color.parse('#cc3344'), Color.parse('#3366cc')];
    const target = { clock, color: from };
    const animators = [
      new ColorAnimator({ ...even(), from: '#cc3344', to }),
      new ValueAnimator({ ...even(), from, to }),
    ];
    for (const animator of animators) animator.start();
    new PropertyAnimator(target, { ...even(), to: { color: '#3366cc' } }).start();
    clock.advance(16);
    const { r, g, b } = rgb(interpolate(['#cc3344', '#3366cc'], 'oklab')(0.25));
    for (const color of [target.color, ...animators.map(({ value }) => value)]) {
      expect([...color.to(from.space).components]).toEqual([r, g, b].map((n) => expect.closeTo(n, 4)));
    }
    clock.advance(48);
    for (const { value } of animators) expect(value).toBe(to);
  });

  test('survive an interpolator that overshoots', () => {
    const animator = new ColorAnimator({ clock, from: 'transparent', to: 'red', interpolator: () => 1.2 }).start();
    expect(animator.value.alpha).toBe(1);
  });
});

describe('PropertyAnimator', () => {
  const timing = { duration: 64, interpolator: Interpolators.linear };

  test("uses the target's clock, and the value that a property has when the delay ends", () => {
    const target = { clock, x: 0, y: 0 };
    new PropertyAnimator(target, { ...timing, delay: 16, from: { y: 8 }, to: { x: 100, y: 0 } }).start();
    target.x = 60;
    clock.advance(48);
    expect(target).toMatchObject({ x: 80, y: 4 });
  });

  test('takes a property from an earlier animator, which is canceled when it has none left', () => {
    const target = { clock, x: 0, y: 0 };
    const onCancel = vi.fn();
    new PropertyAnimator(target, { ...timing, to: { x: 100, y: 100 }, onCancel }).start();
    clock.advance(16);
    new PropertyAnimator(target, { ...timing, to: { x: 5 } }).start();
    clock.advance(16);
    expect([target.x, target.y, onCancel.mock.calls.length]).toEqual([20, 50, 0]);
    new PropertyAnimator(target, { ...timing, to: { y: 5 } }).start();
    clock.advance(500);
    expect([target.x, target.y, onCancel.mock.calls.length]).toEqual([5, 5, 1]);
  });

  test('keeps alpha within 0..1', () => {
    const target = { clock, alpha: 0, x: 0 };
    new PropertyAnimator(target, { to: { alpha: 1, x: 1 }, interpolator: () => 1.5 }).start();
    expect([target.alpha, target.x]).toEqual([1, 1.5]);
  });

  test('names a property that it cannot animate', () => {
    expect(() => new PropertyAnimator({ x: 0 }, { to: { z: 1 } as never })).toThrow(/no property "z"/);
    expect(() => new PropertyAnimator({ x: 'wide' }, { clock, to: { x: 1 } as never }).start()).toThrow(
      /"x" cannot go/,
    );
    expect(() => new PropertyAnimator(Object.freeze({ x: 0 }), { clock, to: { x: 1 } }).start()).toThrow(/read-only/);
  });
});

test('with no clock given, an animator runs on the platform', async () => {
  const animator = new ValueAnimator({ duration: 1 }).start();
  expect([await animator.finished, animator.value]).toEqual([true, 1]);
});

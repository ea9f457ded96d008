import { expect, test } from 'vitest';
import { Interpolators, type Interpolator } from '../../src/animation/index.ts';

test.for<[string, Interpolator]>([
  ['ease', Interpolators.ease],
  ['ease-in', Interpolators.easeIn],
  ['ease-out', Interpolators.easeOut],
  ['ease-in-out', Interpolators.easeInOut],
  ['cubic-bezier(0.2, 0, 0, 1)', Interpolators.standard],
  ['cubic-bezier(0.9, -0.6, 0.1, 1.7)', Interpolators.cubicBezier(0.9, -0.6, 0.1, 1.7)],
  ['steps(4)', Interpolators.steps(4)],
  ['steps(3, start)', Interpolators.steps(3, 'start')],
])('%s is the curve that the browser plays', ([easing, curve]) => {
  // Chromium divides seconds by seconds, so with any other duration it can fall just short of a step.
  const effect = new KeyframeEffect(null, null, { duration: 1000, easing, fill: 'both' });
  const animation = new Animation(effect);
  for (let time = 0; time <= 1000; time += 50) {
    animation.currentTime = time;
    expect(curve(time / 1000)).toBeCloseTo(effect.getComputedTiming().progress!, 4);
  }
});

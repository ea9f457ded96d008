export { Animator, type AnimatorEvents, type AnimatorOptions } from './animator.ts';
export { systemClock, type Cancel, type Clock } from './clock.ts';
export type { Evaluator } from './evaluator.ts';
export { Interpolators, type Interpolator, type StepPosition } from './interpolators.ts';
export { OverScroller, type OverScrollerOptions } from './over-scroller.ts';
export { PropertyAnimator, type AnimatedProperties, type PropertyAnimatorOptions } from './property-animator.ts';
export { SpringAnimator, type SpringAnimatorOptions } from './spring-animator.ts';
export type { RepeatMode, TimedAnimator, TimedAnimatorOptions } from './timed-animator.ts';
export {
  ColorAnimator,
  ValueAnimator,
  type ColorAnimatorOptions,
  type ValueAnimatorOptions,
} from './value-animator.ts';

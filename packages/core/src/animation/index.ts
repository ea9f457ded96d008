export { systemClock, type Cancel, type Clock } from './clock.ts';
export { Interpolators, type Interpolator, type StepPosition } from './interpolators.ts';
export { OverScroller, type OverScrollerOptions } from './over-scroller.ts';

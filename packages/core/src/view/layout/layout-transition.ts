import { Interpolators, type Interpolator } from '../../animation/interpolators.ts';
import { requireNonNegative } from '../../support/checks.ts';
import { ChildAnimator } from './child-animator.ts';

/** The options of a `LayoutTransition`. */
export interface LayoutTransitionOptions {
  /** In milliseconds; 250 by default. */
  duration?: number;
  /** The easing of the animations. */
  interpolator?: Interpolator;
  /** Fades in a child that is added or shown. Each of these three is on by default. */
  appearing?: boolean;
  /** Fades out a child that is removed or hidden. */
  disappearing?: boolean;
  /** Slides a child whose place has changed. */
  changing?: boolean;
}

/**
 * Animates the children of the groups that have it as their `layoutTransition`. The layout itself changes at once, and
 * the children's own `alpha` and translation are left alone.
 */
export class LayoutTransition {
  /** @internal */ readonly _animator: ChildAnimator;

  constructor(options: LayoutTransitionOptions = {}) {
    const { duration = 250, interpolator = Interpolators.standard } = options;
    const { appearing = true, disappearing = true, changing = true } = options;
    requireNonNegative('duration', duration);
    this._animator = new ChildAnimator({ duration, interpolator, appearing, disappearing, changing });
  }

  /** Whether any child is fading or sliding. */
  get isRunning(): boolean {
    return this._animator.running.length > 0;
  }

  /** Jumps to the end of everything that it is animating. */
  end(): void {
    for (const animator of this._animator.running) animator.end();
  }
}

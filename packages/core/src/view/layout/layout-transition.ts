import { Interpolators, type Interpolator } from '../../animation/interpolators.ts';
import { ValueAnimator } from '../../animation/value-animator.ts';
import { requireNonNegative } from '../../support/checks.ts';
import type { ViewGroup } from '../view-group.ts';
import type { Visibility } from '../view-props.ts';
import type { View } from '../view.ts';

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
  readonly #options: Required<LayoutTransitionOptions>;
  readonly #fades = new Map<View, ValueAnimator>();
  readonly #slides = new Map<View, ValueAnimator>();
  /** Children whose last place is not one to slide from. */
  readonly #newcomers = new WeakSet<View>();

  constructor(options: LayoutTransitionOptions = {}) {
    const { duration = 250, interpolator = Interpolators.standard } = options;
    const { appearing = true, disappearing = true, changing = true } = options;
    requireNonNegative('duration', duration);
    this.#options = { duration, interpolator, appearing, disappearing, changing };
  }

  /** Whether any child is fading or sliding. */
  get isRunning(): boolean {
    return this.#fades.size + this.#slides.size > 0;
  }

  /** Jumps to the end of everything that it is animating. */
  end(): void {
    for (const animator of [...this.#fades.values(), ...this.#slides.values()]) animator.end();
  }

  /** @internal */
  _finish(view: View): void {
    this.#fades.get(view)?.end();
    this.#slides.get(view)?.end();
  }

  /** @internal */
  _onAppearing(child: View): void {
    this.#newcomers.add(child);
    if (this.#options.appearing && child.isShown && child.parent?.isLaidOut) this.#fade(child, 0, 1);
  }

  /** @internal */
  _onRemoving(group: ViewGroup, child: View): void {
    if (!this.#options.disappearing || !child.isShown || !child.isLaidOut) return this._finish(child);
    this.#fade(child, child._transform.transitionAlpha, 0, () => group.endViewTransition(child));
    group.startViewTransition(child);
  }

  /** @internal */
  _onVisibilityChanged(child: View, old: Visibility): void {
    if (child.visibility === 'visible') {
      this._finish(child);
      this._onAppearing(child);
    } else if (old === 'visible' && this.#options.disappearing && child.parent?.isShown && child.isLaidOut) {
      this.#fade(child, child._transform.transitionAlpha, 0, () => {
        child._node.visible = child.visibility === 'visible';
      });
      child._node.visible = true;
    }
  }

  /** @internal */
  _aroundLayout(group: ViewGroup, layOut: () => void): void {
    const settled = group.children.filter((child) => !this.#newcomers.delete(child) && child.isLaidOut);
    const places = settled.map((child) => ({ child, left: child.left, top: child.top }));
    layOut();
    if (!this.#options.changing) return;
    for (const { child, left, top } of places) {
      if (!child.isShown || (left === child.left && top === child.top)) continue;
      const x = left - child.left + child._transform.transitionX;
      const y = top - child.top + child._transform.transitionY;
      this.#run(this.#slides, child, 1, 0, (rest) => {
        child._setTransform('transitionX', x * rest);
        child._setTransform('transitionY', y * rest);
      });
    }
  }

  #fade(view: View, from: number, to: number, onEnd?: () => void): void {
    const show = (alpha: number): void => view._setTransform('transitionAlpha', Math.min(1, Math.max(0, alpha)));
    this.#run(this.#fades, view, from, to, show, () => {
      onEnd?.();
      show(1);
    });
  }

  #run(
    running: Map<View, ValueAnimator>,
    view: View,
    from: number,
    to: number,
    onUpdate: (value: number) => void,
    onEnd?: () => void,
  ): void {
    running.get(view)?.end();
    const { duration, interpolator } = this.#options;
    const animator = new ValueAnimator({ clock: view.clock, from, to, duration, interpolator, onUpdate });
    running.set(view, animator);
    animator.on('end', () => {
      running.delete(view);
      onEnd?.();
    });
    animator.start();
  }
}

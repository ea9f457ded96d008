import type { Clock } from '../../animation/clock.ts';
import type { Interpolator } from '../../animation/interpolators.ts';
import { ValueAnimator } from '../../animation/value-animator.ts';
import { setTransform, type Transformed } from '../drawing/view-transform.ts';

/** A view, as one that fades and slides. */
interface Animated extends Transformed {
  readonly parent: { readonly isLaidOut: boolean; readonly isShown: boolean; invalidate(): void } | null;
  readonly clock: Clock;
  readonly visibility: string;
  readonly isShown: boolean;
  readonly isLaidOut: boolean;
  readonly left: number;
  readonly top: number;
}

/** A group, as one that goes on drawing a child while it fades. */
interface AnimatedGroup {
  readonly children: readonly Animated[];
  startViewTransition(child: Animated): void;
  endViewTransition(child: Animated): void;
}

/** `LayoutTransitionOptions`, checked and filled in. */
interface Settings {
  readonly duration: number;
  readonly interpolator: Interpolator;
  readonly appearing: boolean;
  readonly disappearing: boolean;
  readonly changing: boolean;
}

/** Runs the fades and slides of a `LayoutTransition`, as its groups tell it what happens to their children. */
export class ChildAnimator {
  readonly #options: Settings;
  readonly #fades = new Map<Animated, ValueAnimator>();
  readonly #slides = new Map<Animated, ValueAnimator>();
  /** Children whose last place is not one to slide from. */
  readonly #newcomers = new WeakSet<Animated>();

  constructor(options: Settings) {
    this.#options = options;
  }

  get running(): ValueAnimator[] {
    return [...this.#fades.values(), ...this.#slides.values()];
  }

  finish(view: Animated): void {
    this.#fades.get(view)?.end();
    this.#slides.get(view)?.end();
  }

  onAppearing(child: Animated): void {
    this.#newcomers.add(child);
    if (this.#options.appearing && child.isShown && child.parent?.isLaidOut) this.#fade(child, 0, 1);
  }

  onRemoving(group: AnimatedGroup, child: Animated): void {
    if (!this.#options.disappearing || !child.isShown || !child.isLaidOut) return this.finish(child);
    this.#fade(child, child._transform.transitionAlpha, 0, () => group.endViewTransition(child));
    group.startViewTransition(child);
  }

  onVisibilityChanged(child: Animated, wasVisible: boolean): void {
    if (child.visibility === 'visible') {
      this.finish(child);
      this.onAppearing(child);
    } else if (wasVisible && this.#options.disappearing && child.parent?.isShown && child.isLaidOut) {
      this.#fade(child, child._transform.transitionAlpha, 0, () => {
        child._node.visible = child.visibility === 'visible';
      });
      child._node.visible = true;
    }
  }

  aroundLayout(group: AnimatedGroup, layOut: () => void): void {
    const settled = group.children.filter((child) => !this.#newcomers.delete(child) && child.isLaidOut);
    const places = settled.map((child) => ({ child, left: child.left, top: child.top }));
    layOut();
    if (!this.#options.changing) return;
    for (const { child, left, top } of places) {
      if (!child.isShown || (left === child.left && top === child.top)) continue;
      const x = left - child.left + child._transform.transitionX;
      const y = top - child.top + child._transform.transitionY;
      this.#run(this.#slides, child, 1, 0, (rest) => {
        setTransform(child, 'transitionX', x * rest);
        setTransform(child, 'transitionY', y * rest);
      });
    }
  }

  #fade(view: Animated, from: number, to: number, onEnd?: () => void): void {
    const show = (alpha: number): void => setTransform(view, 'transitionAlpha', Math.min(1, Math.max(0, alpha)));
    this.#run(this.#fades, view, from, to, show, () => {
      onEnd?.();
      show(1);
    });
  }

  #run(
    running: Map<Animated, ValueAnimator>,
    view: Animated,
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

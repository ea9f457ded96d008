import type { Drawable, DrawableCallback } from '../../drawable/drawable.ts';
import type { DrawableState } from '../../drawable/state-spec.ts';
import { describeValue } from '../../support/checks.ts';
import type { Inherited } from '../style/inheritance.ts';

const NONE: readonly Drawable[] = [];

/** A view, as the owner of drawables. */
interface DrawableOwner extends DrawableCallback {
  readonly root: object | null;
  readonly isShown: boolean;
  readonly drawableState: readonly DrawableState[];
  readonly _inherited: Inherited;
}

/** The drawables that a view owns, which it keeps in step with the view's state, theme, direction and visibility. */
export class ViewDrawables {
  background: Drawable | null = null;
  foreground: Drawable | null = null;
  /** The background's, as of the last `noteBackgroundSize`. */
  minimumWidth = 0;
  minimumHeight = 0;
  readonly #owner: DrawableOwner;
  /** Replaced and never changed, because a drawable may have another swapped while it is being told something. */
  #all = NONE;

  constructor(owner: DrawableOwner) {
    this.#owner = owner;
  }

  /** Lets go of `old`, takes on `next` and returns it. It does not have the view drawn again. */
  swap<Next extends Drawable | null>(old: Drawable | null, next: Next): Next {
    if (next !== null && typeof next?.draw !== 'function') {
      throw new TypeError(`Expected a Drawable, such as new ColorDrawable({ color }), got ${describeValue(next)}.`);
    }
    const owner = this.#owner;
    if (old?.callback === owner) {
      owner.unscheduleDrawable(old);
      old.callback = null;
    }
    const kept = old ? this.#all.filter((drawable) => drawable !== old) : this.#all;
    this.#all = next ? kept.concat(next) : kept;
    if (next) {
      this.#passDownTo(next);
      next.state = owner.drawableState;
      next.jumpToCurrentState();
      next.setVisible(!owner.root || owner.isShown);
      next.callback = owner;
    }
    return next;
  }

  /** Returns whether the background's minimum size has changed. */
  noteBackgroundSize(): boolean {
    const width = this.background?.minimumWidth ?? 0;
    const height = this.background?.minimumHeight ?? 0;
    if (width === this.minimumWidth && height === this.minimumHeight) return false;
    this.minimumWidth = width;
    this.minimumHeight = height;
    return true;
  }

  passInherited(): void {
    for (const drawable of this.#all) this.#passDownTo(drawable);
  }

  passVisibility(): void {
    if (this.#all.length === 0) return;
    const { isShown } = this.#owner;
    for (const drawable of this.#all) drawable.setVisible(isShown);
  }

  passState(): void {
    for (const drawable of this.#all) drawable.state = this.#owner.drawableState;
  }

  passHotspot(x: number, y: number): void {
    for (const drawable of this.#all) drawable.setHotspot(x, y);
  }

  jumpToCurrentState(): void {
    for (const drawable of this.#all) drawable.jumpToCurrentState();
  }

  #passDownTo(drawable: Drawable): void {
    const { direction, theme } = this.#owner._inherited;
    drawable.layoutDirection = direction;
    if (theme) drawable.applyTheme(theme);
  }
}

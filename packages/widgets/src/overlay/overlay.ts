import { Interpolators, ValueAnimator, View } from '@chromaview/core';
import type { Cancel, MotionEvent, ViewGroupEvents } from '@chromaview/core';
import type { ViewProps, ViewRoot } from '@chromaview/core';
import { describeValue, lerp } from '@chromaview/core/kit';
import { FrameLayout } from '../layout/frame-layout.ts';
import type { OverlayMotion } from './overlay-style.ts';

/**
 * Why an overlay closed: the user chose something in it, the user waved it away, its time ran out, its anchor left, or
 * code called `close()`.
 */
export type CloseReason = 'action' | 'dismiss' | 'timeout' | 'anchor' | 'code';

/** The events of every popup, menu, dialog and toast. */
export interface OverlayEvents extends ViewGroupEvents {
  /** It has been put on screen. */
  show: Overlay;
  /** Focus has already gone back. */
  close: CloseReason;
}

/** The listeners that every popup, menu, dialog and toast takes. */
export interface OverlayProps extends ViewProps {
  onShow?: (overlay: Overlay) => void;
  onClose?: (reason: CloseReason) => void;
}

const NO_MOTION: OverlayMotion = { duration: 0, exitDuration: 0, enterScale: 1 };

/**
 * A view that shows over a root's content, in the theme and direction of an anchor, for as long as that is there. It has
 * no look of its own. To make a new kind, extend it and implement `onPlace`.
 */
export abstract class Overlay extends FrameLayout {
  declare readonly $props: OverlayProps;
  declare readonly $events: OverlayEvents;

  #anchor: View | null = null;
  #whileShowing: Cancel[] = [];
  #fade: ValueAnimator | null = null;
  #followsTheme = false;
  #followsDirection = false;

  /** False from the moment that it closes, while it still fades out. */
  get isShowing(): boolean {
    return this.#anchor !== null;
  }

  /** The view that it is showing for. */
  get anchor(): View | null {
    return this.#anchor;
  }

  /** Shows it for a view, and closes it when that leaves the root. Pass the root itself to outlive any view. */
  show(anchor: View | ViewRoot): this {
    const view: View = anchor instanceof View ? anchor : anchor?.windowGroup;
    const root = view?.root;
    if (!root) {
      const name = anchor instanceof View ? anchor.toString() : describeValue(anchor);
      throw new Error(`${this.toString()} needs a root or a view in one to show for, got ${name}. Mount it first.`);
    }
    this.close();
    this.#fade?.end();
    this.#followsTheme = this.theme === null;
    this.#followsDirection = this.layoutDirection === 'inherit';
    this.#follow(view);
    this.onPrepare(view);
    // At each step a listener may remove the anchor, destroy the root or close the overlay.
    if (view.root !== root) return this;
    this.#anchor = view;
    const leave = (): void => this.close('anchor');
    view.on('detach', leave);
    this.untilClosed(() => view.off('detach', leave));
    root.windowGroup.addWindow(this, {
      modal: this.isModal,
      place: (_, width, height) => {
        this.#follow(view);
        this.onPlace(view, width, height);
      },
      onPressOutside: (event) => this.onPressOutside(event),
    });
    if (!this.isShowing) return this;
    this.#fadeIn();
    this.onShown(root, view);
    if (this.isShowing) this.emit('show', this);
    return this;
  }

  /** Closes it, and the overlays that were opened from it. Does nothing if it is not showing. */
  close(reason: CloseReason = 'code'): void {
    if (!this.isShowing) return;
    this.#anchor = null;
    for (const cancel of this.#whileShowing.splice(0)) cancel();
    const group = this.root?.windowGroup;
    if (group) {
      for (const other of group.windows.toReversed()) {
        if (other instanceof Overlay && this.contains(other.anchor)) other.close('anchor');
      }
    }
    if (group?.children.includes(this)) {
      const moves = this.motion.exitDuration > 0 && !this.clock.prefersReducedMotion;
      const fades = moves && reason !== 'anchor' && this.isLaidOut;
      if (fades) group.startViewTransition(this);
      group.removeWindow(this);
      if (fades && this.root) this.#fadeOut();
    }
    this.emit('close', reason);
  }

  /** How it enters and leaves; at once by default. A style that extends `OverlayMotion` can be returned as it is. */
  protected get motion(): OverlayMotion {
    return NO_MOTION;
  }

  /** Whether it takes focus, and keeps input and screen readers from all that is beneath. False by default. */
  protected get isModal(): boolean {
    return false;
  }

  /** Builds the content, just before it shows and in the anchor's theme. What this throws leaves the overlay closed. */
  protected onPrepare(_anchor: View): void {}

  /** Calls its `measure` and `layout`, given the root's size. It runs in every frame, so it can follow the anchor. */
  protected abstract onPlace(anchor: View, width: number, height: number): void;

  /** It has been added to the root, and the `show` event comes next. */
  protected onShown(_root: ViewRoot, _anchor: View): void {}

  /** A pointer has gone down outside it and the windows above it. Consume the event to keep it from what is beneath. */
  protected onPressOutside(_event: MotionEvent): void {}

  /** Has `cancel` called when it closes, or now if it has closed. */
  protected untilClosed(cancel: Cancel): void {
    if (this.isShowing) this.#whileShowing.push(cancel);
    else cancel();
  }

  protected override onDetachedFromWindow(): void {
    this.#fade?.cancel();
    this.close('anchor');
    if (this.#followsTheme) this.theme = null;
    if (this.#followsDirection) this.layoutDirection = 'inherit';
  }

  // Presses and hovering on its bare surface must not reach the views that it covers.
  override onTouchEvent(event: MotionEvent): boolean {
    super.onTouchEvent(event);
    return true;
  }

  override onHoverEvent(): boolean {
    return true;
  }

  override onGenericMotionEvent(): boolean {
    return true;
  }

  /** It may hold focus for want of anything better, but it is not a control. */
  protected override onDrawFocusRing(): void {}

  #follow({ resolvedTheme: theme, resolvedLayoutDirection: direction }: View): void {
    if (this.#followsTheme && this.theme !== theme) this.theme = theme;
    if (this.#followsDirection && this.layoutDirection !== direction) this.layoutDirection = direction;
  }

  #fadeIn(): void {
    const { duration, enterScale } = this.motion;
    const onUpdate = (fraction: number): void => {
      const scale = lerp(enterScale, 1, fraction);
      this.set({ alpha: fraction, scaleX: scale, scaleY: scale });
    };
    if (duration === 0) return onUpdate(1);
    onUpdate(0);
    const interpolator = Interpolators.standardDecelerate;
    this.#fade = new ValueAnimator({ clock: this.clock, duration, interpolator, onUpdate }).start();
  }

  #fadeOut(): void {
    const { parent } = this;
    this.#fade?.cancel();
    this.#fade = new ValueAnimator({
      clock: this.clock,
      from: this.alpha,
      to: 0,
      duration: this.motion.exitDuration,
      interpolator: Interpolators.linear,
      onUpdate: (alpha: number) => (this.alpha = alpha),
      onEnd: () => {
        this.#fade = null;
        parent?.endViewTransition(this);
      },
    }).start();
  }
}

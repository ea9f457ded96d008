import { Interpolators, ShapeDrawable, ValueAnimator, View } from '@chromaview/core';
import type { Cancel, ColorRole, MotionEvent, ShapeName, Theme, ViewGroupEvents } from '@chromaview/core';
import type { ViewProps, ViewRoot } from '@chromaview/core';
import { describeValue, lerp } from '@chromaview/core/kit';
import { FrameLayout } from '../layout/frame-layout.ts';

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

const ENTER_MS = 180;
const EXIT_MS = 90;

/** A view that shows over a root's content, in the theme and direction of an anchor, for as long as that is there. */
export abstract class Overlay extends FrameLayout {
  declare readonly $props: OverlayProps;
  declare readonly $events: OverlayEvents;

  /** @internal The size that it grows from, as a fraction. */
  protected enterScale = 0.92;

  #anchor: View | null = null;
  #whileShowing: Cancel[] = [];
  #fade: ValueAnimator | null = null;
  #followsTheme = false;
  #followsDirection = false;
  #surface: ShapeDrawable | null = null;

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
      const fades = reason !== 'anchor' && this.isLaidOut && !this.clock.prefersReducedMotion;
      if (fades) group.startViewTransition(this);
      group.removeWindow(this);
      if (fades && this.root) this.#fadeOut();
    }
    this.emit('close', reason);
  }

  /** @internal Whether it keeps input and screen readers from all that is beneath. */
  protected get isModal(): boolean {
    return false;
  }

  /** @internal Builds the content, just before it shows. What this throws leaves the overlay closed. */
  protected onPrepare(_anchor: View): void {}

  /** @internal Measures and lays it out within the root's size, in every frame. */
  protected abstract onPlace(anchor: View, width: number, height: number): void;

  /** @internal It has been added to the root. */
  protected onShown(_root: ViewRoot, _anchor: View): void {}

  /** @internal A pointer has gone down outside it and the windows above it. */
  protected onPressOutside(_event: MotionEvent): void {}

  /** @internal Has `cancel` called when it closes, or now if it has closed. */
  protected untilClosed(cancel: Cancel): void {
    if (this.isShowing) this.#whileShowing.push(cancel);
    else cancel();
  }

  /** @internal Whether a view is inside it, or inside an overlay that was opened from it. */
  protected owns(view: View | null): boolean {
    if (view === null || view === this) return view === this;
    return this.owns(view instanceof Overlay ? view.anchor : view.parent);
  }

  /** @internal Gives it a rounded background and a shadow, and a border in dark and high-contrast themes, where a shadow is not enough. */
  protected useSurface(color: ColorRole, cornerRadius: ShapeName, elevation: number): void {
    this.#surface = new ShapeDrawable({ color, cornerRadius });
    this.set({ background: this.#surface, elevation, clipToOutline: true });
  }

  protected override onThemeChanged(theme: Theme): void {
    this.#surface?.set({
      strokeWidth: theme.isHighContrast || theme.isDark ? 1 : 0,
      strokeColor: theme.isHighContrast ? 'outline' : { role: 'onSurface', alpha: 0.1 },
    });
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
    const onUpdate = (fraction: number): void => {
      const scale = lerp(this.enterScale, 1, fraction);
      this.set({ alpha: fraction, scaleX: scale, scaleY: scale });
    };
    onUpdate(0);
    const interpolator = Interpolators.standardDecelerate;
    this.#fade = new ValueAnimator({ clock: this.clock, duration: ENTER_MS, interpolator, onUpdate }).start();
  }

  #fadeOut(): void {
    const { parent } = this;
    this.#fade?.cancel();
    this.#fade = new ValueAnimator({
      clock: this.clock,
      from: this.alpha,
      to: 0,
      duration: EXIT_MS,
      interpolator: Interpolators.linear,
      onUpdate: (alpha: number) => (this.alpha = alpha),
      onEnd: () => {
        this.#fade = null;
        parent?.endViewTransition(this);
      },
    }).start();
  }
}

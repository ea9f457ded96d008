import { RippleDrawable } from '@chromaview/core';
import type { CornerRadius, MotionEvent, ViewGroupProps } from '@chromaview/core';
import { requireCornerRadius, requireOneOf, Styler } from '@chromaview/core/kit';
import { FrameLayout } from '../layout/frame-layout.ts';
import { cardStyle, type CardStyle } from './card-style.ts';

/** How a card stands out from the surface: by a shadow, a fill or an edge. */
export type CardVariant = 'elevated' | 'filled' | 'outlined';

/** The writable properties of `Card`, where each is described. */
export interface CardProps extends ViewGroupProps {
  variant?: CardVariant;
  cornerRadius?: CornerRadius;
}

/** A rounded surface that clips its children, with a padding of 16 at first. A `'click'` listener makes it a button. */
export class Card extends FrameLayout {
  declare readonly $props: CardProps;

  readonly #styler: Styler<CardStyle> = new Styler(this, cardStyle, {
    variants: () => [this.#variant],
    own: () => ({ cornerRadius: this.#cornerRadius }),
    onChange: (style) => this.#applyStyle(style),
  });
  #variant: CardVariant = 'elevated';
  #cornerRadius: CornerRadius | null = null;
  /** The part of `translationZ` that is due to the mouse. */
  #lift = 0;

  constructor(props?: CardProps) {
    super();
    this.set({ clipToPadding: false, clipToOutline: true });
    this.set(props);
    this.#styler.start();
  }

  /** `'elevated'` at first. It sets `elevation` to its style's, 1 or 0 by default, unless that is above 1. */
  get variant(): CardVariant {
    return this.#variant;
  }
  set variant(variant: CardVariant) {
    this.#variant = requireOneOf('variant', variant, ['elevated', 'filled', 'outlined']);
    this.#styler.refresh();
    // They differ only where the app has assigned an elevation, which the style then leaves alone.
    const { elevation } = this.#styler.style;
    if (this.elevation <= 1 && this.elevation !== elevation) this.elevation = elevation;
  }

  /** Its style's at first, which is `'medium'` by default. */
  get cornerRadius(): CornerRadius {
    return this.#styler.style.cornerRadius;
  }
  set cornerRadius(radius: CornerRadius | null) {
    this.#cornerRadius = radius === null ? null : requireCornerRadius(radius);
    this.#styler.refresh();
  }

  override onResolvePointerIcon(event: MotionEvent): string | null {
    return super.onResolvePointerIcon(event) ?? (this.clickable && this.enabled ? 'pointer' : null);
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    this.#updateLift();
  }

  #applyStyle({ padding, elevation, cornerRadius, pressEffect: effect, pressColor: color }: CardStyle): void {
    const content = this.#styler.make('border');
    const foreground = new RippleDrawable({
      content,
      effect,
      color,
      cornerRadius: content?.outline ? null : cornerRadius,
    });
    this.#styler.dress({ padding, elevation, background: this.#styler.make('background'), foreground });
    this.#updateLift();
  }

  #updateLift(): void {
    const isLifted = this.clickable && this.enabled && this.hovered && !this.pressed;
    const lift = isLifted ? this.#styler.style.hoverElevation : 0;
    if (lift === this.#lift) return;
    this.translationZ += lift - this.#lift;
    this.#lift = lift;
  }
}

import { RippleDrawable, ShapeDrawable } from '@chromaview/core';
import type { CornerRadius, MotionEvent, ViewGroupProps } from '@chromaview/core';
import { requireOneOf } from '@chromaview/core/kit';
import { FrameLayout } from '../layout/frame-layout.ts';
import { DISABLED_CONTAINER, dimmedWhenDisabled } from './style.ts';

/** How a card stands out from the surface: by a shadow, a fill or an edge. */
export type CardVariant = 'elevated' | 'filled' | 'outlined';

/** The writable properties of `Card`, where each is described. */
export interface CardProps extends ViewGroupProps {
  variant?: CardVariant;
  cornerRadius?: CornerRadius;
}

const CONTAINERS = { elevated: 'surfaceContainerLow', filled: 'surfaceContainerHighest', outlined: 'surface' } as const;
const HOVER_LIFT = 2;

/** A rounded surface that clips its children, with a padding of 16 at first. A `'click'` listener makes it a button. */
export class Card extends FrameLayout {
  declare readonly $props: CardProps;

  readonly #shape = new ShapeDrawable({ cornerRadius: 'medium' });
  /** Over the children, so that the edge and the feedback also show on a picture that fills the card. */
  readonly #edge = new ShapeDrawable({ color: null, cornerRadius: 'medium' });
  #variant: CardVariant = 'elevated';
  #isLifted = false;

  constructor(props?: CardProps) {
    super();
    this.#edge.strokeColor = dimmedWhenDisabled('outlineVariant', DISABLED_CONTAINER);
    this.set({ padding: 16, clipToPadding: false, clipToOutline: true, variant: 'elevated' });
    this.set({ background: this.#shape, foreground: new RippleDrawable({ content: this.#edge }) });
    this.set(props);
  }

  /** `'elevated'` at first. It sets `elevation` to 1 or 0, unless that is above 1. */
  get variant(): CardVariant {
    return this.#variant;
  }
  set variant(variant: CardVariant) {
    requireOneOf('variant', variant, ['elevated', 'filled', 'outlined']);
    if (this.elevation <= 1) this.elevation = variant === 'elevated' ? 1 : 0;
    this.#variant = variant;
    this.#shape.color = CONTAINERS[variant];
    this.#edge.strokeWidth = variant === 'outlined' ? 1 : 0;
  }

  /** `'medium'` at first. */
  get cornerRadius(): CornerRadius {
    return this.#shape.cornerRadius;
  }
  set cornerRadius(radius: CornerRadius) {
    this.#shape.cornerRadius = this.#edge.cornerRadius = radius;
  }

  override onResolvePointerIcon(event: MotionEvent): string | null {
    return super.onResolvePointerIcon(event) ?? (this.clickable && this.enabled ? 'pointer' : null);
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    const isLifted = this.clickable && this.enabled && this.hovered && !this.pressed;
    if (isLifted === this.#isLifted) return;
    this.#isLifted = isLifted;
    this.translationZ += isLifted ? HOVER_LIFT : -HOVER_LIFT;
  }
}

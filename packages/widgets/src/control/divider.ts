import { View, type Canvas, type Semantics, type ThemedColor, type ViewProps } from '@chromaview/core';
import { requireThemedColor, requireOneOf } from '@chromaview/core/kit';
import type { Orientation } from '../layout/linear-layout.ts';
import { roomIn } from './caption.ts';
import { fillOf } from './style.ts';

/** The writable properties of `Divider`, where each is described. */
export interface DividerProps extends ViewProps {
  orientation?: Orientation;
  color?: ThemedColor;
}

/** A thin line between groups of views, as long as its parent allows. `padding` insets it. */
export class Divider extends View {
  declare readonly $props: DividerProps;

  #orientation: Orientation = 'horizontal';
  #color: ThemedColor = 'outlineVariant';
  /** The layout params that the divider gave itself, which follow its orientation until they are replaced. */
  #ownParams = this.layoutParams;

  constructor(props?: DividerProps) {
    super();
    this.orientation = 'horizontal';
    this.set(props);
  }

  /** The direction of the line; `'horizontal'` at first. */
  get orientation(): Orientation {
    return this.#orientation;
  }
  set orientation(orientation: Orientation) {
    this.#orientation = requireOneOf('orientation', orientation, ['horizontal', 'vertical']);
    if (this.layoutParams === this.#ownParams) {
      this.layoutParams = orientation === 'horizontal' ? { width: 'match_parent' } : { height: 'match_parent' };
      this.#ownParams = this.layoutParams;
    }
    this.requestLayout();
    this.invalidateSemantics();
  }

  /** `'outlineVariant'` at first. */
  get color(): ThemedColor {
    return this.#color;
  }
  set color(color: ThemedColor) {
    this.#color = requireThemedColor('color', color);
    this.invalidate();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const isHorizontal = this.#orientation === 'horizontal';
    const room = roomIn(isHorizontal ? widthSpec : heightSpec);
    // A parent that wraps its content stretches a `match_parent` child afterwards, and must not grow because of it.
    const matches = this.layoutParams[isHorizontal ? 'width' : 'height'] === 'match_parent';
    const length = matches || room === Infinity ? 0 : room;
    this.setContentSize(isHorizontal ? length : 1, isHorizontal ? 1 : length, widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    const { left, top, right, bottom } = this.padding;
    canvas.drawRect(left, top, this.width - right, this.height - bottom, fillOf(this, this.#color));
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    Object.assign(semantics, { role: 'separator', orientation: this.#orientation });
  }
}

import { View, type Canvas, type Semantics, type ThemedColor, type ViewProps } from '@chromaview/core';
import { requireThemedColor, requireOneOf, Styler } from '@chromaview/core/kit';
import type { Orientation } from '../layout/linear-layout.ts';
import { roomIn } from './caption.ts';
import { dividerStyle, type DividerStyle } from './divider-style.ts';
import { drawPlaced } from './parts.ts';

/** The writable properties of `Divider`, where each is described. */
export interface DividerProps extends ViewProps {
  orientation?: Orientation;
  color?: ThemedColor;
}

/** A thin line between groups of views, as long as its parent allows. `padding` insets it. */
export class Divider extends View {
  declare readonly $props: DividerProps;

  readonly #styler: Styler<DividerStyle> = new Styler(this, dividerStyle, {
    variants: () => [this.#orientation],
    own: () => ({ color: this.#color }),
  });
  #orientation: Orientation = 'horizontal';
  #color: ThemedColor | null = null;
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
    this.#styler.refresh();
    this.requestLayout();
    this.invalidateSemantics();
  }

  /** Its style's at first, which is `'outlineVariant'` by default. */
  get color(): ThemedColor {
    return this.#styler.style.color;
  }
  set color(color: ThemedColor | null) {
    this.#color = color === null ? null : requireThemedColor('color', color);
    this.#styler.refresh();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const isHorizontal = this.#orientation === 'horizontal';
    const room = roomIn(isHorizontal ? widthSpec : heightSpec);
    // A parent that wraps its content stretches a `match_parent` child afterwards, and must not grow because of it.
    const matches = this.layoutParams[isHorizontal ? 'width' : 'height'] === 'match_parent';
    const length = matches || room === Infinity ? 0 : room;
    const { thickness } = this.#styler.style;
    this.setContentSize(isHorizontal ? length : thickness, isHorizontal ? thickness : length, widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    const { left, top, right, bottom } = this.padding;
    const [width, height] = [this.width - right - left, this.height - bottom - top];
    drawPlaced(canvas, this.#styler.borrow('line'), { left, top, width, height });
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    Object.assign(semantics, { role: 'separator', orientation: this.#orientation });
  }
}

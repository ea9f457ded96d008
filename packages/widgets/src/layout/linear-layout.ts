import { MeasureSpec, ViewGroup, type Gravity, type Insets, type View, type ViewGroupProps } from '@chromaview/core';
import { alignBetween, checkGravity, childMeasureSpec, exactly, resolveGravity } from '@chromaview/core/internal';
import { requireNonNegative, requireOneOf, resolveSize } from '@chromaview/core/internal';

export type Orientation = 'horizontal' | 'vertical';

export interface LinearLayoutProps extends ViewGroupProps {
  orientation?: Orientation;
  gravity?: Gravity;
  gap?: number;
  weightSum?: number;
}

/** Puts its children in a row or a column. Those with a `layoutParams.weight` share the room that is left. */
export class LinearLayout extends ViewGroup {
  declare readonly $props: LinearLayoutProps;

  #isColumn = false;
  #gravity: Gravity = 'start|top';
  #gap = 0;
  #weightSum = 0;
  /** Of the children with their margins and gaps. */
  #runLength = 0;

  constructor(props?: LinearLayoutProps) {
    super();
    this.set(props);
  }

  /** `'horizontal'` at first. */
  get orientation(): Orientation {
    return this.#isColumn ? 'vertical' : 'horizontal';
  }
  set orientation(orientation: Orientation) {
    this.#isColumn = requireOneOf('orientation', orientation, ['horizontal', 'vertical']) === 'vertical';
    this.requestLayout();
  }

  /** Places the whole run along the layout, and across it each child that has no gravity of its own. */
  get gravity(): Gravity {
    return this.#gravity;
  }
  set gravity(gravity: Gravity) {
    this.#gravity = checkGravity(gravity);
    this.requestLayout();
  }

  /** Pixels between neighbors. */
  get gap(): number {
    return this.#gap;
  }
  set gap(gap: number) {
    this.#gap = Math.round(requireNonNegative('gap', gap));
    this.requestLayout();
  }

  /** The weight that stands for all the spare room. 0, as at first, means the sum of the children's. */
  get weightSum(): number {
    return this.#weightSum;
  }
  set weightSum(sum: number) {
    this.#weightSum = requireNonNegative('weightSum', sum);
    this.requestLayout();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const isColumn = this.#isColumn;
    const mainSpec = isColumn ? heightSpec : widthSpec;
    const crossSpec = isColumn ? widthSpec : heightSpec;
    const mainPadding = span(this.padding, isColumn);
    const isExact = MeasureSpec.getMode(mainSpec) === MeasureSpec.EXACTLY;
    const { children } = this;

    let total = 0;
    let weights = 0;
    let elasticLength = 0;
    let gap = 0;
    for (const child of children) {
      if (child.visibility === 'gone') continue;
      const { weight, width, height } = child.layoutParams;
      const size = isColumn ? height : width;
      const isElastic = size === 0 && weight > 0;
      const margins = span(child.margins, isColumn);
      weights += weight;
      total += gap;
      gap = this.#gap;
      if (!isElastic || !isExact) {
        const used = mainPadding + margins + (weights > 0 ? 0 : total);
        this.#measure(child, childMeasureSpec(mainSpec, used, isElastic ? 'wrap_content' : size), crossSpec);
        total += length(child, isColumn);
        if (isElastic) elasticLength += length(child, isColumn);
      }
      total += margins;
    }

    const minimum = isColumn ? this.suggestedMinimumHeight : this.suggestedMinimumWidth;
    const mainSize = resolveSize(Math.max(total + mainPadding, minimum), mainSpec);
    if (weights > 0) {
      const spare = mainSize - mainPadding - total + elasticLength;
      total += this.#share(spare, this.#weightSum || weights, crossSpec) - elasticLength;
    }
    this.#runLength = total;
    const crossSize = this.#measureAcross(crossSpec);
    this.setMeasuredDimension(isColumn ? crossSize : mainSize, isColumn ? mainSize : crossSize);
  }

  /** Hands out spare room by weight, and returns how much the children took. */
  #share(spare: number, weights: number, crossSpec: number): number {
    const isColumn = this.#isColumn;
    let taken = 0;
    for (const child of this.children) {
      const { weight, width, height } = child.layoutParams;
      if (weight === 0 || child.visibility === 'gone') continue;
      // The factor keeps a last share of weights such as 0.1 from falling a rounding error short of a whole pixel.
      const share = weights > 0 ? Math.trunc(((weight * spare) / weights) * (1 + 1e-12)) : 0;
      spare -= share;
      weights -= weight;
      const base = (isColumn ? height : width) === 0 ? 0 : length(child, isColumn);
      this.#measure(child, exactly(base + share), crossSpec);
      taken += length(child, isColumn) - base;
    }
    return taken;
  }

  #measureAcross(crossSpec: number): number {
    if (MeasureSpec.getMode(crossSpec) === MeasureSpec.EXACTLY) return MeasureSpec.getSize(crossSpec);
    const isColumn = this.#isColumn;
    const children = this.children.filter((child) => child.visibility !== 'gone');
    const fills = ({ layoutParams }: View): boolean =>
      (isColumn ? layoutParams.width : layoutParams.height) === 'match_parent';
    const allFill = children.every(fills);
    let widest = 0;
    for (const child of children) {
      widest = Math.max(
        widest,
        span(child.margins, !isColumn) + (allFill || !fills(child) ? length(child, !isColumn) : 0),
      );
    }
    const minimum = isColumn ? this.suggestedMinimumWidth : this.suggestedMinimumHeight;
    const size = resolveSize(Math.max(widest + span(this.padding, !isColumn), minimum), crossSpec);
    for (const child of children)
      if (fills(child)) this.#measure(child, exactly(length(child, isColumn)), exactly(size));
    return size;
  }

  #measure(child: View, mainSpec: number, parentCrossSpec: number): void {
    const isColumn = this.#isColumn;
    const used = span(this.padding, !isColumn) + span(child.margins, !isColumn);
    const { width, height } = child.layoutParams;
    const crossSpec = childMeasureSpec(parentCrossSpec, used, isColumn ? width : height);
    child.measure(isColumn ? crossSpec : mainSpec, isColumn ? mainSpec : crossSpec);
  }

  protected override onLayout(): void {
    const { padding, resolvedLayoutDirection: direction } = this;
    const isColumn = this.#isColumn;
    const right = this.width - padding.right;
    const bottom = this.height - padding.bottom;
    const own = resolveGravity(this.#gravity, direction);
    const horizontal = own.horizontal ?? (direction === 'rtl' ? 'far' : 'near');
    let position = isColumn
      ? alignBetween(own.vertical, padding.top, bottom, this.#runLength, 0, 0)
      : alignBetween(horizontal, padding.left, right, this.#runLength, 0, 0);
    for (const child of !isColumn && direction === 'rtl' ? this.children.toReversed() : this.children) {
      if (child.visibility === 'gone') continue;
      const { margins, measuredWidth: width, measuredHeight: height } = child;
      const gravity = child.layoutParams.gravity && resolveGravity(child.layoutParams.gravity, direction);
      const left = isColumn
        ? alignBetween(
            gravity ? gravity.horizontal : horizontal,
            padding.left,
            right,
            width,
            margins.left,
            margins.right,
          )
        : position + margins.left;
      const top = isColumn
        ? position + margins.top
        : alignBetween((gravity ?? own).vertical, padding.top, bottom, height, margins.top, margins.bottom);
      child.layout(left, top, left + width, top + height);
      position += (isColumn ? height : width) + span(margins, isColumn) + this.#gap;
    }
  }
}

function span(insets: Insets, isVertical: boolean): number {
  return isVertical ? insets.top + insets.bottom : insets.left + insets.right;
}

function length(view: View, isVertical: boolean): number {
  return isVertical ? view.measuredHeight : view.measuredWidth;
}

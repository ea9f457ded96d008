import { MeasureSpec, View, ViewGroup, type Gravity, type ViewGroupProps } from '@chromaview/core';
import { alignBetween, requireGravity, exactly, resolveGravity } from '@chromaview/core/kit';
import { requireIndex, requireNonNegative, requireOneOf, type Alignment } from '@chromaview/core/kit';
import { measuredLength, outerLength, place, shareOf, span, takesRoom } from './box.ts';

/** The axis along which a layout or a control runs. */
export type Orientation = 'horizontal' | 'vertical';

/** The writable properties of `LinearLayout`, where each is described. */
export interface LinearLayoutProps extends ViewGroupProps {
  orientation?: Orientation;
  gravity?: Gravity;
  gap?: number;
  weightSum?: number;
  baselineAligned?: boolean;
  baselineAlignedChildIndex?: number;
}

/** How far a row's children reach above and below the baseline that they share, with their margins. */
interface Reach {
  above: number;
  below: number;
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
  #baselineAligned = true;
  #baselineChildIndex = -1;
  /** Kept until the next measure. A parent reads it several times, which would multiply down nested layouts. */
  #ownBaseline: number | null = null;
  /** Children at the top share one baseline and those at the bottom another. Null if no child has any. */
  #baselines: Record<'near' | 'far', Reach> | null = null;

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
    this.#gravity = requireGravity(gravity);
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

  /** Whether children at the top of a row, or at its bottom, put their text on one line. True at first. */
  get baselineAligned(): boolean {
    return this.#baselineAligned;
  }
  set baselineAligned(isAligned: boolean) {
    this.#baselineAligned = isAligned;
    this.requestLayout();
  }

  /** The child whose baseline is the layout's own. With -1, as at first, the layout has none. */
  get baselineAlignedChildIndex(): number {
    return this.#baselineChildIndex;
  }
  set baselineAlignedChildIndex(index: number) {
    this.#baselineChildIndex = index === -1 ? -1 : requireIndex('baselineAlignedChildIndex', index, 2 ** 31);
    this.requestLayout();
  }

  override get baseline(): number {
    if (this.#baselineChildIndex < 0) return -1;
    this.finishMeasure();
    return (this.#ownBaseline ??= this.#findBaseline());
  }

  #findBaseline(): number {
    const child = this.children.at(this.#baselineChildIndex);
    const baseline = child && takesRoom(child) ? child.baseline : -1;
    if (!child || baseline < 0) return -1;
    const { vertical } = resolveGravity(this.#gravity, 'ltr');
    if (!this.#isColumn) return this.#topInRow(child, vertical, this.measuredHeight) + baseline;
    const { top, bottom } = this.padding;
    let position = alignBetween(vertical, top, this.measuredHeight - bottom, this.#runLength, 0, 0);
    for (const above of this.children.slice(0, this.#baselineChildIndex)) {
      if (takesRoom(above)) position += outerLength(above, true) + this.#gap;
    }
    return position + child.margins.top + baseline;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const isColumn = this.#isColumn;
    const mainSpec = isColumn ? heightSpec : widthSpec;
    const crossSpec = isColumn ? widthSpec : heightSpec;
    const mainPadding = span(this.padding, isColumn);
    const isExact = MeasureSpec.getMode(mainSpec) === MeasureSpec.EXACTLY;

    let total = 0;
    let weights = 0;
    let elasticLength = 0;
    let gap = 0;
    for (const child of this.children) {
      if (!takesRoom(child)) continue;
      const params = child.layoutParams;
      const size = isColumn ? params.height : params.width;
      const isElastic = size === 0 && params.weight > 0;
      weights += params.weight;
      total += gap + span(child.margins, isColumn);
      gap = this.#gap;
      if (isElastic && isExact) continue;
      const used = mainPadding + (weights > 0 ? span(child.margins, isColumn) : total);
      this.#measure(child, ViewGroup.getChildMeasureSpec(mainSpec, used, isElastic ? 'wrap_content' : size), crossSpec);
      const length = measuredLength(child, isColumn);
      total += length;
      if (isElastic) elasticLength += length;
    }

    const minimum = isColumn ? this.suggestedMinimumHeight : this.suggestedMinimumWidth;
    const mainSize = View.resolveSize(Math.max(total + mainPadding, minimum), mainSpec);
    if (weights > 0) {
      const spare = mainSize - mainPadding - total + elasticLength;
      total += this.#share(spare, this.#weightSum || weights, crossSpec) - elasticLength;
    }
    this.#runLength = total;
    this.#ownBaseline = null;
    const crossSize = this.#measureAcross(crossSpec);
    this.setMeasuredDimension(isColumn ? crossSize : mainSize, isColumn ? mainSize : crossSize);
  }

  /** Hands out spare room by weight, and returns how much the children took. */
  #share(spare: number, weights: number, crossSpec: number): number {
    const isColumn = this.#isColumn;
    let taken = 0;
    for (const child of this.children) {
      const params = child.layoutParams;
      if (params.weight === 0 || !takesRoom(child)) continue;
      const share = shareOf(spare, params.weight, weights);
      spare -= share;
      weights -= params.weight;
      const base = (isColumn ? params.height : params.width) === 0 ? 0 : measuredLength(child, isColumn);
      this.#measure(child, exactly(base + share), crossSpec);
      taken += measuredLength(child, isColumn) - base;
    }
    return taken;
  }

  /** Finds the size across, and stretches to it the children that match it. */
  #measureAcross(crossSpec: number): number {
    const isColumn = this.#isColumn;
    const isExact = MeasureSpec.getMode(crossSpec) === MeasureSpec.EXACTLY;
    const alignsBaselines = !isColumn && this.#baselineAligned;
    this.#baselines = null;
    if (isExact && !alignsBaselines) return MeasureSpec.getSize(crossSpec);

    let widest = 0;
    let widestFiller = -1;
    let allFill = true;
    for (const child of this.children) {
      if (!takesRoom(child)) continue;
      if (this.#fills(child)) {
        widestFiller = Math.max(widestFiller, outerLength(child, !isColumn), 0);
        widest = Math.max(widest, span(child.margins, !isColumn));
        continue;
      }
      allFill = false;
      const hasBaseline = alignsBaselines && child.baseline >= 0;
      widest = Math.max(widest, hasBaseline ? this.#joinBaseline(child) : outerLength(child, !isColumn));
    }
    const minimum = isColumn ? this.suggestedMinimumWidth : this.suggestedMinimumHeight;
    const wanted = (allFill ? Math.max(widest, widestFiller) : widest) + span(this.padding, !isColumn);
    const size = View.resolveSize(Math.max(wanted, minimum), crossSpec);
    if (isExact || widestFiller < 0) return size;
    for (const child of this.children) {
      if (!takesRoom(child) || !this.#fills(child)) continue;
      this.#measure(child, exactly(measuredLength(child, isColumn)), exactly(size));
    }
    return size;
  }

  #fills({ layoutParams }: View): boolean {
    return (this.#isColumn ? layoutParams.width : layoutParams.height) === 'match_parent';
  }

  /** Returns the height that the child needs together with those that share its baseline. */
  #joinBaseline(child: View): number {
    const alignment = resolveGravity(child.layoutParams.gravity ?? this.#gravity, 'ltr').vertical ?? 'near';
    if (alignment === 'center') return outerLength(child, true);
    const { baseline, margins } = child;
    this.#baselines ??= { near: { above: -Infinity, below: -Infinity }, far: { above: -Infinity, below: -Infinity } };
    const reach = this.#baselines[alignment];
    reach.above = Math.max(reach.above, margins.top + baseline);
    reach.below = Math.max(reach.below, child.measuredHeight - baseline + margins.bottom);
    return reach.above + reach.below;
  }

  #measure(child: View, mainSpec: number, parentCrossSpec: number): void {
    const { padding } = this;
    const { margins, layoutParams: params } = child;
    if (this.#isColumn) {
      const used = padding.left + padding.right + margins.left + margins.right;
      child.measure(ViewGroup.getChildMeasureSpec(parentCrossSpec, used, params.width), mainSpec);
    } else {
      const used = padding.top + padding.bottom + margins.top + margins.bottom;
      child.measure(mainSpec, ViewGroup.getChildMeasureSpec(parentCrossSpec, used, params.height));
    }
  }

  protected override onLayout(): void {
    const direction = this.resolvedLayoutDirection;
    const { horizontal, vertical } = resolveGravity(this.#gravity, direction);
    const across = horizontal ?? (direction === 'rtl' ? 'far' : 'near');
    if (this.#isColumn) this.#layOutColumn(across, vertical);
    else this.#layOutRow(across, vertical);
  }

  #layOutColumn(horizontal: Alignment, vertical: Alignment | null): void {
    const { padding, resolvedLayoutDirection: direction } = this;
    const right = this.width - padding.right;
    let top = alignBetween(vertical, padding.top, this.height - padding.bottom, this.#runLength, 0, 0);
    for (const child of this.children) {
      if (!takesRoom(child)) continue;
      const { margins, measuredWidth: width, measuredHeight: height } = child;
      const { gravity } = child.layoutParams;
      const alignment = gravity === undefined ? horizontal : resolveGravity(gravity, direction).horizontal;
      place(child, alignBetween(alignment, padding.left, right, width, margins.left, margins.right), top + margins.top);
      top += margins.top + height + margins.bottom + this.#gap;
    }
  }

  #layOutRow(horizontal: Alignment, vertical: Alignment | null): void {
    const { padding, height } = this;
    let left = alignBetween(horizontal, padding.left, this.width - padding.right, this.#runLength, 0, 0);
    for (const child of this.resolvedLayoutDirection === 'rtl' ? this.children.toReversed() : this.children) {
      if (!takesRoom(child)) continue;
      const { margins, measuredWidth: width } = child;
      place(child, left + margins.left, this.#topInRow(child, vertical, height));
      left += margins.left + width + margins.right + this.#gap;
    }
  }

  #topInRow(child: View, vertical: Alignment | null, rowHeight: number): number {
    const { top, bottom } = this.padding;
    const { gravity } = child.layoutParams;
    const alignment = gravity === undefined ? vertical : resolveGravity(gravity, 'ltr').vertical;
    const baselines = this.#baselines;
    const baseline = baselines === null || alignment === 'center' || this.#fills(child) ? -1 : child.baseline;
    if (baselines !== null && baseline >= 0) {
      return (alignment === 'far' ? rowHeight - bottom - baselines.far.below : top + baselines.near.above) - baseline;
    }
    const { margins } = child;
    return alignBetween(alignment, top, rowHeight - bottom, child.measuredHeight, margins.top, margins.bottom);
  }
}

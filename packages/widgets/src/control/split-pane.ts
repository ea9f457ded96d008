import { View, ViewGroup, type ViewGroupEvents, type ViewProps } from '@chromaview/core';
import { clamp, describeValue, exactly, requireInRange } from '@chromaview/core/kit';
import { requireNonNegative, requireOneOf, Styler } from '@chromaview/core/kit';
import type { Orientation } from '../layout/linear-layout.ts';
import { roomIn } from './caption.ts';
import { SplitHandle, type Split } from './split-handle.ts';
import { splitPaneStyle, type SplitPaneStyle } from './split-pane-style.ts';
import { isRtl } from './style.ts';

/** The events of `SplitPane`. Each gives `ratio`. */
export interface SplitPaneEvents extends ViewGroupEvents {
  /** The user has moved the handle. */
  change: number;
  /** A drag or a key that moved it is over: the time to save the position. */
  changeEnd: number;
}

/** The writable properties of `SplitPane`, where each is described. */
export interface SplitPaneProps extends ViewProps {
  first?: View | null;
  second?: View | null;
  orientation?: Orientation;
  ratio?: number;
  firstSize?: number;
  secondSize?: number;
  minFirstSize?: number;
  minSecondSize?: number;
  handleLabel?: string;
  onChange?: (ratio: number) => void;
  onChangeEnd?: (ratio: number) => void;
}

/**
 * Two panes with a handle between them. Of `ratio`, `firstSize` and `secondSize`, the one that was assigned last is
 * kept when the whole changes size. While one pane is `'gone'`, the other has all the room.
 */
export class SplitPane extends ViewGroup {
  declare readonly $props: SplitPaneProps;
  declare readonly $events: SplitPaneEvents;

  readonly #styler: Styler<SplitPaneStyle> = new Styler(this, splitPaneStyle, {
    variants: () => [this.orientation],
    onChange: () => this.#handle.setParts(this.#styler.make('line'), this.#styler.make('grip')),
  });
  readonly #handle = new SplitHandle({
    style: () => this.#styler.style,
    isVertical: () => this.#isVertical,
    limits: () => this.#limits,
    firstPane: () => this.#first,
    resize: (size) => this.#resize(size),
    finish: () => {
      if (this.#hasMoved) this.emit('changeEnd', this.ratio);
      this.#hasMoved = false;
    },
  });
  #first: View | null = null;
  #second: View | null = null;
  #isVertical = false;
  #kept: { readonly kind: 'ratio' | 'first' | 'second'; readonly amount: number } = { kind: 'ratio', amount: 0.5 };
  #minFirstSize: number | null = null;
  #minSecondSize: number | null = null;
  /** What the panes share, as of the last measuring. */
  #total = 0;
  #hasMoved = false;

  constructor(props?: SplitPaneProps) {
    super();
    this.addView(this.#handle);
    this.set(props);
  }

  /** The pane at the start or the top. */
  get first(): View | null {
    return this.#first;
  }
  set first(pane: View | null) {
    this.#swap('first', this.#first, pane, 0);
    this.#first = pane;
  }

  /** The pane at the end or the bottom. */
  get second(): View | null {
    return this.#second;
  }
  set second(pane: View | null) {
    this.#swap('second', this.#second, pane, this.childCount);
    this.#second = pane;
  }

  /** `'horizontal'`, as at first, puts the panes side by side. */
  get orientation(): Orientation {
    return this.#isVertical ? 'vertical' : 'horizontal';
  }
  set orientation(orientation: Orientation) {
    this.#isVertical = requireOneOf('orientation', orientation, ['horizontal', 'vertical']) === 'vertical';
    this.#styler.refresh();
    this.requestLayout();
  }

  /** The first pane's share of the room, from 0 to 1; a half at first. */
  get ratio(): number {
    if (this.#total > 0) return this.firstSize / this.#total;
    return this.#kept.kind === 'ratio' ? this.#kept.amount : 0.5;
  }
  set ratio(ratio: number) {
    this.#keep('ratio', requireInRange('ratio', ratio, 0, 1));
  }

  /** In pixels. Once measured, it reads within the minimum sizes. */
  get firstSize(): number {
    return this.#total === 0 && this.#kept.kind === 'first' ? this.#kept.amount : this.#limits.size;
  }
  set firstSize(size: number) {
    this.#keep('first', requireNonNegative('firstSize', size));
  }

  /** In pixels. Once measured, it reads within the minimum sizes. */
  get secondSize(): number {
    return this.#total === 0 && this.#kept.kind === 'second' ? this.#kept.amount : this.#total - this.#limits.size;
  }
  set secondSize(size: number) {
    this.#keep('second', requireNonNegative('secondSize', size));
  }

  /** The style's 48 pixels at first. Where both minimums do not fit, the panes shrink in proportion to them. */
  get minFirstSize(): number {
    return this.#minFirstSize ?? Math.round(this.#styler.style.minPaneSize);
  }
  set minFirstSize(size: number | null) {
    this.#minFirstSize = size === null ? null : Math.round(requireNonNegative('minFirstSize', size));
    this.requestLayout();
  }

  /** The style's 48 pixels at first. */
  get minSecondSize(): number {
    return this.#minSecondSize ?? Math.round(this.#styler.style.minPaneSize);
  }
  set minSecondSize(size: number | null) {
    this.#minSecondSize = size === null ? null : Math.round(requireNonNegative('minSecondSize', size));
    this.requestLayout();
  }

  /** The accessible name of the handle; "Resize" at first. */
  get handleLabel(): string {
    return this.#handle.label;
  }
  set handleLabel(label: string) {
    this.#handle.label = label;
  }

  protected override onViewRemoved(child: View): void {
    super.onViewRemoved(child);
    if (child === this.#first) this.#first = null;
    if (child === this.#second) this.#second = null;
  }

  /** It takes all the room that it is offered, and what its panes want where there is no limit. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const panes = this.#panes;
    const isSplit = panes.length === 2;
    const gap = Math.round(this.#styler.style.gap);
    const stranger = this.children.find((child) => ![this.#first, this.#second, this.#handle].includes(child));
    if (stranger)
      throw new Error(`${this.toString()} cannot hold ${stranger.toString()}. Set first and second instead.`);
    const room = [roomIn(widthSpec), roomIn(heightSpec)];
    if (room.includes(Infinity)) for (const pane of panes) this.measureChild(pane, widthSpec, heightSpec);
    const wanted = (sizes: number[], isAlong: boolean): number =>
      isAlong ? sizes.reduce((sum, size) => sum + size, isSplit ? gap : 0) : Math.max(0, ...sizes);
    this.setContentSize(
      room[0] < Infinity
        ? room[0]
        : wanted(
            panes.map((pane) => pane.measuredWidth),
            !this.#isVertical,
          ),
      room[1] < Infinity
        ? room[1]
        : wanted(
            panes.map((pane) => pane.measuredHeight),
            this.#isVertical,
          ),
      widthSpec,
      heightSpec,
    );

    const { left, top, right, bottom } = this.padding;
    const inner = [this.measuredWidth - left - right, this.measuredHeight - top - bottom].map((size) =>
      Math.max(0, size),
    );
    const [along, across] = this.#isVertical ? inner.toReversed() : inner;
    const measure = (view: View, length: number): void =>
      view.measure(exactly(this.#isVertical ? across : length), exactly(this.#isVertical ? length : across));
    this.#total = Math.max(0, along - gap);
    const { size } = this.#limits;
    for (const pane of panes) measure(pane, !isSplit ? along : pane === this.#first ? size : this.#total - size);
    measure(this.#handle, isSplit ? gap : 0);
  }

  protected override onLayout(): void {
    const panes = this.#panes;
    this.#handle.visibility = panes.length === 2 ? 'visible' : 'invisible';
    this.#handle.invalidateSemantics();
    const views = panes.length === 2 ? [panes[0], this.#handle, panes[1]] : panes;
    let { left, top } = this.padding;
    for (const view of !this.#isVertical && isRtl(this) ? views.toReversed() : views) {
      view.layout(left, top, left + view.measuredWidth, top + view.measuredHeight);
      if (this.#isVertical) top += view.measuredHeight;
      else left += view.measuredWidth;
    }
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    this.#handle.enabled = this.enabled;
  }

  get #panes(): View[] {
    return [this.#first, this.#second].filter((pane): pane is View => pane !== null && pane.visibility !== 'gone');
  }

  get #limits(): ReturnType<Split['limits']> {
    const total = this.#total;
    const { minFirstSize, minSecondSize } = this;
    const needed = minFirstSize + minSecondSize;
    const min = needed > total ? Math.round((total * minFirstSize) / needed) : minFirstSize;
    const max = needed > total ? min : total - minSecondSize;
    const { kind, amount } = this.#kept;
    const wanted = { ratio: amount * total, first: amount, second: total - amount }[kind];
    return { size: clamp(Math.round(wanted), min, max), min, max, total };
  }

  #keep(kind: 'ratio' | 'first' | 'second', amount: number): void {
    this.#kept = { kind, amount };
    this.requestLayout();
  }

  #resize(wanted: number): void {
    const { size: old, min, max, total } = this.#limits;
    const size = clamp(Math.round(wanted), min, max);
    if (size === old) return;
    const { kind } = this.#kept;
    this.#keep(kind, { ratio: size / total, first: size, second: total - size }[kind]);
    this.#hasMoved = true;
    this.emit('change', this.ratio);
  }

  #swap(name: string, old: View | null, pane: View | null, index: number): void {
    if (pane === old) return;
    if (pane !== null && !(pane instanceof View)) {
      throw new TypeError(`${name} must be a View or null, got ${describeValue(pane)}.`);
    }
    // Added first, so that a pane which is refused leaves the old one in place.
    if (pane) this.addView(pane, index);
    if (old) this.removeView(old);
  }
}

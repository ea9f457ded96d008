import type { LayoutDirection } from '../../geometry/direction.ts';
import { NO_INSETS, type Insets } from '../../geometry/insets.ts';
import { applyTransform, type Transformed } from '../drawing/view-transform.ts';
import { resolveEdges, sameInsets, type EdgeSizes } from './edges.ts';
import { DEFAULT_LAYOUT_PARAMS } from './layout-params.ts';
import { MeasureCache } from './measure-cache.ts';
import { exactly } from './measure-spec.ts';

const NO_SPEC = -1;

/** The protected members of a view that measuring and layout call. */
export interface LayoutHooks<V> {
  onMeasure(view: V, widthSpec: number, heightSpec: number): void;
  finishMeasure(view: V): void;
  setMeasuredDimension(view: V, width: number, height: number): void;
  onSizeChanged(view: V, width: number, height: number, oldWidth: number, oldHeight: number): void;
  onLayout(view: V, changed: boolean, left: number, top: number, right: number, bottom: number): void;
}

/** A view, as something that is measured and placed. */
interface Boxed extends Transformed {
  readonly _hooks: LayoutHooks<Boxed>;
  readonly _children: readonly unknown[];
  readonly parent: { readonly isLayoutRequested: boolean; invalidate(): void; requestLayout(): void } | null;
  readonly visibility: string;
  measure(widthSpec: number, heightSpec: number): void;
  requestLayout(): void;
  forceLayout(): void;
  reportError(error: unknown): void;
  toString(): string;
}

/** What a view asks for, what it has measured to, and whether that still holds. Its place is kept in its render node. */
export class LayoutBox {
  params = DEFAULT_LAYOUT_PARAMS;
  margins = NO_INSETS;
  /** Null leaves the padding to the background. */
  givenPadding: EdgeSizes | null = null;
  padding = NO_INSETS;
  minimumWidth = 0;
  minimumHeight = 0;
  measuredWidth = 0;
  measuredHeight = 0;
  isMeasureValid = false;
  isLaidOut = false;

  readonly #view: Boxed;
  /** The specs of the last `measure`. They differ from those that `onMeasure` last had if the cache answered. */
  #widthSpec = NO_SPEC;
  #heightSpec = NO_SPEC;
  #ranWidthSpec = NO_SPEC;
  #ranHeightSpec = NO_SPEC;
  #needsOnLayout = true;
  #cache: MeasureCache | null = null;

  constructor(view: Boxed) {
    this.#view = view;
  }

  resolveMargins(direction: LayoutDirection): void {
    this.margins = resolveEdges(this.params.margin, direction);
  }

  resolvePadding(direction: LayoutDirection, background: { readonly padding: Insets } | null | undefined): void {
    const given = this.givenPadding;
    const padding = given === null ? (background?.padding ?? NO_INSETS) : resolveEdges(given, direction);
    if (sameInsets(padding, this.padding)) return;
    this.padding = resolveEdges(padding, 'ltr');
    this.#view.requestLayout();
    this.#view.invalidate();
  }

  /** Marks the view and its ancestors, as far as one that is marked already or is gone. */
  requestLayout(): void {
    const view = this.#view;
    const frame = view.root?._frame;
    if (frame && !frame.admitsLayoutRequest(view)) return;
    view.forceLayout();
    const { parent } = view;
    if (!parent) frame?.request();
    else if (view.visibility !== 'gone' && !parent.isLayoutRequested) parent.requestLayout();
  }

  measure(widthSpec: number, heightSpec: number): void {
    if (this.isMeasureValid && widthSpec === this.#widthSpec && heightSpec === this.#heightSpec) return;
    const view = this.#view;
    let cached = -1;
    // Only groups keep a cache: measuring a leaf again costs about as much as looking it up.
    if (this.isMeasureValid && view._children.length > 0) {
      const cache = (this.#cache ??= new MeasureCache());
      cache.add(this.#widthSpec, this.#heightSpec, this.measuredWidth, this.measuredHeight);
      cached = cache.find(widthSpec, heightSpec);
      if (cached >= 0) view._hooks.setMeasuredDimension(view, cache.widthAt(cached), cache.heightAt(cached));
    }
    this.#widthSpec = widthSpec;
    this.#heightSpec = heightSpec;
    if (cached < 0) this.#runOnMeasure();
  }

  /** Runs the `onMeasure` that the cache has put off, or that a request since the last `measure` has made due. */
  finishMeasure(): void {
    const isStale = this.#ranWidthSpec !== this.#widthSpec || this.#ranHeightSpec !== this.#heightSpec;
    if (isStale || (!this.isMeasureValid && this.#widthSpec !== NO_SPEC)) this.#runOnMeasure();
  }

  setMeasured(width: number, height: number): void {
    if (!(width >= 0 && height >= 0 && width + height < Infinity)) {
      const name = this.#view.toString();
      throw new RangeError(`${name} must measure to a finite size of 0 or more, got ${width} by ${height}.`);
    }
    this.measuredWidth = Math.ceil(width);
    this.measuredHeight = Math.ceil(height);
  }

  /** Returns whether the place or the size has changed. */
  layout(left: number, top: number, right: number, bottom: number): boolean {
    const view = this.#view;
    if (!Number.isFinite(left + top + right + bottom)) {
      throw new RangeError(`${view.toString()} needs finite edges, got ${left}, ${top}, ${right}, ${bottom}.`);
    }
    const x = Math.round(left);
    const y = Math.round(top);
    const width = Math.max(0, Math.round(right) - x);
    const height = Math.max(0, Math.round(bottom) - y);
    if (this.#widthSpec === NO_SPEC) view.measure(exactly(width), exactly(height));
    const hooks = view._hooks;
    hooks.finishMeasure(view);

    const node = view._node;
    const { width: oldWidth, height: oldHeight } = node;
    const isResized = width !== oldWidth || height !== oldHeight || !this.isLaidOut;
    const isChanged = isResized || x !== node.left || y !== node.top;
    if (isChanged) this.#place(x, y, width, height);
    if (isResized) {
      view.invalidate();
      applyTransform(view);
    } else if (!this.#needsOnLayout) return isChanged;
    this.#needsOnLayout = false;
    this.#cache?.trim();
    try {
      if (isResized) hooks.onSizeChanged(view, width, height, oldWidth, oldHeight);
      hooks.onLayout(view, isChanged, x, y, x + width, y + height);
    } catch (error) {
      view.reportError(error);
    }
    return isChanged;
  }

  offset(dx: number, dy: number): void {
    const { left, top, width, height } = this.#view._node;
    this.#place(left + Math.round(dx), top + Math.round(dy), width, height);
  }

  #place(left: number, top: number, width: number, height: number): void {
    this.#view._node.setBounds(left, top, width, height);
    this.isLaidOut = true;
    this.#view.root?._frame.noteMoved();
  }

  #runOnMeasure(): void {
    const view = this.#view;
    const { root } = view;
    if (!this.isMeasureValid) this.#cache?.clear();
    // Set first, so that a request made while measuring is not lost.
    this.isMeasureValid = this.#needsOnLayout = true;
    this.measuredWidth = -1;
    if (root) root._frame.measured++;
    try {
      view._hooks.onMeasure(view, (this.#ranWidthSpec = this.#widthSpec), (this.#ranHeightSpec = this.#heightSpec));
      if (this.measuredWidth < 0) throw new Error(`onMeasure of ${view.toString()} must call setMeasuredDimension.`);
    } catch (error) {
      this.measuredWidth = this.measuredHeight = 0;
      if (!view.root) view.forceLayout();
      view.reportError(error);
    }
  }
}

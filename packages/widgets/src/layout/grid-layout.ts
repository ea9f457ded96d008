import { MeasureSpec, ViewGroup, type LayoutParams, type View, type ViewGroupProps } from '@chromaview/core';
import { exactly, requireIndex, requireNonNegative, requireOneOf } from '@chromaview/core/kit';
import { outerLength, place, span, takesRoom } from './box.ts';
import { requireGridSpec, GridCursor, MAX_TRACKS, toGridSpec, type GridSpec, type Track } from './grid-cells.ts';
import { largestBySpan, solveLines, spanKey, type Demand } from './grid-lines.ts';
import type { Orientation } from './linear-layout.ts';

declare module '@chromaview/core' {
  interface LayoutParams {
    /** The view's columns in a `GridLayout`. A number stands for `{ start }`. */
    readonly column?: GridSpec | number;
    /** The view's rows in a `GridLayout`. A number stands for `{ start }`. */
    readonly row?: GridSpec | number;
  }
}

/** The writable properties of `GridLayout`, where each is described. */
export interface GridLayoutProps extends ViewGroupProps {
  orientation?: Orientation;
  columnCount?: number;
  rowCount?: number;
  gap?: number;
  rowGap?: number | null;
}

/** Each child asks for its gap with its size, and the whole is one gap longer, so that empty tracks take no room. */
interface Axis {
  readonly isVertical: boolean;
  /** One for each child, in order. */
  readonly demands: readonly Demand[];
  readonly trackCount: number;
  readonly gap: number;
}

/** Puts its children in the cells of a grid whose columns and rows are as large as what is in them. */
export class GridLayout extends ViewGroup {
  declare readonly $props: GridLayoutProps;

  #orientation: Orientation = 'horizontal';
  #columnCount = 0;
  #rowCount = 0;
  #gap = 0;
  #rowGap: number | null = null;
  #axes: { columns: Axis; rows: Axis } | null = null;

  constructor(props?: GridLayoutProps) {
    super();
    this.set(props);
  }

  /** Whether children without a place fill row after row (`'horizontal'`, as at first) or column after column. */
  get orientation(): Orientation {
    return this.#orientation;
  }
  set orientation(orientation: Orientation) {
    this.#orientation = requireOneOf('orientation', orientation, ['horizontal', 'vertical']);
    this.requestLayout();
  }

  /** Where a horizontal grid wraps. 0, as at first, means as many columns as the children take. */
  get columnCount(): number {
    return this.#columnCount;
  }
  set columnCount(count: number) {
    this.#columnCount = requireIndex('columnCount', count, MAX_TRACKS + 1);
    this.requestLayout();
  }

  /** Where a vertical grid wraps. 0, as at first, means as many rows as the children take. */
  get rowCount(): number {
    return this.#rowCount;
  }
  set rowCount(count: number) {
    this.#rowCount = requireIndex('rowCount', count, MAX_TRACKS + 1);
    this.requestLayout();
  }

  /** Pixels between columns. */
  get gap(): number {
    return this.#gap;
  }
  set gap(gap: number) {
    this.#gap = Math.round(requireNonNegative('gap', gap));
    this.requestLayout();
  }

  /** Pixels between rows. Null, as at first, makes it follow `gap`. */
  get rowGap(): number {
    return this.#rowGap ?? this.#gap;
  }
  set rowGap(gap: number | null) {
    this.#rowGap = gap === null ? null : Math.round(requireNonNegative('rowGap', gap));
    this.requestLayout();
  }

  protected override checkLayoutParams({ column, row }: LayoutParams): void {
    requireGridSpec('layoutParams.column', column);
    requireGridSpec('layoutParams.row', row);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { children, padding } = this;
    const isVertical = this.#orientation === 'vertical';
    const cursor = new GridCursor(isVertical ? this.#rowCount : this.#columnCount);
    const cells = children.map(({ layoutParams: { column, row } }) =>
      cursor.next(toGridSpec(isVertical ? row : column), toGridSpec(isVertical ? column : row)),
    );
    for (const child of children.filter(takesRoom)) this.measureChildWithMargins(child, widthSpec, 0, heightSpec, 0);

    const along = this.#axisOf(
      isVertical,
      cells.map((cell) => cell.along),
    );
    const lines = this.#solve(along, isVertical ? heightSpec : widthSpec);
    // Text that fills a column wraps at the column's width, so it is measured there before the rows are solved.
    children.forEach((child, index) => {
      const { start, end, align } = along.demands[index];
      if (align !== 'fill' || !takesRoom(child)) return;
      const cell = exactly(lines[end] - lines[start] - along.gap - span(child.margins, isVertical));
      const used = span(padding, !isVertical) + span(child.margins, !isVertical);
      if (isVertical) child.measure(ViewGroup.getChildMeasureSpec(widthSpec, used, child.layoutParams.width), cell);
      else child.measure(cell, ViewGroup.getChildMeasureSpec(heightSpec, used, child.layoutParams.height));
    });
    const across = this.#axisOf(
      !isVertical,
      cells.map((cell) => cell.across),
    );
    const alongSize = lengthOf(along, lines);
    const acrossSize = lengthOf(across, this.#solve(across, isVertical ? widthSpec : heightSpec));

    // As in the reference, weights start at layout from the sizes that they have already led to.
    const filled = along.demands.some(({ weight }) => weight > 0) ? this.#axisOf(isVertical, along.demands) : along;
    this.#axes = isVertical ? { columns: across, rows: filled } : { columns: filled, rows: across };
    if (isVertical) this.setContentSize(acrossSize, alongSize, widthSpec, heightSpec);
    else this.setContentSize(alongSize, acrossSize, widthSpec, heightSpec);
  }

  #axisOf(isVertical: boolean, tracks: readonly Track[]): Axis {
    const gap = isVertical ? this.rowGap : this.#gap;
    const demands = this.children.map((child, index) => {
      const { start, end, align, weight } = tracks[index];
      if (!takesRoom(child)) return { start, end, align, weight: 0, size: 0 };
      return { start, end, align, weight, size: Math.max(0, outerLength(child, isVertical) + gap) };
    });
    const given = isVertical ? this.#rowCount : this.#columnCount;
    return { isVertical, demands, gap, trackCount: tracks.reduce((count, { end }) => Math.max(count, end), given) };
  }

  #solve({ isVertical, demands, trackCount, gap }: Axis, spec: number): number[] {
    const mode = MeasureSpec.getMode(spec);
    const room = Math.max(0, MeasureSpec.getSize(spec) - span(this.padding, isVertical)) + gap;
    const min = mode === MeasureSpec.EXACTLY ? room : 0;
    return solveLines(demands, trackCount, min, mode === MeasureSpec.UNSPECIFIED ? Infinity : room);
  }

  protected override onLayout(): void {
    if (!this.#axes) return;
    const { padding } = this;
    const columns = this.#arrange(this.#axes.columns, this.width);
    const rows = this.#arrange(this.#axes.rows, this.height);
    this.children.forEach((child, index) => {
      if (!takesRoom(child)) return;
      const { margins } = child;
      const [column, row] = [columns[index], rows[index]];
      fit(child, column.size - span(margins, false), row.size - span(margins, true));
      const isRtl = this.resolvedLayoutDirection === 'rtl';
      const left = isRtl ? this.width - padding.right - column.offset - column.size : padding.left + column.offset;
      place(child, left + margins.left, padding.top + row.offset + margins.top);
    });
  }

  /** The box of each child with its margins, from the start of the padded area. */
  #arrange(axis: Axis, gridSize: number): { offset: number; size: number }[] {
    const lines = this.#solve(axis, exactly(gridSize));
    const centered = largestBySpan(axis.demands, ({ align }) => align === 'center');
    return axis.demands.map((demand) => {
      const offset = lines[demand.start];
      const cell = lines[demand.end] - offset - axis.gap;
      const size = demand.align === 'fill' ? cell : demand.size - axis.gap;
      if (demand.align !== 'center') return { offset: demand.align === 'end' ? offset + cell - size : offset, size };
      // Centered children of one span share a middle line, however their odd pixels fall.
      const largest = (centered.get(spanKey(demand)) ?? demand).size - axis.gap;
      return { offset: offset + ((cell - largest) >> 1) + (largest >> 1) - (size >> 1), size };
    });
  }
}

function lengthOf({ trackCount, gap }: Axis, lines: readonly number[]): number {
  return Math.max(0, lines[trackCount] - gap);
}

function fit(child: View, width: number, height: number): void {
  if (width === child.measuredWidth && height === child.measuredHeight) return;
  child.measure(exactly(width), exactly(height));
}

import { MeasureSpec, type View, type ViewGroup } from '@chromaview/core';
import { atMost, clamp, exactly } from '@chromaview/core/kit';
import { LineOffsets } from './line-offsets.ts';
import type { Recycler, Slot } from './recycler.ts';

/** Each round corrects the position by what the last one measured. Two or three are enough in practice. */
const MAX_ROUNDS = 8;

/**
 * Decides which lines of a list are live, and measures and places their views in content coordinates. Measuring moves
 * the estimated offsets, so it holds one line still on the screen and corrects the scroll position to match.
 */
export class ListLayout {
  readonly offsets = new LineOffsets();
  rowGap = 0;
  columnGap = 0;
  hasStickyHeaders = true;
  /** The header that is held at the top, if any. */
  sticky: Slot | null = null;
  /** The live lines: those in sight, and one more on each side for Tab and screen readers to reach. */
  first = 0;
  last = -1;
  readonly #list: ViewGroup;
  readonly #recycler: Recycler;
  #isCalibrated = false;
  #surprises = 0;

  constructor(list: ViewGroup, recycler: Recycler) {
    this.#list = list;
    this.#recycler = recycler;
  }

  get maxScroll(): number {
    const { padding, height } = this.#list;
    const { lineCount } = this.offsets.map;
    return lineCount === 0 ? 0 : Math.max(0, this.topOf(lineCount) - this.rowGap + padding.bottom - height);
  }

  topOf(line: number): number {
    return this.#list.padding.top + this.offsets.offsetOf(line);
  }

  bottomOf(line: number): number {
    return Math.max(this.topOf(line), this.topOf(line + 1) - this.rowGap);
  }

  lineAt(contentY: number): number {
    return this.offsets.lineAt(contentY - this.#list.padding.top);
  }

  /** The height of the sticky header that would cover the top of the view while `line` is there. */
  coverOf(line: number): number {
    const { map } = this.offsets;
    if (!this.hasStickyHeaders || map.sectionCount === 0) return 0;
    const header = map.lineOfHeader(map.sectionOfLine(line));
    return this.bottomOf(header) - this.topOf(header);
  }

  /** From the start side of the list's content to a column, or with `columns` to one gap past the end. */
  columnStart(column: number, width: number = this.#innerWidth): number {
    return Math.round((column * (width + this.columnGap)) / this.offsets.map.columns);
  }

  /** Has the next layout learn the usual heights again. */
  recalibrate(): void {
    this.#isCalibrated = false;
  }

  /** Follows a scroll to `y`. Returns the position to show, which differs if new lines were not as estimated. */
  scrollTo(y: number): number {
    const { lineCount } = this.offsets.map;
    if (lineCount === 0) return 0;
    if (y > 0 && y >= this.maxScroll) return this.#fill(lineCount, this.topOf(lineCount) - y);
    const top = this.lineAt(y);
    // Going up, hold a line that was live, so that the content moves by exactly what was asked.
    const holdsLive = y > 0 && top < this.first && this.topOf(this.first) < y + this.#list.height;
    const line = y === 0 ? 0 : holdsLive ? this.first : top;
    return this.#fill(line, this.topOf(line) - y);
  }

  /** Lays out after any change, with the top of `line` at `screenY` as far as possible. Returns the scroll position. */
  layOut(line: number, screenY: number): number {
    const { map } = this.offsets;
    this.#surprises = 0;
    let y = this.#fill(line, screenY);
    const isMisjudged = !this.#isCalibrated || this.#surprises > Math.max(2, (this.last - this.first) * 0.75);
    if (isMisjudged && map.count > 0 && this.#list.height > 0) {
      const held = y === 0 ? 0 : clamp(line, this.first, this.last);
      const heldY = this.topOf(held) - y;
      this.offsets.calibrate(this.first, this.last);
      this.#isCalibrated = true;
      y = this.#fill(held, heldY);
    }
    return y;
  }

  /** The size of the first lines, up to a height, for a list that wraps its content. */
  measureContent(width: number, wrapsWidth: boolean, limit: number): { width: number; height: number } {
    const { map } = this.offsets;
    const size = { width: 0, height: 0 };
    const before = new Set(this.#recycler.live);
    for (let line = 0; line < map.lineCount && size.height - this.rowGap < limit; line++) {
      size.height += this.#measureLine(line, width, wrapsWidth);
      for (const slot of this.#recycler.live.slice()) {
        if (slot.line !== line || slot.index < 0) continue;
        const { measuredWidth, margins } = slot.view;
        const columns = slot.isHeader ? 1 : map.columns;
        const cell = measuredWidth + margins.left + margins.right + this.columnGap;
        size.width = Math.max(size.width, cell * columns - this.columnGap);
        if (!before.has(slot)) this.#recycler.release(slot);
      }
    }
    size.height = Math.max(0, size.height - this.rowGap);
    return size;
  }

  /** Holds the sticky header at the top of the view, until the next one pushes it out. */
  placeSticky(scrollY: number): void {
    const slot = this.sticky;
    if (!slot || slot.index < 0) return;
    const { view } = slot;
    const { map } = this.offsets;
    const end = this.topOf(map.lineOfHeader(slot.index + 1)) - view.height - view.margins.top;
    const held = Math.min(scrollY + this.#list.padding.top, slot.index + 1 < map.sectionCount ? end : Infinity);
    const top = Math.max(slot.lineTop, held) + view.margins.top;
    if (Math.round(top) !== view.top) view.offsetTopAndBottom(Math.round(top) - view.top);
    if (!slot.isAnimating) view.translationY = top - view.top;
  }

  get #innerWidth(): number {
    const { width, padding } = this.#list;
    return Math.max(0, width - padding.left - padding.right);
  }

  #fill(line: number, screenY: number): number {
    const { lineCount } = this.offsets.map;
    this.offsets.forgetFarFrom(line);
    let y = 0;
    this.first = 0;
    this.last = -1;
    for (let round = 0; round < MAX_ROUNDS && lineCount > 0; round++) {
      this.#measureAround(line, screenY);
      const wanted = this.topOf(line) - screenY;
      y = clamp(wanted, 0, this.maxScroll);
      if (y === wanted) break;
      // The content ends sooner than that, so hold its edge instead.
      line = y === 0 ? 0 : lineCount;
      screenY = this.topOf(line) - y;
    }
    this.#chooseSticky(y);
    this.#releaseOutside(this.first, this.last);
    this.#placeAll();
    return y;
  }

  #measureAround(line: number, screenY: number): void {
    const { lineCount } = this.offsets.map;
    const { height } = this.#list;
    const y = this.topOf(line) - screenY;
    // Free the views that will not be needed first, so that the new lines reuse them.
    this.#releaseOutside(Math.min(line, this.lineAt(y) - 1), Math.max(line, this.lineAt(y + height - 1) + 1));
    let first = line;
    for (let top = screenY; first > 0;) {
      const isExtra = top <= 0;
      top -= this.#learnPitch(--first);
      if (isExtra) break;
    }
    let last = line - 1;
    for (let bottom = screenY; last < lineCount - 1;) {
      const isExtra = bottom >= height;
      bottom += this.#learnPitch(++last);
      if (isExtra) break;
    }
    this.first = first;
    this.last = last;
  }

  #learnPitch(line: number): number {
    const pitch = this.#measureLine(line, this.#innerWidth, false);
    if (this.offsets.setPitch(line, pitch)) this.#surprises++;
    return pitch;
  }

  /** Makes the line's views live, measures them, and returns its pitch. */
  #measureLine(line: number, width: number, wraps: boolean): number {
    const { map } = this.offsets;
    if (map.isHeader(line)) {
      const height = measureCell(this.#recycler.obtain(map.sectionOfLine(line), true, line).view, width, wraps);
      return height > 0 ? height + this.rowGap : 0;
    }
    const first = map.firstItemOf(line);
    const end = map.endItemOf(line);
    // Rows of no height would all fit on the screen at once.
    let height = 1;
    for (let index = first; index < end; index++) {
      const room = this.#cellWidth(index - first, width);
      height = Math.max(height, measureCell(this.#recycler.obtain(index, false, line).view, room, wraps));
    }
    return height + this.rowGap;
  }

  #cellWidth(column: number, width: number): number {
    return this.columnStart(column + 1, width) - this.columnGap - this.columnStart(column, width);
  }

  #chooseSticky(y: number): void {
    const { map } = this.offsets;
    const old = this.sticky;
    const section = this.hasStickyHeaders ? map.sectionOfLine(this.offsets.lineAt(y)) : -1;
    this.sticky = section < 0 ? null : this.#recycler.obtain(section, true, map.lineOfHeader(section));
    if (old === this.sticky) return;
    if (old) old.view.translationY = 0;
    this.#list.invalidate();
  }

  #releaseOutside(first: number, last: number): void {
    const { live } = this.#recycler;
    for (let position = live.length - 1; position >= 0; position--) {
      const slot = live[position];
      if (slot && (slot.line < first || slot.line > last) && !this.#isPinned(slot)) this.#recycler.release(slot);
    }
  }

  #isPinned(slot: Slot): boolean {
    const { view } = slot;
    return slot === this.sticky || slot.isAnimating || slot.isDragged || view.hasFocus || view.hasTransientState;
  }

  #placeAll(): void {
    const { map } = this.offsets;
    const { live } = this.#recycler;
    const { padding, width, resolvedLayoutDirection } = this.#list;
    for (let position = 0; position < live.length; position++) {
      const { index, isHeader, line } = live[position];
      // A view that is pinned out of sight has to be kept up to date too.
      const slot = this.#recycler.obtain(index, isHeader, line);
      const { view } = slot;
      const column = isHeader ? 0 : index - map.firstItemOf(line);
      measureCell(view, isHeader ? this.#innerWidth : this.#cellWidth(column, this.#innerWidth), false);
      const { margins, measuredWidth, measuredHeight } = view;
      const start = this.columnStart(column);
      const left =
        resolvedLayoutDirection === 'rtl'
          ? width - padding.right - start - margins.right - measuredWidth
          : padding.left + start + margins.left;
      slot.lineTop = this.topOf(line);
      const top = slot === this.sticky && view.isLaidOut ? view.top : slot.lineTop + margins.top;
      const fillsLine = map.columns > 1 && typeof view.layoutParams.height !== 'number';
      const room = fillsLine ? this.bottomOf(line) - slot.lineTop - margins.top - margins.bottom : 0;
      const height = Math.max(measuredHeight, room);
      if (view.visibility !== 'gone') view.layout(left, top, left + measuredWidth, top + height);
    }
  }
}

/** Measures a row for a cell, which it fills unless it has a width of its own. Returns its height with margins. */
function measureCell(view: View, cellWidth: number, wraps: boolean): number {
  if (view.visibility === 'gone') return 0;
  const { margins, layoutParams } = view;
  const { width, height } = layoutParams;
  const room = cellWidth - margins.left - margins.right;
  const widthSpec = typeof width === 'number' ? exactly(width) : wraps ? atMost(room) : exactly(room);
  view.measure(widthSpec, typeof height === 'number' ? exactly(height) : MeasureSpec.UNSPECIFIED);
  return view.measuredHeight + margins.top + margins.bottom;
}

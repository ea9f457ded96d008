import {
  View,
  type Canvas,
  type Drawable,
  type KeyEvent,
  type MotionEvent,
  type Semantics,
  type Point,
} from '@chromaview/core';
import { DragRecognizer } from '@chromaview/core/kit';
import type { SplitPaneStyle } from './split-pane-style.ts';
import { isRtl } from './style.ts';

/** The split pane as its handle sees it. Sizes are those of the first pane, in pixels. */
export interface Split {
  isVertical(): boolean;
  /** `total` is what the panes share. */
  limits(): { readonly size: number; readonly min: number; readonly max: number; readonly total: number };
  firstPane(): View | null;
  resize(size: number): void;
  finish(): void;
  style(): SplitPaneStyle;
}

const KEY_STEP = 16;

/** The bar between two panes: WAI-ARIA's window splitter. */
export class SplitHandle extends View {
  readonly #split: Split;
  #line: Drawable | null = null;
  #grip: Drawable | null = null;
  #start = { size: 0, position: 0 };
  /** What Enter goes back to. */
  #sizeBeforeCollapse: number | null = null;

  readonly #drag = new DragRecognizer(this, {
    axis: () => (this.#split.isVertical() ? 'vertical' : 'horizontal'),
    startsAtOnce: (event) => DragRecognizer.isUncontested(this, event),
    onStart: ({ start }) => {
      this.#start = { size: this.#split.limits().size, position: this.#inParent(start) };
      this.pressed = true;
    },
    onMove: ({ position }) => {
      this.#split.resize(this.#start.size + (this.#inParent(position) - this.#start.position) * this.#growth);
    },
    onEnd: () => this.#release(),
    onCancel: () => {
      this.#split.resize(this.#start.size);
      this.#release();
    },
  });

  constructor(split: Split) {
    super();
    this.#split = split;
    this.set({ focusable: true, label: 'Resize' });
  }

  setParts(line: Drawable | null, grip: Drawable | null): void {
    this.#line = this.replaceDrawable(this.#line, line);
    this.#grip = this.replaceDrawable(this.#grip, grip);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (this.enabled) this.#drag.onTouchEvent(event);
    else this.#drag.cancel();
    return true;
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (event.key === 'Escape' && this.#drag.isDragging) {
      this.#drag.cancel();
      return true;
    }
    const size = this.#sizeAfterKey(event);
    if (size === null) return super.onKeyDown(event);
    this.#split.resize(size);
    this.#split.finish();
    return true;
  }

  override onResolvePointerIcon(): string | null {
    if (!this.enabled) return null;
    return this.#split.isVertical() ? 'row-resize' : 'col-resize';
  }

  protected override onDraw(canvas: Canvas): void {
    const { lineThickness, gripLength, gripThickness } = this.#split.style();
    this.#drawInMiddle(canvas, this.#line, this.#split.isVertical() ? this.width : this.height, lineThickness);
    this.#drawInMiddle(canvas, this.#grip, gripLength, gripThickness);
  }

  #drawInMiddle(canvas: Canvas, part: Drawable | null, length: number, thickness: number): void {
    if (!part) return;
    const [width, height] = this.#split.isVertical() ? [length, thickness] : [thickness, length];
    part.setBounds(0, 0, width, height);
    canvas.save();
    canvas.translate((this.width - width) / 2, (this.height - height) / 2);
    part.draw(canvas);
    canvas.restore();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    const { size, min, max, total } = this.#split.limits();
    const percent = (pixels: number): number => (total > 0 ? Math.round((100 * pixels) / total) : 0);
    Object.assign(semantics, { role: 'separator', value: percent(size), min: percent(min), max: percent(max) });
    semantics.orientation = this.#split.isVertical() ? 'horizontal' : 'vertical';
    semantics.controls = this.#split.firstPane();
  }

  /** How the first pane's size changes as the handle moves right or down. */
  get #growth(): number {
    return !this.#split.isVertical() && isRtl(this) ? -1 : 1;
  }

  /** The handle moves under the pointer, so a drag is measured in its parent. */
  #inParent({ x, y }: Point): number {
    return this.#split.isVertical() ? y + this.top : x + this.left;
  }

  #release(): void {
    this.pressed = false;
    this.#split.finish();
  }

  #sizeAfterKey(event: KeyEvent): number | null {
    if (!event.hasModifiers() && !event.hasModifiers('shift')) return null;
    const { size, min, max, total } = this.#split.limits();
    const [back, forth] = this.#split.isVertical() ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const step = this.#growth * KEY_STEP * (event.isShiftPressed ? 4 : 1);
    if (event.key === back) return size - step;
    if (event.key === forth) return size + step;
    if (event.key === 'Home') return min;
    if (event.key === 'End') return max;
    if (event.key !== 'Enter') return null;
    if (size === min) return this.#sizeBeforeCollapse ?? total / 2;
    this.#sizeBeforeCollapse = size;
    return min;
  }
}

import { MotionEvent } from '@chromaview/core';
import type { Canvas, Outline, Point, Semantics } from '@chromaview/core';
import { clamp, DragRecognizer } from '@chromaview/core/kit';
import { CompoundButton, type CompoundButtonProps } from './compound-button.ts';
import { isRtl } from './style.ts';
import { switchStyle, type SwitchStyle } from './switch-style.ts';

/** The writable properties of `Switch`, which are described in `CompoundButton`. */
export interface SwitchProps extends CompoundButtonProps {}

/** A setting that takes effect at once. It can be tapped or dragged, and sits at the end of its row, after the text. */
export class Switch extends CompoundButton<SwitchStyle> {
  readonly #drag = new DragRecognizer(this, {
    axis: () => 'horizontal',
    onMove: ({ position, start }) => {
      this.holdIndicator(clamp(Number(this.checked) + (position.x - start.x) / this.#travel, 0, 1));
    },
    onEnd: () => {
      this.invalidate();
      if (this.onness >= 0.5 !== this.checked) this.performClick();
      this.holdIndicator(null);
    },
    onCancel: () => this.holdIndicator(null),
  });

  constructor(props?: SwitchProps) {
    super(switchStyle);
    this.set(props);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const wasDragging = this.#drag.isDragging;
    if (!this.enabled) this.#drag.cancel();
    else if (event.action !== MotionEvent.ACTION_DOWN || this.#isOverTrack(event)) this.#drag.onTouchEvent(event);
    if (!wasDragging && !this.#drag.isDragging) return super.onTouchEvent(event);
    // Once it is a drag, the release must not click as well.
    const canceled = event.copy();
    canceled.cancel();
    return super.onTouchEvent(canceled);
  }

  protected override get indicatorWidth(): number {
    return this.resolvedStyle.trackWidth + 2 * this.resolvedStyle.focusGap;
  }

  protected override get indicatorSide(): 'start' | 'end' {
    return 'end';
  }

  protected override get feedbackCenter(): Point {
    const { x, y } = this.indicatorCenter;
    return { x: x + this.#thumbOffset, y };
  }

  protected override get focusOutline(): Outline {
    const { trackWidth, trackHeight, cornerRadius } = this.resolvedStyle;
    return this.outlineAround(trackWidth, trackHeight, cornerRadius);
  }

  protected override onDrawIndicator(canvas: Canvas): void {
    const { trackWidth, trackHeight, thumbSize } = this.resolvedStyle;
    this.drawPart(canvas, 'track', trackWidth, trackHeight);
    canvas.translate(this.#thumbOffset, 0);
    this.drawPart(canvas, 'thumb', thumbSize, thumbSize, this.#drag.isDragging ? 'dragged' : undefined);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    super.onProvideSemantics(semantics);
    semantics.role = 'switch';
  }

  /** From off to on; negative from right to left. */
  get #travel(): number {
    return Math.max(1, this.resolvedStyle.trackWidth - this.resolvedStyle.trackHeight) * (isRtl(this) ? -1 : 1);
  }

  get #thumbOffset(): number {
    return (this.onness - 0.5) * this.#travel;
  }

  #isOverTrack(event: MotionEvent): boolean {
    return Math.abs(event.x - this.indicatorCenter.x) <= this.indicatorWidth / 2;
  }
}

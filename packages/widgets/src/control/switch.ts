import { MotionEvent, Paint } from '@chromaview/core';
import type { Canvas, Outline, Point, Semantics, ThemedColor } from '@chromaview/core';
import { clamp, lerp } from '@chromaview/core/kit';
import { AxisDrag } from './axis-drag.ts';
import { centeredOutline, CompoundButton, type CompoundButtonProps } from './compound-button.ts';
import { DISABLED_CONTAINER, DISABLED_CONTENT, isRtl } from './style.ts';

/** The writable properties of `Switch`, which are described in `CompoundButton`. */
export interface SwitchProps extends CompoundButtonProps {}

/** Around the track, for the feedback and the focus ring. */
const TRACK_MARGIN = 4;

/** A setting that takes effect at once. It can be tapped or dragged, and sits at the end of its row, after the text. */
export class Switch extends CompoundButton {
  #downPosition = 0;

  readonly #drag = new AxisDrag(this, {
    isVertical: () => false,
    startsAtOnce: () => false,
    onStart: (position) => (this.#downPosition = position),
    onMove: (position) => {
      this.holdIndicator(clamp(Number(this.checked) + (position - this.#downPosition) / this.#travel, 0, 1));
    },
    onEnd: () => {
      this.invalidate();
      if (this.onness >= 0.5 !== this.checked) this.performClick();
      this.holdIndicator(null);
    },
    onCancel: () => this.holdIndicator(null),
  });

  constructor(props?: SwitchProps) {
    super();
    this.set(props);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const wasDragging = this.#drag.isDragging;
    if (!this.enabled) this.#drag.cancel();
    else if (event.action !== MotionEvent.ACTION_DOWN || this.#isOverTrack(event)) this.#drag.onTouch(event);
    if (!wasDragging && !this.#drag.isDragging) return super.onTouchEvent(event);
    // Once it is a drag, the release must not click as well.
    const canceled = event.copy();
    canceled.cancel();
    return super.onTouchEvent(canceled);
  }

  /** @internal */
  protected override get indicatorWidth(): number {
    return this.#track.width + 2 * TRACK_MARGIN;
  }

  /** @internal */
  protected override get indicatorSide(): 'start' | 'end' {
    return 'end';
  }

  /** @internal */
  protected override get feedbackCenter(): Point {
    const { x, y } = this.indicatorCenter;
    return { x: x + this.#thumbOffset, y };
  }

  /** @internal */
  protected override get focusOutline(): Outline {
    const height = this.#track.height + 2 * TRACK_MARGIN;
    return centeredOutline(this.indicatorWidth, height, height / 2);
  }

  /** @internal */
  protected override onDrawIndicator(canvas: Canvas): void {
    const { enabled, onness, resolvedTheme: theme } = this;
    const between = (off: ThemedColor, on: ThemedColor): Paint =>
      new Paint({ color: theme.resolve(off).mix(theme.resolve(on), onness) });
    const [fill, edge, thumb] = enabled
      ? [between('surfaceContainerHighest', 'primary'), between('outline', 'primary'), between('outline', 'onPrimary')]
      : [
          between('transparent', DISABLED_CONTAINER),
          between(DISABLED_CONTAINER, 'transparent'),
          between(DISABLED_CONTENT, 'surface'),
        ];
    const { width, height } = this.#track;
    const [x, y] = [width / 2, height / 2];
    canvas.drawRoundRect(-x, -y, x, y, y, fill);
    canvas.drawRoundRect(1 - x, 1 - y, x - 1, y - 1, y - 1, edge.set({ style: 'stroke', strokeWidth: 2 }));
    const isHeld = enabled && (this.pressed || this.#drag.isDragging);
    canvas.drawCircle(this.#thumbOffset, 0, isHeld ? y - 2 : lerp(y / 2, y * 0.75, onness), thumb);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    super.onProvideSemantics(semantics);
    semantics.role = 'switch';
  }

  get #track(): { width: number; height: number } {
    return this.size === 'compact' ? { width: 40, height: 24 } : { width: 52, height: 32 };
  }

  /** From off to on; negative from right to left. */
  get #travel(): number {
    return (this.#track.width - this.#track.height) * (isRtl(this) ? -1 : 1);
  }

  get #thumbOffset(): number {
    return (this.onness - 0.5) * this.#travel;
  }

  #isOverTrack(event: MotionEvent): boolean {
    return Math.abs(event.x - this.indicatorCenter.x) <= this.indicatorWidth / 2;
  }
}

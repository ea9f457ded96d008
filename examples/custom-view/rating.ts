import { MotionEvent, Paint, Path, View } from '@chromaview/core';
import type { Canvas, KeyEvent, Semantics, ViewEvents, ViewProps } from '@chromaview/core';

const STARS = 5;
const SIZE = 40;
const STAR = new Path('M20 4l4.9 10.4 11.3 1.4-8.3 7.8 2.1 11.2-10-5.5-10 5.5 2.1-11.2-8.3-7.8 11.3-1.4z');
const KEY_STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

interface RatingEvents extends ViewEvents {
  change: number;
}

interface RatingProps extends ViewProps {
  value?: number;
  onChange?: (value: number) => void;
}

/** A row of stars that works by pointer, by keyboard and with a screen reader. */
export class Rating extends View {
  declare readonly $props: RatingProps;
  declare readonly $events: RatingEvents;

  #value = 0;

  constructor(props?: RatingProps) {
    super({ focusable: true, pointerIcon: 'pointer' });
    this.set(props);
  }

  get value(): number {
    return this.#value;
  }
  set value(value: number) {
    this.#value = Math.min(STARS, Math.max(0, value));
    this.invalidate();
    this.invalidateSemantics();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.setContentSize(STARS * SIZE, SIZE, widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    const { primary, outlineVariant } = this.resolvedTheme.colors;
    canvas.translate(this.padding.left, this.padding.top);
    for (let star = 0; star < STARS; star++) {
      canvas.drawPath(STAR, new Paint({ color: star < this.#value ? primary : outlineVariant }));
      canvas.translate(SIZE, 0);
    }
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (event.action !== MotionEvent.ACTION_CANCEL) this.#choose(Math.ceil((event.x - this.padding.left) / SIZE));
    return true;
  }

  override onKeyDown(event: KeyEvent): boolean {
    const step = KEY_STEPS[event.key];
    if (step) this.#choose(this.#value + step);
    return step !== undefined;
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    Object.assign(semantics, { role: 'slider', min: 0, max: STARS, value: this.#value });
  }

  #choose(value: number): void {
    const before = this.#value;
    this.value = value;
    if (this.#value !== before) this.emit('change', this.#value);
  }
}

import { MotionEvent, View } from '@chromaview/core';
import type { Canvas, KeyEvent, Semantics, ViewEvents, ViewProps } from '@chromaview/core';
import { clamp, requireFinite, Styler } from '@chromaview/core/kit';
import { ratingStyle } from './rating-style.ts';

const STARS = 5;
const KEY_STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

interface RatingEvents extends ViewEvents {
  change: number;
}

interface RatingProps extends ViewProps {
  value?: number;
  onChange?: (value: number) => void;
}

/** A row of stars that works by pointer, by keyboard and with a screen reader, and takes its look from the theme. */
export class Rating extends View {
  declare readonly $props: RatingProps;
  declare readonly $events: RatingEvents;

  readonly #styler = new Styler(this, ratingStyle);
  #value = 0;

  constructor(props?: RatingProps) {
    super({ focusable: true, pointerIcon: 'pointer' });
    this.set(props);
  }

  get value(): number {
    return this.#value;
  }
  set value(value: number) {
    this.#value = clamp(requireFinite('value', value), 0, STARS);
    this.invalidate();
    this.invalidateSemantics();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { starSize, gap } = this.#styler.style;
    this.setContentSize(STARS * (starSize + gap), starSize + gap, widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    const { starSize, gap } = this.#styler.style;
    canvas.translate(this.padding.left + gap / 2, this.padding.top + gap / 2);
    for (let index = 0; index < STARS; index++) {
      const star = this.#styler.part(index < this.#value ? 'star' : 'emptyStar');
      star?.setBounds(0, 0, starSize, starSize);
      star?.draw(canvas);
      canvas.translate(starSize + gap, 0);
    }
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const { starSize, gap } = this.#styler.style;
    const isChoice = this.enabled && event.action !== MotionEvent.ACTION_CANCEL;
    if (isChoice) this.#choose(Math.ceil((event.x - this.padding.left) / (starSize + gap)));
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

import { Rect, ViewGroup } from '@chromaview/core';
import type { Canvas, Point, Semantics, ViewGroupEvents } from '@chromaview/core';
import { describeValue, exactly, requireFinite, requireNonNegative, requireText, Styler } from '@chromaview/core/kit';
import type { Orientation } from '../layout/linear-layout.ts';
import { SeekBar, type SeekBarProps, type SliderEvents, type SliderProps } from './seek-bar.ts';
import { rangeSliderStyle } from './seek-bar-style.ts';
import { drawTrack, sliderVariants, trackIn, type SliderStyler } from './slider-track.ts';
import { isRtl, type ControlSize } from './style.ts';

/** The lower and the upper value. */
export type SliderRange = readonly [lower: number, upper: number];

/** The events of `RangeSlider`. Two fingers on its two thumbs make one edit. */
export interface RangeSliderEvents extends SliderEvents<SliderRange>, ViewGroupEvents {}

/** The writable properties of `RangeSlider`, where each is described. */
export interface RangeSliderProps extends SliderProps<SliderRange> {
  minSeparation?: number;
  thumbLabels?: readonly [string, string];
}

/** One thumb. Its bounds are the part of the slider that is nearer to it, so input and focus find it as any view. */
class Thumb extends SeekBar {
  readonly #styler = new Styler(this, rangeSliderStyle, { variants: () => sliderVariants(this) });
  readonly #track: () => Rect;
  readonly #constrain: (value: number) => number;

  constructor(track: () => Rect, constrain: (value: number) => number) {
    super();
    this.#track = track;
    this.#constrain = constrain;
  }

  /** In the coordinates of the slider. */
  get center(): Point {
    const { x, y } = this.pointOf(this.value);
    return { x: x + this.left, y: y + this.top };
  }

  protected override get sliderStyler(): SliderStyler {
    return this.#styler;
  }

  protected override get trackBounds(): Rect {
    const { left, top, right, bottom } = this.#track();
    return new Rect(left - this.left, top - this.top, right - this.left, bottom - this.top);
  }

  protected override constrainValue(value: number): number {
    return this.#constrain(value);
  }

  protected override onDrawTrack(): void {}
}

/** A slider with two thumbs, each of which is a stop for Tab. Name it with `label`. */
export class RangeSlider extends ViewGroup {
  declare readonly $props: RangeSliderProps;
  declare readonly $events: RangeSliderEvents;

  readonly #lower: Thumb = new Thumb(
    () => this.#track,
    (value) =>
      this.#mayCross ? value : Math.min(value, Math.max(this.#lower.value, this.#upper.value - this.#minSeparation)),
  );
  readonly #upper: Thumb = new Thumb(
    () => this.#track,
    (value) =>
      this.#mayCross ? value : Math.max(value, Math.min(this.#upper.value, this.#lower.value + this.#minSeparation)),
  );
  readonly #styler = new Styler(this, rangeSliderStyle, {
    variants: () => sliderVariants(this),
    onChange: () => (this.#lower.styleName = this.#upper.styleName = this.styleName),
  });
  #minSeparation = 0;
  #thumbLabels: readonly [string, string] = ['Minimum', 'Maximum'];
  #startValue: SliderRange | null = null;
  /** Thumbs that lie on one another cannot be told apart, so a drag from there may go either way. */
  #mayCross = false;

  constructor(props?: RangeSliderProps) {
    super();
    this.clipChildren = this.clipToPadding = false;
    this.children = [this.#lower, this.#upper];
    // Until they are assigned, the values are the ends of whatever range is set.
    this.value = [-Number.MAX_VALUE, Number.MAX_VALUE];
    this.thumbLabels = this.#thumbLabels;
    for (const thumb of [this.#lower, this.#upper]) {
      thumb.on('changeStart', () => this.#onThumbStart(thumb));
      thumb.on('change', () => this.#onThumbChange());
      thumb.on('changeEnd', () => this.#onThumbEnd(false));
      thumb.on('changeCancel', () => this.#onThumbEnd(true));
    }
    this.set(props);
  }

  /** The lower and the upper value, within `min` and `max`. At first they are `min` and `max`. */
  get value(): SliderRange {
    const [first, second] = [this.#lower.value, this.#upper.value];
    return [Math.min(first, second), Math.max(first, second)];
  }
  set value(range: SliderRange) {
    if (!Array.isArray(range) || range.length !== 2) {
      throw new TypeError(`value must be [lower, upper], got ${describeValue(range)}.`);
    }
    const [lower, upper] = [requireFinite('The lower value', range[0]), requireFinite('The upper value', range[1])];
    if (lower > upper) throw new RangeError(`value must have its lower number first, got [${lower}, ${upper}].`);
    const isCrossed = this.#mayCross && this.#lower.value > this.#upper.value;
    [this.#lower.value, this.#upper.value] = isCrossed ? [upper, lower] : [lower, upper];
    this.#refresh();
  }

  /** The least distance that the user can leave between the values; 0 at first. */
  get minSeparation(): number {
    return this.#minSeparation;
  }
  set minSeparation(distance: number) {
    this.#minSeparation = requireNonNegative('minSeparation', distance);
    this.#refresh();
  }

  /** The accessible names of the thumbs; "Minimum" and "Maximum" at first. */
  get thumbLabels(): readonly [string, string] {
    return this.#thumbLabels;
  }
  set thumbLabels([lower, upper]: readonly [string, string]) {
    this.#thumbLabels = [requireText('The lower label', lower), requireText('The upper label', upper)];
    [this.#lower.label, this.#upper.label] = this.#thumbLabels;
  }

  /** 0 at first. */
  get min(): number {
    return this.#lower.min;
  }
  set min(min: number) {
    this.#share({ min });
  }

  /** 100 at first. */
  get max(): number {
    return this.#lower.max;
  }
  set max(max: number) {
    this.#share({ max });
  }

  /** The distance between the values that the user can choose. 0, as at first, allows any. */
  get step(): number {
    return this.#lower.step;
  }
  set step(step: number) {
    this.#share({ step });
  }

  /** How far an arrow key moves a thumb, as in `SeekBar`. */
  get keyStep(): number | null {
    return this.#lower.keyStep;
  }
  set keyStep(keyStep: number | null) {
    this.#share({ keyStep });
  }

  /** Marks each step on the track, where they are far enough apart. */
  get showTicks(): boolean {
    return this.#lower.showTicks;
  }
  set showTicks(showTicks: boolean) {
    this.#share({ showTicks });
  }

  /** A vertical slider has `min` at the bottom. */
  get orientation(): Orientation {
    return this.#lower.orientation;
  }
  set orientation(orientation: Orientation) {
    this.#share({ orientation });
    this.#styler.refresh();
    this.requestLayout();
  }

  /** 40 pixels across by default, and 32 when `'compact'`. */
  get size(): ControlSize {
    return this.#lower.size;
  }
  set size(size: ControlSize) {
    this.#share({ size });
    this.#styler.refresh();
    this.requestLayout();
  }

  /** Puts a value in words for screen readers. */
  get formatValue(): ((value: number) => string) | null {
    return this.#lower.formatValue;
  }
  set formatValue(formatValue: ((value: number) => string) | null) {
    this.#share({ formatValue });
  }

  /** True from `changeStart` until `changeEnd` or `changeCancel`. */
  get isChanging(): boolean {
    return this.#startValue !== null;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { height, length, trackThickness, thumbSize } = this.#styler.style;
    const across = Math.max(height, trackThickness, thumbSize);
    if (this.#isVertical) this.setContentSize(across, length, widthSpec, heightSpec);
    else this.setContentSize(length, across, widthSpec, heightSpec);
  }

  protected override onLayout(): void {
    const { width, height } = this;
    const [lower, upper] = [this.#lower.center, this.#upper.center];
    const [x, y] = [Math.round((lower.x + upper.x) / 2), Math.round((lower.y + upper.y) / 2)];
    const halves = this.#isVertical
      ? [new Rect(0, y, width, height), new Rect(0, 0, width, y)]
      : [new Rect(0, 0, x, height), new Rect(x, 0, width, height)];
    if (!this.#isVertical && isRtl(this)) halves.reverse();
    [this.#lower, this.#upper].forEach((thumb, index) => {
      const half = halves[index];
      thumb.measure(exactly(Math.max(0, half.width)), exactly(Math.max(0, half.height)));
      thumb.layout(half.left, half.top, half.right, half.bottom);
      thumb.invalidate();
    });
  }

  protected override onDraw(canvas: Canvas): void {
    const { min, value } = this;
    const span = this.max > min ? this.max - min : Infinity;
    const [from, to] = [(value[0] - min) / span, (value[1] - min) / span];
    const tick = this.showTicks ? this.step / span : 0;
    drawTrack(this, this.#styler, canvas, this.#track, { isVertical: this.#isVertical, from, to, tick });
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    this.#lower.enabled = this.#upper.enabled = this.enabled;
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = 'group';
  }

  get #isVertical(): boolean {
    return this.orientation === 'vertical';
  }

  get #track(): Rect {
    const { style } = this.#styler;
    return trackIn(this, this.#isVertical, style, style.trackThickness);
  }

  #share(props: SeekBarProps): void {
    this.#lower.set(props);
    this.#upper.set(props);
    this.#refresh();
  }

  #refresh(): void {
    const [lower, upper] = [this.#lower.value, this.#upper.value];
    this.#lower.semantics = { max: Math.max(lower, upper - this.#minSeparation) };
    this.#upper.semantics = { min: Math.min(upper, lower + this.#minSeparation) };
    this.invalidate();
    if (this.isLaidOut) this.onLayout();
  }

  #onThumbStart(thumb: Thumb): void {
    if (this.#startValue) return;
    const value = (this.#startValue = this.value);
    this.#mayCross = value[0] === value[1] && this.#minSeparation === 0 && thumb.drawableState.includes('dragged');
    this.emit('changeStart', value);
  }

  #onThumbChange(): void {
    this.#refresh();
    this.emit('change', this.value);
  }

  #onThumbEnd(isCanceled: boolean): void {
    const [start, value] = [this.#startValue, this.value];
    if (!start || this.#lower.isChanging || this.#upper.isChanging) return;
    this.#startValue = null;
    this.#mayCross = false;
    if (this.#lower.value > this.#upper.value) {
      this.value = value;
      if (this.hasFocus) (this.#lower.isFocused ? this.#upper : this.#lower).requestFocus();
    }
    // If the other finger's change stands, the edit as a whole was not canceled.
    this.emit(isCanceled && start[0] === value[0] && start[1] === value[1] ? 'changeCancel' : 'changeEnd', value);
  }
}

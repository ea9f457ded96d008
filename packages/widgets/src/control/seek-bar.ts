import { View, type Rect, type RectLike } from '@chromaview/core';
import type { Canvas, DrawableState, FocusDirection, KeyEvent, MotionEvent, Point } from '@chromaview/core';
import type { Semantics, ViewEvents, ViewProps } from '@chromaview/core';
import { describeValue, DragRecognizer, requireBoolean, requireFinite, requireNonNegative } from '@chromaview/core/kit';
import { requireOneOf, requirePositive, Styler } from '@chromaview/core/kit';
import type { Orientation } from '../layout/linear-layout.ts';
import { boxAround, drawHalo, drawPart, withLevel } from './exact-part.ts';
import { seekBarStyle } from './seek-bar-style.ts';
import { SliderScale } from './slider-scale.ts';
import { drawTrack, pointOnTrack, sliderVariants, trackIn, type SliderStyler } from './slider-track.ts';
import { requireSize, isRtl, type ControlSize } from './style.ts';

/**
 * An edit is one drag, one tap or one press of a key, however long it is held. It sends `changeStart`, any number of
 * `change`, and then either `changeEnd` or `changeCancel`. Assigning the value sends nothing.
 */
export interface SliderEvents<Value> extends ViewEvents {
  /** The value before the edit. */
  changeStart: Value;
  /** Each new value on the way. */
  change: Value;
  /** The final value, which may be the first. */
  changeEnd: Value;
  /** Escape or the system ended the edit. The first value is back, and a `change` has said so if it had moved. */
  changeCancel: Value;
}

/** What `SeekBar` and `RangeSlider` share. */
export interface SliderProps<Value> extends ViewProps {
  /** A number, or the two of a `RangeSlider`. */
  value?: Value;
  /** The value at the start of the track. */
  min?: number;
  /** The value at the end of the track. */
  max?: number;
  /** The distance between the values that can be chosen; 0 for any value. */
  step?: number;
  /** What an arrow key adds; null for `step`, or else a hundredth of the range. */
  keyStep?: number | null;
  /** Whether each step is marked on the track. */
  showTicks?: boolean;
  /** Which way the track runs. */
  orientation?: Orientation;
  /** `'compact'` is for dense tools. */
  size?: ControlSize;
  /** Puts a value in words for screen readers, such as "40%". */
  formatValue?: ((value: number) => string) | null;
  /** Listens for `changeStart`. */
  onChangeStart?: (value: Value) => void;
  /** Listens for `change`. */
  onChange?: (value: Value) => void;
  /** Listens for `changeEnd`. */
  onChangeEnd?: (value: Value) => void;
  /** Listens for `changeCancel`. */
  onChangeCancel?: (value: Value) => void;
}

/** The writable properties of `SeekBar`, where each is described. */
export interface SeekBarProps extends SliderProps<number> {}

/** A slider for one number. Name it with `label`. A theme restyles it, or a subclass through `onDrawTrack` and `onDrawThumb`. */
export class SeekBar extends View {
  declare readonly $props: SeekBarProps;
  declare readonly $events: SliderEvents<number>;

  readonly #scale = new SliderScale();
  /** As given, so that it may be assigned before `min` and `max`. */
  #value = 0;
  #showTicks = false;
  #orientation: Orientation = 'horizontal';
  #size: ControlSize = 'default';
  #formatValue: ((value: number) => string) | null = null;
  /** `key` is null for a pointer's edit. */
  #edit: { readonly startValue: number; key: string | null } | null = null;
  /** From the pointer to the middle of the thumb, so that taking hold of the thumb does not move it. */
  #grabOffset = 0;
  /** Where the thumb was taken hold of, until the pointer leaves that place. */
  #restingPosition: number | null = null;
  readonly #styler = new Styler(this, seekBarStyle, { variants: () => sliderVariants(this) });

  readonly #drag = new DragRecognizer(this, {
    axis: () => (this.#isVertical ? 'vertical' : 'horizontal'),
    startsAtOnce: (event) => DragRecognizer.isUncontested(this, event),
    onStart: ({ start }) => this.#grab(this.#along(start)),
    onMove: ({ position }) => this.#dragTo(this.#along(position)),
    onEnd: () => this.#endEdit(),
    onCancel: () => this.#cancelEdit(),
    onTap: ({ position }) => {
      this.#grab(this.#along(position));
      this.#dragTo(this.#along(position));
      this.#endEdit();
    },
  });

  constructor(props?: SeekBarProps) {
    super();
    this.set({ focusable: true, pointerIcon: 'pointer' });
    this.set(props);
  }

  /** It reads within `min` and `max`. Only the user's changes are rounded to `step`. */
  get value(): number {
    return this.#scale.clamp(this.#value);
  }
  set value(value: number) {
    if (requireFinite('value', value) === this.#value) return;
    this.#value = value;
    this.#refresh();
  }

  /** 0 at first. */
  get min(): number {
    return this.#scale.min;
  }
  set min(min: number) {
    this.#scale.min = requireFinite('min', min);
    this.#refresh();
  }

  /** 100 at first. */
  get max(): number {
    return this.#scale.max;
  }
  set max(max: number) {
    this.#scale.max = requireFinite('max', max);
    this.#refresh();
  }

  /** The distance between the values that the user can choose, counted from `min`. 0, as at first, allows any. */
  get step(): number {
    return this.#scale.step;
  }
  set step(step: number) {
    this.#scale.step = requireNonNegative('step', step);
    this.invalidate();
  }

  /** How far an arrow key moves the value. Null, as at first, is `step`, or else a hundredth of the range. */
  get keyStep(): number | null {
    return this.#scale.keyStep;
  }
  set keyStep(step: number | null) {
    this.#scale.keyStep = step === null ? null : requirePositive('keyStep', step);
  }

  /** Marks each step on the track, where they are far enough apart. */
  get showTicks(): boolean {
    return this.#showTicks;
  }
  set showTicks(shows: boolean) {
    this.#showTicks = requireBoolean('showTicks', shows);
    this.invalidate();
  }

  /** A vertical slider has `min` at the bottom. */
  get orientation(): Orientation {
    return this.#orientation;
  }
  set orientation(orientation: Orientation) {
    this.#orientation = requireOneOf('orientation', orientation, ['horizontal', 'vertical']);
    this.sliderStyler.refresh();
    this.requestLayout();
    this.#refresh();
  }

  /** 40 pixels across by default, and 32 when `'compact'`. */
  get size(): ControlSize {
    return this.#size;
  }
  set size(size: ControlSize) {
    this.#size = requireSize(size);
    this.sliderStyler.refresh();
    this.requestLayout();
    this.invalidate();
  }

  /** Puts a value in words for screen readers, such as "40%". */
  get formatValue(): ((value: number) => string) | null {
    return this.#formatValue;
  }
  set formatValue(format: ((value: number) => string) | null) {
    if (format !== null && typeof format !== 'function') {
      throw new TypeError(`formatValue must be a function or null, got ${describeValue(format)}.`);
    }
    this.#formatValue = format;
    this.invalidateSemantics();
  }

  /** True from `changeStart` until `changeEnd` or `changeCancel`. */
  get isChanging(): boolean {
    return this.#edit !== null;
  }

  /** @internal */
  protected get sliderStyler(): SliderStyler {
    return this.#styler;
  }

  /** @internal The thumb's box when its middle is at a point. */
  protected thumbBoxAt(x: number, y: number): RectLike {
    const across = this.thumbRadius;
    const along = (this.sliderStyler.style.thumbLength ?? 2 * across) / 2;
    return this.#isVertical ? boxAround(x, y, across, along) : boxAround(x, y, along, across);
  }

  /** How thick `trackBounds` is. */
  protected get trackThickness(): number {
    return this.sliderStyler.style.trackThickness;
  }

  /** A press this near the middle of the thumb takes hold of it without moving it. */
  protected get thumbRadius(): number {
    return this.sliderStyler.style.thumbSize / 2;
  }

  /** The box along which the middle of the thumb travels, from one end to the other. */
  protected get trackBounds(): Rect {
    return trackIn(this, this.#isVertical, this.sliderStyler.style, this.trackThickness);
  }

  /** Where the middle of the thumb is at a value. It allows for the orientation and for right-to-left. */
  protected pointOf(value: number): Point {
    return pointOnTrack(this, this.trackBounds, this.#isVertical, this.#scale.fractionOf(value));
  }

  /** The last word on a value that the user has chosen. */
  protected constrainValue(value: number): number {
    return value;
  }

  /** Draws the track, under the feedback and the thumb. It may reach past the ends of `track` by half the control's size. */
  protected onDrawTrack(canvas: Canvas, track: Rect): void {
    const scale = this.#scale;
    const tick = this.#showTicks && scale.span > 0 ? scale.step / scale.span : 0;
    const to = scale.fractionOf(this.value);
    drawTrack(this, this.#styler, canvas, track, { isVertical: this.#isVertical, from: 0, to, tick });
  }

  /** Draws the thumb around a point. */
  protected onDrawThumb(canvas: Canvas, x: number, y: number): void {
    const thumb = withLevel(this.sliderStyler.borrow('thumb'), this.#scale.fractionOf(this.value));
    drawPart(canvas, thumb, this.thumbBoxAt(x, y));
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { height, length } = this.sliderStyler.style;
    const across = Math.max(height, this.trackThickness, 2 * this.thumbRadius);
    if (this.#isVertical) this.setContentSize(across, length, widthSpec, heightSpec);
    else this.setContentSize(length, across, widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    const { x, y } = this.pointOf(this.value);
    this.onDrawTrack(canvas, this.trackBounds);
    drawHalo(canvas, this.sliderStyler.part('halo'), x, y, this.sliderStyler.style.height);
    this.onDrawThumb(canvas, x, y);
  }

  protected override onDrawFocusRing(canvas: Canvas): void {
    const { x, y } = this.pointOf(this.value);
    const { focusGap, thumbLength, thumbCornerRadius } = this.sliderStyler.style;
    const room = (this.#isVertical ? this.width : this.height) / 2;
    const across = Math.min(this.thumbRadius + focusGap, room);
    const along = thumbLength === null ? across : thumbLength / 2 + focusGap;
    const box = this.#isVertical ? boxAround(x, y, across, along) : boxAround(x, y, along, across);
    const radius = thumbCornerRadius > 0 ? Math.min(thumbCornerRadius + focusGap, across, along) : 0;
    super.onDrawFocusRing(canvas, { ...box, radius });
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (this.enabled) this.#drag.onTouchEvent(event);
    return true;
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (event.key === 'Escape' && this.#edit) {
      this.#abandon();
      return true;
    }
    const next = this.#scale.valueAfterKey(this.value, event, isRtl(this) && !this.#isVertical);
    if (next === null) return super.onKeyDown(event);
    if (this.#drag.isDragging) return true;
    if (this.#edit) this.#edit.key = event.key;
    else if (this.constrainValue(next) !== this.value) this.#startEdit(event.key);
    this.#changeTo(next);
    return true;
  }

  override onKeyUp(event: KeyEvent): boolean {
    if (this.#edit?.key !== event.key) return super.onKeyUp(event);
    this.#endEdit();
    return true;
  }

  protected override onFocusChanged(isFocused: boolean, direction: FocusDirection | null, from: Rect | null): void {
    super.onFocusChanged(isFocused, direction, from);
    if (!isFocused && this.#edit?.key) this.#endEdit();
  }

  protected override onWindowFocusChanged(hasFocus: boolean): void {
    if (!hasFocus && this.#edit?.key) this.#endEdit();
  }

  protected override onDetachedFromWindow(): void {
    this.#abandon();
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    if (!this.enabled) this.#abandon();
  }

  protected override onCreateDrawableState(): DrawableState[] {
    const isDragged = this.#edit?.key === null;
    return [...super.onCreateDrawableState(), ...(isDragged ? (['dragged'] as const) : [])];
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    const { value, min, orientation } = this;
    Object.assign(semantics, { role: 'slider', value, min, max: Math.max(min, this.max), orientation });
    if (this.#formatValue) semantics.valueText = this.#formatValue(value);
  }

  get #isVertical(): boolean {
    return this.#orientation === 'vertical';
  }

  #along({ x, y }: Point): number {
    return this.#isVertical ? y : x;
  }

  #grab(position: number): void {
    this.root?.commitDraft(); // A finger's drag moves no focus.
    const offset = this.pointOf(this.value)[this.#isVertical ? 'y' : 'x'] - position;
    const isOnThumb = Math.abs(offset) <= Math.max(this.thumbRadius, (this.sliderStyler.style.thumbLength ?? 0) / 2);
    this.#grabOffset = isOnThumb ? offset : 0;
    this.#restingPosition = isOnThumb ? position : null;
    this.#endEdit();
    this.#startEdit(null);
  }

  #dragTo(position: number): void {
    if (position === this.#restingPosition) return;
    this.#restingPosition = null;
    const axis = this.#isVertical ? 'y' : 'x';
    const [start, end] = [this.pointOf(this.min)[axis], this.pointOf(this.max)[axis]];
    if (start !== end) this.#changeTo(this.#scale.valueAt((position + this.#grabOffset - start) / (end - start)));
  }

  #startEdit(key: string | null): void {
    this.#edit = { startValue: this.value, key };
    this.setHasTransientState(true);
    this.refreshDrawableState();
    this.emit('changeStart', this.value);
  }

  #changeTo(wanted: number): void {
    const value = this.constrainValue(wanted);
    if (!this.#edit || value === this.value) return;
    this.value = value;
    this.emit('change', value);
  }

  #endEdit(event: 'changeEnd' | 'changeCancel' = 'changeEnd'): void {
    if (!this.#edit) return;
    this.#edit = null;
    this.setHasTransientState(false);
    this.refreshDrawableState();
    this.emit(event, this.value);
  }

  #cancelEdit(): void {
    if (this.#edit) this.#changeTo(this.#edit.startValue);
    this.#endEdit('changeCancel');
  }

  #abandon(): void {
    this.#drag.cancel();
    this.#cancelEdit();
  }

  #refresh(): void {
    this.invalidate();
    this.invalidateSemantics();
  }
}

import { Color, ColorSpace, type ColorLike, type Rgb } from '@chromaview/colors';
import { LinearGradient, Paint, Rect, type Canvas, type Semantics } from '@chromaview/core';
import { clamp, describeValue, lerp, requireFinite, Styler } from '@chromaview/core/kit';
import { drawPart } from '../control/exact-part.ts';
import { SeekBar, type SeekBarProps } from '../control/seek-bar.ts';
import { sliderVariants, type SliderStyler } from '../control/slider-track.ts';
import { channelSliderStyle } from './channel-slider-style.ts';
import {
  ALPHA,
  channelOf,
  requireModel,
  initialColor,
  ModelColor,
  type Channel,
  type PickerModel,
} from './color-models.ts';
import { requireGamut, gamutFor, gamutName, spansWhere } from './gamut.ts';
import { Memo } from './memo.ts';
import { drawBorder, drawDimmed, drawThumbColor, insetBox, radiusIn } from './painting.ts';

/** One of a model's three coordinates, in the order that CSS writes them, or the alpha. */
export type ColorChannel = 0 | 1 | 2 | 'alpha';

/** The writable properties of `ChannelSlider`, where each is described. */
export interface ChannelSliderProps extends Omit<SeekBarProps, 'value' | 'min' | 'max' | 'showTicks'> {
  color?: ColorLike;
  model?: PickerModel;
  channel?: ColorChannel;
  gamut?: Rgb | null;
}

/** A stop every 15 degrees of hue, which puts one on each corner of HSL. */
const GRADIENT_STEPS = 24;

type Spans = readonly (readonly [number, number])[];

/**
 * A slider for one channel of a color. Its track shows the colors that it leads to, narrows where they are outside the
 * gamut and, in a wider gamut, has a notch where sRGB ends. Its events carry numbers; read `color` in the listener.
 */
export class ChannelSlider extends SeekBar {
  declare readonly $props: ChannelSliderProps;

  #current = initialColor();
  #color = this.#current.color;
  #channel: ColorChannel = 0;
  #gamut: Rgb | null = null;
  readonly #styler = new Styler(this, channelSliderStyle, {
    variants: () => [...sliderVariants(this), this.#channel === 'alpha' && 'alpha'],
  });
  readonly #gradient = new Memo<Paint>();
  readonly #spans = new Memo<{ shown: Spans; srgb: Spans }>();

  constructor(props?: ChannelSliderProps) {
    super();
    this.#configure();
    this.set(props);
  }

  /** As assigned, until the slider changes it and writes it in `model`. A gray with no hue keeps the hue before it. */
  get color(): Color {
    return this.#color;
  }
  set color(color: ColorLike) {
    this.#color = Color.from(color);
    this.#current = this.#current.movedTo(this.#color);
    this.#showValue();
  }

  /** `'oklch'` at first. */
  get model(): PickerModel {
    return this.#current.model;
  }
  set model(model: PickerModel) {
    if (requireModel(model) === this.model) return;
    this.#current = ModelColor.of(this.#color, model);
    this.#configure();
  }

  /** 0 at first. With `model`, it sets the range, the steps and the accessible name. */
  get channel(): ColorChannel {
    return this.#channel;
  }
  set channel(channel: ColorChannel) {
    if (![0, 1, 2, 'alpha'].includes(channel))
      throw new RangeError(`channel must be 0, 1, 2 or 'alpha', got ${describeValue(channel)}.`);
    this.#channel = channel;
    this.#styler.refresh();
    this.#configure();
  }

  /** The gamut that the track shows. Null, as at first, follows `root.displaySpace`. */
  get gamut(): Rgb | null {
    return this.#gamut;
  }
  set gamut(gamut: Rgb | null) {
    this.#gamut = requireGamut('gamut', gamut);
    this.#showValue();
  }

  /** The channel of `color`, kept within the slider's range. Assigning it changes `color`. */
  override get value(): number {
    return super.value;
  }
  override set value(value: number) {
    this.#current = this.#at(clamp(requireFinite('value', value), this.min, this.max));
    this.#color = this.#current.color;
    this.#showValue();
  }

  /** The channel's name, such as "Chroma". It is the accessible name unless there is a `label`. */
  get channelName(): string {
    return this.#spec.name;
  }

  /** The channel's value as it is shown, such as "70%". Unlike `value`, it may lie outside the range. */
  get valueText(): string {
    return (this.formatValue ?? this.#spec.format)(this.#coordinate);
  }

  /** @internal */
  protected override get sliderStyler(): SliderStyler {
    return this.#styler;
  }

  protected override get trackThickness(): number {
    return this.#styler.style.trackThickness;
  }

  protected override get thumbRadius(): number {
    return this.#styler.style.thumbSize / 2;
  }

  protected override onDrawTrack(canvas: Canvas, track: Rect): void {
    const styler = this.#styler;
    const { style } = styler;
    const reach = this.trackThickness / 2;
    const frame = this.#stretch(track, 0, 1, reach);
    const frameRadius = Math.min(reach, radiusIn(this, style.cornerRadius));
    const padding = Math.min(reach, style.trackPadding);
    const [box, radius] = [insetBox(frame, padding), Math.max(0, frameRadius - padding)];
    const paint = this.#trackPaint();
    const drawColors = (): void => {
      canvas.drawRoundRect(box.left, box.top, box.right, box.bottom, radius, paint);
      drawBorder(canvas, this, style, box, radius);
    };
    drawDimmed(canvas, this, style, () => {
      drawPart(canvas, styler.part('track'), frame, frameRadius);
      if (this.#channel === 'alpha') {
        drawPart(canvas, styler.part('checkerboard'), box, radius);
        return drawColors();
      }
      const { shown, srgb } = this.#gamutSpans();
      const thin = style.outOfGamutThickness / 2;
      const line = this.#stretch(track, 0, 1, thin);
      canvas.drawRoundRect(line.left, line.top, line.right, line.bottom, Math.min(thin, radius), paint);
      for (const [from, to] of shown) {
        const part = this.#stretch(track, from, to, reach);
        const count = canvas.save();
        canvas.clipRect(part.left, part.top, part.right, part.bottom);
        drawColors();
        canvas.restoreToCount(count);
      }
      const half = style.notchWidth / 2 / Math.max(track.width, track.height);
      for (const at of srgb.flat()) {
        if (!shown.some(([from, to]) => at > from + 3 * half && at < to - 3 * half)) continue;
        drawPart(canvas, styler.part('notch'), this.#stretch(track, at - half, at + half, reach - padding));
      }
    });
  }

  protected override onDrawThumb(canvas: Canvas, x: number, y: number): void {
    const color = this.#channel === 'alpha' ? this.#color : this.#color.withAlpha(1);
    drawDimmed(canvas, this, this.#styler.style, () => {
      super.onDrawThumb(canvas, x, y);
      drawThumbColor(canvas, this, this.#styler, this.thumbBoxAt(x, y), color);
    });
  }

  protected override onAttachedToWindow(): void {
    super.onAttachedToWindow();
    this.#showValue();
  }

  protected override onDisplaySpaceChanged(): void {
    this.#showValue();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    super.onProvideSemantics(semantics);
    const gamut = gamutFor(this, this.#gamut);
    const isOutside = this.#channel !== 'alpha' && !this.#color.inGamut(gamut);
    semantics.label = this.channelName;
    semantics.valueText = isOutside ? `${this.valueText}, outside ${gamutName(gamut)}` : this.valueText;
  }

  get #spec(): Channel {
    return this.#channel === 'alpha' ? ALPHA : channelOf(this.model, this.#channel);
  }

  get #coordinate(): number {
    return this.#channel === 'alpha' ? this.#color.alpha : this.#current.coords[this.#channel];
  }

  /** All that decides the colors along the track, which leaves out the slider's own value. */
  get #trackInputs(): unknown[] {
    return [
      this.model,
      this.#channel,
      this.min,
      this.max,
      ...this.#current.coords.filter((_, index) => index !== this.#channel),
    ];
  }

  #at(value: number): ModelColor {
    return this.#channel === 'alpha' ? this.#current.withAlpha(value) : this.#current.withCoord(this.#channel, value);
  }

  #colorAt(fraction: number): Color {
    return this.#at(lerp(this.min, this.max, fraction)).color;
  }

  #trackPaint(): Paint {
    const [start, end] = [this.pointOf(this.min), this.pointOf(this.max)];
    return this.#gradient.get([...this.#trackInputs, start.x, start.y, end.x, end.y], () => {
      const colors =
        this.#channel === 'alpha'
          ? [this.#colorAt(0), this.#colorAt(1)]
          : Array.from({ length: GRADIENT_STEPS + 1 }, (_, step) => this.#colorAt(step / GRADIENT_STEPS).withAlpha(1));
      return new Paint({
        shader: new LinearGradient({ colors, startX: start.x, startY: start.y, endX: end.x, endY: end.y }),
      });
    });
  }

  #gamutSpans(): { shown: Spans; srgb: Spans } {
    const gamut = gamutFor(this, this.#gamut);
    return this.#spans.get([...this.#trackInputs, gamut], () => {
      const own = (this.value - this.min) / (this.max - this.min);
      const spansIn = (space: Rgb): Spans => spansWhere((at) => this.#colorAt(at).inGamut(space), own);
      return { shown: spansIn(gamut), srgb: gamut.isSrgb ? [] : spansIn(ColorSpace.get('SRGB')) };
    });
  }

  /** The box of the track between two fractions, `reach` to each side of its middle and past an end that it touches. */
  #stretch(track: Rect, from: number, to: number, reach: number): Rect {
    const [start, end] = [this.pointOf(this.min), this.pointOf(this.max)];
    const overhang = reach / Math.max(track.width, track.height);
    const fractions = [from === 0 ? -overhang : from, to === 1 ? 1 + overhang : to];
    const xs = fractions.map((fraction) => lerp(start.x, end.x, fraction));
    const ys = fractions.map((fraction) => lerp(start.y, end.y, fraction));
    const [dx, dy] = this.orientation === 'vertical' ? [reach, 0] : [0, reach];
    return new Rect(Math.min(...xs) - dx, Math.min(...ys) - dy, Math.max(...xs) + dx, Math.max(...ys) + dy);
  }

  #configure(): void {
    const { min, max, step, keyStep } = this.#spec;
    Object.assign(this, { min, max, step, keyStep });
    this.#showValue();
  }

  #showValue(): void {
    super.value = this.#coordinate;
    this.invalidate();
    this.invalidateSemantics();
  }
}

import { Color, type Triple } from '@chromaview/colors';
import { AngularGradient, Paint, type Canvas, type KeyEvent, type Point, type Semantics } from '@chromaview/core';
import { Styler } from '@chromaview/core/kit';
import { boxAround, drawPart, drawRounded } from '../control/exact-part.ts';
import { isRtl } from '../control/style.ts';
import { ColorControl, roundTo, type ColorControlProps } from './color-control.ts';
import { HUE } from './color-models.ts';
import { maxChroma } from './gamut.ts';
import { hueRingStyle, type HueRingStyle } from './hue-ring-style.ts';
import { Memo } from './memo.ts';
import { drawColorBox, radiusIn } from './painting.ts';

const STOPS = 72;

/** A ring of OKLCH hues, clockwise from 0 at the top, around a patch of the color. */
export class HueRing extends ColorControl {
  /** @internal */
  protected readonly styler: Styler<HueRingStyle> = new Styler(this, hueRingStyle);
  readonly #band = new Memo<Paint>();

  constructor(props?: ColorControlProps) {
    super();
    this.set(props);
  }

  /** @internal */
  protected override get thumbCenter(): Point {
    const { x, y } = this.#circle;
    const angle = (this.coords[2] * Math.PI) / 180;
    const distance = this.#distanceToBand(angle);
    return { x: x + distance * Math.sin(angle), y: y - distance * Math.cos(angle) };
  }

  /** @internal */
  protected override get thumbColor(): Color {
    return this.#bandColor(this.coords[2]);
  }

  /** @internal */
  protected override isOnSurface(x: number, y: number): boolean {
    const circle = this.#circle;
    const { thickness, gap } = this.styler.style;
    const distance = this.#distanceToBand(Math.atan2(x - circle.x, circle.y - y));
    return Math.abs(Math.hypot(x - circle.x, y - circle.y) - distance) <= thickness / 2 + gap;
  }

  /** @internal */
  protected override coordsAt(x: number, y: number): Triple {
    const circle = this.#circle;
    return this.#withHue((Math.atan2(x - circle.x, circle.y - y) * 180) / Math.PI, HUE.step);
  }

  /** @internal */
  protected override coordsAfterKey({ key, isShiftPressed }: KeyEvent): Triple | null {
    if (key === 'Home' || key === 'End') return this.#withHue(key === 'Home' ? 0 : 359, 1);
    const right = isRtl(this) ? -1 : 1;
    const steps = { ArrowUp: 1, ArrowDown: -1, ArrowRight: right, ArrowLeft: -right, PageUp: 15, PageDown: -15 }[key];
    return steps === undefined ? null : this.#withHue(this.coords[2] + steps * (isShiftPressed ? 10 : 1), HUE.step);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { size } = this.styler.style;
    this.setContentSize(size, size, widthSpec, heightSpec);
  }

  /** @internal */
  protected override onDrawSurface(canvas: Canvas): void {
    const { x, y, radius, corner } = this.#circle;
    const { styler, shownGamut } = this;
    const { thickness, gap, thumbSize, gamutMarkInset, gamutMarkSize, bandLightness, bandChroma } = styler.style;
    drawPart(canvas, styler.part('frame'), boxAround(x, y, radius + this.thumbReach));
    const band = this.#band.get([shownGamut, thickness, bandLightness, bandChroma], () => {
      const colors = Array.from({ length: STOPS + 1 }, (_, stop) => this.#bandColor((stop * 360) / STOPS));
      return new Paint({
        shader: new AngularGradient({ centerX: 0, centerY: 0, colors }),
        style: 'stroke',
        strokeWidth: thickness,
      });
    });
    const count = canvas.save();
    canvas.translate(x, y);
    canvas.rotate(-90);
    drawRounded(canvas, boxAround(0, 0, radius), corner, band);
    canvas.restoreToCount(count);
    const inner = radius - thickness / 2 - gap;
    if (inner < thumbSize / 2) return;
    drawColorBox(canvas, this, styler, boxAround(x, y, inner), Math.min(inner, corner), this.color);
    if (this.color.inGamut(shownGamut)) return;
    const offset = (inner - gamutMarkInset) * Math.SQRT1_2;
    const mark = boxAround(isRtl(this) ? x - offset : x + offset, y - offset, gamutMarkSize / 2);
    drawPart(canvas, styler.part('gamutMark'), mark);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    const value = this.coords[2];
    Object.assign(semantics, {
      role: 'slider',
      label: 'Color wheel',
      value,
      min: 0,
      max: 360,
      valueText: `Hue ${HUE.format(value)}`,
    });
  }

  /** The middle line of the band, which leaves room for the thumb. It is a circle if `corner` is as large as `radius`. */
  get #circle(): { x: number; y: number; radius: number; corner: number } {
    const { left, top, right, bottom } = this.padding;
    const [width, height] = [this.width - left - right, this.height - top - bottom];
    const radius = Math.max(0, Math.min(width, height) / 2 - this.thumbReach);
    const corner = Math.min(radius, radiusIn(this, this.styler.style.cornerRadius));
    return { x: left + width / 2, y: top + height / 2, radius, corner };
  }

  /** From the center to the middle line of the band, at an angle in radians. */
  #distanceToBand(angle: number): number {
    const { radius, corner } = this.#circle;
    const [sin, cos] = [Math.abs(Math.sin(angle)), Math.abs(Math.cos(angle))];
    const straight = radius - corner;
    const toSide = radius / Math.max(sin, cos);
    if (toSide * Math.min(sin, cos) <= straight) return toSide;
    // The ray meets the circle of a corner, whose center is `straight` along each axis.
    const toCenter = straight * (sin + cos);
    return toCenter + Math.sqrt(Math.max(0, corner ** 2 - 2 * straight ** 2 + toCenter ** 2));
  }

  #bandColor(hue: number): Color {
    const { bandLightness, bandChroma } = this.styler.style;
    return Color.oklch(bandLightness, Math.min(bandChroma, maxChroma(this.shownGamut, bandLightness, hue)), hue);
  }

  #withHue(degrees: number, step: number): Triple {
    return [this.coords[0], this.startCoords[1], (roundTo(degrees, step) + 720) % 360];
  }
}

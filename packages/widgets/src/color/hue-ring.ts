import { Color, type Triple } from '@chromaview/colors';
import { AngularGradient, Paint, type Canvas, type KeyEvent, type Point, type Semantics } from '@chromaview/core';
import { isRtl } from '../control/style.ts';
import { ColorControl, roundTo, THUMB_RADIUS, type ColorControlProps } from './color-control.ts';
import { HUE } from './color-models.ts';
import { maxChroma } from './gamut.ts';
import { Memo } from './memo.ts';
import { drawColorBox, drawGamutMark, squareAround } from './painting.ts';

const DEFAULT_SIZE = 160;
const THICKNESS = 18;
/** From the middle of the band to the edge of the view: room for the thumb and its focus ring. */
const INSET = THUMB_RADIUS + 3;
const PREVIEW_GAP = 10;
const STOPS = 72;
// The band keeps one lightness, at which every hue is easy to tell, whatever the color's own is.
const BAND_LIGHTNESS = 0.74;
const BAND_CHROMA = 0.16;

/** A ring of OKLCH hues, clockwise from 0 at the top, around a patch of the color. */
export class HueRing extends ColorControl {
  readonly #band = new Memo<Paint>();

  constructor(props?: ColorControlProps) {
    super();
    this.set(props);
  }

  /** @internal */
  protected override get thumbCenter(): Point {
    const { x, y, radius } = this.#circle;
    const angle = (this.coords[2] * Math.PI) / 180;
    return { x: x + radius * Math.sin(angle), y: y - radius * Math.cos(angle) };
  }

  /** @internal */
  protected override get thumbColor(): Color {
    return this.#bandColor(this.coords[2]);
  }

  /** @internal */
  protected override isOnSurface(x: number, y: number): boolean {
    const circle = this.#circle;
    return Math.abs(Math.hypot(x - circle.x, y - circle.y) - circle.radius) <= THICKNESS / 2 + PREVIEW_GAP;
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
    this.setContentSize(DEFAULT_SIZE, DEFAULT_SIZE, widthSpec, heightSpec);
  }

  /** @internal */
  protected override onDrawSurface(canvas: Canvas): void {
    const { x, y, radius } = this.#circle;
    const { resolvedTheme: theme, shownGamut } = this;
    const band = this.#band.get([shownGamut], () => {
      const colors = Array.from({ length: STOPS + 1 }, (_, stop) => this.#bandColor((stop * 360) / STOPS));
      return new Paint({
        shader: new AngularGradient({ centerX: 0, centerY: 0, colors }),
        style: 'stroke',
        strokeWidth: THICKNESS,
      });
    });
    const count = canvas.save();
    canvas.translate(x, y);
    canvas.rotate(-90);
    canvas.drawCircle(0, 0, radius, band);
    canvas.restoreToCount(count);
    const inner = radius - THICKNESS / 2 - PREVIEW_GAP;
    if (inner < THUMB_RADIUS) return;
    drawColorBox(canvas, theme, squareAround(x, y, inner), inner, this.color);
    const offset = (inner - 12) * Math.SQRT1_2;
    if (!this.color.inGamut(shownGamut))
      drawGamutMark(canvas, theme, isRtl(this) ? x - offset : x + offset, y - offset);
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

  /** The middle line of the band. */
  get #circle(): { x: number; y: number; radius: number } {
    const { left, top, right, bottom } = this.padding;
    const [width, height] = [this.width - left - right, this.height - top - bottom];
    return { x: left + width / 2, y: top + height / 2, radius: Math.max(0, Math.min(width, height) / 2 - INSET) };
  }

  #bandColor(hue: number): Color {
    return Color.oklch(BAND_LIGHTNESS, Math.min(BAND_CHROMA, maxChroma(this.shownGamut, BAND_LIGHTNESS, hue)), hue);
  }

  #withHue(degrees: number, step: number): Triple {
    return [this.coords[0], this.startCoords[1], (roundTo(degrees, step) + 720) % 360];
  }
}

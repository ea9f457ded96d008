import { Color, type ColorLike, type Rgb } from '@chromaview/colors';
import { View, type Canvas, type Outline, type Semantics, type ViewProps } from '@chromaview/core';
import { requireBoolean, requireNonNegative, Styler } from '@chromaview/core/kit';
import { boxAround, drawPart } from '../control/exact-part.ts';
import { isRtl } from '../control/style.ts';
import { colorSwatchStyle } from './color-swatch-style.ts';
import { requireGamut, gamutFor, gamutName } from './gamut.ts';
import { drawColorBox, drawDimmed, insetBox, radiusIn } from './painting.ts';

/** The writable properties of `ColorSwatch`, where each is described. */
export interface ColorSwatchProps extends ViewProps {
  color?: ColorLike;
  gamut?: Rgb | null;
  showGamutMark?: boolean;
  cornerRadius?: number;
}

/**
 * A patch of one color, over a checkerboard if that is translucent and with a mark if it is out of gamut. It is one
 * view, and a new color lays nothing out, so it suits list rows. Without a `label` it is decoration.
 */
export class ColorSwatch extends View {
  declare readonly $props: ColorSwatchProps;

  #color = Color.parse('transparent');
  #gamut: Rgb | null = null;
  #showsMark = true;
  #cornerRadius: number | null = null;
  readonly #styler = new Styler(this, colorSwatchStyle);

  constructor(props?: ColorSwatchProps) {
    super();
    this.set(props);
  }

  /** Transparent at first. */
  get color(): Color {
    return this.#color;
  }
  set color(color: ColorLike) {
    if (color === this.#color) return;
    this.#color = Color.from(color);
    this.#refresh();
  }

  /** The gamut that the color is held against. Null, as at first, follows `root.displaySpace`. */
  get gamut(): Rgb | null {
    return this.#gamut;
  }
  set gamut(gamut: Rgb | null) {
    this.#gamut = requireGamut('gamut', gamut);
    this.#refresh();
  }

  /** True at first. */
  get showGamutMark(): boolean {
    return this.#showsMark;
  }
  set showGamutMark(shows: boolean) {
    this.#showsMark = requireBoolean('showGamutMark', shows);
    this.#refresh();
  }

  /** In pixels; the style's at first, which is 8 by default. */
  get cornerRadius(): number {
    return this.#cornerRadius ?? radiusIn(this, this.#styler.style.cornerRadius);
  }
  set cornerRadius(radius: number | null) {
    this.#cornerRadius = radius === null ? null : requireNonNegative('cornerRadius', radius);
    this.invalidate();
  }

  /** Whether the color lies outside `gamut`. */
  get isOutOfGamut(): boolean {
    return !this.#color.inGamut(gamutFor(this, this.#gamut));
  }

  override get outline(): Outline {
    const { left, top, right, bottom } = this.padding;
    const radius = Math.max(
      0,
      Math.min(this.cornerRadius, (this.width - left - right) / 2, (this.height - top - bottom) / 2),
    );
    return { left, top, right: this.width - right, bottom: this.height - bottom, radius };
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { size } = this.#styler.style;
    this.setContentSize(size, size, widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    const { outline } = this;
    const styler = this.#styler;
    const { framePadding, gamutMarkInset, gamutMarkSize } = styler.style;
    const [box, radius] = [insetBox(outline, framePadding), Math.max(0, outline.radius - framePadding)];
    const half = Math.min(box.right - box.left, box.bottom - box.top) / 2;
    if (half < 1) return;
    drawDimmed(canvas, this, styler.style, () => {
      drawPart(canvas, styler.part('frame'), outline, outline.radius);
      drawColorBox(canvas, this, styler, box, radius, this.#color);
      if (!this.#showsMark || !this.isOutOfGamut) return;
      // The mark moves in from a large corner, and shrinks in a small patch.
      const inset = Math.min(half, Math.max(gamutMarkInset, (gamutMarkSize * 5) / 14 + radius * 0.35));
      const x = isRtl(this) ? box.left + inset : box.right - inset;
      drawPart(
        canvas,
        styler.part('gamutMark'),
        boxAround(x, box.top + inset, Math.min(gamutMarkSize / 2, half * 0.7)),
      );
    });
  }

  protected override onAttachedToWindow(): void {
    this.#refresh();
  }

  protected override onDisplaySpaceChanged(): void {
    this.#refresh();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    if (this.label && this.#showsMark && this.isOutOfGamut)
      semantics.description = `Outside ${gamutName(gamutFor(this, this.#gamut))}`;
  }

  #refresh(): void {
    this.invalidate();
    if (this.label) this.invalidateSemantics();
  }
}

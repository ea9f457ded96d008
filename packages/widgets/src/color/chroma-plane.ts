import { Color, ColorSpace, Rgb, type Triple } from '@chromaview/colors';
import { Paint, Rect, type Canvas, type KeyEvent, type Point, type Semantics, type Vertices } from '@chromaview/core';
import { clamp, describeValue, Styler } from '@chromaview/core/kit';
import { drawPart } from '../control/exact-part.ts';
import { isRtl } from '../control/style.ts';
import { chromaPlaneStyle, type ChromaPlaneStyle } from './chroma-plane-style.ts';
import { ColorControl, roundTo, type ColorControlProps } from './color-control.ts';
import { CHROMA, LIGHTNESS, MAX_CHROMA } from './color-models.ts';
import { gamutEdge, gamutName, type EdgePoint } from './gamut.ts';
import { Memo } from './memo.ts';
import { colorIn, drawBorder, insetBox, radiusIn } from './painting.ts';
import { drawPolyline } from './polyline.ts';

/** The writable properties of `ChromaPlane`, where each is described. */
export interface ChromaPlaneProps extends ColorControlProps {
  outlines?: readonly Rgb[];
}

const COLUMNS = 10;

interface Picture {
  readonly mesh: Vertices;
  readonly edge: readonly Point[];
  readonly outlines: readonly (readonly Point[])[];
}

/** The colors of one OKLCH hue, with lightness upward and chroma toward the end, and the outlines of gamuts. */
export class ChromaPlane extends ColorControl {
  declare readonly $props: ChromaPlaneProps;

  /** @internal */
  protected readonly styler: Styler<ChromaPlaneStyle> = new Styler(this, chromaPlaneStyle);
  #outlines: readonly Rgb[] = [ColorSpace.get('SRGB'), ColorSpace.get('DISPLAY_P3')];
  readonly #picture = new Memo<Picture>();

  constructor(props?: ChromaPlaneProps) {
    super();
    this.set(props);
  }

  /** The gamuts that are outlined and named in the legend; sRGB and Display P3 at first. `gamut` is the one filled. */
  get outlines(): readonly Rgb[] {
    return this.#outlines;
  }
  set outlines(gamuts: readonly Rgb[]) {
    if (!Array.isArray(gamuts) || !gamuts.every((gamut) => gamut instanceof Rgb)) {
      throw new TypeError(`outlines must be an array of RGB spaces, got ${describeValue(gamuts)}.`);
    }
    this.#outlines = [...gamuts];
    this.invalidate();
  }

  /** @internal */
  protected override get thumbCenter(): Point {
    return this.#pointOf({ lightness: clamp(this.coords[0], 0, 1), chroma: Math.min(this.coords[1], MAX_CHROMA) });
  }

  /** @internal */
  protected override get thumbColor(): Color {
    return this.color.withAlpha(1);
  }

  /** @internal */
  protected override isOnSurface(): boolean {
    return true;
  }

  /** @internal */
  protected override coordsAt(x: number, y: number): Triple {
    const plot = this.#plot;
    const across = (isRtl(this) ? plot.right - x : x - plot.left) / plot.width;
    return this.#rounded((plot.bottom - y) / plot.height, across * MAX_CHROMA);
  }

  /** @internal */
  protected override coordsAfterKey({ key, isShiftPressed }: KeyEvent): Triple | null {
    const [lightness, chroma] = this.coords;
    if (key === 'Home' || key === 'End') return this.#rounded(lightness, key === 'Home' ? 0 : MAX_CHROMA);
    const right = isRtl(this) ? -1 : 1;
    const up = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[key] ?? 0;
    const across = { ArrowRight: right, ArrowLeft: -right }[key] ?? 0;
    if (up === 0 && across === 0) return null;
    const times = isShiftPressed ? 10 : 1;
    return this.#rounded(lightness + up * times * LIGHTNESS.keyStep, chroma + across * times * CHROMA.keyStep);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { width, height } = this.styler.style;
    this.setContentSize(width, height, widthSpec, heightSpec);
  }

  /** @internal */
  protected override onDrawSurface(canvas: Canvas): void {
    const { shownGamut, thumbReach } = this;
    const { style } = this.styler;
    const plot = this.#plot;
    const hue = this.coords[2];
    const inputs = [hue, shownGamut, this.#outlines, plot.left, plot.top, plot.right, plot.bottom, isRtl(this)];
    const { mesh, edge, outlines } = this.#picture.get(inputs, () => this.#createPicture(hue, shownGamut));
    const [frame, radius] = [insetBox(plot, -thumbReach), Math.min(radiusIn(this, style.cornerRadius), thumbReach)];
    drawPart(canvas, this.styler.part('frame'), frame, radius);
    drawBorder(canvas, this, style, frame, radius);
    canvas.drawVertices(mesh, new Paint());
    // Triangles have hard edges, which a line of the background smooths.
    drawPolyline(canvas, edge, new Paint({ color: colorIn(this, style.color), strokeWidth: 1.5 }), null);
    const line = new Paint({ color: colorIn(this, style.outlineColor), strokeWidth: style.outlineWidth });
    for (const [index, points] of outlines.entries()) drawPolyline(canvas, points, line, this.#dashOf(index));
    this.#drawLegend(canvas, plot, line);
  }

  protected override onFontsChanged(): void {
    this.invalidate();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    const [lightness, chroma] = this.coords;
    const outside = this.color.inGamut(this.shownGamut) ? '' : `, outside ${gamutName(this.shownGamut)}`;
    const valueText = `Lightness ${LIGHTNESS.format(lightness)}, chroma ${CHROMA.format(chroma)}${outside}`;
    Object.assign(semantics, {
      role: 'slider',
      label: 'Color field',
      value: clamp(lightness, 0, 1),
      min: 0,
      max: 1,
      valueText,
    });
  }

  /** It leaves room around it, so that the thumb is whole at its edges. */
  get #plot(): Rect {
    const { padding, thumbReach: inset } = this;
    const [left, top] = [padding.left + inset, padding.top + inset];
    return new Rect(
      left,
      top,
      Math.max(left + 1, this.width - padding.right - inset),
      Math.max(top + 1, this.height - padding.bottom - inset),
    );
  }

  #pointOf({ lightness, chroma }: EdgePoint, plot = this.#plot): Point {
    const across = (chroma / MAX_CHROMA) * plot.width;
    return { x: isRtl(this) ? plot.right - across : plot.left + across, y: plot.bottom - lightness * plot.height };
  }

  #dashOf(index: number): readonly [number, number] | null {
    const { outlineDashes } = this.styler.style;
    return outlineDashes[index % outlineDashes.length] ?? null;
  }

  #rounded(lightness: number, chroma: number): Triple {
    return [
      roundTo(clamp(lightness, 0, 1), LIGHTNESS.step),
      roundTo(clamp(chroma, 0, MAX_CHROMA), CHROMA.step),
      this.coords[2],
    ];
  }

  /** A mesh whose rows end on the gamut's edge. Unlike an image, it costs no upload when the hue changes. */
  #createPicture(hue: number, gamut: Rgb): Picture {
    const plot = this.#plot;
    const edge = gamutEdge(gamut, hue);
    const oklab = ColorSpace.get('OK_LAB');
    const [a, b] = [Math.cos((hue * Math.PI) / 180), Math.sin((hue * Math.PI) / 180)];
    const [positions, indices, colors]: [number[], number[], Color[]] = [[], [], []];
    for (const [row, { lightness, chroma: most }] of edge.entries()) {
      for (let column = 0; column <= COLUMNS; column++) {
        // Colors change fastest near the edge, where a channel falls to zero, so the columns are closer there.
        const chroma = most * (1 - (1 - column / COLUMNS) ** 1.6);
        const { x, y } = this.#pointOf({ lightness, chroma }, plot);
        const [here, below] = [colors.length, colors.length - COLUMNS - 1];
        positions.push(x, y);
        colors.push(new Color(oklab, [lightness, a * chroma, b * chroma]));
        if (row > 0 && column > 0) indices.push(here, here - 1, below, here - 1, below - 1, below);
      }
    }
    const pointsOf = (points: EdgePoint[]): Point[] => points.map((point) => this.#pointOf(point, plot));
    const outlines = this.#outlines.map((each) => pointsOf(each === gamut ? edge : gamutEdge(each, hue)));
    return { mesh: { positions, indices, colors }, edge: pointsOf(edge), outlines };
  }

  /** In the corner of dark and vivid colors, which no real gamut reaches. */
  #drawLegend(canvas: Canvas, plot: Rect, line: Paint): void {
    const { textStyle, textColor, legendLineLength, gap } = this.styler.style;
    const { font, lineHeight } = this.resolvedTheme.type[textStyle];
    const names = this.#outlines.map(gamutName);
    const width = Math.max(...names.map((name) => this.textMeasurer.measure(name, font))) + legendLineLength + gap;
    if (width > plot.width / 2 + this.thumbReach) return;
    const left = isRtl(this) ? plot.left - gap : Math.round(plot.right + gap - width);
    const text = new Paint({ color: colorIn(this, textColor) });
    for (const [index, name] of names.entries()) {
      const y = Math.round(plot.bottom - (names.length - 1 - index) * (lineHeight - 2)) - 0.5;
      drawPolyline(
        canvas,
        [
          { x: left, y },
          { x: left + legendLineLength, y },
        ],
        line,
        this.#dashOf(index),
      );
      canvas.drawText(name, left + legendLineLength + gap, Math.round(y + font.size * 0.36), font, text);
    }
  }
}

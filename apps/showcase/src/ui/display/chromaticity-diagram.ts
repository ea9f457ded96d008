import { ColorSpace, type Color, type Rgb } from '@chromaview/colors';
import { ImageShader, Matrix, MeasureSpec, Paint, Path, View, type Canvas, type Image } from '@chromaview/core';
import { Styler } from '@chromaview/core/kit';
import { spaceLabel, type Swatch } from '../../model/index.ts';
import { editorStyle } from '../kit/editor-style.ts';
import { sample } from '../kit/sample.ts';
import { chromaticityOf, cornersOf, createHueMap, SPECTRAL_LOCUS, type Xy } from './chromaticity.ts';

/** More dots than this only hide each other. */
const MAX_DOTS = 300;
const HUE_MAP_SIZE = 64;
/** What is shown of the plane: all of the locus, and the corners of ACEScg. */
const RANGE = { left: -0.03, right: 0.77, bottom: -0.03, top: 0.87 };
const MAX_HEIGHT = 312;
const REFERENCES = [
  { name: 'SRGB', dash: null },
  { name: 'DISPLAY_P3', dash: [5, 3] },
  { name: 'BT2020', dash: [1.5, 2.5] },
] as const;

/** The CIE 1931 diagram with the display's gamut, three others for scale, and the palette. */
export class ChromaticityDiagram extends View {
  readonly #hues: Image = createHueMap(HUE_MAP_SIZE);
  readonly #dots = new WeakMap<Color, Xy>();
  /** Kept between drawings, since the renderer caches a path's coverage by its identity. */
  readonly #outlines = new Map<Rgb | 'locus', Path>();
  readonly #styler = new Styler(this, editorStyle);
  #swatches: readonly Swatch[] = [];
  #active: Color | null = null;

  constructor() {
    super({ layoutParams: { width: 'match_parent' }, semantics: { role: 'img' } });
  }

  show(swatches: readonly Swatch[], active: Color | null): void {
    this.#swatches = sample(swatches, MAX_DOTS);
    this.#active = active;
    this.label = `Chromaticity diagram of the palette and ${spaceLabel(this.#target)}`;
    this.invalidate();
  }

  get #target(): Rgb {
    return this.root?.displaySpace ?? ColorSpace.get('SRGB');
  }

  /** Pixels for one unit of x or y. */
  get #scale(): number {
    return this.height / (RANGE.top - RANGE.bottom);
  }

  protected override onMeasure(widthSpec: number): void {
    const width = MeasureSpec.getSize(widthSpec);
    this.setMeasuredDimension(width, Math.min(MAX_HEIGHT, width));
  }

  protected override onSizeChanged(): void {
    this.#outlines.clear();
  }

  /** The widest gamuts reach past the range that is shown. */
  protected override get isViewport(): boolean {
    return true;
  }

  protected override onDraw(canvas: Canvas): void {
    this.#drawPlane(canvas);
    this.#drawGamuts(canvas);
    this.#drawDots(canvas);
  }

  #place([x, y]: Xy): [number, number] {
    const scale = this.#scale;
    const left = Math.max(0, (this.width - (RANGE.right - RANGE.left) * scale) / 2 - 16);
    return [left + (x - RANGE.left) * scale, (RANGE.top - y) * scale];
  }

  #outline(of: Rgb | 'locus'): Path {
    let path = this.#outlines.get(of);
    if (!path) {
      const [first, ...rest] = (of === 'locus' ? SPECTRAL_LOCUS : cornersOf(of)).map((xy) => this.#place(xy));
      path = new Path().moveTo(...first);
      for (const point of rest) path.lineTo(...point);
      this.#outlines.set(of, path.close());
    }
    return path;
  }

  #drawPlane(canvas: Canvas): void {
    const localMatrix = new Matrix();
    localMatrix.setScale(this.#scale / HUE_MAP_SIZE, this.#scale / HUE_MAP_SIZE);
    localMatrix.postTranslate(...this.#place([0, 1]));
    const hues = new Paint({ shader: new ImageShader({ image: this.#hues, localMatrix }) });
    canvas.drawPath(this.#outline('locus'), hues.set({ alpha: 0.14 }));
    canvas.drawPath(this.#outline(this.#target), hues.set({ alpha: 0.3 }));
  }

  #drawGamuts(canvas: Canvas): void {
    const { colors, type } = this.resolvedTheme;
    const target = this.#target;
    const line = new Paint({ style: 'stroke', strokeJoin: 'round', color: colors.outline });
    const gamuts = REFERENCES.map(({ name, dash }) => ({
      space: ColorSpace.get(name),
      line: line.clone().set({ dash }),
    }));
    const shown = [
      { space: target, line: line.set({ color: colors.onSurface, strokeWidth: 1.75 }) },
      ...gamuts.filter(({ space }) => space !== target),
    ];
    const left = this.width - 96;
    for (const [index, gamut] of shown.entries()) {
      const y = 12 + index * 18;
      const text = new Paint({ color: index === 0 ? colors.onSurface : colors.onSurfaceVariant });
      const name = gamut.space.id === ColorSpace.MIN_ID ? 'ICC profile' : spaceLabel(gamut.space);
      canvas.drawPath(this.#outline(gamut.space), gamut.line);
      canvas.drawLine(left, y, left + 18, y, gamut.line);
      canvas.drawText(name, left + 24, y + 4, type.labelSmall.font, text);
    }
  }

  #drawDots(canvas: Canvas): void {
    const { colors } = this.resolvedTheme;
    const target = this.#target;
    const { isSquare } = this.#styler.style;
    const paint = new Paint();
    const dot = (color: Color, radius: number, border: number, borderColor: Color): void => {
      let xy = this.#dots.get(color);
      if (!xy) this.#dots.set(color, (xy = chromaticityOf(color)));
      const [x, y] = this.#place(xy);
      paint.color = color.alpha < 1 ? color.withAlpha(1) : color;
      const box = [x - radius, y - radius, x + radius, y + radius];
      const [left, top, right, bottom] = isSquare ? box.map(Math.round) : box;
      canvas.drawBox(left, top, right, bottom, isSquare ? 0 : radius, paint, border, borderColor);
    };
    const radius = this.#swatches.length > 100 ? 3 : 4.5;
    for (const { color } of this.#swatches)
      dot(color, radius, 1, color.inGamut(target) ? colors.surface : colors.onSurface);
    if (!this.#active) return;
    dot(this.#active, 9, 2, colors.onSurface);
    dot(this.#active, 7, 2, colors.surface);
  }
}

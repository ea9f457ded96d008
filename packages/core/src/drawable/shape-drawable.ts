import { Color } from '@chromaview/colors';
import { NO_INSETS, type Insets } from '../geometry/insets.ts';
import type { Canvas } from '../graphics/canvas.ts';
import type { Gradient } from '../graphics/gradient.ts';
import { Paint } from '../graphics/paint.ts';
import { Path } from '../graphics/path.ts';
import { fitRadii, growRadii, type Radii } from '../graphics/radii.ts';
import { requireNonNegative, requireOneOf, requirePositive } from '../support/checks.ts';
import { requireCornerRadius, requireIntrinsicSize, mirrorInsets, outlineOf, resolveRadii, toInsets } from './box.ts';
import type { CornerRadius } from './box.ts';
import { requireStatefulColor, type StatefulColor } from './color-state-list.ts';
import { Drawable, type DrawableProps, type Outline } from './drawable.ts';
import { fillPaint, strokePaint } from './scratch-paint.ts';
import { requireGradient, createGradient, type ShapeGradient } from './shape-gradient.ts';

const SHAPES = ['rectangle', 'oval', 'ring', 'line'] as const;
/** The outline that a `ShapeDrawable` draws. */
export type ShapeKind = (typeof SHAPES)[number];

/** The writable properties of `ShapeDrawable`, where each is described. */
export interface ShapeDrawableProps extends DrawableProps {
  shape?: ShapeKind;
  color?: StatefulColor | null;
  gradient?: ShapeGradient | null;
  cornerRadius?: CornerRadius;
  strokeWidth?: number;
  strokeColor?: StatefulColor;
  strokeDash?: readonly number[] | null;
  thickness?: number;
  useLevel?: boolean;
  padding?: number | Partial<Insets>;
  intrinsicWidth?: number;
  intrinsicHeight?: number;
}

/** @inline */
type ShapeValues = Required<Omit<ShapeDrawableProps, keyof DrawableProps | 'padding'>> & { padding: Insets };

let transparent: Color | undefined;

/** A rounded rectangle, an oval, a ring or a line, with a color or a gradient and a border inside its edge. */
export class ShapeDrawable extends Drawable<ShapeValues> {
  declare readonly $props: ShapeDrawableProps;

  #shader: { readonly gradient: Gradient; readonly colors: readonly Color[]; readonly isMirrored: boolean } | null =
    null;

  constructor(props?: ShapeDrawableProps) {
    super({
      shape: 'rectangle',
      color: null,
      gradient: null,
      cornerRadius: 0,
      strokeWidth: 0,
      strokeColor: 'outline',
      strokeDash: null,
      thickness: 4,
      useLevel: false,
      padding: NO_INSETS,
      intrinsicWidth: -1,
      intrinsicHeight: -1,
    });
    this.set(props);
  }

  /** A `'ring'` is filled to its `thickness` and has no border. A `'line'` is only a stroke, along the longer side. */
  get shape(): ShapeKind {
    return this.shared.shape;
  }
  set shape(value: ShapeKind) {
    this.setShared('shape', requireOneOf('shape', value, SHAPES));
  }

  /** The fill; none by default. CSS text reads back as a `Color`. */
  get color(): StatefulColor | null {
    return this.shared.color;
  }
  set color(value: StatefulColor | null) {
    this.setShared('color', value === null ? null : requireStatefulColor('color', value));
  }

  /** Fills in place of `color`. */
  get gradient(): ShapeGradient | null {
    return this.shared.gradient;
  }
  set gradient(value: ShapeGradient | null) {
    this.setShared('gradient', value === null ? null : requireGradient(value));
  }

  /** Of a rectangle; 0 by default. */
  get cornerRadius(): CornerRadius {
    return this.shared.cornerRadius;
  }
  set cornerRadius(value: CornerRadius) {
    this.setShared('cornerRadius', requireCornerRadius(value));
  }

  /** 0, the default, is no border. */
  get strokeWidth(): number {
    return this.shared.strokeWidth;
  }
  set strokeWidth(value: number) {
    this.setShared('strokeWidth', requireNonNegative('strokeWidth', value));
  }

  /** `'outline'` by default. */
  get strokeColor(): StatefulColor {
    return this.shared.strokeColor;
  }
  set strokeColor(value: StatefulColor) {
    this.setShared('strokeColor', requireStatefulColor('strokeColor', value));
  }

  /** The lengths of dashes and gaps in turn, or null for a solid border. */
  get strokeDash(): readonly number[] | null {
    return this.shared.strokeDash;
  }
  set strokeDash(value: readonly number[] | null) {
    this.setShared('strokeDash', new Paint({ dash: value }).dash);
  }

  /** Of a ring; 4 by default. */
  get thickness(): number {
    return this.shared.thickness;
  }
  set thickness(value: number) {
    this.setShared('thickness', requirePositive('thickness', value));
  }

  /** Whether a ring is drawn only as far round, clockwise from the top, as `level` says. */
  get useLevel(): boolean {
    return this.shared.useLevel;
  }
  set useLevel(value: boolean) {
    this.setShared('useLevel', value);
  }

  /** Left and right change sides when mirrored. */
  override get padding(): Insets {
    return mirrorInsets(this.shared.padding, this.isMirrored);
  }
  override set padding(value: number | Partial<Insets>) {
    this.setShared('padding', toInsets('padding', value));
  }

  /** -1, the default, is none. */
  override get intrinsicWidth(): number {
    return this.shared.intrinsicWidth;
  }
  override set intrinsicWidth(value: number) {
    this.setShared('intrinsicWidth', requireIntrinsicSize('intrinsicWidth', value));
  }

  /** -1, the default, is none. */
  override get intrinsicHeight(): number {
    return this.shared.intrinsicHeight;
  }
  override set intrinsicHeight(value: number) {
    this.setShared('intrinsicHeight', requireIntrinsicSize('intrinsicHeight', value));
  }

  override get outline(): Outline | null {
    return this.shape === 'ring' || this.shape === 'line' ? null : outlineOf(this.bounds, this.#radii);
  }

  override get canApplyTheme(): boolean {
    return super.canApplyTheme || typeof this.cornerRadius === 'string';
  }

  draw(canvas: Canvas): void {
    const { shape, color, gradient, strokeWidth, strokeColor, strokeDash } = this.shared;
    const { bounds } = this;
    if (bounds.isEmpty) return;
    if (shape === 'line') return this.#drawLine(canvas);
    if (shape === 'ring') return this.#drawRing(canvas);

    const { left, top, right, bottom } = bounds;
    const hasFill = color !== null || gradient !== null;
    const paint = this.applyEffects(fillPaint(this.#fillColor, this.#gradientShader));
    const isEllipse = shape === 'oval' && bounds.width !== bounds.height;
    if (isEllipse || strokeDash) {
      if (hasFill && isEllipse) canvas.drawOval(left, top, right, bottom, paint);
      else if (hasFill) canvas.drawRoundRect(left, top, right, bottom, this.#radii, paint);
      if (strokeWidth > 0) this.#strokeEdge(canvas, isEllipse);
    } else if (strokeWidth > 0) {
      canvas.drawBox(left, top, right, bottom, this.#radii, paint, strokeWidth, this.resolveColor(strokeColor));
    } else if (typeof color === 'string' && color.startsWith('surfaceContainer') && this.theme.isForcedColors) {
      // Forced colors make all surfaces alike, and a card or a menu would vanish without an edge.
      canvas.drawBox(left, top, right, bottom, this.#radii, paint, 1, this.theme.colors.outline);
    } else if (hasFill) {
      canvas.drawRoundRect(left, top, right, bottom, this.#radii, paint);
    }
  }

  protected override get colorsInUse(): readonly (StatefulColor | null)[] {
    const { color, gradient, strokeWidth, strokeColor } = this.shared;
    return [...(gradient?.colors ?? [color]), strokeWidth > 0 ? strokeColor : null];
  }

  protected override onBoundsChange(): void {
    this.#shader = null;
  }

  protected override onSharedChange(): void {
    this.#shader = null;
  }

  protected override onLevelChange(): boolean {
    return this.useLevel;
  }

  get #radii(): Radii {
    return this.shape === 'oval' ? Infinity : resolveRadii(this.cornerRadius, this, this.isMirrored);
  }

  get #fillColor(): Color {
    const { color } = this.shared;
    return color === null ? (transparent ??= Color.parse('transparent')) : this.resolveColor(color);
  }

  /** Kept from one drawing to the next, because the renderer prepares a ramp of colors for each gradient object. */
  get #gradientShader(): Gradient | null {
    const { gradient } = this.shared;
    if (!gradient) return null;
    const colors = gradient.colors.map((color) => this.resolveColor(color));
    const { isMirrored } = this;
    if (this.#shader?.isMirrored !== isMirrored || this.#shader.colors.some((old, index) => old !== colors[index])) {
      this.#shader = { colors, isMirrored, gradient: createGradient(gradient, colors, this.bounds, isMirrored) };
    }
    return this.#shader.gradient;
  }

  #strokePaint(width: number): Paint {
    return this.applyEffects(strokePaint(this.resolveColor(this.strokeColor), width, 'butt', this.strokeDash));
  }

  #strokeEdge(canvas: Canvas, isEllipse: boolean): void {
    const { left, top, right, bottom, width, height } = this.bounds;
    const half = Math.min(this.strokeWidth, width / 2, height / 2) / 2;
    const edges = [left + half, top + half, right - half, bottom - half] as const;
    if (!this.strokeDash) {
      // Only an ellipse gets here. As in CSS its inner edge is an ellipse too, which that of a stroke is not.
      const border = new Path(undefined, 'evenodd').addOval(left, top, right, bottom);
      border.addOval(left + half * 2, top + half * 2, right - half * 2, bottom - half * 2);
      return canvas.drawPath(border, this.applyEffects(fillPaint(this.resolveColor(this.strokeColor))));
    }
    const paint = this.#strokePaint(half * 2);
    if (isEllipse) canvas.drawOval(...edges, paint);
    else canvas.drawRoundRect(...edges, growRadii(fitRadii(this.#radii, width, height), -half), paint);
  }

  #drawLine(canvas: Canvas): void {
    const { strokeWidth } = this;
    if (strokeWidth === 0) return;
    const { left, top, right, bottom, width, height } = this.bounds;
    // The middle of the stroke is placed so that its edges fall on whole pixels.
    const middle = Math.floor((Math.min(width, height) - strokeWidth) / 2) + strokeWidth / 2;
    if (width >= height) canvas.drawLine(left, top + middle, right, top + middle, this.#strokePaint(strokeWidth));
    else canvas.drawLine(left + middle, top, left + middle, bottom, this.#strokePaint(strokeWidth));
  }

  #drawRing(canvas: Canvas): void {
    const { left, top, width, height } = this.bounds;
    const outerRadius = Math.min(width, height) / 2;
    const thickness = Math.min(this.thickness, outerRadius);
    const [x, y, radius] = [left + width / 2, top + height / 2, outerRadius - thickness / 2];
    const paint = this.applyEffects(strokePaint(this.#fillColor, thickness));
    paint.shader = this.#gradientShader;
    const sweep = (this.useLevel ? this.level / Drawable.MAX_LEVEL : 1) * (this.isMirrored ? -360 : 360);
    canvas.drawArc(x - radius, y - radius, x + radius, y + radius, -90, sweep, false, paint);
  }
}

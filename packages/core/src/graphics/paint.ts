import { Color, type ColorLike } from '@chromaview/colors';
import { describeValue, requireFinite, requireInRange, requireInstance } from '../support/checks.ts';
import { requireNonNegative, requireOneOf, requirePositive } from '../support/checks.ts';
import { assignProps } from '../support/props.ts';
import { BLEND_MODES, type BlendMode } from './blend-mode.ts';
import { ColorFilter } from './color-filter.ts';
import { requireColor } from './color-input.ts';
import { Shader } from './shader.ts';

/** Whether a shape's inside or its outline is drawn. */
export type PaintStyle = 'fill' | 'stroke';
/** The shape of the ends of a stroke, as in SVG. */
export type StrokeCap = 'butt' | 'round' | 'square';
/** The shape of the corners of a stroke, as in SVG. */
export type StrokeJoin = 'miter' | 'round' | 'bevel';

/** The writable properties of `Paint`, where each is described. */
export interface PaintProps {
  color?: ColorLike;
  alpha?: number;
  shader?: Shader | null;
  colorFilter?: ColorFilter | null;
  blendMode?: BlendMode;
  style?: PaintStyle;
  strokeWidth?: number;
  strokeCap?: StrokeCap;
  strokeJoin?: StrokeJoin;
  strokeMiter?: number;
  dash?: readonly number[] | null;
  dashOffset?: number;
}

/** Where the color of a draw call comes from, and how it meets what lies beneath. */
export interface Brush {
  readonly color: Color;
  readonly alpha: number;
  readonly shader: Shader | null;
  readonly colorFilter: ColorFilter | null;
  readonly blendMode: BlendMode;
}

export interface Stroke {
  readonly width: number;
  readonly cap: StrokeCap;
  readonly join: StrokeJoin;
  readonly miter: number;
  readonly dash: readonly number[] | null;
  readonly dashOffset: number;
}

const DEFAULT_STROKE: Stroke = { width: 1, cap: 'butt', join: 'miter', miter: 4, dash: null, dashOffset: 0 };
let defaultBrush: Brush | undefined;

/** Opaque black, drawn over what lies beneath. */
export function plainBrush(): Brush {
  return (defaultBrush ??= makeBrush(Color.parse('#000'), 1, null, null, 'src_over'));
}

export function makeBrush(
  color: Color,
  alpha: number,
  shader: Shader | null,
  colorFilter: ColorFilter | null,
  blendMode: BlendMode,
): Brush {
  return { color, alpha, shader, colorFilter, blendMode };
}

/** How to draw: color, stroke and blending. A draw call copies what it needs, so one paint can be changed and reused. */
export class Paint {
  #color = plainBrush().color;
  #alpha = 1;
  #shader: Shader | null = null;
  #colorFilter: ColorFilter | null = null;
  #blendMode: BlendMode = 'src_over';
  #style: PaintStyle = 'fill';
  #stroke = DEFAULT_STROKE;
  #brush: Brush | null = null;

  constructor(props?: PaintProps) {
    assignProps(this, props);
  }

  /** Assigns several properties. */
  set(props: PaintProps | undefined): this {
    assignProps(this, props);
    return this;
  }

  /** A copy that changes independently. */
  clone(): Paint {
    const copy = new Paint({ ...this.brush, style: this.#style });
    copy.#stroke = this.#stroke;
    return copy;
  }

  /** Black by default. Not used while there is a `shader`. */
  get color(): Color {
    return this.#color;
  }
  set color(value: ColorLike) {
    this.#color = requireColor('color', value);
    this.#brush = null;
  }

  /** From 0 to 1. It multiplies the alpha of the color or the shader, after the color filter. */
  get alpha(): number {
    return this.#alpha;
  }
  set alpha(value: number) {
    this.#alpha = requireInRange('alpha', value, 0, 1);
    this.#brush = null;
  }

  /** A gradient or an image to draw with in place of `color`; null for none. */
  get shader(): Shader | null {
    return this.#shader;
  }
  set shader(value: Shader | null) {
    this.#shader = value === null ? null : requireInstance('shader', value, Shader);
    this.#brush = null;
  }

  /** Changes each color before it is blended; null for none. */
  get colorFilter(): ColorFilter | null {
    return this.#colorFilter;
  }
  set colorFilter(value: ColorFilter | null) {
    this.#colorFilter = value === null ? null : requireInstance('colorFilter', value, ColorFilter);
    this.#brush = null;
  }

  /** `'src_over'` by default. Every other mode costs a draw call and a copy of the pixels beneath. */
  get blendMode(): BlendMode {
    return this.#blendMode;
  }
  set blendMode(value: BlendMode) {
    this.#blendMode = requireOneOf('blendMode', value, BLEND_MODES);
    this.#brush = null;
  }

  /** `'fill'` by default. */
  get style(): PaintStyle {
    return this.#style;
  }
  set style(value: PaintStyle) {
    this.#style = requireOneOf('style', value, ['fill', 'stroke']);
  }

  /** Centered on the outline; 1 by default. 0 is a hairline: one device pixel at any scale. */
  get strokeWidth(): number {
    return this.#stroke.width;
  }
  set strokeWidth(value: number) {
    if (value !== this.#stroke.width) this.#changeStroke({ width: requireNonNegative('strokeWidth', value) });
  }

  /** `'butt'` by default. */
  get strokeCap(): StrokeCap {
    return this.#stroke.cap;
  }
  set strokeCap(value: StrokeCap) {
    this.#changeStroke({ cap: requireOneOf<StrokeCap>('strokeCap', value, ['butt', 'round', 'square']) });
  }

  /** `'miter'` by default. */
  get strokeJoin(): StrokeJoin {
    return this.#stroke.join;
  }
  set strokeJoin(value: StrokeJoin) {
    this.#changeStroke({ join: requireOneOf<StrokeJoin>('strokeJoin', value, ['miter', 'round', 'bevel']) });
  }

  /** The longest miter, in stroke widths, before a corner is beveled; 4 by default. */
  get strokeMiter(): number {
    return this.#stroke.miter;
  }
  set strokeMiter(value: number) {
    this.#changeStroke({ miter: requirePositive('strokeMiter', value) });
  }

  /** The lengths of dashes and gaps in turn, or null for a solid stroke. */
  get dash(): readonly number[] | null {
    return this.#stroke.dash;
  }
  set dash(value: readonly number[] | null) {
    if (value !== null && !Array.isArray(value)) {
      throw new TypeError(`dash must be an array of lengths or null, got ${describeValue(value)}.`);
    }
    const lengths = value?.map((length: number, index) => requireNonNegative(`dash[${index}]`, length));
    this.#changeStroke({ dash: lengths?.some((length) => length > 0) ? Object.freeze(lengths) : null });
  }

  /** How far into the dash pattern a stroke starts. */
  get dashOffset(): number {
    return this.#stroke.dashOffset;
  }
  set dashOffset(value: number) {
    this.#changeStroke({ dashOffset: requireFinite('dashOffset', value) });
  }

  /** @internal An immutable copy, shared by the draw calls made before the next change. */
  get brush(): Brush {
    return (this.#brush ??= makeBrush(this.#color, this.#alpha, this.#shader, this.#colorFilter, this.#blendMode));
  }

  /** @internal Immutable, and there whatever the style. */
  get stroke(): Stroke {
    return this.#stroke;
  }

  #changeStroke(changes: Partial<Stroke>): void {
    this.#stroke = { ...this.#stroke, ...changes };
  }
}

import type { Canvas } from '../graphics/canvas.ts';
import { Paint } from '../graphics/paint.ts';
import type { FillRule } from '../graphics/path-data.ts';
import { Path } from '../graphics/path.ts';
import { describeValue, requireFinite, requireNonNegative, requirePositive } from '../support/checks.ts';
import { requireStatefulColor, type StatefulColor } from './color-state-list.ts';
import { Drawable, type DrawableProps } from './drawable.ts';

/** One outline of an icon that has several. */
export interface IconPart {
  /** SVG path text or a `Path`, in the coordinates of `viewBox`. */
  readonly path: string | Path;
  /** The icon's own by default. */
  readonly color?: StatefulColor;
  /** The icon's own by default. */
  readonly strokeWidth?: number;
  /** Which parts of a path that crosses itself are inside. */
  readonly fillRule?: FillRule;
}

/** SVG path text, a `Path`, or several parts from back to front. */
export type IconPath = string | Path | readonly IconPart[];

/** The side of a square at the origin, or `[x, y, width, height]` as in SVG. */
export type IconViewBox = number | readonly [number, number, number, number];

/** The writable properties of `IconDrawable`, where each is described. */
export interface IconDrawableProps extends DrawableProps {
  path?: IconPath;
  viewBox?: IconViewBox;
  size?: number;
  color?: StatefulColor;
  strokeWidth?: number;
}

/** @inline */
interface ParsedPart extends IconPart {
  readonly path: Path;
}

/** @inline */
interface IconValues {
  outlines: { readonly given: IconPath; readonly parts: readonly ParsedPart[] };
  viewBox: readonly [number, number, number, number];
  size: number;
  color: StatefulColor;
  strokeWidth: number;
}

/** The same text gives the same path, so that the renderer rasterizes an icon once however many rows show it. */
const parsedPaths = new Map<string, Path>();
const MAX_PARSED_PATHS = 1000;

let paint: Paint | undefined;

/** A vector icon, as large as fits in its bounds without changing its proportions, and centered in them. */
export class IconDrawable extends Drawable<IconValues> {
  declare readonly $props: IconDrawableProps;

  constructor(props?: IconDrawableProps) {
    const outlines = { given: '', parts: [] };
    super({ outlines, viewBox: [0, 0, 24, 24], size: 24, color: 'onSurfaceVariant', strokeWidth: 0 });
    this.set(props);
  }

  /** A `Path` is copied: assign it again after changing it. */
  get path(): IconPath {
    return this.shared.outlines.given;
  }
  set path(value: IconPath) {
    if (typeof value === 'string' && value === this.path) return;
    const parts: readonly IconPart[] = Array.isArray(value) ? value : [{ path: value as string | Path }];
    this.setShared('outlines', { given: value, parts: parts.map(parsePart) });
  }

  /** The coordinates that `path` is written in; 24 by default. Material Symbols use `[0, -960, 960, 960]`. */
  get viewBox(): readonly [number, number, number, number] {
    return this.shared.viewBox;
  }
  set viewBox(value: IconViewBox) {
    const box = typeof value === 'number' ? [0, 0, value, value] : value;
    if (!Array.isArray(box) || box.length !== 4) {
      throw new TypeError(`viewBox must be a number or [x, y, width, height], got ${describeValue(value)}.`);
    }
    this.setShared('viewBox', [
      requireFinite('The x of viewBox', box[0]),
      requireFinite('The y of viewBox', box[1]),
      requirePositive('The width of viewBox', box[2]),
      requirePositive('The height of viewBox', box[3]),
    ]);
  }

  /** The intrinsic length of the longer side; 24 by default. */
  get size(): number {
    return this.shared.size;
  }
  set size(value: number) {
    this.setShared('size', requirePositive('size', value));
  }

  /** `'onSurfaceVariant'` by default. */
  get color(): StatefulColor {
    return this.shared.color;
  }
  set color(value: StatefulColor) {
    this.setShared('color', requireStatefulColor('color', value));
  }

  /** 0, the default, fills the path. Any other width, in the units of `viewBox`, strokes it with round ends. */
  get strokeWidth(): number {
    return this.shared.strokeWidth;
  }
  set strokeWidth(value: number) {
    this.setShared('strokeWidth', requireNonNegative('strokeWidth', value));
  }

  override get intrinsicWidth(): number {
    return this.#intrinsicLength(this.viewBox[2]);
  }

  override get intrinsicHeight(): number {
    return this.#intrinsicLength(this.viewBox[3]);
  }

  draw(canvas: Canvas): void {
    const { left, top, width, height, isEmpty } = this.bounds;
    const { parts } = this.shared.outlines;
    if (isEmpty || parts.length === 0) return;
    const [x, y, boxWidth, boxHeight] = this.viewBox;
    const scale = Math.min(width / boxWidth, height / boxHeight);
    // Icons are drawn on a pixel grid, which half a pixel of centering would blur.
    const offsetX = left + Math.floor((width - boxWidth * scale) / 2 + 1e-6);
    const offsetY = top + Math.floor((height - boxHeight * scale) / 2 + 1e-6);
    const { isMirrored } = this;
    canvas.save();
    canvas.translate(offsetX + (isMirrored ? x + boxWidth : -x) * scale, offsetY - y * scale);
    if (isMirrored || scale !== 1) canvas.scale(isMirrored ? -scale : scale, scale);
    paint ??= new Paint({ strokeCap: 'round', strokeJoin: 'round' });
    for (const { path, color = this.color, strokeWidth = this.strokeWidth } of parts) {
      paint.color = this.resolveColor(color);
      paint.style = strokeWidth > 0 ? 'stroke' : 'fill';
      paint.strokeWidth = strokeWidth;
      canvas.drawPath(path, this.applyEffects(paint));
    }
    canvas.restore();
  }

  protected override get colorsInUse(): readonly StatefulColor[] {
    return this.shared.outlines.parts.map((part) => part.color ?? this.color);
  }

  #intrinsicLength(side: number): number {
    return Math.max(1, Math.round((this.size * side) / Math.max(this.viewBox[2], this.viewBox[3])));
  }
}

function parsePart(part: IconPart): ParsedPart {
  if (typeof part?.path !== 'string' && !(part?.path instanceof Path)) {
    throw new TypeError(
      `path must be SVG path text, a Path or an array of { path }, got ${describeValue(part?.path)}.`,
    );
  }
  const { path, color, strokeWidth, fillRule } = part;
  return {
    path: typeof path === 'string' ? parsePath(path, fillRule) : new Path(path, fillRule),
    color: color === undefined ? undefined : requireStatefulColor('A part’s color', color),
    strokeWidth: strokeWidth === undefined ? undefined : requireNonNegative('A part’s strokeWidth', strokeWidth),
  };
}

function parsePath(text: string, fillRule: FillRule | undefined): Path {
  const key = fillRule ? `${fillRule} ${text}` : text;
  let path = parsedPaths.get(key);
  if (!path) {
    if (parsedPaths.size >= MAX_PARSED_PATHS) parsedPaths.clear();
    parsedPaths.set(key, (path = new Path(text, fillRule)));
  }
  return path;
}

import { Color, ColorSpace, type Connector, type GamutMapping, type Rgb } from '@chromaview/colors';
import type { ColorFilter } from '../../graphics/color-filter.ts';
import { clamp } from '../../support/math.ts';
import { ColorCache } from './color-cache.ts';
import { blendingSpaceOf } from './display.ts';
import { PixelConversion } from './pixel-conversion.ts';

/** Unpremultiplied components in the blending space, and an alpha that is negative if the color is to be marked. */
const converted = new Float64Array(4);

/**
 * The one way from a paint's colors to the numbers that are drawn. It is immutable: a change of display makes a new one.
 * Single colors are converted here in float64; for pixels it gives the parameters of the same steps to a shader.
 */
export class ColorPipeline {
  readonly target: Rgb;
  /** The space of the numbers in the surface. */
  readonly blending: Rgb;
  readonly gamutMapping: GamutMapping;
  /** Whether colors outside the gamut are hatched. */
  readonly marksGamut: boolean;
  readonly #min: number;
  readonly #max: number;
  readonly #cache = new ColorCache();
  #connector: Connector;
  readonly #conversions = new WeakMap<Rgb, WeakMap<object, PixelConversion | null>>();

  constructor(target: Rgb, gamutMapping: GamutMapping, marksGamut: boolean) {
    this.target = target;
    this.blending = blendingSpaceOf(target);
    this.gamutMapping = gamutMapping;
    this.marksGamut = marksGamut;
    this.#connector = ColorSpace.connect(this.blending, this.blending);
    this.#min = this.blending.getMinValue(0);
    this.#max = this.blending.getMaxValue(0);
  }

  /** Writes premultiplied RGBA. While `marksGamut`, the alpha of a color that did not fit is negated. */
  write(color: Color, filter: ColorFilter | null, opacity: number, out: Float32Array, at: number): void {
    if (filter) {
      this.#convert(applyFilter(color, filter));
      return premultiply(converted, 0, opacity, out, at);
    }
    let offset = this.#cache.find(color);
    if (offset === undefined) {
      this.#convert(color);
      offset = this.#cache.add(color);
      for (let i = 0; i < 4; i++) this.#cache.values[offset + i] = converted[i];
    }
    premultiply(this.#cache.values, offset, opacity, out, at);
  }

  /** How a shader takes pixels of `space` through `filter` to the surface; null if they can be drawn as they are. */
  conversionFor(space: Rgb, filter: ColorFilter | null): PixelConversion | null {
    let byFilter = this.#conversions.get(space);
    if (!byFilter) this.#conversions.set(space, (byFilter = new WeakMap()));
    let conversion = byFilter.get(filter ?? this);
    if (conversion === undefined) {
      const fits = space.getMinValue(0) >= this.#min && space.getMaxValue(0) <= this.#max;
      const isSame = !filter && fits && ColorSpace.connect(space, this.blending).isIdentity;
      const reducesChroma = this.gamutMapping === 'css';
      conversion = isSame ? null : new PixelConversion(space, this.blending, { filter, reducesChroma });
      byFilter.set(filter ?? this, conversion);
    }
    return conversion;
  }

  /** Leaves the result in `converted`. */
  #convert(color: Color): void {
    const { space, components, alpha } = color;
    if (this.#connector.source !== space) this.#connector = ColorSpace.connect(space, this.blending);
    this.#connector.transformUnclamped(components[0], components[1], components[2], converted);
    if (this.gamutMapping === 'css' && !this.#isInRange(converted[0], converted[1], converted[2])) {
      converted.set(color.toGamut(this.blending, 'css').components);
    }
    for (let i = 0; i < 3; i++) converted[i] = clamp(converted[i], this.#min, this.#max) || 0;
    converted[3] = this.marksGamut && !color.inGamut(this.blending) ? -alpha : alpha;
  }

  #isInRange(r: number, g: number, b: number): boolean {
    const min = this.#min;
    const max = this.#max;
    return r >= min && r <= max && g >= min && g <= max && b >= min && b <= max;
  }
}

function premultiply(color: Float64Array, from: number, opacity: number, out: Float32Array, at: number): void {
  const alpha = color[from + 3] * opacity;
  const weight = Math.abs(alpha);
  out[at] = color[from] * weight;
  out[at + 1] = color[from + 1] * weight;
  out[at + 2] = color[from + 2] * weight;
  out[at + 3] = alpha;
}

function applyFilter(color: Color, { rows, isPremultiplied }: ColorFilter): Color {
  const extended = ColorSpace.get('EXTENDED_SRGB');
  const { alpha, components } = color.to(extended);
  const [r, g, b] = components.map((value) => (isPremultiplied ? value * alpha : value));
  const row = (at: number): number =>
    rows[at] * r + rows[at + 1] * g + rows[at + 2] * b + rows[at + 3] * alpha + rows[at + 4];
  const newAlpha = clamp(row(15), 0, 1);
  const scale = isPremultiplied && newAlpha > 0 ? 1 / newAlpha : 1;
  return new Color(extended, [row(0) * scale, row(5) * scale, row(10) * scale], newAlpha);
}

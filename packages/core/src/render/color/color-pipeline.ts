import { Color, ColorSpace, type GamutMapping, type Rgb } from '@chromaview/colors';
import type { ColorFilter } from '../../graphics/color-filter.ts';
import { clamp } from '../../support/math.ts';
import { blendingSpaceOf } from './display.ts';
import { PixelConversion } from './pixel-conversion.ts';

/** Unpremultiplied components in the blending space, and an alpha that is negative if the color is to be marked. */
type Converted = readonly [number, number, number, number];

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
  readonly #converted = new WeakMap<Color, Converted>();
  readonly #conversions = new WeakMap<Rgb, WeakMap<object, PixelConversion | null>>();

  constructor(target: Rgb, gamutMapping: GamutMapping, marksGamut: boolean) {
    this.target = target;
    this.blending = blendingSpaceOf(target);
    this.gamutMapping = gamutMapping;
    this.marksGamut = marksGamut;
    this.#min = this.blending.getMinValue(0);
    this.#max = this.blending.getMaxValue(0);
  }

  /** Writes premultiplied RGBA. While `marksGamut`, the alpha of a color that did not fit is negated. */
  write(color: Color, filter: ColorFilter | null, opacity: number, out: Float32Array, at: number): void {
    if (!filter && color.space === this.blending) {
      // Each read of a frozen array is slow in V8, and this runs for every paint.
      const { components } = color;
      const r = components[0];
      const g = components[1];
      const b = components[2];
      if (this.#isInRange(r, g, b)) return premultiply(r, g, b, color.alpha * opacity, out, at);
    }
    const values = filter ? this.#convert(applyFilter(color, filter)) : this.#convertOnce(color);
    premultiply(values[0], values[1], values[2], values[3] * opacity, out, at);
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

  #convertOnce(color: Color): Converted {
    let converted = this.#converted.get(color);
    if (!converted) this.#converted.set(color, (converted = this.#convert(color)));
    return converted;
  }

  #convert(color: Color): Converted {
    const { components } = color;
    const connector = ColorSpace.connect(color.space, this.blending);
    let rgb: readonly number[] = connector.transformUnclamped(components[0], components[1], components[2]);
    if (this.gamutMapping === 'css' && !this.#isInRange(rgb[0], rgb[1], rgb[2]))
      rgb = color.toGamut(this.blending, 'css').components;
    const alpha = this.marksGamut && !color.inGamut(this.blending) ? -color.alpha : color.alpha;
    return [this.#limit(rgb[0]), this.#limit(rgb[1]), this.#limit(rgb[2]), alpha];
  }

  #limit(component: number): number {
    return clamp(component, this.#min, this.#max) || 0;
  }

  #isInRange(r: number, g: number, b: number): boolean {
    const min = this.#min;
    const max = this.#max;
    return r >= min && r <= max && g >= min && g <= max && b >= min && b <= max;
  }
}

function premultiply(r: number, g: number, b: number, alpha: number, out: Float32Array, at: number): void {
  const weight = Math.abs(alpha);
  out[at] = r * weight;
  out[at + 1] = g * weight;
  out[at + 2] = b * weight;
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

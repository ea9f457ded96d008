import { checkChoice } from '../support/checks.ts';
import { clamp, wrapHue } from '../support/math.ts';
import { coordsIn, getNotation, locate, type ColorNotation, type Written } from './notations.ts';

/** Which way round the hue circle a mix goes. */
export type HueMethod = 'shorter' | 'longer' | 'increasing' | 'decreasing';

export const HUE_METHODS: readonly HueMethod[] = ['shorter', 'longer', 'increasing', 'decreasing'];

/** How two colors are interpolated. */
export interface MixOptions {
  /** The coordinates that change evenly; `'oklab'` by default. */
  readonly space?: ColorNotation;
  /** `'shorter'` by default. */
  readonly hue?: HueMethod;
  /** Whether each color counts in proportion to its alpha, as in CSS; true by default. */
  readonly premultiplied?: boolean;
}

/** CSS takes the hue of a converted color as missing up to this share of full colorfulness. */
const GRAY_LIMIT = 1e-5;

/** Converts for mixing: a missing coordinate stays missing where the new notation has one like it. */
function carryOver(color: Written, notation: ColorNotation): (number | null)[] {
  if (color.notation === notation) return [...color.coords];
  const converted = coordsIn(locate(color), notation, GRAY_LIMIT);
  if (!color.coords.includes(null)) return [...converted];
  const [from, to] = [getNotation(color.notation).roles, getNotation(notation).roles];
  return converted.map((value, i) => (color.coords[from.indexOf(to[i])] === null ? null : value));
}

/** The signed angle from one hue to another. */
function hueTravel(from: number, to: number, method: HueMethod): number {
  const direct = to - from;
  const around = direct > 0 ? direct - 360 : direct + 360;
  if (method === 'shorter') return Math.abs(direct) > 180 ? around : direct;
  if (method === 'longer') return Math.abs(direct) < 180 ? around : direct;
  return (method === 'increasing' ? direct < 0 : direct > 0) ? around : direct;
}

function lerp(from: number, to: number, amount: number): number {
  return from === to ? from : from * (1 - amount) + to * amount;
}

/** Interpolation as CSS Color 4 defines it. */
export function mix(from: Written, to: Written, amount: number, options: MixOptions): Written {
  const { space: notation = 'oklab', hue = 'shorter', premultiplied = true } = options;
  checkChoice('A hue method', hue, HUE_METHODS);
  const { roles } = getNotation(notation);
  const [starts, ends] = [carryOver(from, notation), carryOver(to, notation)];
  const [startAlpha, endAlpha] = [from.alpha ?? to.alpha ?? 1, to.alpha ?? from.alpha ?? 1];
  const alpha = lerp(startAlpha, endAlpha, amount);
  // Premultiplying, mixing and dividing again comes to mixing by this share.
  const share = premultiplied && alpha > 0 && startAlpha !== endAlpha ? (endAlpha * amount) / alpha : amount;

  const coordinate = (i: number): number | null => {
    const [start, end] = [starts[i] ?? ends[i], ends[i] ?? starts[i]];
    if (start === null || end === null) return null;
    if (roles[i] === 'hue') return wrapHue(start + hueTravel(wrapHue(start), wrapHue(end), hue) * amount);
    const value = lerp(start, end, share);
    return roles[i] === 'colorfulness' ? Math.max(value, 0) : value;
  };
  return {
    notation,
    coords: [coordinate(0), coordinate(1), coordinate(2)],
    alpha: from.alpha === null && to.alpha === null ? null : clamp(alpha, 0, 1),
  };
}

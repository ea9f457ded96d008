import { ColorSpace, type Rgb } from '../space/color-space.ts';
import { ENCODING } from '../space/encoding.ts';
import { clamp, type Triple } from '../support/math.ts';
import { distance } from './difference.ts';
import { componentsIn, type Located } from './notations.ts';

/** `'clip'` limits each channel, as browsers do. `'css'` reduces chroma by the method of CSS Color 4. */
export type GamutMapping = 'clip' | 'css';

/** How far outside the range a component may lie and still count as inside. */
const TOLERANCE = 1e-6;
/** The same in linear light at the slope of sRGB's toe, for pure power curves, which magnify rounding at zero. */
const LINEAR_TOLERANCE = TOLERANCE / 12.92;

/**
 * The same in linear light, as a share of the strongest channel, where a profile is involved. Profiles of one space
 * disagree by their rounding and their white: the common ones of sRGB by 4.4e-4.
 */
const PROFILE_TOLERANCE = 1e-3;

/** The just noticeable difference in Oklab, and the precision of the search, both from CSS Color 4. */
const JND = 0.02;
const SEARCH_PRECISION = 1e-4;

function isInRange(rgb: Readonly<Triple>, space: Rgb): boolean {
  const [min, max] = [space.gamutMin, space.getMaxValue(0)];
  return rgb.every((value, i) => {
    if (value >= min - TOLERANCE) return value <= max + TOLERANCE;
    return space.curves[i].decode(min) - space.curves[i].decode(value) <= LINEAR_TOLERANCE;
  });
}

function isNearRange(rgb: Readonly<Triple>, { curves, gamutMin, [ENCODING]: { max } }: Rgb): boolean {
  const linear = rgb.map((value, i) => curves[i].decode(value));
  const slack = PROFILE_TOLERANCE * Math.max(...linear);
  return linear.every(
    (value, i) => value >= curves[i].decode(gamutMin) - slack && value <= curves[i].decode(max[i]) + slack,
  );
}

function clip([r, g, b]: Readonly<Triple>, space: Rgb): Triple {
  const [min, max] = [space.gamutMin, space.getMaxValue(0)];
  return [clamp(r, min, max), clamp(g, min, max), clamp(b, min, max)];
}

export function isInGamut(color: Located, space: Rgb): boolean {
  if (space.isGray) {
    const [, a, b] = componentsIn(color, ColorSpace.get('OK_LAB'));
    if (Math.hypot(a, b) > TOLERANCE) return false;
  }
  const rgb = componentsIn(color, space);
  const isMeasured = space[ENCODING].isMeasured || color.space[ENCODING].isMeasured;
  return isInRange(rgb, space) || (isMeasured === true && isNearRange(rgb, space));
}

/** The components of the nearest color, by the given method, that a space can show. */
export function mapToGamut(color: Located, space: Rgb, method: GamutMapping): Triple {
  const direct = componentsIn(color, space);
  let clipped = clip(direct, space);
  if (method === 'clip' || isInRange(direct, space)) return clipped;

  const oklab = ColorSpace.get('OK_LAB');
  const toRgb = ColorSpace.connect(oklab, space).transformUnclamped;
  const toOklab = ColorSpace.connect(space, oklab).transformUnclamped;
  const origin = componentsIn(color, oklab);
  const [lightness, a, b] = origin;

  // The brightest white is at lightness 1, except in HDR and extended spaces.
  const max = space.getMaxValue(0);
  if (lightness >= toOklab(max, max, max)[0]) return [max, max, max];
  if (lightness <= 0) return clip([0, 0, 0], space);
  if (distance(toOklab(...clipped), origin) < JND) return clipped;

  const fullChroma = Math.hypot(a, b);
  let low = 0;
  // Past 2^40 a float64 has no room left for steps as fine as the search's, and it would never end.
  let high = Math.min(fullChroma, 2 ** 30);
  let isLowInside = true;
  while (high - low > SEARCH_PRECISION) {
    const chroma = (low + high) / 2;
    const candidate: Triple = [lightness, (a * chroma) / fullChroma, (b * chroma) / fullChroma];
    const rgb = toRgb(...candidate);
    if (isLowInside && isInRange(rgb, space)) {
      low = chroma;
      continue;
    }
    clipped = clip(rgb, space);
    const error = distance(toOklab(...clipped), candidate);
    if (error >= JND) {
      high = chroma;
    } else {
      if (JND - error < SEARCH_PRECISION) break;
      isLowInside = false;
      low = chroma;
    }
  }
  return clipped;
}

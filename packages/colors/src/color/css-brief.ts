// The shortest text of a color that a person or an 8-bit screen cannot tell from the exact one.

import { ColorSpace, type Rgb } from '../space/color-space.ts';
import { clamp, type Triple } from '../support/math.ts';
import { CSS_GAMUTS, formatCss, formatRounded, inFittingNotation, toByte } from './css-format.ts';
import { isInGamut } from './gamut.ts';
import { componentsIn, coordsIn, getNotation, locate, withoutNone } from './notations.ts';
import type { ColorNotation, Located, Written } from './notations.ts';

/** Numbers with no more decimals than this were typed or picked, and stay as they are. */
const CHOSEN_DECIMALS = 4;
const MAX_DECIMALS = 9;
/** How far from its 8-bit value rounding may take a channel. Nearer to halfway, a browser's own arithmetic could tip it over. */
const BYTE_REACH = 0.47;
/** How far inside the edge of a gamut to aim: a quarter of an 8-bit step. */
const INWARD = 0.001;

/** `exact` is the color that `written` was taken from, which alone knows the space that it is in. */
export function formatBriefly(written: Written, exact: Located, extraGamut?: Rgb): string {
  const color = inFittingNotation(written);
  const gamuts = [...CSS_GAMUTS.map((name) => ColorSpace.get(name)), ...(extraGamut ? [extraGamut] : [])];
  const verdicts = gamuts.map((space) => isInGamut(exact, space));
  const levels = unclippedBytes(exact);
  const keepsByte = (level: number, i: number): boolean => {
    const byte = Math.round(levels[i]);
    const reach = Math.max(BYTE_REACH, Math.abs(levels[i] - byte) + 1e-3);
    return Math.round(level) === byte && Math.abs(level - byte) <= reach;
  };
  const isFaithful = (coords: Readonly<Triple>): boolean => {
    const located = locate({ notation: color.notation, coords });
    if (!unclippedBytes(located).every(keepsByte)) return false;
    return gamuts.every((space, i) => isInGamut(located, space) === verdicts[i]);
  };

  const own = withoutNone(color.coords);
  const chosen = roundEach(own, CHOSEN_DECIMALS);
  const isChosen = chosen.every((value, i) => Math.abs(value - own[i]) < 1e-9) && isFaithful(chosen);
  const inside = aimInside(color, exact, gamuts[verdicts.indexOf(true)]);
  const aims = inside ? [own, inside] : [own];
  const found = isChosen ? chosen : search(color, aims, isFaithful);
  if (!found) return formatCss(written);
  const [a, b, c] = found.map((value, i) => (color.coords[i] === null ? null : value));
  return formatRounded({ ...color, coords: [a, b, c], alpha: briefAlpha(color.alpha) }, color.alpha);
}

/** Not clipped, so that a color outside sRGB is held as closely as one inside. */
function unclippedBytes(color: Located): number[] {
  return componentsIn(color, ColorSpace.get('SRGB')).map((value) => value * 255);
}

function round(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.round(value * scale) / scale + 0;
}

function roundEach([a, b, c]: Readonly<Triple>, decimals: number): Triple {
  return [round(a, decimals), round(b, decimals), round(c, decimals)];
}

/** At a corner of a gamut, every way to round the color itself may lead outside. Null far from the edge. */
function aimInside(color: Written, exact: Located, gamut: Rgb = ColorSpace.get('SRGB')): Triple | null {
  const rgb = componentsIn(exact, gamut);
  const [r, g, b] = rgb.map((value) => clamp(value, INWARD, 1 - INWARD));
  if (r === rgb[0] && g === rgb[1] && b === rgb[2]) return null;
  return withoutNone(coordsIn({ space: gamut, components: [r, g, b] }, color.notation));
}

/** Tries ever more decimals, and then drops those of each number that it can do without. */
function search(color: Written, aims: Triple[], isFaithful: (coords: Triple) => boolean): Triple | null {
  const own = aims[0];
  /** The values with so many decimals on either side of one, the nearer first, and only those that CSS reads as written. */
  const around = (value: number, i: number, decimals: number): number[] => {
    if (color.coords[i] === null) return [0];
    const near = round(value, decimals);
    const far = round(near + (near > value ? -1 : 1) * 10 ** -decimals, decimals);
    const [min, max] = rangeOf(color.notation, i);
    return [near, far].filter((each) => each >= min && each <= max);
  };

  let found: Triple | undefined;
  let decimals = -1;
  while (!found && ++decimals <= MAX_DECIMALS) {
    for (const aim of aims) {
      const [first, second, third] = aim.map((value, i) => around(value, i, decimals));
      for (const a of first)
        for (const b of second) for (const c of third) if (!found && isFaithful([a, b, c])) found = [a, b, c];
    }
  }
  if (!found) return null;
  for (const i of [2, 1, 0]) {
    for (let fewer = 0; fewer < decimals; fewer++) {
      const trials: Triple[] = around(own[i], i, fewer).map((value) => found!.with(i, value) as Triple);
      const shorter = trials.find(isFaithful);
      if (!shorter) continue;
      found = shorter;
      break;
    }
  }
  return found;
}

/** What CSS reads without clamping. */
function rangeOf(notation: ColorNotation, index: number): [min: number, max: number] {
  const { roles, scales } = getNotation(notation);
  const role = roles[index];
  if (role === 'a' || role === 'b' || (roles[0] === 'red' && scales[0] === 1)) return [-Infinity, Infinity];
  return [0, role === 'colorfulness' && roles[0] === 'lightness' ? Infinity : scales[index]];
}

function briefAlpha(alpha: number | null): number | null {
  if (alpha === null || round(alpha, CHOSEN_DECIMALS) === alpha) return alpha;
  return [0, 1, 2, 3].map((decimals) => round(alpha, decimals)).find((each) => toByte(each) === toByte(alpha)) ?? alpha;
}

import { ColorSpace } from '../space/color-space.ts';
import { clamp } from '../support/math.ts';
import { isInGamut } from './gamut.ts';
import { componentsIn, coordsIn, getNotation, locate, type Located, type Written } from './notations.ts';

/** Colors count as the same when their numbers differ by no more than this share of the usual range. */
export const SAME_COLOR = 1e-6;

/** Text must not round a color out of one of these gamuts. */
export const CSS_GAMUTS = ['SRGB', 'DISPLAY_P3', 'ADOBE_RGB', 'BT2020', 'PRO_PHOTO_RGB'] as const;

const MAX_DECIMALS = 17;

/** The shortest text that reads back as the same number, never with an exponent. */
export function formatNumber(value: number): string {
  const text = String(value);
  const match = text.includes('e') && /^(-?)(\d)\.?(\d*)e(.*)$/.exec(text);
  if (!match) return text;
  const [, sign, first, rest, power] = match;
  const exponent = Number(power);
  return sign + (exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${first}${rest}` : first + rest.padEnd(exponent, '0'));
}

function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}

export function toByte(value: number): number {
  return Math.round(clamp(value, 0, 1) * 255);
}

/** The color clipped to sRGB, as 0xRRGGBB. */
export function packRgb(color: Located): number {
  const [r, g, b] = componentsIn(color, ColorSpace.get('SRGB'));
  return (toByte(r) << 16) | (toByte(g) << 8) | toByte(b);
}

export function formatHex(color: Located, alpha: number): string {
  const alphaDigits = toByte(alpha) === 255 ? '' : toByte(alpha).toString(16).padStart(2, '0');
  return `#${packRgb(color).toString(16).padStart(6, '0')}${alphaDigits}`;
}

/** Writes the numbers as they are. Hex is written as `rgb()`. */
export function formatExactly({ notation, coords, alpha }: Written): string {
  const hasPercentages = notation === 'hsl' || notation === 'hwb';
  const parts = coords.map((value, i) =>
    value === null ? 'none' : formatNumber(value) + (hasPercentages && i > 0 ? '%' : ''),
  );
  if (alpha !== 1) parts.push('/', alpha === null ? 'none' : formatNumber(alpha));
  if (notation === 'hex') return `rgb(${parts.join(' ')})`;
  return /^(rgb|hsl|hwb|(ok)?l(ab|ch))$/.test(notation)
    ? `${notation}(${parts.join(' ')})`
    : `color(${notation} ${parts.join(' ')})`;
}

/** Whether two colors in one space have the same components. */
export function hasSameComponents(a: Located, b: Located): boolean {
  const tolerance = SAME_COLOR * (a.space === ColorSpace.get('CIE_LAB') ? 100 : 1);
  return a.components.every((value, i) => Math.abs(value - b.components[i]) <= tolerance);
}

/** Whether two colors in one notation agree in what components do not show: the hue of a gray, and `none`. */
export function hasSameCoords(a: Written, b: Written): boolean {
  const hue = getNotation(a.notation).roles.indexOf('hue');
  const turn = hue < 0 ? 0 : Math.abs((a.coords[hue] ?? 0) - (b.coords[hue] ?? 0)) % 360;
  const hasSameGaps = a.coords.every((value, i) => (value === null) === (b.coords[i] === null));
  return hasSameGaps && Math.min(turn, 360 - turn) <= SAME_COLOR * 360;
}

/** CSS clamps some notations as it reads them. A color that this would change moves to one that it does not clamp. */
export function inFittingNotation(color: Written): Written {
  const { space, roles, scales } = getNotation(color.notation);
  const moveTo = (notation: 'srgb' | 'xyz-d65'): Written => ({
    ...color,
    notation,
    coords: coordsIn(locate(color), notation),
  });
  const isLab = roles[0] === 'lightness';
  if (!isLab && !['hex', 'rgb', 'hsl', 'hwb'].includes(color.notation)) return color;

  const [a, b, c] = color.coords.map((value, i) =>
    value === null || roles[i] === 'hue' || (isLab && i > 0) ? value : clamp(value, 0, scales[i]),
  );
  const clamped: Written = { ...color, coords: [a, b, c] };
  if (hasSameComponents(locate(color), locate(clamped))) return clamped;
  return moveTo(space.model === 'RGB' ? 'srgb' : 'xyz-d65');
}

/** Rounds to the fewest decimals that leave an equal color, with the same hex and inside the same gamuts. */
function shorten(color: Written): Written {
  const exact = locate(color);
  const hex = packRgb(exact);
  const gamuts = CSS_GAMUTS.map((name) => ColorSpace.get(name)).filter((space) => isInGamut(exact, space));
  const rounded = (decimals: readonly number[]): Written => {
    const [a, b, c] = color.coords.map((value, i) => (value === null ? null : round(value, decimals[i])));
    return { ...color, coords: [a, b, c] };
  };
  const isFaithful = (decimals: readonly number[]): boolean => {
    const candidate = rounded(decimals);
    const located = locate(candidate);
    if (!hasSameComponents(exact, located) || !hasSameCoords(color, candidate)) return false;
    return packRgb(located) === hex && gamuts.every((space) => isInGamut(located, space));
  };

  const decimals = [0, 0, 0];
  while (!isFaithful(decimals)) {
    if (decimals[0] === MAX_DECIMALS) return color;
    decimals.fill(decimals[0] + 1);
  }
  // Rounding errors can cancel, so shortening one coordinate may let an earlier one be shortened too.
  for (let i = 0, settled = 0; settled < 3; i = (i + 1) % 3) {
    let fewest = 0;
    while (fewest < decimals[i] && !isFaithful(decimals.with(i, fewest))) fewest++;
    settled = fewest < decimals[i] ? 1 : settled + 1;
    decimals[i] = fewest;
  }
  return rounded(decimals);
}

function shortenAlpha(alpha: number): number {
  for (let decimals = 0; decimals < MAX_DECIMALS; decimals++) {
    const candidate = round(alpha, decimals);
    if (Math.abs(candidate - alpha) <= SAME_COLOR && toByte(candidate) === toByte(alpha)) return candidate;
  }
  return alpha;
}

/** `precision` is the number of decimals on a range of 0 to 1; ranges in the hundreds get two fewer. */
function roundToPrecision(color: Written, precision: number): Written {
  const { scales } = getNotation(color.notation);
  const [a, b, c] = color.coords.map((value, i) =>
    value === null ? null : round(value, Math.max(0, precision - (scales[i] >= 100 ? 2 : 0))),
  );
  return { ...color, coords: [a, b, c], alpha: color.alpha === null ? null : round(color.alpha, precision) };
}

export function formatCss(written: Written, precision?: number): string {
  const color = inFittingNotation(written);
  const { alpha } = color;
  const result =
    precision === undefined
      ? { ...shorten(color), alpha: alpha === null ? null : shortenAlpha(alpha) }
      : roundToPrecision(color, precision);
  return formatRounded(result, alpha);
}

/** Hex is written as such only if it can hold the rounded numbers and the `alpha` from before rounding. */
export function formatRounded(result: Written, alpha: number | null): string {
  const isByteAlpha = alpha !== null && Math.abs(toByte(alpha) / 255 - alpha) <= SAME_COLOR;
  const isHex = result.notation === 'hex' && isByteAlpha && result.coords.every(Number.isInteger);
  return isHex ? formatHex(locate(result), alpha) : formatExactly(result);
}

/** Tidies typed text, keeping its keyword, units and commas: lower case, even spacing and the shortest numbers. */
export function tidyCss(typed: string): string {
  const text = typed.trim().toLowerCase();
  const open = text.indexOf('(');
  if (open < 0) return text;
  const words = text.slice(open + 1, -1).match(/[a-z][\w-]*|[+-]?\d*\.?\d+(?:e[+-]?\d+)?(?:%|[a-z]+)?|[,/]/g) ?? [];
  const tidied = words.map((word) =>
    word.replace(/^[+-]?\d*\.?\d+(?:e[+-]?\d+)?/, (digits) => formatNumber(Number(digits))),
  );
  return `${text.slice(0, open)}(${tidied.join(' ').replaceAll(' ,', ',')})`;
}

import { Color, ColorSpace } from '@chromaview/colors';
import { writtenLike } from './adjust.ts';
import { fitChroma } from './fit-chroma.ts';

/** Lightness is searched in steps of 1 / this. */
const LIGHTNESS_STEPS = 1000;

/** What a display makes of a color. */
export type Showing = (color: Color) => Color;

const ON_SRGB: Showing = (color) => color.toGamut(ColorSpace.get('SRGB'), 'clip');

/** The WCAG 2 ratio of a color on an opaque background, alpha included, as a display shows both: by default, an sRGB one. */
export function contrastOn(color: Color, background: Color, show: Showing = ON_SRGB): number {
  const [front, back] = [show(color), show(background)];
  const seen = front.alpha === 1 ? front : back.withAlpha(1).mix(front.withAlpha(1), front.alpha, { space: 'srgb' });
  const [a, b] = [seen, back].map((each) => roundedLuminance(each) + 0.05);
  // Checkers use either set of weights, and a color right at the limit must pass in all of them.
  return Math.min(seen.contrast(back), Math.max(a / b, b / a));
}

/** Luminance by the four-digit weights that WCAG prints. `Color.luminance` uses the exact ones. */
function roundedLuminance(color: Color): number {
  const [r, g, b] = color.to(ColorSpace.get('LINEAR_SRGB')).components;
  return Math.max(0, 0.2126 * r + 0.7152 * g + 0.0722 * b);
}

function roundToHex(color: Color): Color {
  return Color.fromArgb(color.toArgb());
}

/**
 * The color of the same Oklch hue, and the nearest lightness, that has `ratio` on a background: exactly, on an sRGB screen,
 * as `show` shows it, and once either is rounded to hex. It loses chroma only to fit sRGB, and gains alpha only as far as it must.
 * Null if no color can reach `ratio`.
 */
export function fixContrast(color: Color, background: Color, ratio = 4.5, show: Showing = ON_SRGB): Color | null {
  if (!(ratio >= 1 && ratio <= 21)) throw new RangeError(`A contrast ratio must be from 1 to 21, but is ${ratio}.`);
  const formsOf = (each: Color): Set<Color> =>
    new Set([each, roundToHex(each), show(each), ...(each.inGamut() ? [] : [ON_SRGB(each)])]);
  const backgrounds = [...formsOf(background)];
  const passes = (candidate: Color): boolean =>
    [...formsOf(candidate)].every((front) =>
      backgrounds.every((back) => contrastOn(front, back, (same) => same) >= ratio),
    );
  if (passes(color)) return color;

  const [lightness, chroma, hue] = color.coords('oklch');
  const start = Math.round(Math.max(0, Math.min(1, lightness)) * LIGHTNESS_STEPS);
  for (const alpha of new Set([color.alpha, 1])) {
    const at = (step: number): Color => {
      const fitted = fitChroma(
        step / LIGHTNESS_STEPS,
        step % LIGHTNESS_STEPS ? chroma : 0,
        hue,
        ColorSpace.get('SRGB'),
      );
      return writtenLike(color, fitted.withAlpha(alpha));
    };
    const found = [0, LIGHTNESS_STEPS]
      .filter((end) => passes(at(end)))
      .map((end) => nearestPassing(start, end, (step) => passes(at(step))))
      .sort((a, b) => Math.abs(a - start) - Math.abs(b - start));
    if (found.length === 0) continue;
    const fixed = at(passes(at(start)) ? start : found[0]);
    if (alpha === color.alpha) return fixed;
    const fadedTo = (percent: number): Color => writtenLike(color, fixed.withAlpha(percent / 100));
    return fadedTo(nearestPassing(Math.floor(color.alpha * 100), 100, (percent) => passes(fadedTo(percent))));
  }
  return null;
}

/** Bisects between a step that fails and one that passes. What it returns has always been seen to pass. */
function nearestPassing(failing: number, passing: number, passes: (step: number) => boolean): number {
  while (Math.abs(passing - failing) > 1) {
    const middle = Math.round((failing + passing) / 2);
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}

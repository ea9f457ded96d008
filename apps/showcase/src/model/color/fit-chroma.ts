import { Color, type Rgb } from '@chromaview/colors';

const SEARCH_STEPS = 12;

/** The Oklch color with as much of `chroma` as a gamut holds. Unlike CSS's mapping, it never clips, so the hue is exact. */
export function fitChroma(lightness: number, chroma: number, hue: number, gamut: Rgb): Color {
  const wanted = Color.oklch(lightness, chroma, hue);
  if (wanted.inGamut(gamut)) return wanted;
  let inside = 0;
  for (let step = 0, outside = Math.min(chroma, 0.5); step < SEARCH_STEPS; step++) {
    const middle = (inside + outside) / 2;
    if (Color.oklch(lightness, middle, hue).inGamut(gamut)) inside = middle;
    else outside = middle;
  }
  // Three decimals read well, and rounding down stays inside, except in a narrow fold near pure blue.
  const rounded = Color.oklch(lightness, Math.floor(inside * 1000) / 1000, hue);
  return rounded.inGamut(gamut) ? rounded : Color.oklch(lightness, inside, hue);
}

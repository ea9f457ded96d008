import type { Color } from '@chromaview/colors';
import { writtenLike } from './adjust.ts';
import { fitChroma } from './fit-chroma.ts';
import { narrowestGamut } from './narrowest-gamut.ts';

export interface Tone {
  /** From 50, the lightest, to 950. */
  readonly step: number;
  readonly color: Color;
}

/** Each step's Oklch lightness, and its chroma as a share of the strongest step's. */
const LADDER = [
  { step: 50, lightness: 0.975, share: 0.09 },
  { step: 100, lightness: 0.94, share: 0.2 },
  { step: 200, lightness: 0.885, share: 0.38 },
  { step: 300, lightness: 0.81, share: 0.62 },
  { step: 400, lightness: 0.725, share: 0.86 },
  { step: 500, lightness: 0.64, share: 1 },
  { step: 600, lightness: 0.555, share: 0.98 },
  { step: 700, lightness: 0.475, share: 0.86 },
  { step: 800, lightness: 0.395, share: 0.7 },
  { step: 900, lightness: 0.32, share: 0.54 },
  { step: 950, lightness: 0.245, share: 0.38 },
];

/** A pale tint says little about how strong its middle tones are, so its chroma is multiplied by at most the inverse. */
const MIN_SHARE = 0.35;

/**
 * Eleven tones of one Oklch hue. The color itself is the one nearest in lightness, and the rest bend to meet it. They
 * fit the narrowest of sRGB, Display P3 and Rec. 2020 that holds the color.
 */
export function tonalScale(color: Color): Tone[] {
  const [lightness, chroma, hue] = color.coords('oklch');
  const gamut = narrowestGamut(color);
  const distances = LADDER.map((rung) => Math.abs(rung.lightness - lightness));
  const own = distances.indexOf(Math.min(...distances));
  const offset = Math.max(-0.04, Math.min(0.04, lightness - LADDER[own].lightness));
  const peak = chroma / Math.max(LADDER[own].share, MIN_SHARE);

  return LADDER.map((rung, index) => {
    if (index === own) return { step: rung.step, color };
    const reach = index < own ? own : LADDER.length - 1 - own;
    const bent = rung.lightness + offset * (1 - Math.abs(index - own) / reach);
    const tone = fitChroma(round(bent, 3), round(peak * rung.share, 3), round(hue, 2), gamut);
    return { step: rung.step, color: writtenLike(color, tone.withAlpha(color.alpha)) };
  });
}

function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

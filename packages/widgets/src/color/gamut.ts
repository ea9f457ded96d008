import { ColorSpace, Rgb, type Triple } from '@chromaview/colors';
import type { View } from '@chromaview/core';
import { describeValue } from '@chromaview/core/kit';
import { MAX_CHROMA } from './color-models.ts';

const BISECTIONS = 14;
const SPAN_SAMPLES = 96;
const EDGE_ROWS = 40;
const CUSP_STEPS = 14;
const TOLERANCE = 1e-7;

export function requireGamut(name: string, gamut: Rgb | null): Rgb | null {
  if (gamut === null || gamut instanceof Rgb) return gamut;
  throw new TypeError(
    `${name} must be an RGB space such as ColorSpace.get('SRGB'), or null, got ${describeValue(gamut)}.`,
  );
}

/** The gamut that a view was given, or else that of the display that it is on. */
export function gamutFor(view: View, given: Rgb | null): Rgb {
  return given ?? view.root?.displaySpace ?? ColorSpace.get('SRGB');
}

/** The last point from `inside` toward `outside` that passes the test. */
function bisect(inside: number, outside: number, isInside: (at: number) => boolean): number {
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (inside + outside) / 2;
    if (isInside(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The stretches of 0 to 1 that pass a test. `known` is tried besides the even samples, so its stretch is never missed. */
export function spansWhere(isInside: (at: number) => boolean, known: number): [number, number][] {
  const samples = Array.from({ length: SPAN_SAMPLES + 1 }, (_, index) => index / SPAN_SAMPLES);
  samples.splice(Math.ceil(known * SPAN_SAMPLES), 0, known);
  const spans: [number, number][] = [];
  let start: number | null = null;
  for (const [index, at] of samples.entries()) {
    if (isInside(at)) start ??= index === 0 ? 0 : bisect(at, samples[index - 1], isInside);
    else if (start !== null) {
      spans.push([start, bisect(samples[index - 1], at, isInside)]);
      start = null;
    }
  }
  return start === null ? spans : [...spans, [start, 1]];
}

/** The most OKLCH chroma, up to `MAX_CHROMA`, that a gamut has at a lightness and a hue. */
export function maxChroma(gamut: Rgb, lightness: number, hue: number): number {
  if (lightness <= 0 || gamut.isGray) return 0;
  const toRgb = ColorSpace.connect(ColorSpace.get('OK_LAB'), gamut).transformUnclamped;
  const [a, b] = [Math.cos((hue * Math.PI) / 180), Math.sin((hue * Math.PI) / 180)];
  const [min, max] = [gamut.gamutMin - TOLERANCE, gamut.getMaxValue(0) + TOLERANCE];
  const rgb: Triple = [0, 0, 0];
  const fits = (chroma: number): boolean => {
    toRgb(lightness, a * chroma, b * chroma, rgb);
    return Math.min(rgb[0], rgb[1], rgb[2]) >= min && Math.max(rgb[0], rgb[1], rgb[2]) <= max;
  };
  return fits(MAX_CHROMA) ? MAX_CHROMA : bisect(0, MAX_CHROMA, fits);
}

export interface EdgePoint {
  readonly lightness: number;
  readonly chroma: number;
}

/** The edge of a gamut at one hue, from black to white, with a point on its cusp so that the corner stays sharp. */
export function gamutEdge(gamut: Rgb, hue: number): EdgePoint[] {
  const pointAt = (lightness: number): EdgePoint => ({ lightness, chroma: maxChroma(gamut, lightness, hue) });
  const edge = Array.from({ length: EDGE_ROWS + 1 }, (_, row) => pointAt(row / EDGE_ROWS));
  let cusp = edge.reduce((best, point) => (point.chroma > best.chroma ? point : best));
  for (let step = 1; step <= CUSP_STEPS; step++) {
    const reach = 1 / EDGE_ROWS / 2 ** step;
    for (const lightness of [cusp.lightness - reach, Math.min(1, cusp.lightness + reach)]) {
      const point = pointAt(lightness);
      if (point.chroma > cusp.chroma) cusp = point;
    }
  }
  return edge.includes(cusp) ? edge : [...edge, cusp].sort((p, q) => p.lightness - q.lightness);
}

/** A name short enough for a legend. */
export function gamutName(gamut: Rgb): string {
  if (gamut.isSrgb) return 'sRGB';
  const names = { DISPLAY_P3: 'P3', BT2020: 'Rec. 2020', ADOBE_RGB: 'Adobe RGB', PRO_PHOTO_RGB: 'ProPhoto' } as Record<
    string,
    string
  >;
  return names[ColorSpace.names[gamut.id]] ?? gamut.name;
}

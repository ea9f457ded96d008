import { RADIANS_PER_DEGREE, wrapHue, type Triple } from '../support/math.ts';
import { toPolar } from './cylinders.ts';

export function distance(p: Readonly<Triple>, q: Readonly<Triple>): number {
  return Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2);
}

const cos = (degrees: number): number => Math.cos(degrees * RADIANS_PER_DEGREE);
const sin = (degrees: number): number => Math.sin(degrees * RADIANS_PER_DEGREE);

/** Rises from 0 at gray to 1 at high chroma. */
const vividness = (chroma: number): number => Math.sqrt(chroma ** 7 / (chroma ** 7 + 25 ** 7));

/** CIEDE2000 between two CIE Lab colors, with all three weights at 1. */
export function ciede2000(p: Readonly<Triple>, q: Readonly<Triple>): number {
  const stretch = 1.5 - vividness((Math.hypot(p[1], p[2]) + Math.hypot(q[1], q[2])) / 2) / 2;
  const [l1, c1, h1] = toPolar([p[0], p[1] * stretch, p[2]]);
  const [l2, c2, h2] = toPolar([q[0], q[1] * stretch, q[2]]);

  const turn = Math.abs(h2 - h1) <= 180 ? h2 - h1 : h2 - h1 - Math.sign(h2 - h1) * 360;
  const hue = wrapHue(h1 + turn / 2);
  const chroma = (c1 + c2) / 2;
  const fromMiddle = ((l1 + l2) / 2 - 50) ** 2;
  const hueWeight = 1 - 0.17 * cos(hue - 30) + 0.24 * cos(2 * hue) + 0.32 * cos(3 * hue + 6) - 0.2 * cos(4 * hue - 63);

  const lightnessTerm = (l2 - l1) / (1 + (0.015 * fromMiddle) / Math.sqrt(20 + fromMiddle));
  const chromaTerm = (c2 - c1) / (1 + 0.045 * chroma);
  const hueTerm = (2 * Math.sqrt(c1 * c2) * sin(turn / 2)) / (1 + 0.015 * chroma * hueWeight);
  const blueRotation = -2 * vividness(chroma) * sin(60 * Math.exp(-(((hue - 275) / 25) ** 2)));
  return Math.sqrt(lightnessTerm ** 2 + chromaTerm ** 2 + hueTerm ** 2 + blueRotation * chromaTerm * hueTerm);
}

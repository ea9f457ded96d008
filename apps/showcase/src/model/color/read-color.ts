// One color as people type and paste it.

import { Color, ColorSpace, type Rgb } from '@chromaview/colors';
import { spaceLabel } from './space-label.ts';

/** What bare numbers are read as: the coordinates of the picker's sliders. */
export type NumberModel = 'oklch' | 'hsl' | 'lab' | Rgb;

const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%|°|deg)?$/i;

export interface ReadOptions {
  readonly model?: NumberModel;
  /** Those that may be named before numbers. Of two with one name, the first counts. */
  readonly spaces?: readonly ColorSpace[];
}

/** Reads what `colorText` writes, any CSS color, hex digits, and bare numbers, each also inside a line of code. */
export function readColor(text: string, { model = 'oklch', spaces = [] }: ReadOptions = {}): Color | null {
  const plain = text.trim().replaceAll('−', '-');
  const value = withoutCode(plain);
  return (
    readNamed(plain, spaces) ??
    Color.tryParse(value) ??
    Color.tryParse(`#${value.replace(/^0x(?=.{6}$)/i, '')}`) ??
    readBareNumbers(value, model)
  );
}

/** The value in `--brand: #123456;`, `"brand": "#123456",` or `$brand: teal !default; // why`. */
function withoutCode(text: string): string {
  return text
    .replace(/\/\*.*?\*\/|\/\/.*/g, '')
    .replace(/^[^:=(]*[:=]/, '')
    .replace(/!\s*(?:important|default)\b/i, '')
    .replace(/^[\s"'`[]+/, '')
    .replace(/(?<![\s"'`\];,])[\s"'`\];,]+$/, '');
}

interface Numbers {
  readonly values: readonly number[];
  /** Which of the three have a percent sign. */
  readonly percents: readonly boolean[];
  readonly alpha: number;
}

/** Three numbers and perhaps alpha, between spaces, commas or slashes. */
function readNumbers(text: string): Numbers | null {
  const words = text
    .replace(/^\((.*)\)$/, '$1')
    .trim()
    .split(/[\s,/]+/);
  const parts = words.map((word) => NUMBER.exec(word)).filter((part) => part !== null);
  if (parts.length !== words.length || parts.length < 3 || parts.length > 4) return null;
  const values = parts.map((part) => Number(part[1]));
  const percents = parts.map((part) => part[2] === '%');
  const alpha = (values[3] ?? 1) / (percents[3] ? 100 : values[3] > 1 ? 255 : 1);
  const isValid = values.every(Number.isFinite) && alpha >= 0 && alpha <= 1;
  return isValid ? { values: values.slice(0, 3), percents: percents.slice(0, 3), alpha } : null;
}

function readNamed(text: string, spaces: readonly ColorSpace[]): Color | null {
  for (const space of spaces) {
    const name = spaceLabel(space).trim();
    const numbers = text.toLowerCase().startsWith(`${name.toLowerCase()} `) && readNumbers(text.slice(name.length));
    if (!numbers) continue;
    const { values, percents, alpha } = numbers;
    return new Color(
      space,
      values.map((value, i) => (percents[i] ? value / 100 : value)),
      alpha,
    );
  }
  return null;
}

/** In the model if they are in its ranges. Otherwise in the first of sRGB's bytes, HSL and OKLCH that they can be. */
function readBareNumbers(text: string, model: NumberModel): Color | null {
  const numbers = readNumbers(text);
  if (!numbers) return null;
  const { values, percents, alpha } = numbers;
  const [a, b, c] = values;
  const within = (value: number, min: number, max: number): boolean => value >= min && value <= max;
  const isWhole = values.every(Number.isInteger);
  const isPlain = !percents.includes(true);
  const bytes = (): Color | false =>
    isPlain && values.every((value) => within(value, 0, 255)) && Color.fromCoords('rgb', [a, b, c], alpha);
  const readers = {
    // Whole numbers could only be black, white or a gray here, and far more often are bytes.
    oklch: (): Color | false =>
      !(isWhole && isPlain) &&
      !percents[1] &&
      within(a, 0, 100) &&
      within(b, 0, 0.5) &&
      within(c, 0, 360) &&
      Color.oklch(percents[0] || a > 1 ? a / 100 : a, b, c, alpha),
    hsl: (): Color | false =>
      !percents[0] && within(a, 0, 360) && within(b, 0, 100) && within(c, 0, 100) && Color.hsl(a, b, c, alpha),
    lab: (): Color | false =>
      !percents[1] &&
      within(a, 0, 100) &&
      within(b, -125, 125) &&
      within(c, -125, 125) &&
      Color.fromCoords('lab', [a, b, c], alpha),
  };
  const inSpace = (space: Rgb): Color | false => {
    const shares = values.map((value, i) => (percents[i] ? value / 100 : value));
    const isBytes = space === ColorSpace.get('SRGB') && isWhole && isPlain;
    if (!isBytes && shares.every((share) => within(share, 0, 1))) return new Color(space, shares, alpha);
    return false;
  };
  const inModel = typeof model === 'string' ? readers[model]() : inSpace(model);
  return (
    inModel ||
    (isWhole && bytes()) ||
    (percents[1] && percents[2] && readers.hsl()) ||
    (percents[0] && readers.oklch()) ||
    inSpace(ColorSpace.get('SRGB')) ||
    bytes() ||
    null
  );
}

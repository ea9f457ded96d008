import { Color } from '../../color/color.ts';
import { quote } from '../error.ts';
import { Failure } from './builder.ts';

/** No real color is longer, and the bound keeps the cost of parsing one constant. */
export const MAX_COLOR_LENGTH = 2048;

const COLOR_START =
  /^(?:#|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|contrast-color|device-cmyk)\s*\()/i;

/** Whether the text is surely meant as a color, valid or not. A word such as `tan` is not. */
export function looksLikeColor(text: string): boolean {
  return COLOR_START.test(text);
}

export function parseColor(text: string): Color | Failure {
  const isCandidate = text.length <= MAX_COLOR_LENGTH && (looksLikeColor(text) || /^[a-z]{3,20}$/i.test(text));
  const color = isCandidate ? Color.tryParse(text) : null;
  if (color) return color;
  return new Failure(
    /^light-dark\(|currentcolor/i.test(text)
      ? `${quote(text)} depends on the page that uses it.`
      : `${quote(text)} is not a CSS color.`,
  );
}

/** Reads 3, 4, 6 or 8 hex digits. With 4 or 8, alpha comes first. */
export function parseArgb(digits: string): Color | Failure {
  const alphaLength = digits.length % 4 === 0 ? digits.length / 4 : 0;
  const alpha = digits.slice(0, alphaLength);
  return parseColor(`#${digits.slice(alphaLength)}${/^f+$/i.test(alpha) ? '' : alpha}`);
}

/** Reads red, green, blue and perhaps alpha, each a decimal number on 0..255. */
export function parseChannels(channels: readonly string[]): Color | Failure {
  const bad = channels.find((channel) => !/^\d+$/.test(channel) || Number(channel) > 255);
  if (bad !== undefined) return new Failure(`${quote(bad)} is not a whole number from 0 to 255.`);
  const [red, green, blue, alpha = 255] = channels.map(Number);
  return Color.fromRgb((red << 16) | (green << 8) | blue, alpha / 255);
}

/** An sRGB color from channels on 0..1. One that was saved from hex digits, as most were, is in hex again. */
export function srgbColor(channels: readonly [number, number, number], alpha: number): Color {
  const [r, g, b] = channels.map((value) => Math.round(value * 255));
  const isHex = [r, g, b].every((byte, i) => byte >= 0 && byte <= 255 && Math.abs(byte / 255 - channels[i]) < 2e-7);
  return isHex ? Color.fromRgb((r << 16) | (g << 8) | b, alpha) : Color.fromCoords('srgb', channels, alpha);
}

/** Runs a constructor on a file's values, and gives its complaint as the reason why they are no color. */
export function attempt(create: () => Color): Color | Failure {
  try {
    return create();
  } catch (error) {
    return new Failure((error as Error).message.slice(0, 200));
  }
}

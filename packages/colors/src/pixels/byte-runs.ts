// Converts between the color types whose channels are bytes, without going through floats.
import type { Connector } from '../space/connector.ts';
import { GRAY_WEIGHTS } from '../space/rgb-definition.ts';
import { ByteTables, RUN_MEMORY } from './byte-tables.ts';
import { ColorInfo } from './color-info.ts';
import { IS_LITTLE_ENDIAN, slotOf } from './color-types.ts';
import type { AlphaSteps } from './float-runs.ts';
import { forEachRun, type PixelBuffer } from './pixel-buffer.ts';

const RUN = new Int32Array(RUN_MEMORY);
const RUN_BYTES = new Uint8Array(RUN_MEMORY);
const OPAQUE_BLACK = 0xff000000 | 0;

function hasPlainBytes({ layout, info }: PixelBuffer): boolean {
  return layout.bits.every((bits) => bits === 8) && info.colorType !== ColorInfo.CT_RGBA_8888_SRGB;
}

function swapRedAndBlue(count: number): void {
  for (let i = 0; i < count; i++) RUN[i] = (RUN[i] & 0xff00ff00) | ((RUN[i] >> 16) & 255) | ((RUN[i] & 255) << 16);
}

function load({ bytes, layout: { channels } }: PixelBuffer, start: number, count: number): void {
  const end = count * 4;
  if (channels === 'RGBA' || channels === 'BGRA') {
    RUN_BYTES.set(bytes.subarray(start, start + end));
    if (channels === 'BGRA') swapRedAndBlue(count);
    return;
  }
  const step = channels.length;
  RUN.fill(OPAQUE_BLACK, 0, count);
  for (let channel = 0; channel < step; channel++) {
    if (channels[channel] === 'X') continue;
    for (let i = slotOf(channels[channel]), at = start + channel; i < end; i += 4, at += step) RUN_BYTES[i] = bytes[at];
  }
  if (channels[0] === 'Y') for (let i = 0; i < end; i += 4) RUN_BYTES[i + 1] = RUN_BYTES[i + 2] = RUN_BYTES[i];
}

function store({ bytes, layout: { channels } }: PixelBuffer, start: number, count: number): void {
  const end = count * 4;
  const step = channels.length;
  if (channels === 'BGRA') swapRedAndBlue(count);
  if (channels === 'RGBX') for (let i = 0; i < count; i++) RUN[i] |= OPAQUE_BLACK;
  if (channels === 'RGBA' || channels === 'BGRA' || channels === 'RGBX')
    return bytes.set(RUN_BYTES.subarray(0, end), start);
  if (channels[0] === 'Y') {
    const [red, green, blue] = GRAY_WEIGHTS;
    for (let i = 0; i < end; i += 4) {
      RUN_BYTES[i] = red * RUN_BYTES[i] + green * RUN_BYTES[i + 1] + blue * RUN_BYTES[i + 2] + 0.5;
    }
  }
  for (let channel = 0; channel < step; channel++) {
    for (let i = slotOf(channels[channel]), at = start + channel; i < end; i += 4, at += step) bytes[at] = RUN_BYTES[i];
  }
}

const alphaTables: { multiply?: Uint8ClampedArray; divide?: Uint8ClampedArray } = {};

/** A color byte multiplied or divided by an alpha byte, at `alpha * 256 + byte`. */
function alphaTable(operation: 'multiply' | 'divide'): Uint8ClampedArray {
  return (alphaTables[operation] ??= new Uint8ClampedArray(256 * 256).map((_, i) => {
    const [alpha, byte] = [i >> 8, i & 255];
    return Math.round(operation === 'multiply' ? (byte * alpha) / 255 : alpha && (byte * 255) / alpha);
  }));
}

function scaleByAlpha(count: number, table: Uint8ClampedArray): void {
  for (let i = 0; i < count; i++) {
    const pixel = RUN[i];
    const row = (pixel >> 16) & 0xff00;
    RUN[i] =
      table[row | (pixel & 255)] |
      (table[row | ((pixel >> 8) & 255)] << 8) |
      (table[row | ((pixel >> 16) & 255)] << 16) |
      (pixel & OPAQUE_BLACK);
  }
}

/** Whether rounding and clamping to bytes after each step stays within one step of doing so once, at the end. */
function canRoundEarly(destination: PixelBuffer, steps: AlphaSteps, changesSpace: boolean): boolean {
  const space = destination.info.colorSpace;
  const isExtended = changesSpace && (space.getMinValue(0) < 0 || space.getMaxValue(0) > 1);
  if (destination.layout.channels[0] === 'Y') return !isExtended && !steps.premultiply && !steps.unpremultiply;
  return !isExtended || !steps.premultiply;
}

/** Converts and returns true if both sides are made of bytes and tables can do the job; otherwise writes nothing. */
export function mapByteRuns(
  source: PixelBuffer,
  destination: PixelBuffer,
  steps: AlphaSteps,
  connector: Connector | null,
): boolean {
  if (!IS_LITTLE_ENDIAN || !hasPlainBytes(source) || !hasPlainBytes(destination)) return false;
  if (!canRoundEarly(destination, steps, connector !== null)) return false;
  const tables = connector && ByteTables.of(connector);
  if (connector && !tables) return false;

  tables?.prepare(source.width * source.height);
  forEachRun(source, destination, (from, to, count) => {
    load(source, from, count);
    if (tables) tables.convert(count, steps.unpremultiply);
    else if (steps.unpremultiply) scaleByAlpha(count, alphaTable('divide'));
    if (steps.premultiply) scaleByAlpha(count, alphaTable('multiply'));
    store(destination, to, count);
  });
  return true;
}

// Reads and writes runs of pixels of any color type as RGBA floats, four numbers a pixel.
import { ColorSpace } from '../space/color-space.ts';
import { GRAY_WEIGHTS } from '../space/rgb-definition.ts';
import { clamp } from '../support/math.ts';
import { ColorInfo } from './color-info.ts';
import { slotOf } from './color-types.ts';
import { fromHalf, MAX_HALF, toHalf } from './half.ts';
import { forEachRun, RUN_LENGTH, type PixelBuffer } from './pixel-buffer.ts';

const MAX_FLOAT = 3.4028234663852886e38;

function viewOf({ bytes }: PixelBuffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function checkNoNaN(buffer: PixelBuffer): void {
  const { layout, width, height, rowBytes } = buffer;
  if (layout.storage !== 'float') return;
  const view = viewOf(buffer);
  const size = layout.bits[0] / 8;
  const count = layout.channels.length;
  for (let y = 0; y < height; y++) {
    for (let i = 0, at = y * rowBytes; i < width * count; i++, at += size) {
      if (size === 2 ? (view.getUint16(at, true) & 0x7fff) > 0x7c00 : Number.isNaN(view.getFloat32(at, true))) {
        const where = `Channel ${layout.channels[i % count]} of the pixel at (${Math.floor(i / count)}, ${y})`;
        throw new RangeError(`${where} is NaN. Every channel must be a number.`);
      }
    }
  }
}

function applySrgbCurve(direction: 'decode' | 'encode', run: Float64Array, end: number): void {
  const [curve] = ColorSpace.get('SRGB').curves;
  for (let i = 0; i < end; i++) if (i % 4 !== 3) run[i] = curve[direction](run[i]);
}

/** An absent color is 0 and an absent alpha is 1. Infinities become the largest finite value. */
function load({ layout, info }: PixelBuffer, view: DataView, start: number, run: Float64Array, end: number): void {
  const { channels, bytesPerPixel: step } = layout;
  if (!channels.includes('B')) run.fill(0, 0, end);
  if (!channels.includes('A')) for (let i = 3; i < end; i += 4) run[i] = 1;

  for (let channel = 0, shift = 0; channel < channels.length; shift += layout.bits[channel++]) {
    if (channels[channel] === 'X') continue;
    const bits = layout.bits[channel];
    const max = 2 ** bits - 1;
    let i = slotOf(channels[channel]);
    let at = start + (shift >> 3);
    if (bits === 32) {
      for (; i < end; i += 4, at += step) run[i] = clamp(view.getFloat32(at, true), -MAX_FLOAT, MAX_FLOAT);
    } else if (layout.storage === 'float') {
      for (; i < end; i += 4, at += step) run[i] = clamp(fromHalf(view.getUint16(at, true)), -MAX_HALF, MAX_HALF);
    } else if ((shift & 7) + bits <= 8) {
      for (; i < end; i += 4, at += step) run[i] = ((view.getUint8(at) >> (shift & 7)) & max) / max;
    } else {
      for (; i < end; i += 4, at += step) run[i] = ((view.getUint16(at, true) >> (shift & 7)) & max) / max;
    }
  }

  if (channels.includes('Y')) for (let i = 0; i < end; i += 4) run[i + 1] = run[i + 2] = run[i];
  if (info.colorType === ColorInfo.CT_RGBA_8888_SRGB) applySrgbCurve('decode', run, end);
}

function quantize(value: number, max: number): number {
  return (clamp(value, 0, 1) * max + 0.5) | 0;
}

/** For the types whose channels do not fall on byte boundaries. */
function storePacked({ layout }: PixelBuffer, view: DataView, start: number, run: Float64Array, end: number): void {
  const { bits, bytesPerPixel } = layout;
  const slots = Array.from(layout.channels, slotOf);
  for (let i = 0, at = start; i < end; i += 4, at += bytesPerPixel) {
    let word = 0;
    for (let channel = slots.length - 1; channel >= 0; channel--) {
      word = (word << bits[channel]) | quantize(run[i + slots[channel]], (1 << bits[channel]) - 1);
    }
    if (bytesPerPixel === 2) view.setUint16(at, word, true);
    else view.setInt32(at, word, true);
  }
}

/** Uses `run` as scratch. */
function store(buffer: PixelBuffer, view: DataView, start: number, run: Float64Array, end: number): void {
  const { channels, bytesPerPixel: step, storage } = buffer.layout;
  const [bits] = buffer.layout.bits;
  if (bits % 8 !== 0) return storePacked(buffer, view, start, run, end);

  const { colorType } = buffer.info;
  if (colorType === ColorInfo.CT_RGBA_8888_SRGB) applySrgbCurve('encode', run, end);
  if (colorType === ColorInfo.CT_RGBA_F16_CLAMPED) for (let i = 0; i < end; i++) run[i] = clamp(run[i], 0, 1);
  if (channels.includes('X')) for (let i = 3; i < end; i += 4) run[i] = 1;
  if (channels.includes('Y')) {
    const [red, green, blue] = GRAY_WEIGHTS;
    for (let i = 0; i < end; i += 4) run[i] = red * run[i] + green * run[i + 1] + blue * run[i + 2];
  }

  for (let channel = 0; channel < channels.length; channel++) {
    let i = slotOf(channels[channel]);
    let at = start + (channel * bits) / 8;
    if (bits === 32)
      for (; i < end; i += 4, at += step) view.setFloat32(at, clamp(run[i], -MAX_FLOAT, MAX_FLOAT), true);
    else if (storage === 'float') for (; i < end; i += 4, at += step) view.setUint16(at, toHalf(run[i]), true);
    else if (bits === 16) for (; i < end; i += 4, at += step) view.setUint16(at, quantize(run[i], 65535), true);
    else for (; i < end; i += 4, at += step) view.setUint8(at, quantize(run[i], 255));
  }
}

function scaleByAlpha(run: Float64Array, end: number, isDividing: boolean): void {
  for (let i = 0; i < end; i += 4) {
    const alpha = run[i + 3];
    const factor = isDividing && alpha !== 0 ? 1 / alpha : alpha;
    run[i] *= factor;
    run[i + 1] *= factor;
    run[i + 2] *= factor;
  }
}

/** Whether color is divided by alpha after loading, and whether it is multiplied by alpha before storing. */
export interface AlphaSteps {
  readonly unpremultiply: boolean;
  readonly premultiply: boolean;
}

/**
 * Takes every pixel from the source to the destination by way of `change`, which works in place on the first `end`
 * numbers of a run. Throws before writing if the source holds a NaN.
 */
export function mapFloatRuns(
  source: PixelBuffer,
  destination: PixelBuffer,
  steps: AlphaSteps,
  change: ((run: Float64Array, end: number) => void) | null,
): void {
  checkNoNaN(source);
  const [input, output] = [viewOf(source), viewOf(destination)];
  const run = new Float64Array(Math.min(source.width * source.height, RUN_LENGTH) * 4);
  forEachRun(source, destination, (from, to, count) => {
    const end = count * 4;
    load(source, input, from, run, end);
    if (steps.unpremultiply) scaleByAlpha(run, end, true);
    change?.(run, end);
    if (steps.premultiply) scaleByAlpha(run, end, false);
    store(destination, output, to, run, end);
  });
}

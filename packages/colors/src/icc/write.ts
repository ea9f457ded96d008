import { checkRgb, ColorSpace, type Rgb } from '../space/color-space.ts';
import { multiply, transpose, type Matrix3 } from '../space/matrix3.ts';
import type { TransferCurve } from '../space/transfer.ts';
import { checkRange, show } from '../support/checks.ts';
import { clamp, maxDifference } from '../support/math.ts';
import {
  adaptationToPcs,
  CICP_TRANSFERS,
  COLORANT_TAGS,
  CURVE_TAGS,
  FIXED_ONE,
  HEADER,
  PCS_WHITE,
  TAG_ENTRY_BYTES,
} from './format.ts';

/** The texts that `writeIccProfile` puts in a profile. */
export interface IccWriteOptions {
  /** The name that programs show for the profile; the space's by default. */
  readonly description?: string;
  /** `'No copyright'` by default. */
  readonly copyright?: string;
}

type Bytes = readonly number[];
type Tag = readonly [name: string, data: Bytes];

const SAMPLE_COUNT = 4096;
/** The most samples that LittleCMS reads. */
const MAX_SAMPLE_COUNT = 32767;

/** The header's date is fixed, so that one space always gives the same bytes. */
const DATE = [2024, 1, 1, 0, 0, 0];

const uint16 = (value: number): Bytes => [(value >> 8) & 255, value & 255];
const uint32 = (value: number): Bytes => [...uint16(value >> 16), ...uint16(value)];
const signature = (text: string): Bytes => Array.from(text.padEnd(4), (letter) => letter.charCodeAt(0));
const toFixed = (value: number): number => Math.round(value * FIXED_ONE);

function fixed(values: readonly number[]): Bytes {
  return values.flatMap((value) => uint32(toFixed(checkRange('A number in an ICC profile', value, -32768, 32767))));
}

function typed(type: string, ...parts: Bytes[]): Bytes {
  return [signature(type), uint32(0), ...parts].flat();
}

function text(what: string, value: string): Bytes {
  if (typeof value !== 'string') throw new TypeError(`A profile's ${what} must be a string, but is ${show(value)}.`);
  const utf16 = value.split('').flatMap((unit) => uint16(unit.charCodeAt(0)));
  const [recordCount, recordBytes, textOffset] = [1, 12, 28];
  const record = [signature('enUS'), uint32(utf16.length), uint32(textOffset)];
  return typed('mluc', uint32(recordCount), uint32(recordBytes), ...record, utf16);
}

/** Stored curves end at 1 or below. This is by how much a brighter one is scaled down, and its colorant up. */
function peakOf(curve: TransferCurve): number {
  return curve.decode(1) > 1.001 ? curve.decode(1) : 1;
}

function curveTag(curve: TransferCurve, peak: number): Bytes {
  if (curve.kind === 'parametric' && peak === 1) {
    const { a, b, c, d, e, f, g } = curve.parameters;
    const isGamma = a === 1 && b === 0 && d === 0 && e === 0;
    const [kind, values] = isGamma ? [0, [g]] : e === 0 && f === 0 ? [3, [g, a, b, c, d]] : [4, [g, a, b, c, d, e, f]];
    return typed('para', uint16(kind), uint16(0), fixed(values));
  }
  const count = curve.kind === 'table' ? Math.min(curve.table.length, MAX_SAMPLE_COUNT) : SAMPLE_COUNT;
  const samples = Array.from({ length: count }, (_, i) => {
    const sample = checkRange(
      'A sample of a curve in an ICC profile',
      curve.decode(i / (count - 1)) / peak,
      -1e-3,
      1.001,
    );
    return uint16(Math.round(clamp(sample, 0, 1) * 65535));
  });
  return typed('curv', uint32(count), samples.flat());
}

/** Rounds so that the columns still add up to the white, if they did before. */
function roundColorants(matrix: Matrix3): number[] {
  const rounded = matrix.map(toFixed);
  for (let row = 0; row < 3; row++) {
    const cells = [row, row + 3, row + 6];
    const missing = toFixed(PCS_WHITE[row]) - cells.reduce((sum, at) => sum + rounded[at], 0);
    const slack = (at: number): number => (matrix[at] * FIXED_ONE - rounded[at]) * Math.sign(missing);
    if (Math.abs(missing) <= 2) rounded[cells.reduce((a, b) => (slack(b) > slack(a) ? b : a))] += missing;
  }
  return rounded.map((value) => value / FIXED_ONE);
}

/** Names an HDR curve exactly, for readers that know the tag. Others use the samples. */
function cicpTags({ curves, primaries }: Rgb): Tag[] {
  const { kind } = curves[0];
  if ((kind !== 'pq' && kind !== 'hlg') || curves.some((curve) => curve.kind !== kind)) return [];
  const [bt2020, unspecified, rgbMatrix, fullRange] = [9, 2, 0, 1];
  const isBt2020 = maxDifference(primaries, ColorSpace.get('BT2020').primaries) === 0;
  return [['cicp', typed('cicp', [isBt2020 ? bt2020 : unspecified, CICP_TRANSFERS[kind], rgbMatrix, fullRange])]];
}

function rgbTags(space: Rgb): Tag[] {
  const peaks = space.curves.map(peakOf);
  const toPcs = multiply(adaptationToPcs(space.whitePoint), space.transform);
  const colorants = roundColorants(toPcs.map((value, i) => value * peaks[Math.floor(i / 3)]));
  return [
    ...COLORANT_TAGS.map((name, i): Tag => [name, typed('XYZ', fixed(colorants.slice(i * 3, i * 3 + 3)))]),
    ...CURVE_TAGS.map((name, i): Tag => [name, curveTag(space.curves[i], peaks[i])]),
    ...cicpTags(space),
  ];
}

function assemble(colorSpace: string, tags: readonly Tag[]): Uint8Array<ArrayBuffer> {
  let size = HEADER.tags + tags.length * TAG_ENTRY_BYTES;
  // Tags with the same bytes, as the three curves mostly are, share them.
  const offsets = new Map<string, number>();
  const placed = tags.map(([name, data]) => {
    const key = data.join();
    const offset = offsets.get(key) ?? size;
    if (offset === size) size += Math.ceil(data.length / 4) * 4;
    offsets.set(key, offset);
    return { name, data, offset };
  });

  const bytes = new Uint8Array(size);
  bytes.set(uint32(size), HEADER.size);
  bytes.set([4, 0x40], HEADER.version);
  bytes.set(signature('mntr'), HEADER.deviceClass);
  bytes.set(signature(colorSpace), HEADER.colorSpace);
  bytes.set(signature('XYZ'), HEADER.pcs);
  bytes.set(DATE.flatMap(uint16), HEADER.date);
  bytes.set(signature('acsp'), HEADER.signature);
  bytes.set(fixed(PCS_WHITE), HEADER.illuminant);
  bytes.set(uint32(tags.length), HEADER.tagCount);
  placed.forEach(({ name, data, offset }, i) => {
    bytes.set([signature(name), uint32(offset), uint32(data.length)].flat(), HEADER.tags + i * TAG_ENTRY_BYTES);
    bytes.set(data, offset);
  });
  return bytes;
}

/**
 * Writes an ICC 4.4 display profile for an RGB or gray space. A profile covers the values 0 to 1, so an extended range
 * is not kept. A curve that has no parameters is stored as 16-bit samples.
 */
export function writeIccProfile(space: Rgb, options: IccWriteOptions = {}): Uint8Array<ArrayBuffer> {
  checkRgb('The space of an ICC profile', space);
  const { description = space.name, copyright = 'No copyright' } = options;
  return assemble(space.isGray ? 'GRAY' : 'RGB', [
    ['desc', text('description', description)],
    ['cprt', text('copyright', copyright)],
    ['wtpt', typed('XYZ', fixed(PCS_WHITE))],
    ['chad', typed('sf32', fixed(transpose(adaptationToPcs(space.whitePoint))))],
    ...(space.isGray ? [['kTRC', curveTag(space.curves[0], 1)] as const] : rgbTags(space)),
  ]);
}

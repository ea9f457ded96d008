// Readers for the tag types. A tag starts with its type and four reserved bytes.
import type { TransferParameters } from '../space/transfer.ts';
import { clamp } from '../support/math.ts';
import { damaged, IccProfileError } from './error.ts';
import { COLORANT_TAGS, FIXED_ONE } from './format.ts';
import type { Block, ProfileBytes } from './profile-bytes.ts';

/** How a curve is stored: `count` samples (0 is the identity, and 1 a gamma), or a function numbered 0 to 4. */
export type IccCurveType =
  { readonly type: 'curv'; readonly count: number } | { readonly type: 'para'; readonly function: number };

export type StoredCurve = TransferParameters | { readonly table: readonly number[] };

const PARAMETER_COUNTS = [1, 3, 4, 5, 7];
const MAX_DESCRIPTION = 256;

export function readXyz(profile: ProfileBytes, name: string): number[] {
  return profile.tag(name, 'XYZ').fixed(8, 3);
}

/** The column-major matrix from linear RGB to the connection space. */
export function readColorants(profile: ProfileBytes): number[] {
  return COLORANT_TAGS.flatMap((name) => readXyz(profile, name));
}

export function readCurveType(profile: ProfileBytes, name: string): IccCurveType {
  const tag = profile.tag(name, 'curv', 'para');
  return tag.signature(0) === 'curv'
    ? { type: 'curv', count: tag.uint32(8) }
    : { type: 'para', function: tag.uint16(8) };
}

function readParametric(tag: Block, kind: number): TransferParameters {
  const count = PARAMETER_COUNTS[kind];
  if (!count) throw damaged(`${tag.name} has the function number ${kind}, where ICC defines 0 to 4.`);
  const [g, a = 1, stored = 0, c = 0, d = 0, e = 0, f = 0] = tag.fixed(12, count);
  // Rounding a and b apart would leave white a little off 1.
  const b = Math.abs(a + stored - 1) <= 1 / FIXED_ONE ? 1 - a : stored;
  // In function 2, c is an offset and not a slope.
  return kind === 2 ? { a, b, c: 0, d: 0, e: c, g } : { a, b, c, d: clamp(d, 0, 1), e, f, g };
}

export function readCurve(profile: ProfileBytes, name: string): StoredCurve {
  const tag = profile.tag(name, 'curv', 'para');
  const stored = readCurveType(profile, name);
  if (stored.type === 'para') return readParametric(tag, stored.function);
  if (stored.count < 2) return { a: 1, b: 0, c: 0, d: 0, g: stored.count === 0 ? 1 : tag.uint16(12) / 256 };
  tag.require(12, stored.count * 2);
  return { table: Array.from({ length: stored.count }, (_, i) => tag.uint16(12 + i * 2) / 65535) };
}

/** Reads a tag that changes no color, so that its absence or damage is no reason to refuse a profile. */
export function readOptional<Value>(read: () => Value): Value | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof IccProfileError) return null;
    throw error;
  }
}

function readText(tag: Block, at: number, bytes: number, bytesPerUnit: 1 | 2): string {
  const length = Math.min(Math.floor(bytes / bytesPerUnit), MAX_DESCRIPTION);
  const units = Array.from({ length }, (_, i) => (bytesPerUnit === 1 ? tag.uint8(at + i) : tag.uint16(at + i * 2)));
  const [text] = String.fromCharCode(...units).split('\0');
  return text.replace(/\p{Cc}+/gu, ' ').trim();
}

/** The profile's name: in English if it has several. */
export function readDescription(profile: ProfileBytes): string {
  const tag = profile.tag('desc', 'desc', 'mluc');
  if (tag.signature(0) === 'desc') return readText(tag, 12, tag.uint32(8), 1);
  const count = tag.uint32(8);
  tag.require(16, count * 12);
  const records = Array.from({ length: count }, (_, i) => 16 + i * 12);
  const record = records.find((at) => tag.signature(at).startsWith('en')) ?? 16;
  return readText(tag, tag.uint32(record + 8), tag.uint32(record + 4), 2);
}

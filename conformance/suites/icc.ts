import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ColorSpace, IccProfileError, inspectIccProfile, readIccProfile, Rgb, type Triple } from '@chromaview/colors';
import { checkClose } from '../compare.ts';
import { CaseSkipped, checkEqual, UnknownOperation, type VectorCase } from '../suite.ts';

/** Each operation has only some of these. */
interface IccCase extends VectorCase {
  readonly op: string;
  readonly package: string;
  readonly path: string;
  readonly sha256?: string;
  readonly in: number[][];
  readonly truncate?: number;
  readonly patch?: { offset: number; hex: string };
  readonly expect: { kind?: string; xyz?: Triple[]; lab?: Triple[]; error?: boolean };
}

/** ICC's own rounding of D50, under which LittleCMS reports colors. */
const PCS_WHITE = [0.9642, 1, 0.8249];
const PCS = new Rgb({
  name: 'ICC XYZ',
  toXyz: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  whitePoint: PCS_WHITE,
  transfer: 1,
});

function load(vector: IccCase): Buffer {
  const file = join('/', vector.path);
  if (!existsSync(file)) throw new CaseSkipped(`the profiles of Debian's ${vector.package} are not installed`);
  return readFileSync(file);
}

/** Why the reader refuses the bytes, or null if it takes them. */
function refusalOf(bytes: Uint8Array): string | null {
  try {
    readIccProfile(bytes);
    return null;
  } catch (error) {
    if (error instanceof IccProfileError) return error.code;
    throw error;
  }
}

function checkProfile(vector: IccCase): void {
  const bytes = load(vector);
  if (vector.sha256 && createHash('sha256').update(bytes).digest('hex') !== vector.sha256) {
    throw new CaseSkipped(`/${vector.path} is from another release of ${vector.package}`);
  }
  checkClose('profile', inspectIccProfile(bytes), vector.expect, () => 5e-5);
  const { kind } = vector.expect;
  checkEqual('refusal', refusalOf(bytes), kind === 'lut' || kind === 'named' ? kind : null);
}

/** Lab depends only on XYZ as shares of the white, so the shares are carried over to the package's D50. */
function labOf(xyz: Triple): Triple {
  const lab = ColorSpace.get('CIE_LAB');
  const [x, y, z] = lab.toXyz(100, 0, 0).map((white, i) => (white * xyz[i]) / PCS_WHITE[i]);
  return ColorSpace.connect(ColorSpace.get('CIE_XYZ'), lab).transformUnclamped(x, y, z);
}

function checkColors(vector: IccCase): void {
  const { transformUnclamped } = ColorSpace.connect(readIccProfile(load(vector)), PCS);
  const xyz = vector.in.map(([r, g = r, b = r]) => transformUnclamped(r / 255, g / 255, b / 255));
  checkClose('xyz', xyz, vector.expect.xyz, () => 5e-5);
  checkClose('lab', xyz.map(labOf), vector.expect.lab, () => 0.03);
}

function checkDamaged(vector: IccCase): void {
  const bytes = load(vector).subarray(0, vector.truncate);
  if (vector.patch) bytes.write(vector.patch.hex, vector.patch.offset, 'hex');
  checkEqual('refusal', refusalOf(bytes), vector.expect.error ? 'damaged' : null);
}

export function runCase(vector: IccCase): void {
  if (vector.op === 'profile') checkProfile(vector);
  else if (vector.op === 'toPcs') checkColors(vector);
  else if (vector.op === 'damaged') checkDamaged(vector);
  else throw new UnknownOperation(vector.op);
}

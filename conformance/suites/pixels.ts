import { ColorInfo, ColorSpace, convertPixels, type ColorSpaceName } from '@chromaview/colors';
import { checkClose, checkOutcome, expectsRefusal, member, scaled } from '../compare.ts';
import { checkEqual, UnknownOperation, type VectorCase } from '../suite.ts';

type InfoSpec = [colorType: string, alphaType: string, space: ColorSpaceName];

/** Each operation has only some of these. */
interface PixelCase extends VectorCase {
  readonly op: string;
  readonly name: string;
  readonly src: InfoSpec;
  readonly dst: InfoSpec;
  readonly width: number;
  readonly in: string;
  readonly expect: unknown;
}

const ALPHA_TYPES = ['UNKNOWN', 'OPAQUE', 'PREMUL', 'UNPREMUL'];
const exactly = scaled(0);
const constant = (name: string): number => member<number>(ColorInfo, name);

function checkColorType({ name, expect }: PixelCase): void {
  const { validateAlphaType = {}, ...rest } = expect as { validateAlphaType?: object };
  const value = constant(`CT_${name}`);
  const answers = {
    value,
    string: ColorInfo.colorTypeToString(value),
    bytesPerPixel: ColorInfo.bytesPerPixel(value),
    maxBitsPerChannel: ColorInfo.maxBitsPerChannel(value),
    channelFlags: ColorInfo.colorTypeChannelFlags(value),
    isAlphaOnly: ColorInfo.colorTypeIsAlphaOnly(value),
  };
  checkClose(name, answers, rest, exactly);
  for (const [given, want] of Object.entries(validateAlphaType)) {
    const validate = (): unknown => {
      const valid = ColorInfo.validateAlphaType(value, constant(`AT_${given}`));
      return ALPHA_TYPES.find((type) => constant(`AT_${type}`) === valid);
    };
    checkOutcome(`validateAlphaType(${given})`, validate, want, exactly);
  }
}

function halfToNumber(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const size = exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15);
  return bits & 0x8000 ? -size : size;
}

/** Splits bytes into channels by the type's name alone, so that the check shares no code with the converter. */
function decode(type: string, bytes: Buffer): number[] {
  const each = (size: number): number[] => Array.from({ length: bytes.length / size }, (_, i) => i * size);
  const fields = (word: number, ...widths: number[]): number[] =>
    widths.map((width, i) => (word >>> widths.slice(0, i).reduce((a, b) => a + b, 0)) & (2 ** width - 1));
  if (type.includes('F32')) return each(4).map((at) => bytes.readFloatLE(at));
  if (type.includes('F16')) return each(2).map((at) => halfToNumber(bytes.readUInt16LE(at)));
  if (type.includes('16')) return each(2).map((at) => bytes.readUInt16LE(at));
  if (type.includes('565')) return each(2).flatMap((at) => fields(bytes.readUInt16LE(at), 5, 6, 5));
  if (type.includes('1010102')) return each(4).flatMap((at) => fields(bytes.readUInt32LE(at), 10, 10, 10, 2));
  return [...bytes];
}

function infoOf([colorType, alphaType, space]: InfoSpec): ColorInfo {
  return new ColorInfo(constant(`CT_${colorType}`), constant(`AT_${alphaType}`), ColorSpace.get(space));
}

/** The vectors were recorded with Android's constants, which show only where the space changes. */
function toleranceOf(type: string, changesSpace: boolean): (want: number) => number {
  if (type.includes('F32')) return scaled(changesSpace ? 3e-4 : 2e-5);
  if (type.includes('F16')) return scaled(1e-3);
  return () => (changesSpace && type.includes('16') ? 20 : 1);
}

function checkConversion({ src, dst, width, in: input, expect }: PixelCase): void {
  const [type] = dst;
  const convert = (): number[] => {
    const data = Buffer.alloc(width * infoOf(dst).bytesPerPixel, 0xa5);
    convertPixels({ info: infoOf(src), data: Buffer.from(input, 'hex') }, { info: infoOf(dst), data }, width, 1);
    return decode(type, data);
  };
  const want = expectsRefusal(expect) ? expect : decode(type, Buffer.from(expect as string, 'hex'));
  checkOutcome('channels', convert, want, toleranceOf(type, src[2] !== dst[2]));
}

export function runCase(vector: PixelCase): void {
  if (vector.op === 'colorType') checkColorType(vector);
  else if (vector.op === 'constant') checkEqual(vector.name, constant(vector.name), vector.expect);
  else if (vector.op === 'convert') checkConversion(vector);
  else throw new UnknownOperation(vector.op);
}

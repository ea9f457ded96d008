// ColorSpace creates its subclass Rgb, so the two share a module.
import { checkChoice, checkFinite, checkInteger, checkNumbers, show } from '../support/checks.ts';
import { maxDifference, type Triple } from '../support/math.ts';
import { Connector, type RenderIntent } from './connector.ts';
import { Conversion, OPEN_SIDE, type ColorFunction } from './conversion.ts';
import { ENCODING, isSameShaper, type Encoding } from './encoding.ts';
import { multiply } from './matrix3.ts';
import {
  DATA_SPACES,
  NAMED_SPACES,
  SPACE_NAMES,
  type ColorModel,
  type ColorSpaceName,
  type RgbName,
} from './named-spaces.ts';
import { defineRgb, isWideTriangle, SRGB_PRIMARIES, type RgbOptions } from './rgb-definition.ts';
import { curveDistance, isSameCurve, readParameters, type TransferCurve, type TransferParameters } from './transfer.ts';
import {
  adaptationMatrix,
  bradford,
  D50,
  D60,
  D65,
  ILLUMINANT_C,
  isSameWhite,
  planckianXyz,
  readWhitePoint,
  xyzOf,
  type Adaptation,
  type Chromaticity,
} from './white-point.ts';

const MAX_HALF_FLOAT = 65504;

const namedSpaces = new Map<ColorSpaceName, ColorSpace>();

export function checkSpace(what: string, space: ColorSpace): ColorSpace {
  if (space instanceof ColorSpace) return space;
  throw new TypeError(`${what} must be a ColorSpace, such as ColorSpace.get('SRGB'), but is ${show(space)}.`);
}

export function checkRgb(what: string, space: ColorSpace): Rgb {
  if (space instanceof Rgb) return space;
  throw new TypeError(`${what} must be an RGB space, but is ${checkSpace(what, space).name}.`);
}

/** An immutable way of giving colors three numbers. Get a named one with `ColorSpace.get`, or define an `Rgb`. */
export class ColorSpace {
  /** The id of every space that is not a named one. */
  static readonly MIN_ID = -1;
  /** No space has a larger id. */
  static readonly MAX_ID = 63;
  /** The white of a tungsten lamp, 2856 K. */
  static readonly ILLUMINANT_A: Chromaticity = Object.freeze([0.44757, 0.40745]);
  /** The white of noon sunlight, 4874 K. */
  static readonly ILLUMINANT_B: Chromaticity = Object.freeze([0.34842, 0.35161]);
  /** The white of average daylight, 6774 K, as in NTSC 1953. */
  static readonly ILLUMINANT_C: Chromaticity = ILLUMINANT_C;
  /** Daylight of about 5000 K: the white of ICC profiles, Lab and ProPhoto RGB. */
  static readonly ILLUMINANT_D50: Chromaticity = D50;
  /** Daylight of about 5500 K. */
  static readonly ILLUMINANT_D55: Chromaticity = Object.freeze([0.33242, 0.34743]);
  /** Daylight of about 6000 K: the white of ACES. */
  static readonly ILLUMINANT_D60: Chromaticity = D60;
  /** Daylight of about 6500 K: the white of sRGB, Display P3 and BT.2020. */
  static readonly ILLUMINANT_D65: Chromaticity = D65;
  /** Daylight of about 7500 K. */
  static readonly ILLUMINANT_D75: Chromaticity = Object.freeze([0.29902, 0.31485]);
  /** The white of equal energy at every wavelength. */
  static readonly ILLUMINANT_E: Chromaticity = Object.freeze([1 / 3, 1 / 3]);

  /** Every name that `get` takes, in the order of the ids. */
  static readonly names: readonly ColorSpaceName[] = SPACE_NAMES;

  /** A name for people to read. It is not the one that `get` takes. */
  readonly name: string;
  /** What the three components mean. */
  readonly model: ColorModel;
  /** The number of components, without alpha. */
  readonly componentCount = 3;
  /** To XYZ, clamping the input. XYZ is relative to an RGB space's own white, and to D50 for the others. */
  readonly toXyz: ColorFunction;
  /** From XYZ, clamping the output. */
  readonly fromXyz: ColorFunction;
  /** @internal */
  readonly [ENCODING]: Encoding;
  #id: number = ColorSpace.MIN_ID;
  readonly #connectors = new WeakMap<ColorSpace, Partial<Record<RenderIntent, Connector>>>();

  /** `Rgb` is the only kind of space that can be defined. */
  protected constructor(sealed: never);
  /** @internal */
  protected constructor(name: string, model: ColorModel, encoding: Encoding);
  protected constructor(...args: [never] | [string, ColorModel, Encoding]) {
    const [name, model, encoding] = args as [string, ColorModel, Encoding];
    this.name = name;
    this.model = model;
    this[ENCODING] = encoding;
    this.toXyz = new Conversion(encoding, encoding.toXyz, model === 'XYZ' ? encoding : OPEN_SIDE).toFunction(true);
    this.fromXyz = new Conversion(OPEN_SIDE, encoding.fromXyz, encoding).toFunction(true);
  }

  /** Always the same instance for a name. */
  static get(name: RgbName): Rgb;
  static get(name: ColorSpaceName): ColorSpace;
  static get(name: ColorSpaceName): ColorSpace {
    let space = namedSpaces.get(name);
    if (!space) {
      const entry = NAMED_SPACES[checkChoice("A color space's name", name, SPACE_NAMES)];
      space = 'model' in entry ? new ColorSpace(entry.name, entry.model, entry.createEncoding()) : new Rgb(entry);
      space.#id = SPACE_NAMES.indexOf(name);
      namedSpaces.set(name, space);
    }
    return space;
  }

  /** The named space with this Android `DataSpace` value, or null. */
  static getFromDataSpace(dataSpace: number): Rgb | null {
    checkFinite('A data space', dataSpace);
    const name = SPACE_NAMES.find((candidate) => DATA_SPACES[candidate] === dataSpace);
    return name ? ColorSpace.get(name as RgbName) : null;
  }

  /** The cached connector between two spaces. The destination defaults to sRGB, and the intent to `'PERCEPTUAL'`. */
  static connect(source: ColorSpace, destination?: ColorSpace, intent?: RenderIntent): Connector;
  static connect(source: ColorSpace, intent: RenderIntent): Connector;
  static connect(
    source: ColorSpace,
    destination: ColorSpace | RenderIntent = ColorSpace.get('SRGB'),
    intent: RenderIntent = 'PERCEPTUAL',
  ): Connector {
    if (typeof destination === 'string' && !Object.hasOwn(NAMED_SPACES, destination)) {
      return ColorSpace.connect(source, undefined, destination);
    }
    const cache = checkSpace('The source', source).#connectors;
    const target = destination as ColorSpace;
    let byIntent = cache.get(target);
    if (!byIntent) cache.set(checkSpace('The destination', target), (byIntent = {}));
    const cached = byIntent[intent];
    return cached instanceof Connector ? cached : (byIntent[intent] = new Connector(source, target, intent));
  }

  /** The same space under another white (xy or XYZ). A space that is not RGB, or has that white, comes back as it is. */
  static adapt(space: Rgb, whitePoint: ArrayLike<number>, adaptation?: Adaptation): Rgb;
  static adapt(space: ColorSpace, whitePoint: ArrayLike<number>, adaptation?: Adaptation): ColorSpace;
  static adapt(space: ColorSpace, whitePoint: ArrayLike<number>, adaptation: Adaptation = 'BRADFORD'): ColorSpace {
    const { white, min, max } = checkSpace('The space to adapt', space)[ENCODING];
    const matrix = ColorSpace.chromaticAdaptation(adaptation, white, whitePoint);
    if (!(space instanceof Rgb) || isSameWhite(white, readWhitePoint(whitePoint))) return space;
    const common = { name: space.name, whitePoint, transfer: space.curves, min: min[0], max: max[0] };
    if (space.isGray) return new Rgb({ ...common, gray: true });
    return new Rgb({ ...common, primaries: space.primaries, toXyz: multiply(matrix, space.transform) });
  }

  /** The column-major matrix that takes XYZ under one white (xy or XYZ) to XYZ under another. */
  static chromaticAdaptation(adaptation: Adaptation, from: ArrayLike<number>, to: ArrayLike<number>): number[] {
    const [source, destination] = [from, to].map((white) => {
      const xy = readWhitePoint(white);
      return white.length === 3 ? Array.from(white) : xyzOf(xy);
    });
    return [...adaptationMatrix(adaptation, source, destination)];
  }

  /** The XYZ, at Y = 1, of a black body at a temperature in kelvin. It is meaningful from 1667 to 25000. */
  static cctToXyz(kelvin: number): Triple {
    return planckianXyz(kelvin);
  }

  /** The first named space within 1e-3 of a column-major matrix to XYZ D50 and of a curve, or null. */
  static match(toXyzD50: ArrayLike<number>, transfer: TransferParameters | number): Rgb | null {
    const matrix = checkNumbers('toXyzD50', toXyzD50, 9);
    const wanted = Object.entries(readParameters(transfer)) as [keyof TransferParameters, number][];
    for (const name of SPACE_NAMES) {
      const space = ColorSpace.get(name);
      if (!(space instanceof Rgb) || !space.transferParameters) continue;
      const own = space.transferParameters;
      if (wanted.some(([key, value]) => Math.abs(own[key] - value) > (key === 'd' ? 2e-3 : 1e-3))) continue;
      if (maxDifference(multiply(bradford(space.whitePoint, D50), space.transform), matrix) <= 1e-3) return space;
    }
    return null;
  }

  /** A named space's place in `ColorSpace.names`; `MIN_ID` for any other. */
  get id(): number {
    return this.#id;
  }

  /** Android's `DataSpace` value, or 0 if there is none. */
  get dataSpace(): number {
    return DATA_SPACES[SPACE_NAMES[this.#id]] ?? 0;
  }

  /** Whether the primaries, white and curve are within 1e-3 of sRGB's, on a range of 0 to 1. */
  get isSrgb(): boolean {
    return false;
  }

  /** Whether the gamut holds all of sRGB and covers over 90% of NTSC's area, or the range extends past 0 and 1. */
  get isWideGamut(): boolean {
    return true;
  }

  /** The lowest value of component 0, 1 or 2. */
  getMinValue(component: number): number {
    return this[ENCODING].min[checkInteger('A component index', component, 0, 2)];
  }

  /** The highest value of component 0, 1 or 2. */
  getMaxValue(component: number): number {
    return this[ENCODING].max[checkInteger('A component index', component, 0, 2)];
  }

  /** Whether the other space has the same name, range and definition. */
  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof ColorSpace) || other.name !== this.name || other.#id !== this.#id) return false;
    const [a, b] = [this[ENCODING], other[ENCODING]];
    const lists = ['toXyz', 'white', 'min', 'max'] as const;
    return lists.every((key) => maxDifference(a[key], b[key]) === 0) && isSameShaper(a.shaper, b.shaper);
  }

  /** The name, id and model, for messages. */
  toString(): string {
    return `${this.name} (id=${this.#id}, model=${this.model})`;
  }
}

/** An additive space: a curve for each channel, then a matrix to XYZ. */
export class Rgb extends ColorSpace {
  /** The x and y of red, green and blue. */
  readonly primaries: readonly number[];
  /** The xy chromaticity of the space's white. */
  readonly whitePoint: Chromaticity;
  /** The column-major matrix from linear RGB to XYZ under `whitePoint`. */
  readonly transform: readonly number[];
  /** The column-major matrix from XYZ under `whitePoint` to linear RGB. */
  readonly inverseTransform: readonly number[];
  /** The curves of red, green and blue. They differ only in some measured profiles. */
  readonly curves: readonly [TransferCurve, TransferCurve, TransferCurve];
  /** The parameters of the curve, or null unless all three channels share a parametric one. */
  readonly transferParameters: Required<TransferParameters> | null;
  /** Whether the space holds grays alone. Its two matrices then go through luminance, and cannot be inverted. */
  readonly isGray: boolean;
  /** To linear light, clamping the input. */
  readonly toLinear: ColorFunction;
  /** From linear light, clamping the output. */
  readonly fromLinear: ColorFunction;
  #isSrgb: boolean | undefined;

  constructor(options: RgbOptions) {
    const definition = defineRgb(options);
    super(options.name, 'RGB', definition);
    this.primaries = definition.primaries;
    this.whitePoint = definition.white;
    this.transform = definition.toXyz;
    this.inverseTransform = definition.fromXyz;
    const [red] = (this.curves = definition.curves);
    const isShared = this.curves.every((curve) => isSameCurve(curve, red));
    this.transferParameters = isShared && red.kind === 'parametric' ? red.parameters : null;
    this.isGray = options.gray === true && !options.toXyz;
    this.toLinear = new Conversion(definition, null, OPEN_SIDE).toFunction(true);
    this.fromLinear = new Conversion(OPEN_SIDE, null, definition).toFunction(true);
  }

  /**
   * The lowest component of a color in the gamut. It is `getMinValue(0)`, except that ACES and ACEScg give 0: their range
   * is that of a half float, and a negative number in them lies outside their primaries.
   */
  get gamutMin(): number {
    const [min] = this[ENCODING].min;
    return min <= -MAX_HALF_FLOAT ? 0 : min;
  }

  override get isSrgb(): boolean {
    return (this.#isSrgb ??=
      this.getMinValue(0) === 0 &&
      this.getMaxValue(0) === 1 &&
      maxDifference(this.primaries, SRGB_PRIMARIES) <= 1e-3 &&
      isSameWhite(this.whitePoint, D65) &&
      this.curves.every((curve) => curveDistance(curve, ColorSpace.get('SRGB').curves[0]) <= 1e-3));
  }

  override get isWideGamut(): boolean {
    return (this.getMinValue(0) < 0 && this.getMaxValue(0) > 1) || isWideTriangle(this.primaries);
  }
}

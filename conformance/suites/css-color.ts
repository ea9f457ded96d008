import { Color, type ColorNotation, type HueMethod, type Rgb } from '@chromaview/colors';
import { checkOutcome, scaled } from '../compare.ts';
import { UnknownOperation, type VectorCase } from '../suite.ts';

/** Each operation has only some of these. */
interface CssCase extends VectorCase {
  readonly op: string;
  readonly css: string;
  readonly from: string;
  /** A color for `interpolate`, and a notation for `convert`. */
  readonly to: string;
  readonly t: number;
  readonly space: ColorNotation;
  readonly hue?: HueMethod;
  readonly premultiplied: boolean;
  readonly gamut: ColorNotation;
  readonly a: string;
  readonly b: string;
  readonly expect: unknown;
  readonly tol?: number;
}

function measure(color: Color): object {
  return { xyz: color.coords('xyz-d65'), alpha: color.alpha };
}

function evaluate(vector: CssCase): unknown {
  switch (vector.op) {
    case 'parse':
      return measure(Color.parse(vector.css));
    case 'convert':
      return Color.parse(vector.css).coords(vector.to as ColorNotation);
    case 'interpolate': {
      const { from, to, t, space, hue, premultiplied } = vector;
      return measure(Color.parse(from).mix(to, t, { space, hue, premultiplied }));
    }
    case 'gamutMap': {
      const color = Color.parse(vector.css);
      const gamut = Color.fromCoords(vector.gamut, [0, 0, 0]).space as Rgb;
      return { inGamut: color.inGamut(gamut), rgb: color.toGamut(gamut, 'css').components };
    }
    case 'deltaE2000':
    case 'deltaEOK':
    case 'contrast':
      return Color.parse(vector.a)[vector.op](vector.b);
    default:
      throw new UnknownOperation(vector.op);
  }
}

export function runCase(vector: CssCase): void {
  checkOutcome(vector.op, () => evaluate(vector), vector.expect, scaled(vector.tol ?? 1e-5));
}

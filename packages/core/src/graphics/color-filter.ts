import { ColorMatrix, ColorSpace, type Color, type ColorLike } from '@chromaview/colors';
import { describeValue, requireFinite, requireOneOf } from '../support/checks.ts';
import { BLEND_MODES, BLEND_WEIGHTS, type BlendMode } from './blend-mode.ts';
import { requireColor } from './color-input.ts';

/** An immutable change to every color that a paint draws. It works on extended sRGB values on every display. */
export abstract class ColorFilter {
  /** @internal Four rows of five numbers: the weights of R, G, B and A, then an offset, all on 0..1. */
  abstract readonly rows: readonly number[];
  /** @internal Whether `rows` take and give premultiplied values. */
  abstract readonly isPremultiplied: boolean;
}

/** Applies a 4×5 `ColorMatrix`, whose offsets are on 0..255, to unpremultiplied colors. */
export class ColorMatrixColorFilter extends ColorFilter {
  /** @internal */
  readonly rows: readonly number[];
  /** @internal */
  readonly isPremultiplied = false;
  readonly #values: readonly number[];

  constructor(matrix: ColorMatrix | readonly number[]) {
    super();
    const values = matrix instanceof ColorMatrix ? matrix.array : matrix;
    if (values?.length !== 20) {
      throw new TypeError(`matrix must be a ColorMatrix or 20 numbers, got ${describeValue(matrix)}.`);
    }
    this.#values = Array.from(values, (value, index) => requireFinite(`matrix[${index}]`, value));
    this.rows = this.#values.map((value, index) => (index % 5 === 4 ? value / 255 : value));
  }

  /** A copy of the matrix. */
  get colorMatrix(): ColorMatrix {
    return new ColorMatrix(this.#values);
  }
}

/** Blends one color, as the source, onto what is drawn. With the default mode, `'src_in'`, it is a tint. */
export class BlendModeColorFilter extends ColorFilter {
  /** The source of the blend. What is drawn is the destination. */
  readonly color: Color;
  /** How `color` is blended in. */
  readonly mode: BlendMode;
  /** @internal */
  readonly rows: readonly number[];
  /** @internal */
  readonly isPremultiplied = true;

  constructor(color: ColorLike, mode: BlendMode = 'src_in') {
    super();
    this.color = requireColor('color', color);
    this.mode = requireOneOf('mode', mode, BLEND_MODES);

    // With the source fixed, every mode is a linear function of the destination.
    const { alpha, components } = this.color.to(ColorSpace.get('EXTENDED_SRGB'));
    const [a, b, c, d, e] = BLEND_WEIGHTS[mode];
    this.rows = [...components, 1].flatMap((component, channel) => {
      const source = component * alpha;
      const row = [0, 0, 0, source * b, source * a];
      row[channel] += c + d * alpha + e * source;
      return row;
    });
  }
}

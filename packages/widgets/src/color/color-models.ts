import { Color, ColorSpace, Rgb, type Triple } from '@chromaview/colors';
import { describeValue } from '@chromaview/core/kit';

/** The coordinates that a color is edited in: a CSS notation, or the red, green and blue of any RGB space. */
export type PickerModel = 'oklch' | 'hsl' | 'lab' | Rgb;

export interface Channel {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  /** What a pointer rounds to. */
  readonly step: number;
  readonly keyStep: number;
  readonly format: (value: number) => string;
}

function channel(
  name: string,
  min: number,
  max: number,
  step: number,
  keyStep: number,
  format: Channel['format'],
): Channel {
  return { name, min, max, step, keyStep, format };
}

/** Rounds, and leaves out trailing zeros and the sign of a zero. */
function short(value: number, decimals = 1): string {
  return String(Number(value.toFixed(decimals)));
}

function fixed(value: number): string {
  return Number(value.toFixed(3)).toFixed(3);
}

export const MAX_CHROMA = 0.4;
export const HUE: Channel = /* @__PURE__ */ channel('Hue', 0, 360, 0.5, 1, (value) => `${short(value)}°`);
export const LIGHTNESS: Channel = /* @__PURE__ */ channel(
  'Lightness',
  0,
  1,
  0.001,
  0.01,
  (value) => `${short(value * 100)}%`,
);
export const CHROMA: Channel = /* @__PURE__ */ channel('Chroma', 0, MAX_CHROMA, 0.001, 0.005, fixed);
export const ALPHA: Channel = /* @__PURE__ */ channel('Alpha', 0, 1, 0.01, 0.01, (value) => `${short(value * 100)}%`);

export function requireModel(model: PickerModel): PickerModel {
  if (model instanceof Rgb || ['oklch', 'hsl', 'lab'].includes(model)) return model;
  throw new RangeError(
    `model must be 'oklch', 'hsl', 'lab' or an RGB space such as ColorSpace.get('SRGB'), got ${describeValue(model)}.`,
  );
}

export function channelOf(model: PickerModel, index: number): Channel {
  if (model === 'oklch') return [LIGHTNESS, CHROMA, HUE][index];
  if (model === 'hsl') {
    return index === 0
      ? HUE
      : channel(index === 1 ? 'Saturation' : 'Lightness', 0, 100, 0.5, 1, (value) => `${short(value)}%`);
  }
  if (model === 'lab') {
    return index === 0
      ? channel('Lightness', 0, 100, 0.1, 1, short)
      : channel(index === 1 ? 'a' : 'b', -125, 125, 0.5, 1, short);
  }
  const name = ['Red', 'Green', 'Blue'][index];
  // People know sRGB by its bytes, and CSS writes every other space from 0 to 1.
  return model.isSrgb
    ? channel(name, 0, 1, 1 / 255, 1 / 255, (value) => short(value * 255, 0))
    : channel(name, 0, 1, 0.001, 0.01, fixed);
}

/** The gamut that a model's ranges span, if they span one. */
export function gamutOfModel(model: PickerModel): Rgb | null {
  return model instanceof Rgb ? model : model === 'hsl' ? ColorSpace.get('SRGB') : null;
}

export function colorInModel(model: PickerModel, coords: Readonly<Triple>, alpha = 1): Color {
  return model instanceof Rgb ? new Color(model, coords, alpha) : Color.fromCoords(model, coords, alpha);
}

/** Below this chroma a hue is rounding noise. */
const GRAY_CHROMA = 1e-4;

/** A color as the coordinates of a model. It remembers what the color alone cannot tell: the hue of a gray. */
export class ModelColor {
  readonly model: PickerModel;
  readonly coords: Readonly<Triple>;
  /** The color as written in the model. */
  readonly color: Color;

  constructor(model: PickerModel, coords: Readonly<Triple>, alpha: number) {
    this.model = model;
    this.coords = coords;
    this.color = colorInModel(model, coords, alpha);
  }

  static of(color: Color, model: PickerModel): ModelColor {
    return new ModelColor(model, model instanceof Rgb ? color.to(model).components : color.coords(model), color.alpha);
  }

  withCoord(index: number, value: number): ModelColor {
    const coords: Triple = [...this.coords];
    coords[index] = value;
    return new ModelColor(this.model, coords, this.color.alpha);
  }

  withAlpha(alpha: number): ModelColor {
    return new ModelColor(this.model, this.coords, alpha);
  }

  /** Another color in the same model. If that is a gray with no hue written, it keeps this one's hue. */
  movedTo(color: Color): ModelColor {
    if (color === this.color) return this;
    const { model } = this;
    const next = ModelColor.of(color, model);
    if ((model !== 'oklch' && model !== 'hsl') || color.coords('oklch')[1] > GRAY_CHROMA) return next;
    if (color.notation === model && !color.toCss().includes('none')) return next;
    if (model === 'oklch') return new ModelColor(model, [next.coords[0], 0, this.coords[2]], color.alpha);
    // Black and white have no saturation to tell either.
    const lightness = next.coords[2];
    const saturation = Math.min(lightness, 100 - lightness) < 1e-3 ? this.coords[1] : 0;
    return new ModelColor(model, [this.coords[0], saturation, lightness], color.alpha);
  }
}

/** What a color widget shows until it is given a color. */
export function initialColor(): ModelColor {
  return new ModelColor('oklch', [0.7, 0.1, 250], 1);
}

import { ColorInfo, ColorSpace } from '@chromaview/colors';
import { Font, Image, Matrix, Paint, type PaintProps } from '@chromaview/core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { drawNode, type Canvas } from '../../src/graphics/canvas.ts';
import { RenderNode } from '../../src/graphics/render-node.ts';
import { createSurface, type Surface, type SurfaceSettings } from '../../src/render/surface.ts';

export type Draw = (canvas: Canvas) => void;
export type Rgba = readonly number[];

export const SRGB = ColorSpace.get('SRGB');
export const P3 = ColorSpace.get('DISPLAY_P3');
export const REC2020 = ColorSpace.get('BT2020');

export function node(left: number, top: number, width: number, height: number, draw: Draw) {
  const made = new RenderNode();
  made.setBounds(left, top, width, height);
  made.record(draw);
  return made;
}

export function group(width: number, height: number, children: readonly RenderNode[]) {
  return node(0, 0, width, height, (canvas) => children.forEach((child) => drawNode(canvas, child)));
}

/** Unpremultiplied RGBA on 0..1. */
export class Picture {
  readonly data: ArrayLike<number>;
  readonly width: number;

  constructor(data: ArrayLike<number>, width: number) {
    this.data = data;
    this.width = width;
  }

  at(x: number, y: number) {
    return [0, 1, 2, 3].map((channel) => this.data[(y * this.width + x) * 4 + channel]);
  }

  /** The largest and the mean difference in premultiplied 8-bit steps. The mean is over the pixels that either inks. */
  difference(other: Picture) {
    let [largest, sum, inked] = [0, 0, 0];
    for (let at = 0; at < this.data.length; at += 4) {
      const [mine, theirs] = [this.data[at + 3], other.data[at + 3]];
      if (mine === 0 && theirs === 0) continue;
      let error = Math.abs(mine - theirs);
      for (let i = at; i < at + 3; i++) error = Math.max(error, Math.abs(this.data[i] * mine - other.data[i] * theirs));
      largest = Math.max(largest, error * 255);
      sum += error * 255;
      inked++;
    }
    return { largest, mean: sum / inked, inked };
  }
}

export class Stage {
  readonly surface: Surface;
  readonly canvas: HTMLCanvasElement;
  readonly requests: { count: number };
  width = 1;
  height = 1;

  constructor(surface: Surface, canvas: HTMLCanvasElement, requests: { count: number }) {
    this.surface = surface;
    this.canvas = canvas;
    this.requests = requests;
  }

  /** Sets the size in CSS pixels, and every setting. */
  reset(width: number, height: number, ratio = 1, settings: Partial<SurfaceSettings> = {}) {
    [this.width, this.height] = [Math.round(width * ratio), Math.round(height * ratio)];
    this.surface.resize(width, height, ratio, this.width, this.height);
    this.surface.configure({ display: SRGB, screenIsWide: false, gamutMapping: 'clip', proof: null, ...settings });
    return this;
  }

  show(content: RenderNode | Draw) {
    this.surface.render(typeof content === 'function' ? node(0, 0, this.width, this.height, content) : content);
    return this.read();
  }

  read() {
    return new Picture(this.surface.readPixels(0, 0, this.width, this.height).data, this.width);
  }

  /** What is on the canvas itself, in the space that it is tagged with. */
  readCanvas() {
    const gl = this.canvas.getContext('webgl2')!;
    const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    const bytes = new Uint8Array(this.width * this.height * 4);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    const upsideDown = new Uint8Array(bytes.length);
    gl.readPixels(0, 0, this.width, this.height, gl.RGBA, gl.UNSIGNED_BYTE, upsideDown);
    for (let row = this.width * 4, at = 0; at < bytes.length; at += row) {
      bytes.set(upsideDown.subarray(at, at + row), bytes.length - at - row);
    }
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
    const data = Float32Array.from(bytes, (byte, at) => byte / (at % 4 === 3 ? 255 : bytes[at | 3] || 1));
    return new Picture(data, this.width);
  }
}

export async function createStage() {
  const canvas = document.createElement('canvas');
  const requests = { count: 0 };
  return new Stage(await createSurface(canvas, { onNeedsFrame: () => requests.count++ }), canvas, requests);
}

/** A stage that lasts for one test. */
export async function ownStage(width: number, height: number) {
  const stage = await createStage();
  onTestFinished(() => stage.surface.destroy());
  return stage.reset(width, height);
}

/** What the browser's Canvas 2D draws. */
export function paint2d(width: number, height: number, draw: (context: OffscreenCanvasRenderingContext2D) => void) {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  draw(context);
  return new Picture(
    Float32Array.from(context.getImageData(0, 0, width, height).data, (byte) => byte / 255),
    width,
  );
}

/** The largest difference between two colors. */
export function distance(actual: Rgba, expected: Rgba) {
  return Math.max(...expected.map((value, channel) => Math.abs(value - actual[channel])));
}

/** What the browser shows for a box with this CSS. */
export async function paintCss(width: number, height: number, style: string) {
  const box = `<div xmlns="http://www.w3.org/1999/xhtml" style="width:${width}px;height:${height}px;${style}"/>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><foreignObject width="100%" height="100%">${box}</foreignObject></svg>`;
  const image = Object.assign(document.createElement('img'), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  return paint2d(width, height, (context) => context.drawImage(image, 0, 0));
}

/** One stage for all the tests of a file, so that each program is compiled once. */
export function sharedStage() {
  let stage: Stage;
  beforeAll(async () => void (stage = await createStage()));
  afterAll(() => stage.surface.destroy());
  return (...args: Parameters<Stage['reset']>) => stage.reset(...args);
}

export const paint = (color: string, more: PaintProps = {}) => new Paint({ color, ...more });

export function matrixOf(...values: number[]) {
  const matrix = new Matrix();
  matrix.setValues(values);
  return matrix;
}

/** An image from unpremultiplied RGBA floats. */
export function imageOf(
  width: number,
  height: number,
  rgba: readonly number[],
  space: ColorSpace = SRGB,
  deep = false,
) {
  const data = deep ? Float32Array.from(rgba) : Uint8Array.from(rgba, (value) => Math.round(value * 255));
  const info = new ColorInfo(deep ? ColorInfo.CT_RGBA_F32 : ColorInfo.CT_RGBA_8888, ColorInfo.AT_UNPREMUL, space);
  return Image.fromPixels({ info, data }, width, height);
}

export const FONT = new Font({ family: 'Open Sans', size: 16 });

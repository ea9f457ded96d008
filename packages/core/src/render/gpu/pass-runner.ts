import type { RectLike } from '../../geometry/base-rect.ts';
import { State, Texture, UniformGroup, type RenderSurface, type TextureSource, type WebGLRenderer } from 'pixi.js';
import { BLEND_WEIGHTS } from '../../graphics/blend-mode.ts';
import { CURVE_SAMPLES } from '../color/pixel-conversion.ts';
import type { Batch, Pass } from '../scene/batch.ts';
import { Box } from '../scene/box.ts';
import { createQuadIndices } from './quad-buffer.ts';
import { activate, createTexture, TargetPool, TRANSPARENT, upload, type TextureFormat } from './textures.ts';

/** Where a pass is drawn. */
export interface Destination {
  readonly target: RenderSurface;
  /** The device position of its top left pixel, and its size. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** True for a canvas, whose rows WebGL counts from the bottom. */
  readonly isFlipped: boolean;
}

/** Just under one 8-bit step, so that a color that 8 bits hold exactly stays exact. */
const DITHER = 0.98 / 255;
const UNITS = { cv_shapeTexture: 0, cv_paintTexture: 1, cv_maskTexture: 2, cv_backdrop: 3, cv_curves: 4 };

function createUniforms(): UniformGroup {
  const floats = (type: 'vec2<f32>' | 'vec4<f32>' | 'mat3x3<f32>' | 'mat4x4<f32>', size: number, names: string) =>
    names.split(' ').map((name) => [`cv_${name}`, { type, value: new Float32Array(size) }] as const);
  return new UniformGroup(
    Object.fromEntries([
      ...Object.entries(UNITS).map(([name, value]) => [name, { type: 'i32', value }] as const),
      ...['dither', 'stripe', 'blendProduct'].map((name) => [`cv_${name}`, { type: 'f32', value: 0 }] as const),
      ...floats('vec2<f32>', 2, 'maskOrigin backdropOrigin'),
      ...floats('vec4<f32>', 4, 'view layerBox blend decode decodeMore encode encodeMore limits filterOffset'),
      ...floats('mat3x3<f32>', 9, 'toSrgb fromSrgb'),
      ...floats('mat4x4<f32>', 16, 'filter'),
    ]),
  );
}

/** Draws passes with PixiJS: each batch is one geometry, one shader and one call. */
export class PassRunner {
  /** Since `begin`. */
  drawCalls = 0;
  readonly #renderer: WebGLRenderer;
  readonly #indices = createQuadIndices();
  readonly #group = createUniforms();
  readonly #state = State.for2d();
  readonly #pool = new TargetPool();
  readonly #masks = new Map<Pass, TextureSource>();
  readonly #area = new Box();
  #format: TextureFormat = 'rgba8unorm';
  #curves: { readonly table: Float32Array; readonly texture: TextureSource } | null = null;

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
  }

  /**
   * Starts a frame that touches only the device pixels in `area`, and whose layers have `format`.
   * `curves` is the table of the blending space, if it needs one.
   */
  begin(area: RectLike, format: TextureFormat, curves: Float32Array | null, ratio: number): void {
    this.#area.copy(area);
    this.#renderer.gl.enable(this.#renderer.gl.SCISSOR_TEST);
    this.drawCalls = 0;
    this.#format = format;
    this.#group.uniforms.cv_dither = format === 'rgba8unorm' ? DITHER : 0;
    this.#group.uniforms.cv_stripe = Math.round(2 * ratio);
    if (curves && curves !== this.#curves?.table) {
      this.#curves?.texture.destroy();
      this.#curves = { table: curves, texture: createTexture(CURVE_SAMPLES, 3, 'rgba32float') };
      upload(this.#renderer, this.#curves.texture, 0, 0, CURVE_SAMPLES, 3, curves);
    }
  }

  /** Clears a destination and draws a pass on it. It is left bound. */
  draw(pass: Pass, destination: Destination): void {
    this.#bindDestination(destination, true);
    for (const batch of pass.batches) {
      const { layer, mask } = batch.material;
      const isMaskNew = mask !== null && !this.#masks.has(mask);
      if (isMaskNew) this.#masks.set(mask, this.drawOffscreen(mask));
      const layerTexture = layer && !layer.bounds.isEmpty ? this.drawOffscreen(layer) : null;
      if (isMaskNew || layerTexture) this.#bindDestination(destination, false);
      this.#drawBatch(batch, destination, layerTexture);
      if (layerTexture) this.#pool.giveBack(layerTexture);
    }
  }

  /** Draws a pass into a texture, which is left bound and is good until `end`. */
  drawOffscreen(pass: Pass): TextureSource {
    const { left, top, right, bottom } = pass.bounds;
    const target = this.#pool.take(right - left, bottom - top, this.#format);
    this.draw(pass, { target, left, top, width: target.width, height: target.height, isFlipped: false });
    return target;
  }

  end(): void {
    this.#renderer.gl.disable(this.#renderer.gl.SCISSOR_TEST);
    if (this.#masks.size > 0) this.#masks.clear();
    this.#pool.trim();
  }

  /** Frees the textures. They are made again when they are next needed. */
  clear(): void {
    this.#masks.clear();
    this.#pool.clear();
    this.#curves?.texture.destroy();
    this.#curves = null;
  }

  destroy(): void {
    this.clear();
    this.#indices.destroy();
  }

  #bindDestination({ target, left, top, height, isFlipped }: Destination, clear: boolean): void {
    const area = this.#area;
    const y = isFlipped ? top + height - area.bottom : area.top - top;
    if (area.isEmpty) this.#renderer.gl.scissor(0, 0, 0, 0);
    else this.#renderer.gl.scissor(area.left - left, y, area.right - area.left, area.bottom - area.top);
    this.#renderer.renderTarget.bind({ target, clear, clearColor: TRANSPARENT });
  }

  #drawBatch(batch: Batch, destination: Destination, layerTexture: TextureSource | null): void {
    const renderer = this.#renderer;
    const { shapeTexture, paintTexture, tiling, layer, mask, conversion, blendMode } = batch.material;
    const { left, top, width, height, isFlipped } = destination;
    this.#set('cv_view', left, isFlipped ? top + height : top, 2 / width, (isFlipped ? -2 : 2) / height);

    const backdrop = blendMode === 'src_over' ? null : this.#copyBackdrop(batch, destination);
    if (paintTexture && tiling) this.#setTiling(paintTexture, tiling);
    if (layer && layerTexture)
      this.#set('cv_layerBox', layer.bounds.left, layer.bounds.top, layer.bounds.right, layer.bounds.bottom);
    else if (layer) this.#set('cv_layerBox', -1, -1, -1, -1);
    if (mask) this.#set('cv_maskOrigin', mask.bounds.left, mask.bounds.top);
    if (conversion) Object.assign(this.#group.uniforms, conversion.uniforms);

    if (shapeTexture) this.#bind(shapeTexture, UNITS.cv_shapeTexture);
    if (paintTexture || layer) this.#bind(paintTexture ?? layerTexture, UNITS.cv_paintTexture);
    if (mask) this.#bind(this.#masks.get(mask), UNITS.cv_maskTexture);
    if (backdrop) this.#bind(backdrop, UNITS.cv_backdrop);
    if (conversion?.usesTable) this.#bind(this.#curves?.texture, UNITS.cv_curves);

    const { shader } = batch.program;
    renderer.shader.bind(shader, true);
    renderer.shader.updateUniformGroup(this.#group);
    this.#state.blend = !backdrop && !batch.isOpaque;
    renderer.state.set(this.#state);
    renderer.geometry.bind(batch.vertices.sync(this.#indices), shader.glProgram);
    renderer.geometry.draw('triangle-list', batch.count * 6, 0);
    this.drawCalls++;

    if (paintTexture && tiling) this.#setTiling(paintTexture, 0);
    if (backdrop) this.#pool.giveBack(backdrop);
  }

  /** Copies the pixels beneath a batch, and sets the uniforms that blend with them. */
  #copyBackdrop({ bounds, material }: Batch, destination: Destination): TextureSource {
    const { gl } = this.#renderer;
    const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
    const x = bounds.left - destination.left;
    const y = destination.isFlipped ? destination.height - bounds.bottom : bounds.top - destination.top;
    const backdrop = this.#pool.take(width, height, this.#format);
    activate(this.#renderer, backdrop);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 0, 0, x, y, width, height);
    const [a, b, c, d, e] = BLEND_WEIGHTS[material.blendMode];
    this.#set('cv_backdropOrigin', x, y);
    this.#set('cv_blend', a, b, c, d);
    this.#group.uniforms.cv_blendProduct = e;
    return backdrop;
  }

  #setTiling(texture: TextureSource, tiling: number): void {
    const { gl } = this.#renderer;
    const modes = [gl.CLAMP_TO_EDGE, gl.REPEAT, gl.MIRRORED_REPEAT, gl.CLAMP_TO_EDGE];
    activate(this.#renderer, texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, modes[tiling & 3]);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, modes[tiling >> 2]);
  }

  #bind(texture: TextureSource | null | undefined, unit: number): void {
    this.#renderer.texture.bindSource(texture ?? Texture.EMPTY.source, unit);
  }

  /** A `vec2` ignores the last two numbers, as writes past the end of a typed array do nothing. */
  #set(name: string, x: number, y: number, z = 0, w = 0): void {
    const vector = this.#group.uniforms[name] as Float32Array;
    vector[0] = x;
    vector[1] = y;
    vector[2] = z;
    vector[3] = w;
  }
}

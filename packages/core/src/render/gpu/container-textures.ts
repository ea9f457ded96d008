import { ColorSpace, type Rgb } from '@chromaview/colors';
import type { RectLike } from '../../geometry/base-rect.ts';
import { Matrix, TextureSource, type Container, type WebGLRenderer } from 'pixi.js';
import type { EmbedOp } from '../../graphics/display-list.ts';
import { Box } from '../scene/box.ts';
import { Frame } from '../scene/frame.ts';
import { TRANSPARENT } from './textures.ts';

interface Entry {
  readonly container: Container;
  readonly texture: TextureSource;
  readonly space: Rgb;
  readonly part: Box;
  /** Where it shows, in device pixels. */
  readonly visible: RectLike;
  /** From the container's parent space to texels. */
  readonly toTexture: Frame;
}

const SIZE_STEP = 64;
/** The longest side of the texture of a container seen in perspective. */
const LONGEST_IN_PERSPECTIVE = 2048;

const scratch = new Frame();
const placement = new Matrix();
const transform = new Matrix();

/** Has PixiJS render containers into textures, which are then drawn, clipped and converted like sRGB images. */
export class ContainerTextures {
  readonly #renderer: WebGLRenderer;
  #entries: Entry[] = [];
  #spare: TextureSource[] = [];

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
  }

  beginPicture(): void {
    if (this.#entries.length === 0) return;
    this.#spare.push(...this.#entries.map(({ texture }) => texture));
    this.#entries = [];
  }

  endPicture(): void {
    while (this.#spare.length > 0) this.#spare.pop()?.destroy();
  }

  /** Gives a texture for the device pixels `visible` of a container, and writes the map from those to its texels. */
  place(op: EmbedOp, frame: Frame, visible: RectLike, fromDevice: Frame): Entry | null {
    const toTexture = new Frame().copy(frame).translate(op.left, op.top);
    const part = new Box();
    if (frame.isAffine) {
      fromDevice.set(1, 0, -visible.left, 0, 1, -visible.top);
      part.set(0, 0, visible.right - visible.left, visible.bottom - visible.top);
      toTexture.tx = Math.round(toTexture.tx) - visible.left;
      toTexture.ty = Math.round(toTexture.ty) - visible.top;
    } else {
      // PixiJS has no perspective, so the container is rendered flat and resampled.
      const [width, height] = [op.right - op.left, op.bottom - op.top];
      const scale = Math.min(
        toTexture.scaleAt(width / 2, height / 2) * 1.5,
        LONGEST_IN_PERSPECTIVE / Math.max(width, height),
      );
      if (!scratch.setInverse(toTexture) || part.set(0, 0, width * scale, height * scale).roundOut().isEmpty)
        return null;
      fromDevice.copy(toTexture.set(scale, 0, 0, 0, scale, 0)).concat(scratch);
    }
    const texture = this.#take(
      Math.ceil(part.right / SIZE_STEP) * SIZE_STEP,
      Math.ceil(part.bottom / SIZE_STEP) * SIZE_STEP,
    );
    const entry = {
      container: op.container as Container,
      texture,
      space: ColorSpace.get('SRGB'),
      part,
      visible: new Box().copy(visible),
      toTexture,
    };
    this.#entries.push(entry);
    return entry;
  }

  /** Renders each container of the picture as it is now. `damage` is grown over them. Returns the error of one that failed. */
  render(damage: Box): Error | null {
    let error: Error | null = null;
    for (const { container, texture: target, toTexture: m, visible } of this.#entries) {
      damage.include(visible.left, visible.top, visible.right, visible.bottom);
      if (container.destroyed || !container.visible) {
        this.#renderer.renderTarget.bind({ target, clear: true, clearColor: TRANSPARENT });
        this.#renderer.renderTarget.finishRenderPass();
        continue;
      }
      container.updateLocalTransform();
      transform.appendFrom(container.localTransform, placement.set(m.a, m.c, m.b, m.d, m.tx, m.ty));
      try {
        this.#renderer.render({ container, target, transform, clear: true, clearColor: TRANSPARENT });
      } catch (cause) {
        const hint = "Import the PixiJS classes that it uses, and 'pixi.js/filters' for filters, before mounting.";
        error ??= new Error(`PixiJS could not render the container of a PixiView: ${String(cause)}. ${hint}`, {
          cause,
        });
      }
    }
    return error;
  }

  clear(): void {
    this.beginPicture();
    this.endPicture();
  }

  #take(width: number, height: number): TextureSource {
    const at = this.#spare.findIndex((spare) => spare.width === width && spare.height === height);
    if (at >= 0) return this.#spare.splice(at, 1)[0];
    // PixiJS can multisample only in its default format: it gives 'rgba8unorm' a GL format that renderbuffers refuse.
    return new TextureSource({ width, height, resolution: 1, antialias: true, autoGarbageCollect: false });
  }
}

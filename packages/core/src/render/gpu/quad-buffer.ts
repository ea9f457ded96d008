import { Buffer, BufferUsage, Geometry, type VertexFormat } from 'pixi.js';
import type { Program } from './programs.ts';

/** As many as 16-bit indices reach. WebGL 2 takes the last index, 65535, to mean the end of a strip. */
export const MOST_QUADS = 16_383;

/** An application's garbage collector would unload what an idle overlay has not drawn for a while. */
function kept<T extends Buffer | Geometry>(resource: T): T {
  resource.autoGarbageCollect = false;
  return resource;
}

export function createQuadIndices(): Buffer {
  const corners = [0, 1, 2, 0, 2, 3];
  const data = new Uint16Array(MOST_QUADS * 6);
  for (let at = 0; at < data.length; at++) data[at] = Math.floor(at / 6) * 4 + corners[at % 6];
  return kept(new Buffer({ data, usage: BufferUsage.INDEX | BufferUsage.STATIC }));
}

/** The vertices of one mesh, four to a quad. Only the range that was written since the last frame is uploaded. */
export class QuadBuffer {
  data: Float32Array;
  readonly #program: Program;
  readonly #quadSize: number;
  #geometry: Geometry | null = null;
  #buffer: Buffer | null = null;
  #dirtyFrom = MOST_QUADS;
  #dirtyTo = 0;

  constructor(program: Program) {
    this.#program = program;
    this.#quadSize = program.stride * 4;
    this.data = new Float32Array(this.#quadSize * 8);
  }

  /** Makes room for the quad at `index`, at most one past the last, and returns its offset in `data`. */
  open(index: number): number {
    const at = index * this.#quadSize;
    if (at >= this.data.length) {
      const old = this.data;
      this.data = new Float32Array(old.length * 2);
      this.data.set(old);
      this.destroy();
    }
    if (index < this.#dirtyFrom) this.#dirtyFrom = index;
    if (index >= this.#dirtyTo) this.#dirtyTo = index + 1;
    return at;
  }

  /** The geometry, up to date. */
  sync(indexBuffer: Buffer): Geometry {
    const quadBytes = this.#quadSize * 4;
    if (this.#dirtyTo > 0)
      this.#buffer?.update((this.#dirtyTo - this.#dirtyFrom) * quadBytes, this.#dirtyFrom * quadBytes);
    this.#dirtyFrom = MOST_QUADS;
    this.#dirtyTo = 0;
    if (!this.#geometry) {
      const buffer = (this.#buffer = kept(
        new Buffer({ data: this.data, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST }),
      ));
      this.#geometry = kept(new Geometry({ indexBuffer }));
      let offset = 0;
      for (const [name, size] of this.#program.layout) {
        const format = (size === 1 ? 'float32' : `float32x${size}`) as VertexFormat;
        this.#geometry.addAttribute(name, { buffer, format, offset, stride: this.#quadSize });
        offset += size * 4;
      }
    }
    return this.#geometry;
  }

  /** Frees the GPU's copy. The next `sync` makes another. */
  destroy(): void {
    this.#geometry?.destroy();
    this.#buffer?.destroy();
    this.#geometry = this.#buffer = null;
  }
}

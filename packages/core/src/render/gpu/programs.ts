import { GlProgram, Shader, type WebGLRenderer } from 'pixi.js';
import type { PaintPart } from '../shaders/paints.ts';
import { programSource, type ProgramSource } from '../shaders/program-source.ts';
import type { Shape } from '../shaders/shapes.ts';

/** One shape with one paint and one set of features. */
export interface Program {
  readonly shape: Shape;
  /** Stands for the paint and the features. */
  readonly key: number;
  readonly features: number;
  readonly shader: Shader;
  readonly layout: ProgramSource['layout'];
  /** Floats in a vertex. */
  readonly stride: number;
}

/** Makes each program the first time it is needed. */
export class Programs {
  readonly #byShape = new Map<Shape, Map<number, Program>>();
  readonly #checkedSources = new Map<string, string | null>();
  readonly #renderer: WebGLRenderer;
  #last: Program | null = null;

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
  }

  get(shape: Shape, paint: PaintPart, features: number): Program {
    const key = features * 8 + paint.id;
    if (this.#last?.shape === shape && this.#last.key === key) return this.#last;
    let variants = this.#byShape.get(shape);
    if (!variants) this.#byShape.set(shape, (variants = new Map()));
    let program = variants.get(key);
    if (!program) {
      const { vertex, fragment, layout } = programSource(shape, paint, features);
      const glProgram = GlProgram.from({ vertex, fragment, name: 'chromaview', preferredFragmentPrecision: 'highp' });
      const stride = layout.reduce((sum, [, size]) => sum + size, 0);
      variants.set(key, (program = { shape, key, features, shader: new Shader({ glProgram }), layout, stride }));
    }
    return (this.#last = program);
  }

  /** The compiler's complaint about a shape, or null. PixiJS would only log it and go on to draw nothing. */
  findError(shape: Shape, paint: PaintPart, features: number): string | null {
    let error = this.#checkedSources.get(shape.glsl);
    if (error === undefined) {
      const { gl } = this.#renderer;
      const shader = gl.createShader(gl.FRAGMENT_SHADER);
      if (!shader) return null;
      gl.shaderSource(shader, programSource(shape, paint, features).fragment);
      gl.compileShader(shader);
      error = gl.getShaderParameter(shader, gl.COMPILE_STATUS) === false ? gl.getShaderInfoLog(shader) : null;
      gl.deleteShader(shader);
      this.#checkedSources.set(shape.glsl, error);
    }
    return error;
  }

  /** The compiled programs belong to the renderer, which shares them between surfaces. */
  destroy(): void {
    for (const variants of this.#byShape.values()) for (const { shader } of variants.values()) shader.destroy();
    this.#byShape.clear();
    this.#last = null;
  }
}

import type { WebGLRenderer } from 'pixi.js';
import type { ColorFilter } from '../../graphics/color-filter.ts';
import type { Gradient } from '../../graphics/gradient.ts';
import type { ColorPipeline } from '../color/color-pipeline.ts';
import { gradientKnots } from '../color/gradient-knots.ts';
import { KNOTS_PER_ROW } from '../shaders/paints.ts';
import { Atlas, type Slot } from './atlas.ts';

export interface Ramp {
  readonly slot: Slot;
  readonly knotCount: number;
  readonly pipeline: ColorPipeline;
}

/** Keeps the knots of gradients in shared float textures, so that different gradients are drawn in one call. */
export class GradientRamps {
  readonly atlas: Atlas;
  readonly #ramps = new WeakMap<Gradient, WeakMap<object, Ramp>>();

  constructor(renderer: WebGLRenderer) {
    this.atlas = new Atlas(renderer, 'rgba32float', KNOTS_PER_ROW, 256, 4);
  }

  get(gradient: Gradient, filter: ColorFilter | null, pipeline: ColorPipeline): Ramp {
    let byFilter = this.#ramps.get(gradient);
    if (!byFilter) this.#ramps.set(gradient, (byFilter = new WeakMap()));
    const known = byFilter.get(filter ?? this);
    if (known?.pipeline === pipeline && this.atlas.use(known.slot)) return known;

    const knots = gradientKnots(gradient, filter, pipeline);
    const width = Math.min(knots.length, KNOTS_PER_ROW);
    const height = Math.ceil(knots.length / width) * 2;
    const data = new Float32Array(width * height * 4);
    knots.forEach(({ position, rgba }, index) => {
      const at = (Math.floor(index / width) * 2 * width + (index % width)) * 4;
      data.set(rgba, at);
      data[at + width * 4] = position;
    });
    const ramp = { slot: this.atlas.add(width, height, data), knotCount: knots.length, pipeline };
    byFilter.set(filter ?? this, ramp);
    return ramp;
  }
}

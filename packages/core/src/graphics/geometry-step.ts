import type { ColorLike } from '@chromaview/colors';

/** The GLSL type of an attribute of a `GeometryStep`. */
export type StepAttributeType = 'float' | 'vec2' | 'vec3' | 'vec4';

/** Takes the quads of one draw call. */
export interface QuadWriter {
  /**
   * Adds a rectangle in canvas coordinates. `values` holds the numbers of the step's attributes, in the order they are
   * declared, and `colors` its `colorCount` extra colors. Both are copied.
   */
  quad(
    left: number,
    top: number,
    right: number,
    bottom: number,
    values?: readonly number[],
    colors?: readonly ColorLike[],
  ): void;
}

/** The shader side of a step. The object is the batch key: quads of one step can share a draw call. @inline */
export interface StepShader {
  /** For error messages. */
  readonly name: string;
  /** Values that each quad carries, which `fragment` reads by these names. At most 16 numbers in all. */
  readonly attributes?: Readonly<Record<string, StepAttributeType>>;
  /** How many colors each quad carries besides the paint's: 0 (the default) to 3. */
  readonly colorCount?: number;
  /**
   * GLSL ES 3.00 that defines `vec4 weights(vec2 point, vec2 pixel)`: how much of the paint (x) and of each extra color
   * (y, z, w) shows at `point`. The weights should add up to 1 at most. `pixel` is the size of a device pixel along
   * each axis of `point`. A step deals in weights and never in colors, so it cannot miss the color pipeline.
   */
  readonly fragment: string;
}

/**
 * One kind of primitive, drawn with `canvas.drawStep`. It is transformed, clipped, batched and color-managed like the
 * built-in ones, and works with any paint. `point` is measured from the quad's top left corner in canvas units, and the
 * quad's own edges are snapped or antialiased like a rectangle's. Define a step once and do not change it.
 */
export interface GeometryStep<Data = void> extends StepShader {
  /** Turns one draw call into quads. It runs while the canvas records. */
  write(data: Data, quads: QuadWriter): void;
}

const SIZES: Record<StepAttributeType, number> = { float: 1, vec2: 2, vec3: 3, vec4: 4 };

export function attributeSize(type: StepAttributeType): number {
  return SIZES[type];
}

/** How many numbers the attributes of a step take. */
export function valueCountOf(step: StepShader): number {
  return Object.values(step.attributes ?? {}).reduce((sum, type) => sum + attributeSize(type), 0);
}

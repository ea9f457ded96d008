import type { MatrixValues } from './transform.ts';

/** What a shader shows beyond its ends: the last color, repeats, mirrored repeats, or nothing. */
export type TileMode = 'clamp' | 'repeat' | 'mirror' | 'decal';

export const TILE_MODES: readonly TileMode[] = ['clamp', 'repeat', 'mirror', 'decal'];

/** An immutable source of color that varies with position: one of the gradients, or an `ImageShader`. */
export abstract class Shader {
  /** @internal From canvas coordinates to the space in which the shader is defined. */
  abstract readonly toShaderSpace: MatrixValues;
}

import type { Color } from '@chromaview/colors';
import type { RectLike } from '../geometry/base-rect.ts';
import type { LayoutDirection } from '../geometry/direction.ts';
import type { Font } from './font.ts';
import type { StepShader } from './geometry-step.ts';
import type { Image, ImageSampling } from './image.ts';
import type { Brush, Stroke } from './paint.ts';
import type { PathData } from './path-data.ts';
import type { Radii } from './radii.ts';
import type { MatrixValues } from './transform.ts';

// What a Canvas records. Operations are immutable, and know nothing of the display or the pixel ratio.

/** The part of a `RenderNode` that the renderer reads. */
export interface DisplayNode {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly matrixValues: MatrixValues | null;
  readonly alpha: number;
  readonly visible: boolean;
  readonly scrollX: number;
  readonly scrollY: number;
  readonly clipToBounds: boolean;
  readonly clipRadius: number;
  /** Replaced, and never changed, by each recording. */
  readonly ops: readonly DisplayOp[];
  /** Counts the changes to everything but `ops`. */
  readonly revision: number;
}

/** A rounded box: filled, filled with a border inside its edges, or stroked along them. */
export interface BoxOp extends RectLike {
  readonly kind: 'box';
  readonly radii: Radii;
  /** False for circles, which would lose their roundness and their center by snapping. */
  readonly snaps: boolean;
  readonly stroke: Stroke | null;
  readonly borderWidth: number;
  readonly borderColor: Color | null;
  readonly brush: Brush;
}

export interface LineOp {
  readonly kind: 'line';
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  readonly stroke: Stroke;
  readonly brush: Brush;
}

/** A stroke along part of a circle. Angles are in radians. */
export interface ArcOp {
  readonly kind: 'arc';
  readonly centerX: number;
  readonly centerY: number;
  readonly radius: number;
  readonly middleAngle: number;
  readonly halfSweep: number;
  readonly stroke: Stroke;
  readonly brush: Brush;
}

export interface PathOp {
  readonly kind: 'path';
  readonly path: PathData;
  readonly stroke: Stroke | null;
  /** The standard deviation of a Gaussian blur. */
  readonly sigma: number;
  readonly brush: Brush;
}

export interface TextOp {
  readonly kind: 'text';
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly font: Font;
  readonly direction: LayoutDirection;
  readonly stroke: Stroke | null;
  readonly brush: Brush;
}

export interface ShadowOp extends RectLike {
  readonly kind: 'shadow';
  readonly radii: Radii;
  readonly sigma: number;
  readonly brush: Brush;
}

export interface ImageOp extends RectLike {
  readonly kind: 'image';
  readonly image: Image;
  /** The part to draw, in the image's pixels; null for all of it. */
  readonly source: RectLike | null;
  readonly radii: Radii;
  readonly sampling: ImageSampling;
  readonly brush: Brush;
}

export interface VerticesOp {
  readonly kind: 'vertices';
  readonly positions: readonly number[];
  readonly textureCoordinates: readonly number[];
  readonly colors: readonly Color[] | null;
  readonly triangles: readonly number[];
  readonly isOuterEdge: readonly boolean[];
  readonly brush: Brush;
}

export interface StepOp extends RectLike {
  readonly kind: 'step';
  readonly step: StepShader;
  readonly values: readonly number[];
  readonly colors: readonly Color[];
  readonly brush: Brush;
}

/** A PixiJS container, with its origin at the top left of the box. It is rendered again in every frame. */
export interface EmbedOp extends RectLike {
  readonly kind: 'embed';
  readonly container: object;
  readonly brush: Brush;
}

export interface FillOp {
  readonly kind: 'fill';
  readonly brush: Brush;
}

/** Saves the state, and sends what follows to a layer until the matching restore. */
export interface LayerOp {
  readonly kind: 'layer';
  readonly bounds: RectLike | null;
  readonly brush: Brush;
}

export type DrawOp =
  BoxOp | LineOp | ArcOp | PathOp | TextOp | ShadowOp | ImageOp | VerticesOp | StepOp | EmbedOp | FillOp;

export type DisplayOp =
  | DrawOp
  | LayerOp
  | { readonly kind: 'save' | 'restore' | 'scroll' }
  | { readonly kind: 'translate'; readonly x: number; readonly y: number }
  | { readonly kind: 'concat'; readonly matrix: MatrixValues }
  | ({ readonly kind: 'clipBox'; readonly radii: Radii } & RectLike)
  | { readonly kind: 'clipPath'; readonly path: PathData }
  | { readonly kind: 'node'; readonly node: DisplayNode };

export type { BlendMode } from './blend-mode.ts';
export { Canvas, type DrawImageOptions } from './canvas.ts';
export { BlendModeColorFilter, ColorFilter, ColorMatrixColorFilter } from './color-filter.ts';
export { Font, type FontMetrics, type FontOptions, type TextMeasurer } from './font.ts';
export type { GeometryStep, QuadWriter, StepAttributeType } from './geometry-step.ts';
export {
  AngularGradient,
  Gradient,
  LinearGradient,
  RadialGradient,
  type AngularGradientOptions,
  type GradientInterpolation,
  type GradientOptions,
  type GradientStop,
  type LinearGradientOptions,
  type RadialGradientOptions,
} from './gradient.ts';
export {
  Image,
  ImageShader,
  type ImageEvents,
  type ImageSampling,
  type ImageShaderOptions,
  type ImageState,
} from './image.ts';
export { Paint, type PaintProps, type PaintStyle, type StrokeCap, type StrokeJoin } from './paint.ts';
export type { FillRule } from './path-data.ts';
export { Path } from './path.ts';
export type { Radii } from './radii.ts';
export { Shader, type TileMode } from './shader.ts';
export type { Shadow } from './shape-ops.ts';
export type { VertexMode, Vertices } from './vertices.ts';

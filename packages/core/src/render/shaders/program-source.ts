import { attributeSize } from '../../graphics/geometry-step.ts';
import { conversionGlsl, MARKING } from './conversion.ts';
import { BLENDS, CONVERTS, MARKS_GAMUT, MASK_CLIP, ROUND_CLIP, WARPED } from './features.ts';
import type { PaintPart } from './paints.ts';
import { BOX_COVERAGE, type Shape } from './shapes.ts';

export interface ProgramSource {
  readonly vertex: string;
  readonly fragment: string;
  /** The name and number of floats of each vertex attribute, in order. */
  readonly layout: readonly (readonly [name: string, size: number])[];
}

const HEADER = '#version 300 es\nprecision highp float;\nprecision highp int;\nuniform vec4 cv_view;\n';

const UNIFORMS = `
uniform highp sampler2D cv_shapeTexture, cv_paintTexture, cv_maskTexture, cv_backdrop;
uniform vec4 cv_layerBox, cv_blend;
uniform vec2 cv_maskOrigin, cv_backdropOrigin;
uniform float cv_dither, cv_stripe, cv_blendProduct;
vec2 cv_device;
float cv_coverage;`;

/** The formula of `BLEND_WEIGHTS`, mixed with what lies beneath by the coverage. */
const BLENDING = `
  vec4 beneath = texelFetch(cv_backdrop, ivec2(gl_FragCoord.xy - cv_backdropOrigin), 0);
  vec4 blended = color * (cv_blend.x + cv_blend.y * beneath.a + cv_blendProduct * beneath)
    + beneath * (1.0 + (cv_blend.z - 1.0) * cv_coverage * kept + cv_blend.w * color.a);
  color = min(blended, max(max(color, beneath), 1.0));`;

const WARP = `
  vec2 point = cv_local.xy / cv_local.z;
  vec2 pixel = max(sqrt(dFdx(point) * dFdx(point) + dFdy(point) * dFdy(point)), 1e-12);
  if (cv_local.z <= 0.0) kept = 0.0;`;

function typeOf(size: number): string {
  return size === 1 ? 'float' : `vec${size}`;
}

/**
 * Joins a shape and a paint. A vertex holds its position, then the two points that vary if they are used, then the values
 * of the shape, the paint and the clip. Those are packed four to an attribute, since a GPU may have only 16.
 */
export function programSource(shape: Shape, paint: PaintPart, features: number): ProgramSource {
  const when = (feature: number, glsl: string, otherwise = ''): string => (features & feature ? glsl : otherwise);
  const clip = features & ROUND_CLIP ? ({ cv_clipBox: 'vec4', cv_clipRadii: 'vec4' } as const) : {};
  const values = Object.entries({ ...shape.attributes, ...paint.attributes, ...clip });
  const total = values.reduce((sum, [, type]) => sum + attributeSize(type), 0);
  const packs = Array.from(
    { length: Math.ceil(total / 4) },
    (_, at) => [`pack${at}`, Math.min(4, total - at * 4)] as const,
  );
  const points = [...(features & WARPED ? ['local'] : []), ...(paint.isMapped ? ['mapped'] : [])];
  const passed = [...points.map((name) => [name, 3] as const), ...packs];
  const varyings = (direction: string): string =>
    passed
      .map(([name, size], at) => `${at < points.length ? '' : 'flat '}${direction} ${typeOf(size)} cv_${name};\n`)
      .join('');

  let next = 0;
  const read = (): string => {
    const [name, size] = packs[next >> 2];
    const component = 'xyzw'[next++ & 3];
    return size === 1 ? `cv_${name}` : `cv_${name}.${component}`;
  };
  const unpacking = values.map(
    ([name, type]) => `  ${name} = ${type}(${Array.from({ length: attributeSize(type) }, read).join(', ')});\n`,
  );

  // `cv_view` is the device position of the framebuffer's origin, and its scale to clip space, negative if it is flipped.
  const vertex = `${HEADER}in vec2 aPosition;
${passed.map(([name, size]) => `in ${typeOf(size)} a_${name};\n`).join('')}${varyings('out')}
void main() {
${passed.map(([name]) => `  cv_${name} = a_${name};\n`).join('')}
  gl_Position = vec4((aPosition - cv_view.xy) * cv_view.zw - 1.0, 0.0, 1.0);
}`;

  const fragment = `${HEADER}${varyings('in')}out vec4 cv_out;${UNIFORMS}
${values.map(([name, type]) => `${type} ${name};\n`).join('')}
${when(MARKS_GAMUT, MARKING, '#define cv_marked(color) (color)')}
${when(CONVERTS, conversionGlsl(features), '#define cv_converted(color) (color)')}
${BOX_COVERAGE}${paint.glsl}${shape.glsl}
void cv_unpack() {
${unpacking.join('')}}
void main() {
  cv_unpack();
  cv_device = cv_view.xy + gl_FragCoord.xy * sign(cv_view.zw);
  cv_coverage = 1.0;
  float kept = 1.0;
  ${when(WARPED, WARP, 'vec2 point = cv_device, pixel = vec2(1.0);')}
  vec4 color = cv_shade(cv_paint(${paint.isMapped ? 'cv_mapped.xy / cv_mapped.z' : 'cv_device'}), point, pixel);
  ${when(ROUND_CLIP, 'kept *= cv_box(cv_device, vec2(1.0), cv_clipBox, cv_clipRadii);')}
  ${when(MASK_CLIP, 'kept *= texelFetch(cv_maskTexture, ivec2(cv_device - cv_maskOrigin), 0).r;')}
  color = kept > 0.0 ? color * kept : vec4(0.0);${when(BLENDS, BLENDING)}
  cv_out = color;
}`;
  return {
    vertex,
    fragment,
    layout: [['aPosition', 2], ...passed.map(([name, size]) => [`a_${name}`, size] as const)],
  };
}

import type { ShaderPart } from './shapes.ts';

/** Defines `vec4 cv_paint(vec2 at)`, the premultiplied color at a point of the paint's own space. */
export interface PaintPart extends ShaderPart {
  /** From 0 to 7, and different for each. */
  readonly id: number;
  /** Whether the vertices carry that point. If not, it is the position in device pixels. */
  readonly isMapped: boolean;
}

/** The width of a gradient in the atlas. Each run of this many knots takes a row of colors and a row of positions. */
export const KNOTS_PER_ROW = 256;

export const SOLID: PaintPart = {
  id: 0,
  isMapped: false,
  attributes: { cv_color: 'vec4' },
  glsl: `
vec4 cv_paint(vec2 at) {
  return cv_marked(cv_color);
}`,
};

/** `cv_tile` is an index into `TILE_MODES`. */
function gradient(id: number, position: string): PaintPart {
  const glsl = `
vec4 cv_knot(int index, int row) {
  ivec2 place = ivec2(index & ${KNOTS_PER_ROW - 1}, (index >> ${Math.log2(KNOTS_PER_ROW)}) * 2 + row);
  return texelFetch(cv_paintTexture, ivec2(cv_ramp) + place, 0);
}
vec4 cv_paint(vec2 at) {
  float t = ${position};
  if (cv_tile == 1.0) t = fract(t);
  if (cv_tile == 2.0) t = 1.0 - abs(mod(t, 2.0) - 1.0);
  if (cv_tile == 3.0 && (t < 0.0 || t > 1.0)) return vec4(0.0);
  int low = 0, high = int(cv_knotCount) - 1;
  float from = 0.0, to = 1.0;
  while (high - low > 1) {
    int middle = (low + high) >> 1;
    float position = cv_knot(middle, 1).x;
    if (position <= t) { low = middle; from = position; } else { high = middle; to = position; }
  }
  float share = t >= to ? 1.0 : clamp((t - from) / max(to - from, 1e-9), 0.0, 1.0);
  vec4 color = mix(cv_marked(cv_knot(low, 0)), cv_marked(cv_knot(high, 0)), share) * cv_opacity;
  float noise = fract(52.9829189 * fract(dot(floor(cv_device), vec2(0.06711056, 0.00583715)))) - 0.5;
  return cv_dither > 0.0 ? vec4(clamp(color.rgb + noise * cv_dither, 0.0, color.a), color.a) : color;
}`;
  const attributes = {
    cv_ramp: 'vec2',
    cv_knotCount: 'float',
    cv_tile: 'float',
    cv_opacity: 'float',
    cv_sweep: 'vec2',
  } as const;
  return { id, isMapped: true, attributes, glsl };
}

export const LINEAR = gradient(1, 'at.x');
export const RADIAL = gradient(2, 'length(at)');
export const ANGULAR = gradient(
  3,
  '(fract(atan(at.y, at.x == 0.0 ? 1e-20 : at.x) / 6.283185307) + cv_sweep.x) * cv_sweep.y',
);

/** Its space is in texels. Samples stay inside `cv_subset`; along an axis in `cv_isDecal`, nothing shows beyond it. */
export const IMAGE: PaintPart = {
  id: 4,
  isMapped: true,
  attributes: { cv_subset: 'vec4', cv_opacity: 'float', cv_isNearest: 'float', cv_isDecal: 'vec2' },
  glsl: `
vec4 cv_paint(vec2 at) {
  vec2 size = vec2(textureSize(cv_paintTexture, 0));
  vec2 alongX = dFdx(at), alongY = dFdy(at);
  vec2 inside = clamp(min(at - cv_subset.xy, cv_subset.zw - at) / max(abs(alongX) + abs(alongY), 1e-9) + 0.5, 0.0, 1.0);
  inside = max(inside, 1.0 - cv_isDecal);
  vec2 texel = clamp(cv_isNearest > 0.0 ? floor(at) + 0.5 : at, cv_subset.xy + 0.5, cv_subset.zw - 0.5);
  vec2 spread = (1.0 - cv_isNearest) / size;
  vec4 color = textureGrad(cv_paintTexture, texel / size, alongX * spread, alongY * spread);
  return cv_converted(color * inside.x * inside.y) * cv_opacity;
}`,
};

/** A picture that lies on the device's pixels, in the rectangle `cv_layerBox`. */
export const LAYER: PaintPart = {
  id: 5,
  isMapped: false,
  attributes: { cv_opacity: 'float' },
  glsl: `
vec4 cv_paint(vec2 at) {
  bool isInside = at == clamp(at, cv_layerBox.xy, cv_layerBox.zw);
  return cv_converted(isInside ? texelFetch(cv_paintTexture, ivec2(at - cv_layerBox.xy), 0) : vec4(0.0)) * cv_opacity;
}`,
};

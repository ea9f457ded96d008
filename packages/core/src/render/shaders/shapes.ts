import type { StepAttributeType, StepShader } from '../../graphics/geometry-step.ts';

/** A fragment of a program, with the values that it reads from each quad. */
export interface ShaderPart {
  readonly attributes: Readonly<Record<string, StepAttributeType>>;
  readonly glsl: string;
}

/**
 * The shader of one kind of primitive. `glsl` defines `vec4 cv_shade(vec4 paint, vec2 point, vec2 pixel)`, which returns
 * the premultiplied color times the coverage, and sets `cv_coverage`. Unless the quad is warped, `point` is in device
 * pixels.
 */
export interface Shape extends ShaderPart {
  readonly name: string;
}

/** The share of a pixel inside a rounded box. It works from edges, so that a far one costs the near ones no precision. */
export const BOX_COVERAGE = `
float cv_box(vec2 point, vec2 pixel, vec4 box, vec4 radii) {
  vec2 before = box.xy - point, after = point - box.zw;
  vec2 span = max(clamp(0.5 - before / pixel, 0.0, 1.0) + clamp(0.5 - after / pixel, 0.0, 1.0) - 1.0, 0.0);
  vec2 side = before.x > after.x ? radii.xw : radii.yz;
  float radius = before.y > after.y ? side.x : side.y;
  vec2 corner = max(before, after) + radius;
  if (min(min(corner.x, corner.y), radius) <= 0.0) return span.x * span.y;
  float reach = length(corner);
  return clamp(0.5 - (reach - radius) * reach / length(corner * pixel), 0.0, span.x * span.y);
}`;

function covering(name: string, attributes: Shape['attributes'], body: string, helpers = ''): Shape {
  const glsl = `${helpers}
vec4 cv_shade(vec4 paint, vec2 point, vec2 pixel) {${body}
  return paint * cv_coverage;
}`;
  return { name, attributes, glsl };
}

/** Whole pixels. */
export const FLAT = covering('flat', {}, '');

/** A positive `border` is drawn in `borderColor` over the fill; a negative one is a stroke in the paint. */
export const BOX: Shape = {
  name: 'box',
  attributes: { box: 'vec4', radii: 'vec4', borderColor: 'vec4', border: 'float' },
  glsl: `
vec4 cv_shade(vec4 paint, vec2 point, vec2 pixel) {
  cv_coverage = cv_box(point, pixel, box, radii);
  if (border == 0.0) return paint * cv_coverage;
  float width = abs(border);
  float ring = max(cv_coverage - cv_box(point, pixel, box + vec4(width, width, -width, -width), radii - width), 0.0);
  if (border < 0.0) return paint * (cv_coverage = ring);
  vec4 edge = cv_marked(borderColor);
  return paint * (cv_coverage - ring * edge.a) + edge * ring;
}`,
};

/** The exact blur of the sharp box, less what each rounded corner takes away, summed in slices. */
export const SHADOW = covering(
  'shadow',
  { box: 'vec4', radii: 'vec4', sigma: 'float' },
  `
  vec4 inside = vec4(point - box.xy, box.zw - point) / sigma;
  vec4 mass = below(inside);
  vec4 scaled = radii / sigma;
  float lost = corner(inside.xy, scaled.x) + corner(inside.zy, scaled.y)
    + corner(inside.zw, scaled.z) + corner(inside.xw, scaled.w);
  cv_coverage = max((mass.x + mass.z - 1.0) * (mass.y + mass.w - 1.0) - lost, 0.0);`,
  `
vec4 below(vec4 x) {
  x = clamp(x, -5.0, 5.0);
  return 1.0 / (1.0 + exp(-x * (1.5976 + 0.070566 * x * x)));
}
float corner(vec2 inside, float radius) {
  float from = max(inside.y - 3.0, 0.0), to = min(inside.y + 3.0, radius);
  if (from >= to || inside.x > radius + 3.0) return 0.0;
  vec4 starts = mix(vec4(from), vec4(to), vec4(0.0, 0.25, 0.5, 0.75));
  vec4 heights = radius - starts - (to - from) / 8.0;
  vec4 widths = radius - sqrt(max(radius * radius - heights * heights, 0.0));
  vec4 ends = below(vec4(to - inside.y, -inside.x, 0.0, 0.0));
  vec4 rows = below(starts - inside.y);
  return dot(vec4(rows.yzw, ends.x) - rows, below(widths - inside.x) - ends.y);
}`,
);

/** A stroke along a circle about the origin, symmetric about the x axis. `end` is the direction of one of its ends. */
export const ARC = covering(
  'arc',
  { end: 'vec2', radius: 'float', halfWidth: 'float', hasRoundCaps: 'float' },
  `
  point.y = abs(point.y);
  float reach = max(length(point), 1e-6);
  float size = length(point / reach * pixel);
  float beyond = point.y * end.x - point.x * end.y;
  float off = beyond > 0.0 && hasRoundCaps > 0.0 ? distance(point, end * radius) : abs(reach - radius);
  cv_coverage = clamp(0.5 + (halfWidth - off) / size, 0.0, min(1.0, 2.0 * halfWidth / size));
  float cut = dot(point, end) > 0.0 ? clamp(0.5 - beyond / length(end.yx * pixel), 0.0, 1.0) : step(beyond, 0.0);
  cv_coverage *= max(cut, hasRoundCaps);`,
);

/** Coverage from the atlas, one texel to a pixel. */
export const MASK = covering(
  'mask',
  { toAtlas: 'vec2' },
  `
  cv_coverage = texelFetch(cv_shapeTexture, ivec2(point + toAtlas), 0).r;`,
);

/** Coverage from the atlas, resampled. `point` is in texels, and `slot` has a clear border. */
export const WARPED_MASK = covering(
  'warped mask',
  { slot: 'vec4' },
  `
  vec2 texel = clamp(point, slot.xy + 0.5, slot.zw - 0.5);
  cv_coverage = textureLod(cv_shapeTexture, texel / vec2(textureSize(cv_shapeTexture, 0)), 0.0).r;`,
);

/**
 * Each edge is a line equation that gives the distance inside it. Two triangles have opposite equations for the edge that
 * they share, so exactly one of them takes each pixel. Only the edges in `isOuter` are antialiased.
 */
export const TRIANGLE: Shape = {
  name: 'triangle',
  attributes: {
    edges0: 'vec3',
    edges1: 'vec3',
    edges2: 'vec3',
    isOuter: 'vec3',
    perDistance: 'vec3',
    hasColors: 'float',
    color0: 'vec4',
    color1: 'vec4',
    color2: 'vec4',
  },
  glsl: `
float side(vec3 edge, float inside, float outer) {
  if (outer > 0.0) return clamp(inside + 0.5, 0.0, 1.0);
  return float(inside > 0.0 || inside == 0.0 && (edge.x > 0.0 || edge.x == 0.0 && edge.y > 0.0));
}
vec4 cv_shade(vec4 paint, vec2 point, vec2 pixel) {
  vec3 at = vec3(point, 1.0);
  vec3 inside = vec3(dot(edges0, at), dot(edges1, at), dot(edges2, at));
  cv_coverage = side(edges0, inside.x, isOuter.x) * side(edges1, inside.y, isOuter.y) * side(edges2, inside.z, isOuter.z);
  vec3 share = max(inside * perDistance, 1e-9);
  vec4 mixed = mat3x4(cv_marked(color2), cv_marked(color0), cv_marked(color1)) * share / dot(share, vec3(1.0));
  return (hasColors > 0.0 ? mixed : paint) * cv_coverage;
}`,
};

const stepShapes = new WeakMap<StepShader, Shape>();

/** Wraps a user's step. Its quads hold its extra colors, the size of the quad, and then its own values. */
export function shapeOfStep(step: StepShader): Shape {
  let shape = stepShapes.get(step);
  if (!shape) {
    const channels = ['y', 'z', 'w'].slice(0, step.colorCount ?? 0);
    const colors = Object.fromEntries(channels.map((channel) => [`cv_color_${channel}`, 'vec4' as const]));
    const glsl = `
#line 1
${step.fragment}
vec4 cv_shade(vec4 cv_fill, vec2 cv_point, vec2 cv_pixel) {
  vec4 cv_weights = clamp(weights(cv_point, cv_pixel), 0.0, 1.0);
  float cv_sum = cv_weights.x${channels.map((channel) => ` + cv_weights.${channel}`).join('')};
  cv_weights *= cv_box(cv_point, cv_pixel, vec4(0.0, 0.0, cv_size), vec4(0.0)) / max(cv_sum, 1.0);
  cv_coverage = cv_weights.x${channels.map((channel) => ` + cv_weights.${channel}`).join('')};
  return cv_fill * cv_weights.x${channels.map((c) => ` + cv_marked(cv_color_${c}) * cv_weights.${c}`).join('')};
}`;
    shape = { name: step.name, attributes: { ...colors, cv_size: 'vec2', ...step.attributes }, glsl };
    stepShapes.set(step, shape);
  }
  return shape;
}

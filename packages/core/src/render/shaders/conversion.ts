import { CURVE_SAMPLES } from '../color/pixel-conversion.ts';
import { FILTERS, MARKS_GAMUT, REDUCES_CHROMA, USES_TABLE } from './features.ts';

/** Hatches a color whose alpha is negative, in black on light colors and in white on dark ones. */
export const MARKING = `
vec4 cv_marked(vec4 color) {
  if (color.a >= 0.0) return color;
  color.a = -color.a;
  float isDark = step(dot(color.rgb, vec3(0.3, 0.6, 0.1)), 0.5 * color.a);
  bool isStripe = mod(floor(cv_device.x) + floor(cv_device.y), 4.0 * cv_stripe) < cv_stripe;
  return isStripe ? vec4(vec3(isDark * color.a), color.a) : color;
}`;

const LOOK_UP = `
uniform highp sampler2D cv_curves;
vec3 cv_lookUp(vec3 x, int row) {
  vec3 place = clamp(x, 0.0, 1.0) * ${CURVE_SAMPLES - 1}.0, first = min(floor(place), ${CURVE_SAMPLES - 2}.0), y;
  for (int i = 0; i < 3; i++) {
    ivec2 at = ivec2(first[i], row);
    y[i] = mix(texelFetch(cv_curves, at, 0), texelFetch(cv_curves, at + ivec2(1, 0), 0), place[i] - first[i])[i];
  }
  return y;
}`;

/** A curve is `p` and `q`: the parameters a to g of `TransferParameters`, and then whether the table is used instead. */
const curves = (usesTable: boolean): string => `
uniform vec4 cv_decode, cv_decodeMore, cv_encode, cv_encodeMore, cv_limits;
uniform mat3 cv_toSrgb, cv_fromSrgb;
${usesTable ? LOOK_UP : ''}
vec3 cv_toLinear(vec3 x, vec4 p, vec4 q) {
  ${usesTable ? 'if (q.w == 1.0) return cv_lookUp(x, 0);' : ''}
  ${usesTable ? 'if (q.w == 2.0) x = cv_lookUp(x / cv_limits.z, 2);' : ''}
  vec3 size = abs(x);
  vec3 y = mix(pow(max(p.x * size + p.y, 1e-12), q.zzz) + q.x, p.z * size + q.y, lessThan(size, p.www));
  return mix(y, -y, lessThan(x, vec3(0.0)));
}
vec3 cv_fromLinear(vec3 y, vec4 p, vec4 q) {
  ${usesTable ? 'if (q.w == 1.0) return cv_lookUp(sqrt(max(y, 0.0)), 1);' : ''}
  vec3 size = abs(y);
  vec3 curved = (pow(max(size - q.x, 1e-12), 1.0 / q.zzz) - p.y) / p.x;
  vec3 x = mix(curved, max(size - q.y, 0.0) / max(p.z, 1e-9), lessThan(size, vec3(p.z * p.w + q.y)));
  return mix(x, -x, lessThan(y, vec3(0.0)));
}`;

const FILTER = `
uniform mat4 cv_filter;
uniform vec4 cv_filterOffset;
vec4 cv_filtered(vec4 color) {
  const vec4 p = vec4(1.0 / 1.055, 0.055 / 1.055, 1.0 / 12.92, 0.04045), q = vec4(0.0, 0.0, 2.4, 0.0);
  bool isPremultiplied = cv_limits.w > 0.0;
  color.rgb = cv_fromLinear(color.rgb, p, q) * (isPremultiplied ? color.a : 1.0);
  color = cv_filter * color + cv_filterOffset;
  color.a = clamp(color.a, 0.0, 1.0);
  return vec4(cv_toLinear(color.rgb / (isPremultiplied ? max(color.a, 1e-6) : 1.0), p, q), color.a);
}`;

/** The search of CSS Color 4: the most chroma at which clipping changes the color by less than can be noticed. */
const CHROMA_REDUCTION = `
const mat3 cv_toCones = mat3(0.4122215, 0.2119035, 0.0883025, 0.5363325, 0.6806995, 0.2817188, 0.051446, 0.107397, 0.6299787);
const mat3 cv_toOpponents = mat3(0.2104543, 1.9779985, 0.025904, 0.7936178, -2.4285922, 0.7827718, -0.004072, 0.4505937, -0.8086758);
vec3 cv_oklab(mat3 toCones, vec3 rgb) {
  vec3 cones = toCones * rgb;
  return cv_toOpponents * (sign(cones) * pow(max(abs(cones), 1e-12), vec3(1.0 / 3.0)));
}
vec3 cv_reduced(vec3 rgb) {
  mat3 toCones = cv_toCones * inverse(cv_fromSrgb), fromCones = inverse(toCones), fromOpponents = inverse(cv_toOpponents);
  vec3 lab = cv_oklab(toCones, rgb), clipped = clamp(rgb, cv_limits.x, cv_limits.y);
  if (lab.x * lab.x * lab.x >= cv_limits.y) return cv_limits.yyy;
  if (lab.x <= 0.0) return vec3(0.0);
  if (distance(cv_oklab(toCones, clipped), lab) < 0.02) return clipped;
  float share = 0.5;
  for (float stride = 0.25; stride > 1e-4; stride *= 0.5) {
    vec3 candidate = lab * vec3(1.0, share, share), cones = fromOpponents * candidate;
    clipped = clamp(fromCones * (cones * cones * cones), cv_limits.x, cv_limits.y);
    share += distance(cv_oklab(toCones, clipped), candidate) < 0.02 ? stride : -stride;
  }
  return clipped;
}`;

/** Defines `cv_converted`, which takes a premultiplied pixel through a `PixelConversion`. */
export function conversionGlsl(features: number): string {
  const [hasFilter, reducesChroma, marksGamut] = [FILTERS, REDUCES_CHROMA, MARKS_GAMUT].map((bit) => features & bit);
  // The margin keeps 8-bit rounding at the very edge of a gamut from counting as outside it.
  return `${curves(Boolean(features & USES_TABLE))}${hasFilter ? FILTER : ''}${reducesChroma ? CHROMA_REDUCTION : ''}
vec4 cv_converted(vec4 color) {
  color.rgb = cv_toSrgb * cv_toLinear(color.rgb / max(color.a, 1e-6), cv_decode, cv_decodeMore);
  ${hasFilter ? 'color = cv_filtered(color);' : ''}
  vec3 rgb = cv_fromSrgb * color.rgb, fitted = clamp(rgb, cv_limits.x, cv_limits.y);
  bool isOutside = distance(rgb, fitted) > 0.004;
  ${reducesChroma ? 'if (rgb != fitted) fitted = cv_reduced(rgb);' : ''}
  color.rgb = cv_fromLinear(fitted, cv_encode, cv_encodeMore) * color.a;
  return ${marksGamut ? 'cv_marked(vec4(color.rgb, isOutside ? -color.a : color.a))' : 'color'};
}`;
}

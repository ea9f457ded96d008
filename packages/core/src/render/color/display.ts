import { ColorSpace, Rgb, colorVisionMatrix } from '@chromaview/colors';
import { describeValue, requireOneOf } from '../../support/checks.ts';
import type { DisplayInfo, ProofOptions, SurfaceSettings } from '../surface-types.ts';

/** What the canvas of a surface can do. */
export interface CanvasAbilities {
  /** The one space that the canvas is held to, with the reason; null if it can be tagged freely. */
  readonly fixed: { readonly space: Rgb; readonly reason: string } | null;
  readonly hasFloatTargets: boolean;
}

export const DEFAULT_SETTINGS: SurfaceSettings = {
  display: 'auto',
  screenIsWide: false,
  gamutMapping: 'clip',
  proof: null,
};

/** Throws if a setting is bad. */
export function requireSettings({ display, gamutMapping, proof }: SurfaceSettings): void {
  if (display !== 'auto' && !(display instanceof Rgb)) {
    const got = (display as unknown) instanceof ColorSpace ? (display as ColorSpace).name : describeValue(display);
    throw new TypeError(`display must be 'auto' or an RGB space such as ColorSpace.get('DISPLAY_P3'), got ${got}.`);
  }
  requireOneOf('gamutMapping', gamutMapping, ['clip', 'css']);
  if (typeof proof !== 'object') {
    throw new TypeError(`proof must be null or options such as { gamutWarning: true }, got ${describeValue(proof)}.`);
  }
  if (proof) colorVisionMatrix(proof.colorVision ?? 'protan', proof.severity);
}

function isProofing(proof: ProofOptions | null): boolean {
  return Boolean(proof?.unconverted || proof?.gamutWarning || proof?.colorVision);
}

/** Whether a canvas tagged with `tag` shows the numbers of `target` rightly. */
function matches(target: Rgb, tag: Rgb): boolean {
  if (tag.isSrgb) return target.isSrgb;
  return ColorSpace.connect(target, tag).isIdentity && target.getMinValue(0) === 0 && target.getMaxValue(0) === 1;
}

/** Decides the target, the tag of the canvas, and whether an offscreen surface stands between them. */
export function planDisplay(settings: SurfaceSettings, { fixed, hasFloatTargets }: CanvasAbilities): DisplayInfo {
  const [srgb, p3] = [ColorSpace.get('SRGB'), ColorSpace.get('DISPLAY_P3')];
  const { display, proof } = settings;
  const screen = settings.screenIsWide ? p3 : srgb;
  const target = display === 'auto' ? (fixed?.space ?? screen) : display;
  const direct = isProofing(proof)
    ? undefined
    : (fixed ? [fixed.space] : [srgb, p3]).find((tag) => matches(target, tag));
  // Unconverted numbers must reach the screen untouched, so the canvas is then tagged with the screen's own space.
  const canvasSpace = fixed?.space ?? direct ?? (proof?.unconverted ? screen : p3);

  const limits: string[] = [];
  const wantsWide = display === 'auto' ? settings.screenIsWide : !target.isSrgb;
  if (fixed?.space.isSrgb && wantsWide) limits.push(`${fixed.reason}, so colors are shown within sRGB.`);
  if (!direct && !hasFloatTargets) limits.push('This GPU cannot draw into half floats, so the proof has 8 bits.');
  return Object.freeze({
    target,
    canvasSpace,
    mode: direct ? 'direct' : 'proof',
    limitation: limits.join(' ') || null,
  });
}

const blendingSpaces = new WeakMap<Rgb, Rgb>();

/** The space whose numbers are blended: the target, or its primaries under the sRGB curve if it is linear, PQ or HLG. */
export function blendingSpaceOf(target: Rgb): Rgb {
  const [curve] = target.curves;
  const isLinear = Math.abs(curve.decode(0.5) - 0.5) < 0.01;
  if (!isLinear && curve.kind !== 'pq' && curve.kind !== 'hlg') return target;
  let space = blendingSpaces.get(target);
  if (!space) {
    const [transfer] = ColorSpace.get('SRGB').curves;
    const [min, max] = [target.gamutMin, target.getMaxValue(0)].map((end) => transfer.encode(curve.decode(end)));
    const gamut = target.isGray ? { gray: true } : { primaries: target.primaries, toXyz: target.transform };
    space = new Rgb({ name: `${target.name}, blended`, whitePoint: target.whitePoint, transfer, min, max, ...gamut });
    blendingSpaces.set(target, space);
  }
  return space;
}

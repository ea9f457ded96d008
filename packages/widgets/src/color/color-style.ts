// What the styles of the color widgets share.

import { ColorInfo, ColorSpace } from '@chromaview/colors';
import { Image, ImageShader, Matrix, Paint, RippleDrawable } from '@chromaview/core';
import type { Drawable, Part, PressEffect, StatefulColor, StyleContext } from '@chromaview/core';
import { drawRounded, exactPart } from '../control/exact-part.ts';

/** What the style of every widget that shows a color has. Lengths are in pixels. */
export interface ColorPatchStyle {
  /** Of the line inside the edge of each patch of color, which keeps it apart from a background of the same color. */
  readonly borderColor: StatefulColor;
  /** Of that line. */
  readonly borderWidth: number;
  /** Of the whole widget while it is disabled, from 0 to 1. */
  readonly disabledAlpha: number;
  /** Of a square of the default `checkerboard`. */
  readonly checkerSize: number;
  /** Under the gray squares of the default `checkerboard`. */
  readonly checkerColor: StatefulColor;
  /** Fills a patch under a translucent color, and is cut to its corners. */
  readonly checkerboard: Part<ColorPatchStyle>;
}

/** What the style of every widget with a color in its thumb has. */
export interface ColorThumbStyle extends ColorPatchStyle {
  /** Across the thumb. */
  readonly thumbSize: number;
  /** Of the thumb's corners, which the color in it and its focus ring follow. */
  readonly thumbCornerRadius: number;
  /** From the edge of the thumb to the color in it. */
  readonly thumbPadding: number;
  /** Of the default `thumb`. Null is a light one in either mode. */
  readonly thumbColor: StatefulColor | null;
  /** Fills the thumb's box, under the color. It sees `hovered` and `dragged`. */
  readonly thumb: Part<ColorThumbStyle>;
}

/** What the styles of `ChromaPlane` and `HueRing` have. */
export interface ColorControlStyle extends ColorThumbStyle {
  /** From the thumb to the outer edge of its focus ring. The surface leaves room for both. */
  readonly focusGap: number;
  /** From the thumb to the edge of the `halo`. */
  readonly haloGap: number;
  /** Of the default `halo`. */
  readonly pressEffect: PressEffect;
  /** Of the default `halo`. */
  readonly pressColor: StatefulColor;
  /** In a square under the thumb. By default it shows `hovered`, `focus_visible` and `dragged`. */
  readonly halo: Part<ColorControlStyle>;
}

/** What the style of every widget that marks a color outside the gamut has. */
export interface GamutMarkStyle {
  /** Of the mark's square, in pixels, where there is room. */
  readonly gamutMarkSize: number;
  /** Fills that square, in the upper corner at the end of the color. */
  readonly gamutMark: Part<GamutMarkStyle>;
}

/** A middle gray that is mostly transparent, so that one pattern serves over a light surface and a dark one. */
const CHECKER_PIXELS = [128, 128, 128, 96, 0, 0, 0, 0, 0, 0, 0, 0, 128, 128, 128, 96];

/** By the size of a square. */
const checkerPaints = new Map<number, Paint>();

function checkerPaint(size: number): Paint {
  let paint = checkerPaints.get(size);
  if (paint) return paint;
  const info = new ColorInfo(ColorInfo.CT_RGBA_8888, ColorInfo.AT_UNPREMUL, ColorSpace.get('SRGB'));
  const image = Image.fromPixels({ info, data: new Uint8Array(CHECKER_PIXELS) }, 2, 2);
  const localMatrix = new Matrix().preScale(size, size);
  paint = new Paint({ shader: new ImageShader({ image, tileModeX: 'repeat', sampling: 'nearest', localMatrix }) });
  checkerPaints.set(size, paint);
  return paint;
}

function checkerboardPart({ checkerColor, checkerSize }: ColorPatchStyle): Drawable {
  return exactPart((canvas, { left, top, right, bottom, radius }, part) => {
    canvas.drawRoundRect(left, top, right, bottom, radius, part.fill(checkerColor));
    if (checkerSize > 0) canvas.drawRoundRect(left, top, right, bottom, radius, checkerPaint(checkerSize));
  });
}

/** A light ring with a dark edge, which shows on any color. */
function thumbPart({ thumbColor, thumbCornerRadius }: ColorThumbStyle): Drawable {
  return exactPart((canvas, box, part) => {
    const { left, top, right, bottom } = box;
    const radius = Math.min(thumbCornerRadius, (right - left) / 2, (bottom - top) / 2);
    const color = part.colorOf({ role: 'shadow', alpha: 0.5 });
    canvas.drawShadow(left, top, right, bottom, radius, { color, blur: 3, offsetY: 0.5, spread: 0.25 });
    if (part.theme.isHighContrast) {
      const edge = { left: left - 1, top: top - 1, right: right + 1, bottom: bottom + 1 };
      drawRounded(canvas, edge, radius && radius + 1, part.fill('outline'));
    }
    const light = part.theme.isDark ? 'onSurface' : 'surfaceContainerLowest';
    drawRounded(canvas, box, radius, part.fill(thumbColor ?? light));
  });
}

/** An exclamation mark in a disc, on a grid of 14. */
function gamutMarkPart(): Drawable {
  return exactPart((canvas, { left, top, right, bottom }, part) => {
    const [x, y, unit] = [(left + right) / 2, (top + bottom) / 2, (right - left) / 14];
    const light = part.fill('inverseOnSurface');
    canvas.drawCircle(x, y, 7 * unit, light);
    canvas.drawCircle(x, y, 6 * unit, part.fill('inverseSurface'));
    canvas.drawRoundRect(x - unit, y - 4 * unit, x + unit, y + unit, unit, light);
    canvas.drawCircle(x, y + 3 * unit, unit * 1.1, light);
  });
}

export function gamutMarkDefaults({ byDensity }: StyleContext): GamutMarkStyle {
  return { gamutMarkSize: byDensity(14, 12, 10), gamutMark: gamutMarkPart };
}

export function colorPatchDefaults({ isHighContrast }: StyleContext): ColorPatchStyle {
  return {
    borderColor: isHighContrast ? 'outline' : { role: 'onSurface', alpha: 0.14 },
    borderWidth: 1,
    disabledAlpha: 0.38,
    checkerSize: 6,
    checkerColor: 'surfaceContainerLowest',
    checkerboard: checkerboardPart,
  };
}

export function colorThumbDefaults(context: StyleContext): ColorThumbStyle {
  return {
    ...colorPatchDefaults(context),
    thumbSize: context.byDensity(22, 20, 16),
    thumbCornerRadius: Infinity,
    thumbPadding: context.byDensity(3, 3, 2),
    thumbColor: null,
    thumb: thumbPart,
  };
}

export function colorControlDefaults(context: StyleContext): ColorControlStyle {
  return {
    ...colorThumbDefaults(context),
    focusGap: 3,
    haloGap: 5,
    pressEffect: 'ripple',
    pressColor: 'onSurface',
    halo: ({ pressColor, pressEffect, thumbSize, haloGap }) =>
      new RippleDrawable({ color: pressColor, effect: pressEffect, radius: thumbSize / 2 + haloGap }),
  };
}

import type { Drawable, StatefulColor, StyleContext, ThemeStyles } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import type { ColorControlStyle, ColorPatchStyle, ColorThumbStyle, GamutMarkStyle } from '@chromaview/widgets';
import { centered, DOT, drawEdge, drawFlat, drawRaised, drawSunken, fillBox, hasRelief, SHADE } from './boxes.ts';
import { shine } from './boxes.ts';
import { ACCENT, dimmed, DISABLED_EDGE, inkOf, knobOf, WELL_EDGE, WELL_FILL } from './colors.ts';
import { drawSprite, EXCLAMATION } from './sprites.ts';

function well(color: StatefulColor | null): Drawable {
  return drawnPart((canvas, part) =>
    drawSunken(canvas, part, part.bounds, { color, borderColor: WELL_EDGE, borderWidth: DOT }),
  );
}

function dot(color: StatefulColor): Drawable {
  return drawnPart((canvas, part) => fillBox(canvas, part.bounds, part.fill(color)));
}

/** It lies inside the outline of the track, with a gleam along one side. */
function fill(color: StatefulColor, isVertical: boolean): Drawable {
  return drawnPart((canvas, part) => {
    const face = drawFlat(canvas, part, part.bounds, { color, borderColor: 'transparent', borderWidth: DOT });
    const gleam = isVertical
      ? { ...face, right: Math.min(face.right, face.left + DOT) }
      : { ...face, bottom: face.top + DOT };
    if (hasRelief(part)) fillBox(canvas, gleam, part.fill(shine(part.theme)));
  });
}

function knob(color: StatefulColor, context: StyleContext): Drawable {
  const colors = { color, borderColor: dimmed(inkOf(context), DISABLED_EDGE), borderWidth: DOT };
  return drawnPart((canvas, part) => {
    const { bounds } = part;
    if (part.has('dragged')) drawSunken(canvas, part, bounds, colors);
    else drawRaised(canvas, part, bounds, colors);
    const [width, height] = [bounds.width, bounds.height].map((side) => Math.max(DOT, side - 7 * DOT));
    if (hasRelief(part)) fillBox(canvas, centered(bounds, width, height), part.fill(SHADE));
  });
}

/** The frames of the look take the place of the hairline around a color. */
const PATCH: Partial<ColorPatchStyle> = { borderWidth: 0, checkerSize: 2 * DOT };

/** A light frame in a dark one, which shows on any color. */
function colorThumb({ isDark }: StyleContext): Partial<ColorThumbStyle> {
  return {
    ...PATCH,
    thumbCornerRadius: 0,
    thumbPadding: 2 * DOT,
    thumbColor: isDark ? 'onSurface' : 'surfaceContainerLowest',
    thumb: ({ thumbColor }) =>
      drawnPart((canvas, part) => {
        const borderColor = part.has('hovered') || part.has('dragged') ? 'primary' : 'shadow';
        drawFlat(canvas, part, part.bounds, { color: thumbColor, borderColor, borderWidth: DOT });
      }),
  };
}

function colorControl(context: StyleContext): Partial<ColorControlStyle> {
  return { ...colorThumb(context), thumbSize: context.byDensity(20, 20, 16), focusGap: 2 * DOT, halo: null };
}

const GAMUT_MARK: GamutMarkStyle = {
  gamutMarkSize: 7 * DOT,
  gamutMark: () =>
    drawnPart((canvas, part) => {
      fillBox(canvas, part.bounds, part.fill('inverseSurface'));
      drawSprite(canvas, EXCLAMATION, part.bounds, part.fill('inverseOnSurface'));
    }),
};

export const sliderStyles: ThemeStyles = {
  SeekBar: (context) => ({
    trackThickness: context.byDensity(12, 12, 8),
    trackInset: context.byDensity(12, 12, 10),
    thumbSize: context.byDensity(28, 24, 16),
    thumbLength: context.byDensity(16, 16, 12),
    thumbCornerRadius: 0,
    focusGap: 2 * DOT,
    halo: null,
    color: ACCENT,
    trackColor: WELL_FILL,
    thumbColor: knobOf(context),
    tickSize: DOT,
    track: ({ trackColor }) => well(trackColor),
    fill: ({ color }) => fill(color, context.is('vertical')),
    thumb: ({ thumbColor, color }) => knob(thumbColor ?? color, context),
    tick: () => dot(WELL_EDGE),
    filledTick: () => dot('onPrimary'),
  }),
  ChannelSlider: (context) => ({
    ...colorThumb(context),
    trackThickness: context.byDensity(20, 16, 12),
    thumbSize: context.byDensity(28, 24, 20),
    thumbLength: context.byDensity(16, 16, 14),
    focusGap: context.byDensity(4, 4, 2),
    halo: null,
    cornerRadius: 0,
    trackPadding: DOT,
    trackColor: 'surfaceContainerLowest',
    notchWidth: DOT,
    track: ({ trackColor }) => well(trackColor),
  }),
  ChromaPlane: (context) => ({
    ...colorControl(context),
    cornerRadius: 0,
    color: 'surfaceContainerLowest',
    outlineDashes: [null, [4, 4], [2, 2]],
    frame: ({ color }) => well(color),
  }),
  HueRing: (context) => ({
    ...colorControl(context),
    ...GAMUT_MARK,
    cornerRadius: 0,
    frame: () => well('surfaceContainerLowest'),
  }),
  ColorSwatch: ({ byDensity }) => ({
    ...PATCH,
    ...GAMUT_MARK,
    size: byDensity(32, 28, 20),
    cornerRadius: 0,
    framePadding: DOT,
    borderColor: 'outline',
    frame: ({ borderColor }) => drawnPart((canvas, part) => drawEdge(canvas, part.bounds, part.fill(borderColor))),
  }),
  ColorPicker: { nameWidth: 6.3, valueWidth: 3.8 },
};

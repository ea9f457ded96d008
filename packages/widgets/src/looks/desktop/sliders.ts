// Sliders, progress and the color widgets.

import { ShapeDrawable, type Drawable, type StyleContext, type ThemeStyles } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import { byState, inksOf, unlessDisabled, wash } from './inks.ts';

const FOCUS_GAP = 3;

function groove({ isHighContrast }: StyleContext) {
  return unlessDisabled(wash(isHighContrast ? 0.45 : 0.18), wash(0.1));
}

/** A hairline across the track. */
function tick(isVertical: boolean): Drawable {
  const color = unlessDisabled('outline', wash(0.2));
  return drawnPart((canvas, part) => {
    const { left, top, right, bottom, width, height } = part.bounds;
    const [x, y] = [left + Math.floor(width / 2), top + Math.floor(height / 2)];
    if (isVertical) canvas.drawRect(left, y, right, y + 1, part.fill(color));
    else canvas.drawRect(x, top, x + 1, bottom, part.fill(color));
  });
}

const colorThumb = ({ byDensity }: StyleContext) => ({
  thumbSize: byDensity(18, 16, 14),
  thumbPadding: 2,
  focusGap: FOCUS_GAP,
  checkerSize: 4,
  halo: null,
});

export const SLIDERS: ThemeStyles = {
  SeekBar: (context) => {
    const { byDensity, isDark, isHighContrast } = context;
    const thumbSize = byDensity(16, 14, 12);
    const strokeColor = byState(
      { dragged: 'primary', hovered: 'primary', default: isDark ? 'surface' : inksOf(context).strongEdge },
      wash(0.2),
    );
    const marks = () => tick(context.is('vertical'));
    return {
      length: 160,
      trackThickness: 2,
      trackInset: thumbSize / 2 + FOCUS_GAP,
      trackColor: groove(context),
      thumbSize,
      thumbLength: thumbSize - 4,
      thumbCornerRadius: 3,
      thumbColor: byState(
        { dragged: 'primary', default: isDark || isHighContrast ? 'onSurface' : 'surface' },
        'surfaceContainerHighest',
      ),
      focusGap: FOCUS_GAP,
      tickSize: 6,
      halo: null,
      thumb: ({ color, thumbColor, thumbCornerRadius: cornerRadius }) =>
        new ShapeDrawable({ color: thumbColor ?? color, cornerRadius, strokeColor, strokeWidth: 1 }),
      tick: marks,
      filledTick: marks,
    };
  },
  ProgressBar: (context) => ({
    length: 160,
    diameter: context.byDensity(32, 24, 16),
    thickness: context.is('circular') ? 2 : 4,
    cornerRadius: 2,
    trackColor: context.isHighContrast ? groove(context) : wash(0.12),
    duration: 100,
  }),

  ChannelSlider: (context) => {
    const trackThickness = context.byDensity(18, 14, 12);
    return {
      ...colorThumb(context),
      length: 160,
      trackThickness,
      thumbSize: trackThickness + 4,
      thumbLength: 10,
      thumbCornerRadius: 3,
      cornerRadius: 3,
      outOfGamutThickness: 2,
      notchWidth: 1,
    };
  },
  ChromaPlane: (context) => ({ ...colorThumb(context), cornerRadius: 'small' }),
  HueRing: (context) => ({ ...colorThumb(context), thickness: context.byDensity(14, 12, 10), gamutMarkSize: 12 }),
  ColorSwatch: { cornerRadius: 3, checkerSize: 4, gamutMarkSize: 12, gamutMarkInset: 8 },
  ColorPicker: { textStyle: 'bodySmall' },
};

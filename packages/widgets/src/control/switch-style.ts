import type { Color } from '@chromaview/colors';
import { ColorStateList } from '@chromaview/core';
import type { Drawable, Part, ShapeName, StatefulColor, ThemedColor } from '@chromaview/core';
import { defineStyle, drawnPart, lerp, resolveStatefulColor, type PartPainter } from '@chromaview/core/kit';
import { compoundButtonDefaults, type CompoundButtonStyle } from './compound-button-style.ts';
import { drawFrame, drawSpot, radiusIn } from './parts.ts';
import { DISABLED_CONTAINER, DISABLED_CONTENT } from './style.ts';

/** The look of a `Switch`. The default parts blend each color into its `'checked'` one as the thumb moves. */
export interface SwitchStyle extends CompoundButtonStyle {
  /** The thumb moves by this less `trackHeight`. */
  readonly trackWidth: number;
  /** In pixels. */
  readonly trackHeight: number;
  /** The track's fill. */
  readonly trackColor: StatefulColor;
  /** Of the track's edge. */
  readonly borderColor: StatefulColor;
  /** Of the track's edge. */
  readonly borderWidth: number;
  /** Of the track and the thumb, and so of the focus ring. */
  readonly cornerRadius: number | ShapeName;
  /** The side of the thumb's square. The default thumb is smaller while off, and larger while held. */
  readonly thumbSize: number;
  /** The thumb's fill. */
  readonly thumbColor: StatefulColor;
  /** `trackWidth` by `trackHeight`. It sees the state, and its `level` rises as the thumb moves to on. */
  readonly track: Part<this>;
  /** `thumbSize` square, with the track's state and `level`. It is also `'dragged'` during a drag. */
  readonly thumb: Part<this>;
}

declare module '@chromaview/core' {
  interface Styles {
    /** Every `Switch`. */
    Switch: SwitchStyle;
  }
}

const OTHER_STATES = ['enabled', 'pressed', 'hovered', 'focused', 'focus_visible', 'selected', 'activated', 'dragged'];

/** A color as far from off to on as the thumb is. */
function blend(part: PartPainter, color: StatefulColor): Color {
  if (part.fraction === Number(part.has('checked'))) return part.colorOf(color);
  const state = OTHER_STATES.filter((name) => part.has(name));
  const on = resolveStatefulColor(color, [...state, 'checked'], part.theme);
  return resolveStatefulColor(color, state, part.theme).mix(on, part.fraction);
}

function track({ trackColor, borderColor, borderWidth, cornerRadius }: SwitchStyle): Drawable {
  return drawnPart((canvas, part) => {
    const { left, top, right, bottom, height } = part.bounds;
    const radius = radiusIn(part.theme, cornerRadius, height / 2);
    canvas.drawRoundRect(left, top, right, bottom, radius, part.fill(blend(part, trackColor)));
    drawFrame(canvas, part, radius, blend(part, borderColor), borderWidth);
  });
}

function thumb({ thumbColor, thumbSize, trackHeight, borderWidth, cornerRadius }: SwitchStyle): Drawable {
  return drawnPart((canvas, part) => {
    const isHeld = part.has('enabled') && (part.has('pressed') || part.has('dragged'));
    const heldSize = Math.max(thumbSize, trackHeight - 2 * borderWidth);
    const size = isHeld ? heldSize : lerp((thumbSize * 2) / 3, thumbSize, part.fraction);
    drawSpot(canvas, part, size, radiusIn(part.theme, cornerRadius, size / 2), part.fill(blend(part, thumbColor)));
  });
}

/** Each pair is off and then on. */
function offAndOn(enabled: readonly ThemedColor[], disabled: readonly ThemedColor[]): ColorStateList {
  return new ColorStateList({
    'disabled checked': disabled[1],
    disabled: disabled[0],
    checked: enabled[1],
    default: enabled[0],
  });
}

export const switchStyle = defineStyle('Switch', (context) => ({
  ...compoundButtonDefaults(context),
  focusGap: 4,
  trackWidth: context.byDensity(52, 40, 28),
  trackHeight: context.byDensity(32, 24, 16),
  trackColor: offAndOn(['surfaceContainerHighest', 'primary'], ['transparent', DISABLED_CONTAINER]),
  borderColor: offAndOn(['outline', 'primary'], [DISABLED_CONTAINER, 'transparent']),
  borderWidth: 2,
  cornerRadius: Infinity,
  thumbSize: context.byDensity(24, 18, 12),
  thumbColor: offAndOn(['outline', 'onPrimary'], [DISABLED_CONTENT, 'surface']),
  track,
  thumb,
}));

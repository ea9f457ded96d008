import { ShapeDrawable, type CornerRadius, type Part, type StatefulColor } from '@chromaview/core';
import { defineStyle } from '@chromaview/core/kit';

/** The look of any scroller's bars, and the pace of its eased scrolls. The bars lie over the content. */
export interface ScrollBarStyle {
  /** Of a bar at rest, in pixels. */
  readonly thickness: number;
  /** Of a bar that is hovered or dragged. */
  readonly activeThickness: number;
  /** Between a bar and the scroller's edges. */
  readonly gap: number;
  /** The thumb is no shorter, unless that is over half of the track. */
  readonly minThumbLength: number;
  /** Of a bar at rest, from 0 to 1. */
  readonly opacity: number;
  /** Of a bar under the mouse. */
  readonly hoveredOpacity: number;
  /** Of a bar that is dragged. */
  readonly draggedOpacity: number;
  /** The fill of the thumb. */
  readonly thumbColor: StatefulColor;
  /** The fill of the track. Null leaves it out. */
  readonly trackColor: StatefulColor | null;
  /** Of the thumb and the track. */
  readonly cornerRadius: CornerRadius;
  /** Fills the thumb's box. It sees `enabled`, `hovered`, and during a drag `pressed` and `dragged`. */
  readonly thumb: Part<this>;
  /** Fills the box that the thumb moves in, and sees the same states. */
  readonly track: Part<this>;
  /** Whether `scrollbars` is `'fading'` until it is assigned, and not `'visible'`. */
  readonly fades: boolean;
  /** How long fading bars stay after the last movement, in milliseconds. */
  readonly fadeDelay: number;
  /** Of the fade, in milliseconds. */
  readonly duration: number;
  /** Of a smooth scroll, in milliseconds. 0 jumps. */
  readonly scrollDuration: number;
  /** Of the scroll for an arrow or a page key, in milliseconds. 0 jumps. */
  readonly keyScrollDuration: number;
}

declare module '@chromaview/core' {
  interface Styles {
    /** The bars of a `ScrollView`, a list or any other `ScrollContainer`. */
    ScrollBar: ScrollBarStyle;
  }
}

export const scrollBarStyle = defineStyle('ScrollBar', () => ({
  thickness: 4,
  activeThickness: 8,
  gap: 2,
  minThumbLength: 32,
  opacity: 0.55,
  hoveredOpacity: 0.7,
  draggedOpacity: 0.9,
  thumbColor: 'onSurfaceVariant',
  trackColor: null,
  cornerRadius: 'full',
  thumb: ({ thumbColor, cornerRadius }) => new ShapeDrawable({ color: thumbColor, cornerRadius }),
  track: ({ trackColor, cornerRadius }) => trackColor && new ShapeDrawable({ color: trackColor, cornerRadius }),
  fades: false,
  fadeDelay: 800,
  duration: 250,
  scrollDuration: 300,
  keyScrollDuration: 160,
}));

import { defineStyle } from '@chromaview/core/kit';

/** The look of a `ViewPager`, which draws nothing but its pages. */
export interface ViewPagerStyle {
  /** Between pages, in pixels. */
  readonly gap: number;
  /** About how long a page takes to spring into place, in milliseconds. 0 jumps. */
  readonly duration: number;
}

declare module '@chromaview/core' {
  interface Styles {
    /** A `ViewPager`. */
    ViewPager: ViewPagerStyle;
  }
}

export const viewPagerStyle = defineStyle('ViewPager', () => ({ gap: 0, duration: 475 }));

import type { View } from '@chromaview/core';
import { ScrollView } from '../scroll/scroll-view.ts';

/** Wraps an overlay's content so that it scrolls when the overlay is cut short. */
export function createScroller(children: readonly View[] = []): ScrollView {
  return new ScrollView({ children, nestedScrollingEnabled: false, layoutParams: { width: 'match_parent' } });
}

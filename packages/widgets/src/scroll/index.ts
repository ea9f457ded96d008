export { ScrollContainer, type DragToScroll, type ScrollContainerProps } from './scroll-container.ts';
export { ScrollView, type ScrollOrientation, type ScrollViewProps } from './scroll-view.ts';
export type { ScrollbarMode } from './scrollbars.ts';
export type { ScrollBarStyle } from './scroll-bar-style.ts';

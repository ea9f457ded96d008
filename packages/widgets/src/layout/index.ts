export { FrameLayout } from './frame-layout.ts';
export { LinearLayout, type LinearLayoutProps, type Orientation } from './linear-layout.ts';
export { AbsoluteLayout } from './absolute-layout.ts';
export { FlowLayout, type FlowLayoutProps } from './flow-layout.ts';
export type { GridAlignment, GridSpec } from './grid-cells.ts';
export { GridLayout, type GridLayoutProps } from './grid-layout.ts';
export { RelativeLayout, type RelativeLayoutProps } from './relative-layout.ts';
export type { RelativeRules } from './relative-rules.ts';
export type { Sibling } from './sibling.ts';

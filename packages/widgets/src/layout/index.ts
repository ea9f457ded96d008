export { FrameLayout } from './frame-layout.ts';
export { LinearLayout, type LinearLayoutProps, type Orientation } from './linear-layout.ts';

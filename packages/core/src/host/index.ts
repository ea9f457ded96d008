export type { DisplayInfo, PixelReadout, ProofOptions } from '../render/surface.ts';
export type { CanvasRoot, MountOptions } from './canvas-root.ts';
export { mount } from './mount.ts';
export { mountOverlay, type MountOverlayOptions } from './overlay.ts';
export { PixiView, type PixiViewProps } from './pixi-view.ts';
export type { PixiApplication } from '../render/surface-types.ts';

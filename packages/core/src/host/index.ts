export type { DisplayInfo, PixelReadout, ProofOptions } from '../render/surface.ts';
export type { CanvasRoot, MountOptions } from './canvas-root.ts';
export { mount } from './mount.ts';

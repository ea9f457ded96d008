// Each layer lists its public names by hand in its own index.
export * from './collections/index.ts';
export * from './geometry/index.ts';
export * from './undo/index.ts';
export * from './animation/index.ts';
export * from './input/index.ts';
export * from './graphics/index.ts';
export * from './text/index.ts';
export * from './theme/index.ts';
export * from './drawable/index.ts';
export * from './view/index.ts';
export * from './host/index.ts';

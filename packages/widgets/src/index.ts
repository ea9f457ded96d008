// Each folder lists its public names by hand in its own index.
export * from './layout/index.ts';
export * from './scroll/index.ts';
export * from './list/index.ts';
export * from './text/index.ts';
export * from './control/index.ts';
export * from './overlay/index.ts';
export * from './color/index.ts';

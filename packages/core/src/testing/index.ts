export { FakeClock } from './fake-clock.ts';
export { drag, fling, hover, longPress, pressKey, tap, wheel } from './gestures.ts';
export type { DragOptions, GestureOptions, GestureTarget } from './gestures.ts';
export { dumpTree, semanticsOf } from './inspect.ts';
export { TestRoot, type TestRootOptions } from './test-root.ts';
export { typeText } from './typing.ts';

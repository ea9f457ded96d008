export { GestureDetector, type GestureDetectorOptions } from './gesture-detector.ts';
export type { ConsumableEvent, InputEvent, InputEventInit, Modifier } from './input-event.ts';
export { KeyEvent, type KeyEventInit } from './key-event.ts';
export { MotionEvent, type MotionEventInit } from './motion-event.ts';
export type { PointerInit, PointerSampleInit } from './pointer.ts';
export { ScaleGestureDetector, type ScaleGesture, type ScaleGestureDetectorOptions } from './scale-gesture-detector.ts';
export { VelocityTracker } from './velocity-tracker.ts';
export { ViewConfiguration } from './view-configuration.ts';

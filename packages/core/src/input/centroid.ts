import { MotionEvent } from './motion-event.ts';

export interface Centroid {
  readonly x: number;
  readonly y: number;
  /** Twice the mean distance from the middle: for two pointers, the distance between them. */
  readonly span: number;
}

/** The middle of the pointers that are still down after this event. */
export function centroidOf(event: MotionEvent): Centroid {
  const lifted = event.actionMasked === MotionEvent.ACTION_POINTER_UP ? event.actionIndex : -1;
  const indices = Array.from({ length: event.pointerCount }, (_, index) => index).filter((index) => index !== lifted);
  const mean = (read: (index: number) => number): number =>
    indices.reduce((sum, index) => sum + read(index), 0) / indices.length;
  const x = mean((index) => event.getX(index));
  const y = mean((index) => event.getY(index));
  return { x, y, span: 2 * mean((index) => Math.hypot(event.getX(index) - x, event.getY(index) - y)) };
}

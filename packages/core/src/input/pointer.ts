import type { Matrix } from '../geometry/matrix.ts';
import { requireFinite } from '../support/checks.ts';

/** Where a pointer was at one moment. */
export interface PointerSampleInit {
  /** In CSS pixels from the left. */
  x: number;
  /** In CSS pixels from the top. */
  y: number;
  /** From 0 to 1. The default is 1. */
  pressure?: number;
}

/** One pointer of a new `MotionEvent`. */
export interface PointerInit extends PointerSampleInit {
  /** Stays the same while the pointer is down. The default is its index. */
  id?: number;
  /** One of `MotionEvent.TOOL_TYPE_*`. */
  toolType?: number;
  /** Where it was at each of the event's `historicalTimes`. */
  history?: readonly PointerSampleInit[];
}

export type PointerSample = Readonly<Required<PointerSampleInit>>;

/** One pointer of an event. Copies of the event share it, so it never changes. */
export interface Pointer extends PointerSample {
  readonly id: number;
  readonly toolType: number;
  readonly rawX: number;
  readonly rawY: number;
  readonly history: readonly PointerSample[];
}

function createSample({ x, y, pressure = 1 }: PointerSampleInit): PointerSample {
  return { x: requireFinite('x', x), y: requireFinite('y', y), pressure: requireFinite('pressure', pressure) };
}

/** A pointer that brings no history is taken to have been still for `historySize` samples. */
export function createPointer(init: PointerInit, index: number, historySize: number): Pointer {
  const now = createSample(init);
  const history = init.history?.map(createSample) ?? Array.from({ length: historySize }, () => now);
  if (history.length !== historySize) {
    throw new RangeError(`Pointer ${index} has ${history.length} earlier samples for ${historySize} historicalTimes.`);
  }
  return { ...now, id: init.id ?? index, toolType: init.toolType ?? 0, rawX: now.x, rawY: now.y, history };
}

/** Moves every sample by the offset and then through the matrix. */
export function transformPointer(pointer: Pointer, offsetX: number, offsetY: number, matrix: Matrix): Pointer {
  const move = ({ x, y, pressure }: PointerSample): PointerSample => {
    const [mappedX, mappedY] = matrix.mapPoints([x + offsetX, y + offsetY]);
    return { x: mappedX, y: mappedY, pressure };
  };
  return { ...pointer, ...move(pointer), history: pointer.history.map(move) };
}

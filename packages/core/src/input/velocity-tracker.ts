import { requireNonNegative, requirePositive } from '../support/checks.ts';
import { clamp } from '../support/math.ts';
import { MotionEvent } from './motion-event.ts';

interface Sample {
  readonly time: number;
  readonly x: number;
  readonly y: number;
}

/** Only the last 100 ms of a stroke say how fast it ended. */
const HORIZON_MS = 100;
/** A pointer that reports nothing for this long has stopped. It allows for a page that drops a few frames. */
const STOPPED_MS = 80;

/** Estimates how fast each pointer moves, as the slope of a least-squares line through its recent samples. */
export class VelocityTracker {
  readonly #strokes = new Map<number, Sample[]>();
  readonly #velocities = new Map<number, { x: number; y: number }>();
  #firstPointerId: number = MotionEvent.INVALID_POINTER_ID;

  /** Call it with every event of a gesture. `ACTION_DOWN` starts afresh. */
  addMovement(event: MotionEvent): void {
    const action = event.actionMasked;
    if (action === MotionEvent.ACTION_DOWN) this.clear();
    if (action === MotionEvent.ACTION_POINTER_DOWN) this.#strokes.delete(event.getPointerId(event.actionIndex));
    // Lifting repeats the last position a moment later. That is no slowing down, unless the moment was long.
    const isLift = action === MotionEvent.ACTION_UP || action === MotionEvent.ACTION_POINTER_UP;
    this.#firstPointerId = event.getPointerId(0);

    for (let index = 0; index < event.pointerCount; index++) {
      const id = event.getPointerId(index);
      for (let at = 0; at < event.historySize; at++) {
        const time = event.getHistoricalEventTime(at);
        this.#add(id, { time, x: event.getHistoricalX(index, at), y: event.getHistoricalY(index, at) });
      }
      const sample = { time: event.eventTime, x: event.getX(index), y: event.getY(index) };
      const last = this.#strokes.get(id)?.at(-1);
      const isEcho = isLift && last?.x === sample.x && last.y === sample.y && sample.time - last.time <= STOPPED_MS;
      if (!isEcho) this.#add(id, sample);
    }
  }

  /** Works out the velocities, in pixels per `units` milliseconds and no larger than `maxVelocity` on either axis. */
  computeCurrentVelocity(units = 1000, maxVelocity: number = Number.MAX_VALUE): void {
    requirePositive('units', units);
    requireNonNegative('maxVelocity', maxVelocity);
    this.#velocities.clear();
    for (const [id, samples] of this.#strokes) {
      const along = (axis: 'x' | 'y'): number => clamp(slope(samples, axis) * units, -maxVelocity, maxVelocity);
      this.#velocities.set(id, { x: along('x'), y: along('y') });
    }
  }

  /** The first pointer's velocity, as of the last `computeCurrentVelocity`. */
  get xVelocity(): number {
    return this.getXVelocity(this.#firstPointerId);
  }

  /** The vertical velocity of the first pointer, as last computed. */
  get yVelocity(): number {
    return this.getYVelocity(this.#firstPointerId);
  }

  /** The horizontal velocity of a pointer as last computed; 0 for an unknown id. */
  getXVelocity(pointerId: number): number {
    return this.#velocities.get(pointerId)?.x ?? 0;
  }

  /** The vertical velocity of a pointer as last computed; 0 for an unknown id. */
  getYVelocity(pointerId: number): number {
    return this.#velocities.get(pointerId)?.y ?? 0;
  }

  /** Forgets every movement and velocity. */
  clear(): void {
    this.#strokes.clear();
    this.#velocities.clear();
  }

  #add(id: number, sample: Sample): void {
    let samples = this.#strokes.get(id);
    if (!samples || sample.time - samples[samples.length - 1].time > STOPPED_MS) this.#strokes.set(id, (samples = []));
    samples.push(sample);
    while (sample.time - samples[0].time > HORIZON_MS) samples.shift();
  }
}

/** In pixels per millisecond. */
function slope(samples: readonly Sample[], axis: 'x' | 'y'): number {
  const [first] = samples;
  const meanTime = samples.reduce((sum, { time }) => sum + time - first.time, 0) / samples.length;
  let covariance = 0;
  let variance = 0;
  for (const sample of samples) {
    const time = sample.time - first.time - meanTime;
    covariance += time * (sample[axis] - first[axis]);
    variance += time * time;
  }
  return variance > 0 ? covariance / variance : 0;
}

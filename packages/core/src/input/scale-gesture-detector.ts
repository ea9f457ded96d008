import { centroidOf } from './centroid.ts';
import { MotionEvent } from './motion-event.ts';
import { ViewConfiguration } from './view-configuration.ts';

/** One step of a pinch. */
export interface ScaleGesture {
  /** By how much to scale, since the previous call. */
  readonly scaleFactor: number;
  /** The point to scale about. */
  readonly focusX: number;
  /** The y of the point to scale about. */
  readonly focusY: number;
}

/** The listeners of a `ScaleGestureDetector`. */
export interface ScaleGestureDetectorOptions {
  /** A pinch has begun. */
  onScaleBegin?: () => void;
  /** The pinch has moved. */
  onScale: (gesture: ScaleGesture) => void;
  /** The pinch is over. */
  onScaleEnd?: () => void;
}

/** Browsers report a touchpad pinch as a wheel event with Ctrl, whose delta is this many pixels for a factor of e. */
const WHEEL_PIXELS_PER_E = 100;

/** Recognizes a pinch, on a touch screen or a touchpad. */
export class ScaleGestureDetector {
  readonly #options: ScaleGestureDetectorOptions;
  #span = 0;
  #isInProgress = false;

  constructor(options: ScaleGestureDetectorOptions) {
    this.#options = options;
  }

  /** Whether a pinch is under way. */
  get isInProgress(): boolean {
    return this.#isInProgress;
  }

  /** Pass it every touch event of a view. Always returns true, since any gesture may become a pinch. */
  onTouchEvent(event: MotionEvent): boolean {
    const { x, y, span } = centroidOf(event);
    if (event.action !== MotionEvent.ACTION_MOVE) {
      this.#span = event.isGestureEnd ? 0 : span;
      if (this.#span === 0) this.#setInProgress(false);
    } else if (span > 0 && this.#span > 0) {
      if (Math.abs(span - this.#span) <= (this.#isInProgress ? 0 : ViewConfiguration.touchSlop)) return true;
      const scaleFactor = span / this.#span;
      this.#span = span;
      this.#setInProgress(true);
      this.#options.onScale({ scaleFactor, focusX: x, focusY: y });
    }
    return true;
  }

  /** Pass it a view's generic motion events to follow a touchpad too. Returns true for a pinch. */
  onGenericMotionEvent(event: MotionEvent): boolean {
    if (event.action !== MotionEvent.ACTION_SCROLL || !event.hasModifiers('ctrl')) return false;
    this.#setInProgress(true);
    const scaleFactor = Math.exp(-event.deltaY / WHEEL_PIXELS_PER_E);
    this.#options.onScale({ scaleFactor, focusX: event.x, focusY: event.y });
    this.#setInProgress(false);
    return true;
  }

  #setInProgress(isInProgress: boolean): void {
    if (isInProgress === this.#isInProgress) return;
    this.#isInProgress = isInProgress;
    (isInProgress ? this.#options.onScaleBegin : this.#options.onScaleEnd)?.();
  }
}

/** Withdraws a request. Calling it again, or after the callback has run, does nothing. */
export type Cancel = () => void;

/**
 * The source of time, frames and timers. Nothing in the framework reads the platform's own, so a test can pass a clock
 * that it advances by hand. The clock of a root (`view.clock`) runs frame callbacks at the start of that root's frame.
 */
export interface Clock {
  /** Milliseconds from an arbitrary origin. It never goes back. */
  now(): number;
  /** Calls back once, in the next frame, with that frame's time. */
  requestFrame(callback: (time: number) => void): Cancel;
  /** Calls back once, after `delay` milliseconds. */
  setTimer(callback: () => void, delay: number): Cancel;
  /** True while the user asks for less motion. Animators then jump to their end. */
  readonly prefersReducedMotion: boolean;
}

/** The length of a frame where there is no screen to set the pace, as in Node. */
export const FALLBACK_FRAME_MS = 16;

function setTimer(callback: () => void, delay: number): Cancel {
  const id = setTimeout(callback, delay);
  return () => clearTimeout(id);
}

let reducedMotionQuery: MediaQueryList | undefined;

/** The platform's clock: animation frames in a page or a worker, and timers in Node. */
export const systemClock: Clock = {
  now: () => performance.now(),
  requestFrame(callback) {
    // The time stamp that browsers pass can be earlier than a `now()` read before it, so it is not used.
    const run = (): void => callback(performance.now());
    if (!globalThis.requestAnimationFrame) return setTimer(run, FALLBACK_FRAME_MS);
    const id = globalThis.requestAnimationFrame(run);
    return () => globalThis.cancelAnimationFrame(id);
  },
  setTimer,
  get prefersReducedMotion() {
    reducedMotionQuery ??= globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');
    return reducedMotionQuery?.matches ?? false;
  },
};

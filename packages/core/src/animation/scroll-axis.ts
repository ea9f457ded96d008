import { clamp } from '../support/math.ts';
import { flingDuration, flingProgress, flingRange, flingSlope, flingTimeAt } from './fling-curve.ts';
import type { Interpolator } from './interpolators.ts';

export const DEFAULT_SCROLL_MS = 250;

/** The least deceleration past an edge, in pixels a second squared. */
const EDGE_BRAKING = 2000;

/** A fling glides; if it meets an edge it overshoots, then returns. `'ease'` is a scroll of a set length. */
type Phase = 'ease' | 'glide' | 'overshoot' | 'return';

/** The motion of an `OverScroller` along one axis. Times are milliseconds and velocities pixels a second. */
export class ScrollAxis {
  start = 0;
  position = 0;
  /** Where the axis will come to rest. */
  final = 0;
  velocity = 0;
  isFinished = true;

  readonly #interpolator: Interpolator;
  /** When the whole motion began. */
  #beganAt = 0;
  /** How far past an edge the motion may go. */
  #allowance = 0;

  #phase: Phase = 'ease';
  #phaseBeganAt = 0;
  #phaseLength = 0;
  /** The time into the phase at which `position` was last worked out. */
  #sampledAt = 0;
  /** The phase moves from `#origin` by `#span`, unless it is a glide that an edge cuts short. */
  #origin = 0;
  #span = 0;
  /** How long the glide would last with no edge in its way. */
  #freeLength = 0;
  /** The velocity with which the overshoot left the edge, and the deceleration that stops it. */
  #launch = 0;
  #braking = 0;

  constructor(interpolator: Interpolator) {
    this.#interpolator = interpolator;
  }

  get isOverScrolled(): boolean {
    return !this.isFinished && (this.#phase === 'overshoot' || this.#phase === 'return');
  }

  /** From the start of the motion to its end. A bounce counts once it has begun, as it depends on the ticks before. */
  get duration(): number {
    const wayBack = this.#phase === 'overshoot' ? returnLength(this.#span) : 0;
    return this.#phaseBeganAt - this.#beganAt + this.#phaseLength + wayBack;
  }

  scroll(now: number, start: number, delta: number, duration: number): void {
    this.#begin(now, start, 0, 0);
    this.#ease(now, start + delta, duration);
  }

  /** Returns whether `start` is out of range. */
  springBack(now: number, start: number, min: number, max: number): boolean {
    this.#begin(now, start, 0, 0);
    this.#return(now, clamp(start, min, max));
    this.isFinished = this.final === start;
    return !this.isFinished;
  }

  fling(now: number, start: number, velocity: number, min: number, max: number, over: number, drag: number): void {
    this.#begin(now, start, velocity, over);
    if (start >= min && start <= max) this.#glide(now, min, max, drag);
    else this.#recover(now, min, max, drag);
  }

  reachEdge(now: number, start: number, edge: number, over: number, drag: number): void {
    if (this.#phase !== 'glide') return;
    this.#begin(now, start, Math.trunc(this.velocity), over);
    this.#recover(now, edge, edge, drag);
  }

  /** Bends the rest of the motion toward a new end, without a jump. */
  retarget(now: number, final: number): void {
    const canBend = !this.isFinished && this.#phase !== 'overshoot';
    const covered = canBend ? this.#progress(this.#sampledAt) : 0;
    const remaining = canBend ? this.#progress(this.#phaseLength) - covered : 0;
    if (remaining > 1e-3) {
      this.#span = (final - this.position) / remaining;
      this.#origin = this.position - Math.round(this.#span * covered);
      this.#allowance = 0;
      this.final = final;
    } else if (final !== this.final || (this.isFinished && final !== this.position)) {
      this.scroll(now, this.position, final - this.position, DEFAULT_SCROLL_MS);
    }
  }

  finish(): void {
    this.position = this.final;
    this.velocity = 0;
    this.isFinished = true;
  }

  /** Moves to the time `now`, through at most one change of phase, so that a late frame still shows a bounce. */
  tick(now: number): void {
    if (this.isFinished || this.#sample(now)) return;
    const phaseEnd = this.#phaseBeganAt + this.#phaseLength;
    if (this.#phase === 'overshoot') {
      this.position = this.#origin + this.#span;
      this.velocity = 0;
      this.#return(phaseEnd, this.final);
    } else if (this.#phase === 'glide' && this.#phaseLength < this.#freeLength && this.#allowance > 0) {
      this.position = this.final;
      this.#overshoot(phaseEnd, this.final, Math.trunc(this.velocity));
    } else {
      return this.finish();
    }
    this.#sample(now);
  }

  #begin(now: number, start: number, velocity: number, allowance: number): void {
    this.#beganAt = now;
    this.start = this.position = start;
    this.velocity = velocity;
    this.#allowance = allowance;
    this.isFinished = false;
  }

  #enter(phase: Phase, time: number, length: number, origin: number, span: number, final: number): void {
    this.#phase = phase;
    this.#phaseBeganAt = time;
    this.#phaseLength = length;
    this.#sampledAt = 0;
    this.#origin = origin;
    this.#span = span;
    this.final = final;
  }

  #ease(time: number, final: number, length: number): void {
    this.#enter('ease', time, length, this.position, final - this.position, final);
    if (length > 0) this.velocity = this.#velocityAt(1);
  }

  #glide(time: number, min: number, max: number, drag: number): void {
    const start = this.position;
    const span = Math.sign(this.velocity) * Math.trunc(flingRange(this.velocity, drag));
    const final = clamp(start + span, min, max);
    this.#freeLength = flingDuration(this.velocity, drag);
    const share = final === start + span ? 1 : flingTimeAt((final - start) / span);
    this.#enter('glide', time, Math.trunc(this.#freeLength * share), start, span, final);
  }

  #overshoot(time: number, edge: number, launch: number): void {
    const freePeak = launch ** 2 / (2 * EDGE_BRAKING);
    const isLimited = freePeak > this.#allowance;
    const braking = isLimited ? launch ** 2 / (2 * this.#allowance) : EDGE_BRAKING;
    const span = Math.sign(launch) * Math.trunc(isLimited ? this.#allowance : freePeak);
    this.#launch = launch;
    this.#braking = Math.sign(launch) * braking;
    this.#enter('overshoot', time, Math.trunc((1000 * Math.abs(launch)) / braking), edge, span, edge);
  }

  #return(time: number, edge: number): void {
    const span = edge - this.position;
    this.#enter('return', time, returnLength(span), this.position, span, edge);
  }

  /** Chooses the way back into the range from a place on or beyond its edge. */
  #recover(time: number, min: number, max: number, drag: number): void {
    const { position, velocity } = this;
    const edge = clamp(position, min, max);
    const outward = Math.sign(position - edge || velocity);
    const distance = Math.abs(position - edge);
    if (velocity * outward >= 0) {
      // Take up the overshoot that would have come through here at this speed.
      const launch = Math.sqrt(velocity ** 2 + 2 * EDGE_BRAKING * distance);
      const underWay = Math.trunc((1000 * (launch - Math.abs(velocity))) / EDGE_BRAKING);
      this.#overshoot(time - underWay, edge, outward * Math.trunc(launch));
    } else if (flingRange(velocity, drag) > distance) {
      this.#glide(time, Math.min(min, position), Math.max(max, position), drag);
    } else {
      this.#return(time, edge);
    }
  }

  /** Works out the position and the velocity. Returns false when the phase is over. */
  #sample(now: number): boolean {
    const elapsed = now - this.#phaseBeganAt;
    const length = this.#phaseLength;
    const isEase = this.#phase === 'ease';
    if (length === 0 || (isEase ? elapsed >= length : elapsed > length)) return false;
    if (elapsed <= 0 && !isEase) return true;
    const seconds = elapsed / 1000;
    const travel =
      this.#phase === 'overshoot'
        ? (this.#launch - (this.#braking * seconds) / 2) * seconds
        : this.#span * this.#progress(elapsed);
    this.position = this.#origin + Math.round(travel);
    this.velocity = this.#velocityAt(elapsed);
    this.#sampledAt = elapsed;
    return true;
  }

  /** The fraction of `#span` covered. It has no meaning in an overshoot. */
  #progress(elapsed: number): number {
    if (this.#phase === 'glide') return flingProgress(elapsed / this.#freeLength);
    const u = elapsed / this.#phaseLength;
    return this.#phase === 'ease' ? this.#interpolator(u) : u * u * (3 - 2 * u);
  }

  #velocityAt(elapsed: number): number {
    if (this.#phase === 'overshoot') return this.#launch - (this.#braking * elapsed) / 1000;
    const perSecond = 1000 * this.#span;
    if (this.#phase === 'ease') return perSecond * (this.#progress(elapsed) - this.#progress(elapsed - 1));
    if (this.#phase === 'glide') return (perSecond * flingSlope(elapsed / this.#freeLength)) / this.#freeLength;
    const u = elapsed / this.#phaseLength;
    return (perSecond * 6 * u * (1 - u)) / this.#phaseLength;
  }
}

function returnLength(distance: number): number {
  return Math.trunc(1000 * Math.sqrt((2 * Math.abs(distance)) / EDGE_BRAKING));
}

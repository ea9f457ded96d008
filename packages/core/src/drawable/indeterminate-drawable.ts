import { Interpolators } from '../animation/interpolators.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { requirePositive } from '../support/checks.ts';
import { clamp, lerp } from '../support/math.ts';
import { requireStatefulColor, type StatefulColor } from './color-state-list.ts';
import { Drawable, type DrawableProps } from './drawable.ts';
import { fillPaint, strokePaint } from './scratch-paint.ts';

/** The writable properties of `IndeterminateDrawable`, where each is described. */
export interface IndeterminateDrawableProps extends DrawableProps {
  color?: StatefulColor;
  trackColor?: StatefulColor | null;
  thickness?: number;
}

/** @inline */
type IndicatorValues = Required<Omit<IndeterminateDrawableProps, keyof DrawableProps>>;

/** An indicator that stood still would say that the work had hung, so under reduced motion it only slows down. */
const REDUCED_MOTION_SPEED = 0.3;
/** A longer gap between two drawings means that it was out of sight, and it goes on from where it was. */
const LONGEST_STEP_MS = 250;

/** Shows that work of unknown length is going on. It moves for as long as it is drawn and visible. */
export abstract class IndeterminateDrawable<Shared extends object = object> extends Drawable<Shared & IndicatorValues> {
  declare readonly $props: IndeterminateDrawableProps;

  #isRunning = true;
  #elapsed = 0;
  #lastDrawn: number | null = null;

  /** `'primary'` by default. */
  get color(): StatefulColor {
    return this.shared.color;
  }
  set color(value: StatefulColor) {
    this.#setValue('color', requireStatefulColor('color', value));
  }

  /** Of the path that the indicator runs along, or null for none. */
  get trackColor(): StatefulColor | null {
    return this.shared.trackColor;
  }
  set trackColor(value: StatefulColor | null) {
    this.#setValue('trackColor', value === null ? null : requireStatefulColor('trackColor', value));
  }

  /** 4 by default. */
  get thickness(): number {
    return this.shared.thickness;
  }
  set thickness(value: number) {
    this.#setValue('thickness', requirePositive('thickness', value));
  }

  /** True until `stop()`. */
  get isRunning(): boolean {
    return this.#isRunning;
  }

  /** Goes on from where it stopped. */
  start(): void {
    if (this.#isRunning) return;
    this.#isRunning = true;
    this.invalidateSelf();
  }

  /** Holds it where it is. */
  stop(): void {
    this.#isRunning = false;
    this.#lastDrawn = null;
  }

  override setVisible(visible: boolean, restart = false): boolean {
    if (restart) this.#elapsed = 0;
    if (restart || !visible) this.#lastDrawn = null;
    return super.setVisible(visible, restart);
  }

  draw(canvas: Canvas): void {
    if (this.bounds.isEmpty) return;
    const clock = this.callback?.clock;
    if (clock && this.#isRunning && this.isVisible) {
      const now = clock.now();
      const step = Math.min(now - (this.#lastDrawn ?? now), LONGEST_STEP_MS);
      this.#elapsed += step * (clock.prefersReducedMotion ? REDUCED_MOTION_SPEED : 1);
      this.#lastDrawn = now;
      this.invalidateNextFrame();
    }
    this.drawAt(canvas, this.#elapsed);
  }

  /** @internal Draws the look after `elapsed` milliseconds of motion. */
  protected abstract drawAt(canvas: Canvas, elapsed: number): void;

  protected override get colorsInUse(): readonly (StatefulColor | null)[] {
    return [this.color, this.trackColor];
  }

  #setValue<Name extends keyof IndicatorValues>(name: Name, value: IndicatorValues[Name]): void {
    this.setShared(name, value as (Shared & IndicatorValues)[Name]);
  }
}

/** The writable properties of `CircularIndeterminateDrawable`, where each is described. */
export interface CircularIndeterminateDrawableProps extends IndeterminateDrawableProps {
  size?: number;
}

const ARC_CYCLE_MS = 1333;
const TURN_MS = 1568;
const SHORTEST_ARC = 15;
const ARC_GROWTH = 255;

/** An arc that turns while it grows and shrinks. */
export class CircularIndeterminateDrawable extends IndeterminateDrawable<{ size: number }> {
  declare readonly $props: CircularIndeterminateDrawableProps;

  constructor(props?: CircularIndeterminateDrawableProps) {
    super({ color: 'primary', trackColor: null, thickness: 4, size: 40 });
    this.set(props);
  }

  /** The intrinsic diameter; 40 by default. */
  get size(): number {
    return this.shared.size;
  }
  set size(value: number) {
    this.setShared('size', requirePositive('size', value));
  }

  override get intrinsicWidth(): number {
    return this.size;
  }

  override get intrinsicHeight(): number {
    return this.size;
  }

  /** @internal */
  protected drawAt(canvas: Canvas, elapsed: number): void {
    const { left, top, width, height } = this.bounds;
    const thickness = Math.min(this.thickness, Math.min(width, height) / 4);
    const [x, y, radius] = [left + width / 2, top + height / 2, (Math.min(width, height) - thickness) / 2];
    if (this.trackColor !== null) {
      canvas.drawCircle(x, y, radius, this.applyEffects(strokePaint(this.resolveColor(this.trackColor), thickness)));
    }
    // The head runs ahead in the first half of a cycle, and the tail catches up in the second. Starting a little way
    // in gives an indicator that is never animated a recognizable look.
    const cycles = elapsed / ARC_CYCLE_MS + 0.2;
    const head = Interpolators.fastOutSlowIn(clamp((cycles % 1) * 2, 0, 1));
    const tail = Interpolators.fastOutSlowIn(clamp((cycles % 1) * 2 - 1, 0, 1));
    const turned = ((elapsed / TURN_MS) * 360 + (Math.floor(cycles) + tail) * ARC_GROWTH) % 360;
    const sweep = SHORTEST_ARC + (head - tail) * ARC_GROWTH;
    const sign = this.isMirrored ? -1 : 1;
    const paint = this.applyEffects(strokePaint(this.resolveColor(this.color), thickness, 'round'));
    canvas.drawArc(x - radius, y - radius, x + radius, y + radius, turned * sign - 90, sweep * sign, false, paint);
  }
}

const BAR_CYCLE_MS = 1800;
/**
 * The parts of a cycle in which the head and the tail of each bar cross the track, foremost bar first. The first is the
 * last of the cycle before, which is still leaving, so that the track is never empty.
 */
const BARS = [
  { head: [-0.5, -0.1], tail: [-0.3, 0.16] },
  { head: [0, 0.42], tail: [0.18, 0.66] },
  { head: [0.5, 0.9], tail: [0.7, 1.16] },
] as const;
const TRACK_GAP = 4;

/** Two bars that cross a track in turn, in the direction of reading unless `autoMirrored` is turned off. */
export class LinearIndeterminateDrawable extends IndeterminateDrawable {
  constructor(props?: IndeterminateDrawableProps) {
    super({ color: 'primary', trackColor: 'secondaryContainer', thickness: 4 });
    this.autoMirrored = true;
    this.set(props);
  }

  override get intrinsicHeight(): number {
    return this.thickness;
  }

  /** Draws the look after `elapsed` milliseconds of motion. Override it to keep the timing under a look of your own. */
  protected drawAt(canvas: Canvas, elapsed: number): void {
    const { width } = this.bounds;
    const phase = (elapsed / BAR_CYCLE_MS + 0.2) % 1;
    const reach = ([from, to]: readonly [number, number]): number =>
      Interpolators.easeInOut(clamp((phase - from) / (to - from), 0, 1));
    // Bars run from a gap before the track to a gap after it, so that the gaps beside them open and close smoothly.
    const place = (fraction: number): number => lerp(-TRACK_GAP, width + TRACK_GAP, fraction);
    let trackEnd = width;
    for (const bar of BARS) {
      const [tail, head] = [place(reach(bar.tail)), place(reach(bar.head))];
      if (head === tail) continue;
      this.#drawPiece(canvas, head + TRACK_GAP, trackEnd, this.trackColor);
      this.#drawPiece(canvas, tail, head, this.color);
      trackEnd = tail - TRACK_GAP;
    }
    this.#drawPiece(canvas, 0, trackEnd, this.trackColor);
  }

  #drawPiece(canvas: Canvas, from: number, to: number, color: StatefulColor | null): void {
    const { left, right, width, height } = this.bounds;
    const [start, end] = [Math.max(0, from), Math.min(width, to)];
    if (color === null || start >= end) return;
    const thickness = Math.min(this.thickness, height);
    const top = this.bounds.top + Math.floor((height - thickness) / 2);
    const [x0, x1] = this.isMirrored ? [right - end, right - start] : [left + start, left + end];
    const paint = this.applyEffects(fillPaint(this.resolveColor(color)));
    canvas.drawRoundRect(x0, top, x1, top + thickness, Infinity, paint);
  }
}

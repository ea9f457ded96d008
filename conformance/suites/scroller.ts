import { Interpolators, OverScroller, type Interpolator } from '@chromaview/core';
import { checkEqual, checkNear, UnknownOperation, type VectorCase } from '../suite.ts';

type Value = number | boolean;

interface ScrollerCase extends VectorCase {
  readonly interpolator?: string;
  readonly flywheel?: boolean;
  readonly steps: readonly [time: number, method: string, ...args: Value[]][];
  /** For each step, its result and then the values of `READINGS`. Null is not checked. */
  readonly expect: readonly (Value | null)[][];
}

const INTERPOLATORS = new Map<string, Interpolator>([
  ['viscous_fluid', Interpolators.viscousFluid],
  ['linear', Interpolators.linear],
  ['decelerate', Interpolators.decelerate],
]);

const METHODS = [
  'startScroll',
  'fling',
  'springBack',
  'abortAnimation',
  'forceFinished',
  'notifyHorizontalEdgeReached',
  'notifyVerticalEdgeReached',
] as const;

const READINGS = [
  'currX',
  'currY',
  'currVelocity',
  'isFinished',
  'isOverScrolled',
  'finalX',
  'finalY',
  'duration',
] as const;

const SETTERS = new Map<string, 'friction' | 'finalX' | 'finalY'>([
  ['setFriction', 'friction'],
  ['setFinalX', 'finalX'],
  ['setFinalY', 'finalY'],
]);

function perform(scroller: OverScroller, name: string, args: Value[]): unknown {
  if (name === 'tick') return scroller.computeScrollOffset();
  const property = SETTERS.get(name);
  if (property) return void (scroller[property] = args[0] as number);
  const method = METHODS.find((candidate) => candidate === name);
  if (!method) throw new UnknownOperation(name);
  return Reflect.apply(scroller[method], scroller, args);
}

export function runCase({ interpolator: name = 'viscous_fluid', flywheel, steps, expect }: ScrollerCase): void {
  const interpolator = INTERPOLATORS.get(name);
  if (!interpolator) throw new UnknownOperation(name);
  let now = 0;
  const scroller = new OverScroller({ interpolator, flywheel, clock: { now: () => now }, pixelsPerInch: 96 });

  steps.forEach(([time, method, ...args], step) => {
    now = time;
    const result = perform(scroller, method, args);
    const [wantedResult, ...wanted] = expect[step];
    const where = `step ${step} (${method} at ${time} ms)`;
    if (wantedResult != null) checkEqual(`${where} result`, result, wantedResult);
    READINGS.forEach((reading, index) => {
      const want = wanted[index];
      if (typeof want === 'boolean') checkEqual(`${where} ${reading}`, scroller[reading], want);
      if (typeof want !== 'number') return;
      const tolerance = reading === 'currVelocity' ? 1 + 0.005 * Math.abs(want) : 1;
      checkNear(`${where} ${reading}`, scroller[reading] as number, want, tolerance);
    });
  });
}

import { osColorBalance, shiftDisplayP3toSrgb, shiftSrgbToDisplayP3, type BalanceFunction } from '@chromaview/colors';
import { checkClose, member, scaled } from '../compare.ts';
import { checkEqual, type VectorCase } from '../suite.ts';

/** Each operation has only some of these. */
interface BalanceCase extends VectorCase {
  readonly op: string;
  readonly in: [number, number, number];
  readonly platform: string;
  readonly colors: string | object;
  readonly options?: { platforms?: string[]; balanceFunc?: string; clone?: boolean };
  readonly expect: object;
}

const SHIFTS = { shiftDisplayP3toSrgb, shiftSrgbToDisplayP3 };

function checkBalance({ platform, colors, options = {}, expect }: BalanceCase): void {
  const input = structuredClone(colors);
  const balanceFunc = options.balanceFunc ? member<BalanceFunction>(SHIFTS, options.balanceFunc) : undefined;
  const result = osColorBalance(input, { ...options, platform, balanceFunc });
  const got = { result, sameObject: result === input, inputChanged: JSON.stringify(input) !== JSON.stringify(colors) };
  for (const [key, want] of Object.entries(expect)) checkEqual(key, Reflect.get(got, key), want);
}

export function runCase(vector: BalanceCase): void {
  if (vector.op === 'osColorBalance') return checkBalance(vector);
  const shifted = member<BalanceFunction>(SHIFTS, vector.op)(vector.in);
  const clipped = Array.from(shifted, (value) => Math.min(Math.max(value, 0), 1));
  checkClose(vector.op, clipped, vector.expect, scaled(1e-4));
}

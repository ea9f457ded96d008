import type { Color } from '@chromaview/colors';

const NUMBERS = new Intl.NumberFormat('en');

/** "1 color", "1,200 colors". */
export function count(amount: number, noun: string): string {
  return `${NUMBERS.format(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}

export function number(amount: number): string {
  return NUMBERS.format(amount);
}

/** A color as it was written, rounded for reading. */
export function shortCss(color: Color): string {
  return color.toCss({ precision: 3 });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

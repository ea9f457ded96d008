// Numbers as a `NumberField` writes, reads and steps them.

export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(15)));
}

/**
 * Takes a point or a comma before the fraction, and the wide digits that an input method gives. It refuses "1,000",
 * which is a thousand to some and one to others.
 */
export function parseNumber(text: string): number | null {
  const plain = text.normalize('NFKC').trim().replace('−', '-');
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return null;
  const value = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : null;
}

/** `from + count * step`, rounded so that 0.1 + 0.2 is 0.3, and 0.3 - 3 * 0.1 is 0. */
export function addSteps(from: number, count: number, step: number): number {
  const decimals = Math.max(countDecimals(from), countDecimals(step));
  return Number((from + count * step).toFixed(Math.min(decimals, 100)));
}

function countDecimals(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

import { expect } from 'vitest';

/** Matches an array whose numbers are each those given, to a number of decimals. */
export const near = (values: ArrayLike<number>, digits = 9) => Array.from(values, (n) => expect.closeTo(n, digits));

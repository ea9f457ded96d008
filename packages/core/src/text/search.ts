/** The index of the last item that passes `test`, or 0 if none does. The items that pass must come first. */
export function lastPassing<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (test(items[middle])) low = middle;
    else high = middle - 1;
  }
  return low;
}

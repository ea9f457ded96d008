/** The fewest letters to add, drop, change or swap to make one word the other, whatever their case. */
function distance(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}

const MAX_COMPARED_LENGTH = 64;
/** `Slider` is nearer to `RangeSlider` than to `Divider`, but a slip of one or two letters is nearer still. */
const LAST_WORD_COST = 2.5;

/** The choice that is spelled most like a name. */
export function nearestName(name: string, choices: Iterable<string>): string | undefined {
  const start = name.slice(0, MAX_COMPARED_LENGTH);
  const costOf = (choice: string): number =>
    Math.min(distance(start, choice), choice.toLowerCase().endsWith(start.toLowerCase()) ? LAST_WORD_COST : Infinity);
  return [...choices].map((choice) => [costOf(choice), choice] as const).sort(([a], [b]) => a - b)[0]?.[1];
}

/** The choice of which a name is most likely a slip, if there is one. A number at its end, as in `surface2`, is no slip. */
export function misspelledName(name: string, choices: Iterable<string>): string | undefined {
  const nearest = /\d$/.test(name) ? undefined : nearestName(name, choices);
  const slips = name.length > 11 ? 2 : 1;
  return nearest !== undefined && distance(name.slice(0, MAX_COMPARED_LENGTH), nearest) <= slips ? nearest : undefined;
}

/** A sentence for an error, with a space before it. */
export function suggest(name: string, choices: Iterable<string>): string {
  const nearest = nearestName(name, choices);
  return nearest === undefined ? '' : ` Did you mean '${nearest}'?`;
}

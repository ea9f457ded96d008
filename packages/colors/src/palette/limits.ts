import { PaletteError } from './error.ts';

/** Past any of these, `readPalette` refuses a file. */
export const PALETTE_LIMITS = Object.freeze({ bytes: 32 * 1024 * 1024, colors: 1_000_000, depth: 64 });

export function exceedsSizeLimit(data: string | Uint8Array): boolean {
  if (data.length > PALETTE_LIMITS.bytes) return true;
  // A UTF-16 code unit takes at most three bytes of UTF-8.
  if (typeof data !== 'string' || data.length * 3 <= PALETTE_LIMITS.bytes) return false;
  return new TextEncoder().encode(data).length > PALETTE_LIMITS.bytes;
}

export function checkCount(count: number, line: number | null): void {
  if (count <= PALETTE_LIMITS.colors) return;
  throw new PaletteError('limit', 'The file has more than 1,000,000 colors. Split it into smaller files.', line);
}

export function checkDepth(depth: number, line: number | null): void {
  if (depth <= PALETTE_LIMITS.depth) return;
  throw new PaletteError('limit', 'The file is nested more than 64 levels deep. Flatten it.', line);
}

const MAX_PATH_LENGTH = 16_000;
const MAX_TOTAL_PATH_LENGTH = 4 * PALETTE_LIMITS.bytes;

/**
 * Joins nested keys or selectors into paths. Every child repeats its parent's path, so without a bound a small file
 * with one huge key could ask for any amount of memory.
 */
export class PathBudget {
  #total = 0;

  join(parent: string | null, separator: string, key: string, line: number): string {
    if (parent === null) return key;
    const path = parent + separator + key;
    this.#total += path.length;
    if (path.length <= MAX_PATH_LENGTH && this.#total <= MAX_TOTAL_PATH_LENGTH) return path;
    throw new PaletteError('limit', 'The names of the nested groups are too long. Shorten them.', line);
  }
}

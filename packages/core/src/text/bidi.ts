import type { LayoutDirection } from '../geometry/direction.ts';
import bidiFactory, { type Bidi } from 'bidi-js';

/** The blocks of right-to-left scripts, and the controls that start right-to-left text. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;

/** A character of each bidi class that occurs beyond the basic plane. */
const STAND_INS: Record<string, string> = { R: 'א', AL: 'ا', EN: '0', AN: '٠', ET: '$', NSM: '\u0300', BN: '\u200b' };

let bidi: Bidi | undefined;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** Resolves one paragraph. Odd levels run right to left; `levels` is null where they are all 0. */
export function resolveLevels(
  paragraph: string,
  direction: LayoutDirection | 'auto',
): { direction: LayoutDirection; levels: Uint8Array | null } {
  if (direction !== 'rtl' && !hasRightToLeft(paragraph)) return { direction: 'ltr', levels: null };
  if (paragraph === '') return { direction: 'rtl', levels: null };
  // The package is CommonJS in Node and a module in bundlers; its types describe only the second.
  bidi ??= (bidiFactory as unknown as () => Bidi)();
  const { levels, paragraphs } = bidi.getEmbeddingLevels(paragraph.replace(ASTRAL, standInFor), direction);
  return { direction: paragraphs[0].level % 2 ? 'rtl' : 'ltr', levels };
}

/** bidi-js reads code units, and would take each half of an emoji for a left-to-right letter. */
function standInFor(char: string): string {
  const type = bidi!.getBidiCharTypeName(char);
  return (type === 'L' ? 'a' : (STAND_INS[type] ?? '!')).repeat(2);
}

/** Puts the runs of a line, given in reading order, into their order from left to right. */
export function reorderVisually(runs: { readonly level: number }[]): void {
  const highest = runs.reduce((level, run) => Math.max(level, run.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < runs.length; start++) {
      let end = start;
      while (end < runs.length && runs[end].level >= level) end++;
      for (let low = start, high = end - 1; low < high; low++, high--)
        [runs[low], runs[high]] = [runs[high], runs[low]];
      start = end;
    }
  }
}

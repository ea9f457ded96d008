import type { LayoutDirection } from '../geometry/direction.ts';
import type { Font, TextMeasurer } from '../graphics/font.ts';
import { resolveLevels } from './bidi.ts';
import type { TextBoundaries } from './boundaries.ts';
import { isHangingSpace } from './line-breaks.ts';
import { lastPassing } from './search.ts';
import type { TextStyle } from './spans.ts';

/** A text with all that is needed to measure it. */
export interface StyledText {
  readonly text: string;
  readonly boundaries: TextBoundaries;
  /** The font outside every span. */
  readonly font: Font;
  readonly styles: readonly TextStyle[];
  readonly measurer: TextMeasurer;
}

/** A piece of a line with one style and one direction, which the browser shapes as a whole. */
export interface Run {
  readonly start: number;
  readonly end: number;
  /** What is drawn. */
  readonly text: string;
  readonly style: TextStyle;
  /** The bidi level; odd ones run right to left. */
  readonly level: number;
  readonly width: number;
  /** A `mark` (an ellipsis or a hyphen) stands for its range and has no caret stops inside. */
  readonly kind: 'text' | 'hanging' | 'mark';
  /** The left edge, set once the line is aligned. */
  x: number;
}

/** Longer runs are split, so that finding a caret in one, or drawing it, costs the same however long the line is. */
export const MAX_RUN_LENGTH = 160;

const SPACES_PER_TAB = 8;
const JOINER = '\u200d';
/** Without it, a joiner at the end of a text that is measured left to right is shaped apart from its letter. */
const RIGHT_TO_LEFT_MARK = '\u200f';
const WIDE_CLOSING_BRACKET = /[〉》」』】〕〗〙〛）］｝｠]/;
const OVERRIDE = /[\u202d\u202e]/;
/** An Arabic letter that connects to the next one, with its vowel marks. */
const JOINS_FORWARD = /[ئبت-خس-هىيٮٯٸ-ڇښ-ڿہۂیێېۑݐ-ݘ]\p{M}*$/u;
const JOINS_BACKWARD = /^[آ-يٮٯٱ-ۓەݐ-ݿ]/;

/** The text between two newlines. Offsets are those of the whole text. */
export class Paragraph {
  readonly source: StyledText;
  readonly start: number;
  readonly end: number;
  readonly direction: LayoutDirection;
  readonly #levels: Uint8Array | null;
  readonly #hasOverride: boolean;

  constructor(source: StyledText, start: number, end: number, direction: LayoutDirection | 'auto') {
    this.source = source;
    this.start = start;
    this.end = end;
    const text = source.text.slice(start, end);
    ({ direction: this.direction, levels: this.#levels } = resolveLevels(text, direction));
    this.#hasOverride = OVERRIDE.test(text);
  }

  get baseLevel(): number {
    return this.direction === 'rtl' ? 1 : 0;
  }

  /** The width of a range that starts a line. */
  measure(start: number, end: number): number {
    return totalWidth(this.runs(start, end));
  }

  /** Splits a range into runs, in reading order. `indent` is the width before it on its line, which tabs depend on. */
  runs(start: number, end: number, indent = 0, kind: 'text' | 'hanging' = 'text'): Run[] {
    const { text: whole, styles, measurer } = this.source;
    const runs: Run[] = [];
    for (let at = start, pen = indent; at < end;) {
      const index = lastPassing(styles, (style) => style.start <= at);
      const style = styles[index];
      const stop = this.#runEnd(at, Math.min(end, styles[index + 1]?.start ?? end));
      const level = kind === 'hanging' ? this.baseLevel : this.#levelAt(at);
      const isTab = whole[at] === '\t';
      const text = isTab ? '' : this.shapingText(at, stop);
      const width = isTab ? this.#tabWidth(pen) : measurer.measure(text, style.font);
      runs.push({ start: at, end: stop, text, style, level, width, kind, x: 0 });
      pen += width;
      at = stop;
    }
    return runs;
  }

  /** A run that shows `text` in place of a range, in the style at `styleOffset`. */
  mark(text: string, start: number, end: number, styleOffset: number): Run {
    const { styles, measurer } = this.source;
    const style = styles[lastPassing(styles, (candidate) => candidate.start <= styleOffset)];
    const width = measurer.measure(text, style.font);
    return { start, end, text, style, level: this.baseLevel, width, kind: 'mark', x: 0 };
  }

  /** A range of one level, with the invisible characters that make it look on its own as it does in its place. */
  shapingText(start: number, end: number): string {
    const prefix = this.#hasOverride && this.#levelAt(start) % 2 ? '\u202e' : '';
    const before = this.#joinsAt(start) ? RIGHT_TO_LEFT_MARK + JOINER : '';
    const after = this.#joinsAt(end) ? JOINER + RIGHT_TO_LEFT_MARK : '';
    return prefix + before + this.source.text.slice(start, end) + after;
  }

  /** `end`, moved back over spaces but not past `start`. */
  trimEnd(start: number, end: number): number {
    while (end > start && isHangingSpace(this.source.text[end - 1])) end--;
    return end;
  }

  /**
   * The empty half of a full-width closing bracket that ends at `end`, which may hang out of a full line. A browser
   * that does this also drops it between two such brackets, and that shows how wide it is. Otherwise 0.
   */
  blankBefore(end: number): number {
    const { text, styles, measurer } = this.source;
    const bracket = text.charAt(end - 1);
    if (!WIDE_CLOSING_BRACKET.test(bracket)) return 0;
    const { font } = styles[lastPassing(styles, (style) => style.start < end)];
    return 2 * measurer.measure(bracket, font) - measurer.measure(bracket + bracket, font);
  }

  /**
   * The grapheme boundary farthest from `anchor`, toward `limit` on either side, such that the text between the two is
   * at most `room` wide. The search widens from the anchor, so its cost does not depend on how far the limit is.
   */
  fit(anchor: number, limit: number, room: number): number {
    const sign = Math.sign(limit - anchor);
    const offsetAt = (count: number): number => this.source.boundaries.snapToGrapheme(anchor + sign * count);
    const fits = (count: number): boolean =>
      this.measure(Math.min(anchor, offsetAt(count)), Math.max(anchor, offsetAt(count))) <= room;
    let [fitting, tooMany] = [0, Math.abs(limit - anchor) + 1];
    for (let count = 16; count < tooMany; count *= 2) {
      if (fits(count)) fitting = count;
      else tooMany = count;
    }
    while (tooMany - fitting > 1) {
      const count = (fitting + tooMany) >> 1;
      if (fits(count)) fitting = count;
      else tooMany = count;
    }
    return offsetAt(fitting);
  }

  #levelAt(offset: number): number {
    return this.#levels?.[offset - this.start] ?? 0;
  }

  #runEnd(start: number, limit: number): number {
    const { text, boundaries } = this.source;
    if (text[start] === '\t') return start + 1;
    const level = this.#levelAt(start);
    let lastSpace = start;
    for (let at = start + 1; at < limit; at++) {
      if (text[at] === '\t' || this.#levelAt(at) !== level) return at;
      if (text[at - 1] === ' ') lastSpace = at;
      if (at - start === MAX_RUN_LENGTH) {
        const cut = boundaries.snapToGrapheme(lastSpace > start ? lastSpace : at);
        return cut > start ? cut : Math.min(limit, boundaries.nextGrapheme(at));
      }
    }
    return limit;
  }

  #joinsAt(offset: number): boolean {
    const { text } = this.source;
    if (!this.#levels || !JOINS_BACKWARD.test(text.charAt(offset))) return false;
    return JOINS_FORWARD.test(text.slice(Math.max(0, offset - 4), offset));
  }

  /** As in Chromium, a tab that would be narrower than half a space goes on to the next stop. */
  #tabWidth(pen: number): number {
    const { measurer, font } = this.source;
    const space = measurer.measure(' ', font);
    const interval = space * SPACES_PER_TAB;
    if (interval <= 0) return 0;
    const width = interval - (pen % interval);
    return width < (space - font.letterSpacing) / 2 ? width + interval : width;
  }
}

export function totalWidth(runs: readonly Run[]): number {
  return runs.reduce((sum, run) => sum + run.width, 0);
}

import type { IndexChange } from './index-changes.ts';
import { countBelow, LineMap } from './line-map.ts';

/** Past this many remembered lines the far ones are forgotten, so that memory and time do not grow with scrolling. */
const MAX_KNOWN = 8192;
const FIRST_GUESS = 48;

/**
 * Where each line starts. A line's pitch is its height and the gap below it. Lines are taken to have the usual pitch
 * of their kind until they are measured, and only those that differ are remembered: rows of one height cost nothing.
 */
export class LineOffsets {
  map = new LineMap(0, 1, []);
  #rowPitch = FIRST_GUESS;
  #headerPitch = FIRST_GUESS;
  /** The lines that differ, ascending, and by how much. */
  #lines: number[] = [];
  #excess: number[] = [];
  /** The excess of all before each. Only the first `#summed` entries are up to date. */
  readonly #sums: number[] = [0];
  #summed = 1;

  /** The top of a line. That of `map.lineCount` is the end of the content. */
  offsetOf(line: number): number {
    const headers = this.map.headersAbove(line);
    const known = countBelow(this.#lines, line);
    const sums = this.#sums;
    for (; this.#summed <= known; this.#summed++) {
      sums[this.#summed] = sums[this.#summed - 1] + this.#excess[this.#summed - 1];
    }
    return headers * this.#headerPitch + (line - headers) * this.#rowPitch + sums[known];
  }

  pitchOf(line: number): number {
    const at = countBelow(this.#lines, line);
    return this.#usualPitch(line) + (this.#isKnown(at, line) ? this.#excess[at] : 0);
  }

  /** The line at an offset, or the nearest. */
  lineAt(offset: number): number {
    let low = 0;
    let high = this.map.lineCount - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Returns whether that is news. */
  setPitch(line: number, pitch: number): boolean {
    if (pitch === this.pitchOf(line)) return false;
    const at = countBelow(this.#lines, line);
    const excess = pitch - this.#usualPitch(line);
    if (this.#isKnown(at, line)) this.#excess[at] = excess;
    else {
      this.#lines.splice(at, 0, line);
      this.#excess.splice(at, 0, excess);
    }
    this.#summed = Math.min(this.#summed, at + 1);
    return true;
  }

  /** Takes the mean pitches of a range of measured lines as the usual ones, and forgets everything else. */
  calibrate(first: number, last: number): void {
    const rows: number[] = [];
    const headers: number[] = [];
    for (let line = first; line <= last; line++) (this.map.isHeader(line) ? headers : rows).push(this.pitchOf(line));
    this.#rowPitch = meanOf(rows) ?? this.#rowPitch;
    this.#headerPitch = meanOf(headers) ?? this.#headerPitch;
    this.#store([], []);
  }

  /** Keeps memory in bounds. It moves the offsets, so call it while holding on to a line. */
  forgetFarFrom(line: number): void {
    if (this.#lines.length <= MAX_KNOWN) return;
    const start = Math.max(0, countBelow(this.#lines, line) - MAX_KNOWN / 4);
    this.#store(this.#lines.slice(start, start + MAX_KNOWN / 2), this.#excess.slice(start, start + MAX_KNOWN / 2));
  }

  /** Changes to new lines. What was measured goes with the item that began each old line. */
  renumber(map: LineMap, changes: readonly IndexChange[]): void {
    const old = this.map;
    const moved = new Map<number, number>();
    for (const [at, line] of this.#lines.entries()) {
      if (old.isHeader(line)) moved.set(map.lineOfHeader(old.sectionOfLine(line)), this.#excess[at]);
      else {
        const index = changes.reduce((item, change) => (item < 0 ? item : change(item)), old.firstItemOf(line));
        if (index >= 0 && index < map.count) moved.set(map.lineOfItem(index), this.#excess[at]);
      }
    }
    moved.delete(map.lineCount);
    this.map = map;
    const lines = [...moved.keys()].sort((a, b) => a - b);
    this.#store(
      lines,
      lines.map((line) => moved.get(line) ?? 0),
    );
  }

  #store(lines: number[], excess: number[]): void {
    this.#lines = lines;
    this.#excess = excess;
    this.#summed = 1;
  }

  #isKnown(at: number, line: number): boolean {
    return at < this.#lines.length && this.#lines[at] === line;
  }

  #usualPitch(line: number): number {
    return this.map.isHeader(line) ? this.#headerPitch : this.#rowPitch;
  }
}

function meanOf(numbers: readonly number[]): number | null {
  return numbers.length > 0 ? Math.round(numbers.reduce((sum, each) => sum + each) / numbers.length) : null;
}

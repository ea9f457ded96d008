import type { ListSection } from './adapter.ts';

/** How many of the ascending numbers are below `value`. */
export function countBelow(numbers: readonly number[], value: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Numbers the lines of a list from the top. A line is a section's header, or up to `columns` items side by side. */
export class LineMap {
  readonly count: number;
  readonly columns: number;
  readonly lineCount: number;
  readonly #headerLines: number[] = [];
  readonly #firstItems: number[] = [];

  constructor(count: number, columns: number, sections: readonly ListSection[]) {
    this.count = count;
    this.columns = columns;
    let line = 0;
    let item = 0;
    for (const section of sections) {
      this.#headerLines.push(line);
      this.#firstItems.push(item);
      line += 1 + Math.ceil(section.count / columns);
      item += section.count;
    }
    this.lineCount = sections.length > 0 ? line : Math.ceil(count / columns);
  }

  get sectionCount(): number {
    return this.#headerLines.length;
  }

  headersAbove(line: number): number {
    return countBelow(this.#headerLines, line);
  }

  /** -1 in a list without sections. */
  sectionOfLine(line: number): number {
    return this.headersAbove(line + 1) - 1;
  }

  sectionOfItem(index: number): number {
    return countBelow(this.#firstItems, index + 1) - 1;
  }

  /** The line of a section's header, or `lineCount` past the last. */
  lineOfHeader(section: number): number {
    return section < this.sectionCount ? this.#headerLines[section] : this.lineCount;
  }

  isHeader(line: number): boolean {
    return this.sectionCount > 0 && this.#headerLines[this.sectionOfLine(line)] === line;
  }

  /** The first item on a line or, for a header or the end, after it. */
  firstItemOf(line: number): number {
    if (line >= this.lineCount) return this.count;
    const section = this.sectionOfLine(line);
    if (section < 0) return line * this.columns;
    return this.#firstItems[section] + Math.max(0, line - this.#headerLines[section] - 1) * this.columns;
  }

  /** The index after the last item on a line. */
  endItemOf(line: number): number {
    return this.firstItemOf(line + 1);
  }

  lineOfItem(index: number): number {
    const section = this.sectionOfItem(index);
    if (section < 0) return Math.floor(index / this.columns);
    return this.#headerLines[section] + 1 + Math.floor((index - this.#firstItems[section]) / this.columns);
  }

  columnOfItem(index: number): number {
    return index - this.firstItemOf(this.lineOfItem(index));
  }
}

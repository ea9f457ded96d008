import type { RectLike } from '../geometry/base-rect.ts';
import { clamp } from '../support/math.ts';
import type { Line } from './lines.ts';
import type { Run } from './paragraph.ts';
import { lastPassing } from './search.ts';

/**
 * One offset has two places on screen where a line wraps or the direction changes. `'upstream'` is the one beside the
 * character before the offset, and `'downstream'` the one beside the character after it.
 */
export type TextAffinity = 'upstream' | 'downstream';

/** A place for the caret. */
export interface TextPosition {
  /** In UTF-16 code units from the start of the text. */
  readonly offset: number;
  /** `'downstream'` if left out. */
  readonly affinity?: TextAffinity;
}

/** A place in a run where the caret can stand. */
interface Stop extends Required<TextPosition> {
  readonly x: number;
}

const WIDE_OPENING_BRACKET = /[〈《「『【〔〖〘〚（［｛｟]/;

/** Maps between offsets and places in laid-out lines. A run is measured in detail only when first asked about. */
export class CaretMap {
  readonly #lines: readonly Line[];
  readonly #wrapWidth: number;
  readonly #stops = new Map<Run, Stop[]>();

  constructor(lines: readonly Line[], wrapWidth: number) {
    this.#lines = lines;
    this.#wrapWidth = wrapWidth;
  }

  lineIndexOf({ offset, affinity }: TextPosition): number {
    const index = lastPassing(this.#lines, (line) => line.start <= offset);
    return affinity === 'upstream' && this.#lines[index - 1]?.end === offset ? index - 1 : index;
  }

  lineIndexAt(y: number): number {
    return lastPassing(this.#lines, (line) => line.top <= y);
  }

  xOf(position: TextPosition): number {
    const line = this.#lines[this.lineIndexOf(position)];
    const run = line.runs[runIndexOf(line, position)];
    return run ? this.#xInRun(line, run, position.offset) : line.left;
  }

  /** The caret position on a line that is nearest to `x`. */
  positionAt(lineIndex: number, x: number): Required<TextPosition> {
    const line = this.#lines[lineIndex];
    if (line.runs.length === 0) return { offset: line.start, affinity: 'downstream' };
    const stops = this.#stopsOf(line, line.runs[lastPassing(line.runs, (run) => run.x <= x)]);
    const index = lastPassing(stops, (stop) => stop.x <= x);
    const next = stops[index + 1];
    const { offset, affinity } = next && next.x - x < x - stops[index].x ? next : stops[index];
    return { offset, affinity };
  }

  /** The offset of the grapheme under a point, or -1. */
  graphemeAt(x: number, y: number): number {
    const line = this.#lines[this.lineIndexAt(y)];
    const run = line.runs.find((candidate) => x >= candidate.x && x < candidate.x + candidate.width);
    if (!run || y < line.top || y >= line.bottom) return -1;
    const stops = this.#stopsOf(line, run);
    const left = lastPassing(stops, (stop) => stop.x <= x);
    const index = Math.min(left, stops.length - 2);
    return Math.min(stops[index].offset, stops[index + 1].offset);
  }

  /** One grapheme to the right (1) or the left (-1) on screen, going on to the next or previous line at an edge. */
  step(position: TextPosition, side: 1 | -1): Required<TextPosition> {
    const index = this.lineIndexOf(position);
    const line = this.#lines[index];
    const forward = side > 0 === (line.direction === 'ltr');
    const neighborIndex = index + (forward ? 1 : -1);
    const neighbor = this.#lines[neighborIndex] as Line | undefined;
    const moved = this.#stepInLine(line, position, side);
    if (!neighbor) return moved ?? { offset: position.offset, affinity: position.affinity ?? 'downstream' };

    // The two ends of a wrap are one stop, and the caret shows it at the start of the later line.
    const wraps = neighbor.paragraph === line.paragraph;
    if (moved && !(forward && wraps && !this.#stepInLine(line, moved, side))) return moved;
    const entry = this.positionAt(neighborIndex, forward === (neighbor.direction === 'ltr') ? -Infinity : Infinity);
    return !moved && wraps ? (this.#stepInLine(neighbor, entry, side) ?? entry) : entry;
  }

  /** The boxes that cover a range, line by line and from left to right. */
  boxes(start: number, end: number): RectLike[] {
    const boxes: RectLike[] = [];
    for (let index = this.lineIndexOf({ offset: start }); this.#lines[index]?.start < end; index++) {
      const line = this.#lines[index];
      const spans = line.runs
        .filter((run) => Math.max(start, run.start) < Math.min(end, run.end))
        .map((run) => this.#extentInRun(line, run, start, end));
      const hasNewline = line.end === line.paragraph.end && start <= line.end && end > line.end;
      if (hasNewline && line.direction === 'rtl') spans.unshift([line.left - newlineWidth(line), line.left]);
      else if (hasNewline) spans.push([line.left + line.width, line.left + line.width + newlineWidth(line)]);

      const firstOfLine = boxes.length;
      for (const [left, right] of spans) {
        const touches = boxes.length > firstOfLine && left - boxes.at(-1)!.right < 0.01;
        boxes.push({ left: touches ? boxes.pop()!.left : left, top: line.top, right, bottom: line.bottom });
      }
    }
    return boxes;
  }

  #extentInRun(line: Line, run: Run, start: number, end: number): [number, number] {
    const from = this.#xInRun(line, run, start);
    const to = this.#xInRun(line, run, run.kind === 'mark' ? run.end : end);
    return from < to ? [from, to] : [to, from];
  }

  #stepInLine(line: Line, position: TextPosition, side: 1 | -1): Required<TextPosition> | null {
    const runIndex = runIndexOf(line, position);
    if (runIndex < 0) return null;
    let stops = this.#stopsOf(line, line.runs[runIndex]);
    let index = stopIndexOf(stops, position.offset) + side;
    if (!stops[index]) {
      const run = line.runs[runIndex + side];
      if (!run || run.start === run.end) return null;
      stops = this.#stopsOf(line, run);
      index = side > 0 ? 1 : stops.length - 2;
    }
    return { offset: stops[index].offset, affinity: stops[index].affinity };
  }

  #xInRun(line: Line, run: Run, offset: number): number {
    let x: number;
    if (offset <= run.start || offset >= run.end) {
      x = offset <= run.start === (run.level % 2 === 0) ? run.x : run.x + run.width;
    } else {
      const stops = this.#stopsOf(line, run);
      x = stops[stopIndexOf(stops, offset)].x;
    }
    // Spaces may hang out of the box, but the caret stays in it.
    return run.kind === 'hanging' && this.#wrapWidth < Infinity ? clamp(x, 0, this.#wrapWidth) : x;
  }

  /** From left to right. Each is tied to a character of this run, so that it leads back to the same place. */
  #stopsOf(line: Line, run: Run): Stop[] {
    let stops = this.#stops.get(run);
    if (stops) return stops;
    const { paragraph } = line;
    const { boundaries, measurer } = paragraph.source;
    const isRtl = run.level % 2 === 1;
    const place = (advance: number): number => run.x + (isRtl ? run.width - advance : advance);
    const widthOf = (start: number, end: number): number =>
      measurer.measure(paragraph.shapingText(start, end), run.style.font);

    stops = [{ offset: run.start, affinity: 'downstream', x: place(0) }];
    let offset = run.kind === 'mark' ? run.end : boundaries.nextGrapheme(run.start);
    for (let advance = 0; offset < run.end; offset = boundaries.nextGrapheme(offset)) {
      // Measuring what follows counts the kerning against what precedes. A wide bracket gives up its own blank half.
      const isBracket = WIDE_OPENING_BRACKET.test(boundaries.text[offset]);
      const before = isBracket ? widthOf(run.start, offset) : run.width - widthOf(offset, run.end);
      advance = clamp(before, advance, run.width);
      stops.push({ offset, affinity: 'downstream', x: place(advance) });
    }
    stops.push({ offset: run.end, affinity: 'upstream', x: place(run.width) });
    if (isRtl) stops.reverse();
    this.#stops.set(run, stops);
    return stops;
  }
}

/** The run that holds the character a position is tied to, or else the one on its other side; -1 on an empty line. */
function runIndexOf(line: Line, position: TextPosition): number {
  const offset = Math.min(position.offset, line.end);
  const holding = (character: number): number =>
    line.runs.findIndex((run) => run.start <= character && character < run.end);
  const [wanted, other] = position.affinity === 'upstream' ? [offset - 1, offset] : [offset, offset - 1];
  const index = holding(wanted);
  return index >= 0 ? index : holding(other);
}

/** The stop at `offset`, or the one before it in the text when it lies inside a grapheme or an ellipsis. */
function stopIndexOf(stops: readonly Stop[], offset: number): number {
  const isAtOrBefore = (stop: Stop): boolean => stop.offset <= offset;
  return stops[0].affinity === 'upstream' ? stops.findIndex(isAtOrBefore) : stops.findLastIndex(isAtOrBefore);
}

/** A selected newline shows as a space, so that a selection of empty lines can be seen. */
function newlineWidth({ paragraph: { source } }: Line): number {
  return source.measurer.measure(' ', source.font);
}

import { nextLineBreak } from './line-breaks.ts';
import { totalWidth, type Paragraph, type Run } from './paragraph.ts';

/** Where an ellipsis stands in for text that does not fit. */
export type Ellipsize = 'none' | 'start' | 'middle' | 'end';

/** Browsers lay text out in 64ths of a pixel and let a line be that much too wide. */
export const FIT_TOLERANCE = 1 / 64;

const SOFT_HYPHEN = '\u00ad';
const ELLIPSIS = '…';

/** Breaks one paragraph into lines, as CSS does with `white-space: pre-wrap` and `overflow-wrap: break-word`. */
export class LineWrapper {
  readonly #paragraph: Paragraph;
  readonly #room: number;
  /** The last answer of `nextLineBreak`, which spares a word that fills many lines from being searched for each. */
  #wordStart = 0;
  #wordEnd = 0;

  constructor(paragraph: Paragraph, width: number) {
    this.#paragraph = paragraph;
    this.#room = width + FIT_TOLERANCE;
  }

  /** Where the line that starts at `start` ends, the spaces after it included. */
  lineEnd(start: number): number {
    const paragraph = this.#paragraph;
    if (this.#room === Infinity) return paragraph.end;
    const fitted = paragraph.fit(start, paragraph.end, this.#room);
    if (fitted === paragraph.end) return fitted;

    // Every break up to the first one past the text that fits is a candidate, since spaces may hang.
    const candidates: number[] = [];
    for (let at = start; at <= fitted;) candidates.push((at = this.#nextBreak(at)));
    const end = candidates.findLast((candidate) => this.#fits(start, candidate, fitted));
    if (end !== undefined) return end;

    // No break fits, so the word is cut. If only its hyphen was too much, the last letter goes down with that.
    const { boundaries } = paragraph.source;
    const [first] = candidates;
    const limit = endsInHyphen(paragraph, first) ? boundaries.previousGrapheme(first - 1) : fitted;
    const forced = Math.max(Math.min(fitted, limit), boundaries.nextGrapheme(start));
    return paragraph.trimEnd(start, endsInHyphen(paragraph, first) ? first - 1 : first) <= forced ? first : forced;
  }

  #nextBreak(from: number): number {
    if (from < this.#wordStart || from >= this.#wordEnd) {
      this.#wordStart = from;
      this.#wordEnd = nextLineBreak(this.#paragraph.source.boundaries, from, this.#paragraph.end);
    }
    return this.#wordEnd;
  }

  #fits(start: number, end: number, fitted: number): boolean {
    const paragraph = this.#paragraph;
    const inkEnd = paragraph.trimEnd(start, end);
    if (inkEnd === fitted + 1) return paragraph.measure(start, inkEnd) - paragraph.blankBefore(inkEnd) <= this.#room;
    if (inkEnd > fitted) return false;
    return !endsInHyphen(paragraph, end) || totalWidth(visibleRuns(paragraph, start, end)) <= this.#room;
  }
}

function endsInHyphen(paragraph: Paragraph, end: number): boolean {
  return end < paragraph.end && paragraph.source.text[end - 1] === SOFT_HYPHEN;
}

function visibleRuns(paragraph: Paragraph, start: number, end: number): Run[] {
  if (!endsInHyphen(paragraph, end)) return paragraph.runs(start, paragraph.trimEnd(start, end));
  return [...paragraph.runs(start, end - 1), paragraph.mark('-', end - 1, end, end - 1)];
}

/** The runs of a whole line in reading order, those of the spaces at its end included. */
export function lineRuns(paragraph: Paragraph, start: number, end: number): Run[] {
  const runs = visibleRuns(paragraph, start, end);
  return runs.concat(paragraph.runs(paragraph.trimEnd(start, end), end, totalWidth(runs), 'hanging'));
}

/** The runs of a line that shows what it can of the paragraph from `start` on, and an ellipsis for the rest. */
export function ellipsizedRuns(paragraph: Paragraph, start: number, width: number, where: Ellipsize): Run[] {
  const { end } = paragraph;
  const headShare = where === 'start' ? 0 : where === 'middle' ? 0.5 : 1;
  // The ellipsis takes the style of the text before it, which is known only after the cut. A wider one cuts again.
  for (let reserved = paragraph.mark(ELLIPSIS, start, start, start).width; ;) {
    const room = width + FIT_TOLERANCE - reserved;
    const headEnd = headShare === 0 ? start : paragraph.trimEnd(start, paragraph.fit(start, end, room * headShare));
    const head = paragraph.runs(start, headEnd);
    const tailStart = headShare === 1 ? end : paragraph.fit(end, headEnd, room - totalWidth(head));
    const ellipsis = paragraph.mark(ELLIPSIS, headEnd, tailStart, Math.max(start, headEnd - 1));
    if (ellipsis.width <= reserved) return [...head, ellipsis, ...paragraph.runs(tailStart, end)];
    reserved = ellipsis.width;
  }
}

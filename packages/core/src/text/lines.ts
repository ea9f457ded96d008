import type { LayoutDirection } from '../geometry/direction.ts';
import type { Font, TextMeasurer } from '../graphics/font.ts';
import { reorderVisually } from './bidi.ts';
import type { TextRange } from './boundaries.ts';
import { Paragraph, totalWidth, type Run, type StyledText } from './paragraph.ts';
import { ellipsizedRuns, FIT_TOLERANCE, lineRuns, LineWrapper, type Ellipsize } from './wrap.ts';

/** Where lines sit in their width. `'start'` and `'end'` follow the direction of the text. */
export type TextAlign = 'start' | 'center' | 'end' | 'left' | 'right';

/** One line of a layout. Its range includes the spaces at its end, but not a newline. */
export interface TextLine extends TextRange {
  /** The x at which the line's text begins on the left. */
  readonly left: number;
  /** Spaces that hang past the end of a wrapped line do not count. */
  readonly width: number;
  /** The y of the top of the line. */
  readonly top: number;
  /** The y that the letters stand on. */
  readonly baseline: number;
  /** The y of the bottom of the line. */
  readonly bottom: number;
  /** That of its paragraph. */
  readonly direction: LayoutDirection;
}

export interface Line extends TextLine {
  left: number;
  readonly paragraph: Paragraph;
  /** From left to right. */
  readonly runs: readonly Run[];
}

export interface LineRules {
  /** Infinity if there is no limit. */
  readonly width: number;
  readonly wrap: boolean;
  readonly lineHeight: number | undefined;
  readonly align: TextAlign;
  readonly direction: LayoutDirection | 'auto';
  readonly maxLines: number;
  readonly ellipsize: Ellipsize;
}

export interface Lines {
  readonly lines: readonly Line[];
  readonly width: number;
  readonly isTruncated: boolean;
}

const NEWLINE = /\r\n|[\n\r\u2028\u2029]|$/g;

/** Breaks a text into lines and places them. Text past the last line that is allowed is not measured. */
export function layOutLines(source: StyledText, rules: LineRules): Lines {
  const lines: Line[] = [];
  let isTruncated = false;
  let paragraphStart = 0;
  for (const newline of source.text.matchAll(NEWLINE)) {
    const paragraph = new Paragraph(source, paragraphStart, newline.index, rules.direction);
    if (addParagraph(lines, paragraph, rules)) isTruncated = true;
    if (lines.length === rules.maxLines) break;
    paragraphStart = newline.index + newline[0].length;
  }
  const width = lines.reduce((widest, line) => Math.max(widest, line.width), 0);
  for (const line of lines) alignLine(line, rules.align, rules.width === Infinity ? width : rules.width);
  return { lines, width, isTruncated };
}

/** Returns whether text was left out. */
function addParagraph(lines: Line[], paragraph: Paragraph, rules: LineRules): boolean {
  const wrapper = new LineWrapper(paragraph, rules.wrap ? rules.width : Infinity);
  const textEnd = paragraph.source.text.length;
  for (let start = paragraph.start; ;) {
    const end = wrapper.lineEnd(start);
    const top = lines.at(-1)?.bottom ?? 0;
    const hidesRest = lines.length + 1 === rules.maxLines && end < textEnd;
    const line = createLine(paragraph, start, end, lineRuns(paragraph, start, end), top, rules);
    const overflows = !rules.wrap && line.width > rules.width + FIT_TOLERANCE;
    if (rules.ellipsize !== 'none' && (hidesRest || overflows)) {
      // Whole paragraphs that are left out can only be marked at the end.
      const where = hidesRest && paragraph.end < textEnd ? 'end' : rules.ellipsize;
      const runs = ellipsizedRuns(paragraph, start, rules.width, where);
      lines.push(createLine(paragraph, start, paragraph.end, runs, top, rules));
      return true;
    }
    lines.push(line);
    if (hidesRest || end === paragraph.end) return hidesRest;
    start = end;
  }
}

function createLine(
  paragraph: Paragraph,
  start: number,
  end: number,
  runs: Run[],
  top: number,
  rules: LineRules,
): Line {
  const { font: baseFont, measurer } = paragraph.source;
  let { above, below } = lineExtent(measurer, baseFont, rules.lineHeight);
  for (const { style } of runs) {
    if (style.font === baseFont) continue;
    const height = rules.lineHeight && (rules.lineHeight * style.font.size) / baseFont.size;
    const extent = lineExtent(measurer, style.font, height);
    above = Math.max(above, extent.above);
    below = Math.max(below, extent.below);
  }
  // Spaces before a newline or the end of the text count as far as they fit; those at a wrap do not count at all.
  let inked = totalWidth(runs.filter((run) => run.kind !== 'hanging'));
  if (rules.wrap && inked > rules.width + FIT_TOLERANCE) inked -= paragraph.blankBefore(paragraph.trimEnd(start, end));
  const room = rules.wrap || rules.ellipsize !== 'none' ? rules.width : Infinity;
  const width = end < paragraph.end ? inked : Math.max(inked, Math.min(totalWidth(runs), room));
  reorderVisually(runs);
  const { direction } = paragraph;
  const baseline = top + above;
  return { start, end, left: 0, width, top, baseline, bottom: baseline + below, direction, paragraph, runs };
}

/** How far a line reaches from its baseline. Extra height is shared out as browsers do, to keep the baseline whole. */
export function lineExtent(
  measurer: TextMeasurer,
  font: Font,
  lineHeight: number | undefined,
): { above: number; below: number } {
  const { ascent, descent } = measurer.metrics(font);
  if (lineHeight === undefined) return { above: ascent, below: descent };
  const above = ascent + Math.floor((lineHeight - ascent - descent) / 2);
  return { above, below: lineHeight - above };
}

/** The left edge of a line that leaves `spare` pixels free. One that is too wide keeps its start in view. */
export function alignedLeft(align: TextAlign, direction: LayoutDirection, spare: number): number {
  if (align === 'start' || spare < 0) return direction === 'rtl' ? spare : 0;
  if (align === 'end') return direction === 'rtl' ? 0 : spare;
  return align === 'center' ? spare / 2 : align === 'right' ? spare : 0;
}

function alignLine(line: Line, align: TextAlign, boxWidth: number): void {
  line.left = alignedLeft(align, line.direction, boxWidth - line.width);
  let x = line.direction === 'rtl' ? line.left + line.width - totalWidth(line.runs) : line.left;
  for (const run of line.runs) {
    run.x = x;
    x += run.width;
  }
}

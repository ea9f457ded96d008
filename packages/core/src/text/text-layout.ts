import type { RectLike } from '../geometry/base-rect.ts';
import type { LayoutDirection } from '../geometry/direction.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { Font, type TextMeasurer } from '../graphics/font.ts';
import type { Paint } from '../graphics/paint.ts';
import {
  describeValue,
  requireIndex,
  requireInstance,
  requireNonNegative,
  requireOneOf,
  requirePositive,
} from '../support/checks.ts';
import { Theme } from '../theme/theme.ts';
import { hasRightToLeft } from './bidi.ts';
import { TextBoundaries } from './boundaries.ts';
import { CaretMap, type TextPosition } from './caret-map.ts';
import { drawLines } from './draw-lines.ts';
import { alignedLeft, layOutLines, lineExtent, type LineRules, type Lines } from './lines.ts';
import type { TextAlign, TextLine } from './lines.ts';
import { defaultTextMeasurer } from './measurer.ts';
import { MAX_RUN_LENGTH } from './paragraph.ts';
import { requireSpans, flattenSpans, type TextSpan } from './spans.ts';
import { FIT_TOLERANCE, type Ellipsize } from './wrap.ts';

/** What a `TextLayout` is made from. */
export interface TextLayoutOptions {
  /** The text to lay out. */
  readonly text: string;
  /** The font of all text that no span restyles. */
  readonly font: Font;
  /** Ranges with a style of their own. */
  readonly spans?: readonly TextSpan[];
  /** The width to wrap and align in. Without it, lines end only at newlines and align to the widest. */
  readonly width?: number;
  /** False keeps each paragraph on one line, even if that is wider than `width`. */
  readonly wrap?: boolean;
  /** In pixels, for `font`; a span of another size scales it. By default the font's ascent plus its descent. */
  readonly lineHeight?: number;
  /** `'start'`, the default, and `'end'` follow each paragraph's direction. */
  readonly align?: TextAlign;
  /** `'auto'`, the default, takes each paragraph's direction from its first letter. */
  readonly direction?: LayoutDirection | 'auto';
  /** The most lines to lay out. */
  readonly maxLines?: number;
  /** Where an ellipsis stands for text that does not fit; `'none'` by default. */
  readonly ellipsize?: Ellipsize;
  /** Replaces the default text measurer. */
  readonly measurer?: TextMeasurer;
}

/** Where to draw a caret. */
export interface TextCaret {
  /** The x of the caret, in the layout's coordinates. */
  readonly x: number;
  /** The y of its upper end. */
  readonly top: number;
  /** The y of its lower end. */
  readonly bottom: number;
  /** The line that it is on, from 0. */
  readonly lineIndex: number;
}

/** A move of the caret, as the arrow keys, Home and End make it. */
export type CaretMove = 'left' | 'right' | 'up' | 'down' | 'lineStart' | 'lineEnd';

const ALIGNMENTS = ['start', 'center', 'end', 'left', 'right'] as const;
const DIRECTIONS = ['auto', 'ltr', 'rtl'] as const;
const ELLIPSIZE = ['none', 'start', 'middle', 'end'] as const;
const MOVES = ['left', 'right', 'up', 'down', 'lineStart', 'lineEnd'] as const;
const NO_SPANS: readonly TextSpan[] = [];
const NEWLINE_OR_TAB = /[\t\n\r\u2028\u2029]/;

/**
 * A text broken into lines, measured and ready to draw. It is immutable: make another when the text, the width or the
 * loaded fonts change. Coordinates start at its top left corner; offsets are string indices.
 */
export class TextLayout {
  /** The whole text, with any part that an ellipsis hides. */
  readonly text: string;
  /** The font of all text that no span restyles. */
  readonly font: Font;
  /** The ranges with a style of their own. */
  readonly spans: readonly TextSpan[];
  /** Of the widest line. It has a fraction: round it up for the size of a view. */
  readonly width: number;
  /** Of all lines together. */
  readonly height: number;
  /** Of the first line, from the top. */
  readonly baseline: number;
  /** At least 1, also for an empty text. */
  readonly lineCount: number;
  /** Whether `maxLines` or an ellipsis left text out. */
  readonly isTruncated: boolean;

  readonly #rules: LineRules;
  readonly #measurer: TextMeasurer;
  /** True for a short line that fits. It is drawn in one piece, and analysed only if someone asks for a caret. */
  readonly #isPlain: boolean;
  #lines: Lines | undefined;
  #boundaries: TextBoundaries | undefined;
  #caretMap: CaretMap | undefined;

  constructor(options: TextLayoutOptions) {
    const { text, font, spans = NO_SPANS, measurer = defaultTextMeasurer } = options;
    if (typeof text !== 'string') throw new TypeError(`text must be a string, got ${describeValue(text)}.`);
    requireSpans(spans, text.length);
    this.text = text;
    this.font = requireInstance('font', font, Font);
    this.spans = spans.length > 0 ? [...spans] : NO_SPANS;
    this.#measurer = measurer;
    const rules = (this.#rules = readRules(options));

    const plainWidth = spans.length === 0 && isPlainText(text, rules) ? measurer.measure(text, font) : NaN;
    this.#isPlain = plainWidth <= rules.width + FIT_TOLERANCE;
    if (this.#isPlain) {
      const { above, below } = lineExtent(measurer, font, rules.lineHeight);
      this.width = plainWidth;
      this.height = above + below;
      this.baseline = above;
      this.lineCount = 1;
      this.isTruncated = false;
    } else {
      const { lines, width, isTruncated } = this.#laidOut;
      this.width = width;
      this.height = lines.at(-1)!.bottom;
      this.baseline = lines[0].baseline;
      this.lineCount = lines.length;
      this.isTruncated = isTruncated;
    }
  }

  /** The graphemes and words of the text. */
  get boundaries(): TextBoundaries {
    return (this.#boundaries ??= new TextBoundaries(this.text));
  }

  /** Draws with the top left corner at `x`, `y`. Roles in spans are looked up in `theme`. */
  draw(canvas: Canvas, x: number, y: number, paint: Paint, theme?: Theme): void {
    if (!this.#isPlain) {
      drawLines(canvas, this.#laidOut.lines, x, y, paint, theme ?? Theme.default);
    } else if (this.text !== '') {
      const { align, width } = this.#rules;
      const direction = this.#rules.direction === 'rtl' ? 'rtl' : 'ltr';
      const left = width === Infinity ? 0 : alignedLeft(align, direction, width - this.width);
      canvas.drawText(this.text, x + left, y + this.baseline, this.font, paint, direction);
    }
  }

  /** The range and the box of a line. */
  getLine(index: number): TextLine {
    const line = this.#laidOut.lines[requireIndex('index', index, this.lineCount)];
    const { start, end, left, width, top, baseline, bottom, direction } = line;
    return { start, end, left, width, top, baseline, bottom, direction };
  }

  /** Where the caret stands at an offset. One in text that was left out stands where that text was cut. */
  getCaret(position: number | TextPosition): TextCaret {
    const checked = this.#toPosition(position);
    const lineIndex = this.#carets.lineIndexOf(checked);
    const { top, bottom } = this.#laidOut.lines[lineIndex];
    return { x: this.#carets.xOf(checked), top, bottom, lineIndex };
  }

  /** The caret position nearest to a point, which may lie outside the text. It is never inside a grapheme. */
  getPositionAt(x: number, y: number): Required<TextPosition> {
    return this.#carets.positionAt(this.#carets.lineIndexAt(y), x);
  }

  /**
   * Where a key takes the caret. Left and right are those of the screen, whatever the direction of the text. Up and
   * down aim for `goalX`: pass the x at which a series of such moves began, to keep the column across short lines.
   */
  moveCaret(position: number | TextPosition, move: CaretMove, goalX?: number): Required<TextPosition> {
    const from = this.#toPosition(position);
    const carets = this.#carets;
    const { lines } = this.#laidOut;
    requireOneOf('move', move, MOVES);
    if (move === 'left' || move === 'right') return carets.step(from, move === 'left' ? -1 : 1);

    const index = carets.lineIndexOf(from);
    if (move === 'up' && index > 0) return carets.positionAt(index - 1, goalX ?? carets.xOf(from));
    if (move === 'down' && index < lines.length - 1) return carets.positionAt(index + 1, goalX ?? carets.xOf(from));
    return move === 'up' || move === 'lineStart'
      ? { offset: lines[index].start, affinity: 'downstream' }
      : { offset: lines[index].end, affinity: 'upstream' };
  }

  /** The boxes to highlight for the text between two offsets, in either order. Mixed directions give several a line. */
  getSelectionRects(anchor: number, focus: number): RectLike[] {
    requireIndex('anchor', anchor, this.text.length + 1);
    requireIndex('focus', focus, this.text.length + 1);
    return anchor === focus ? [] : this.#carets.boxes(Math.min(anchor, focus), Math.max(anchor, focus));
  }

  /** The spans of the character under a point, in the order given; none if the point is beside the text. */
  getSpansAt(x: number, y: number): TextSpan[] {
    const offset = this.spans.length > 0 ? this.#carets.graphemeAt(x, y) : -1;
    return this.spans.filter(({ start, end }) => start <= offset && offset < end);
  }

  get #laidOut(): Lines {
    if (this.#lines) return this.#lines;
    const { text, font, boundaries } = this;
    const source = { text, font, boundaries, styles: flattenSpans(this.spans, font), measurer: this.#measurer };
    // Measured run by run, a plain line may come out a little wider, and must still be the one line that is drawn.
    const rules: LineRules = this.#isPlain ? { ...this.#rules, wrap: false, ellipsize: 'none' } : this.#rules;
    return (this.#lines = layOutLines(source, rules));
  }

  get #carets(): CaretMap {
    return (this.#caretMap ??= new CaretMap(this.#laidOut.lines, this.#rules.wrap ? this.#rules.width : Infinity));
  }

  #toPosition(position: number | TextPosition): TextPosition {
    const checked = typeof position === 'number' ? { offset: position } : position;
    requireIndex('offset', checked.offset, this.text.length + 1);
    return checked;
  }
}

function readRules(options: TextLayoutOptions): LineRules {
  const { width = Infinity, wrap = true, lineHeight, maxLines = Infinity } = options;
  if (maxLines !== Infinity && !(Number.isInteger(maxLines) && maxLines > 0)) {
    throw new RangeError(`maxLines must be a whole number from 1 up, or Infinity, got ${describeValue(maxLines)}.`);
  }
  return {
    width: width === Infinity ? width : requireNonNegative('width', width),
    wrap,
    lineHeight: lineHeight === undefined ? undefined : requirePositive('lineHeight', lineHeight),
    align: requireOneOf('align', options.align ?? 'start', ALIGNMENTS),
    direction: requireOneOf('direction', options.direction ?? 'auto', DIRECTIONS),
    maxLines,
    ellipsize: requireOneOf('ellipsize', options.ellipsize ?? 'none', ELLIPSIZE),
  };
}

/** The browser orders a single line by itself, so mixed directions matter only if the base one must be found. */
function isPlainText(text: string, { direction }: LineRules): boolean {
  return text.length <= MAX_RUN_LENGTH && !NEWLINE_OR_TAB.test(text) && !(direction === 'auto' && hasRightToLeft(text));
}

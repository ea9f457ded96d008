import type { Font, FontOptions } from '../graphics/font.ts';
import { requireIndex } from '../support/checks.ts';
import { requireThemedColor, type ThemedColor } from '../theme/themed-color.ts';
import type { TextRange } from './boundaries.ts';

/** Styles a range of a text. Where spans overlap, the later one wins for each property that it sets. */
export interface TextSpan extends TextRange, FontOptions {
  /** Replaces the color of the text. */
  readonly color?: ThemedColor;
  /** A highlight behind the text, as high as the line. */
  readonly background?: ThemedColor;
  /** Draws a line under the text. */
  readonly underline?: boolean;
  /** Draws a line through the text. */
  readonly strikethrough?: boolean;
  /** Where the range leads. The layout only carries it; see `TextLayout.getSpansAt`. */
  readonly link?: string;
  /** Anything else that belongs to the range. */
  readonly data?: unknown;
}

/** What the spans add up to, from `start` to the start of the next style. */
export interface TextStyle extends Pick<TextSpan, 'color' | 'background' | 'underline' | 'strikethrough'> {
  readonly start: number;
  readonly font: Font;
}

export function requireSpans(spans: readonly TextSpan[], textLength: number): void {
  spans.forEach(({ start, end }, index) => {
    requireIndex(`spans[${index}].end`, end, textLength + 1);
    requireIndex(`spans[${index}].start`, start, end + 1);
  });
}

/** Turns spans that may overlap into styles that follow one another. The first starts at 0. */
export function flattenSpans(spans: readonly TextSpan[], font: Font): TextStyle[] {
  const edges = [...new Set([0, ...spans.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
  const waiting = spans.map((_, index) => index).sort((a, b) => spans[b].start - spans[a].start);
  let open: number[] = [];
  return edges.map((start) => {
    while (waiting.length > 0 && spans[waiting.at(-1)!].start <= start) open.push(waiting.pop()!);
    open = open.filter((index) => spans[index].end > start).sort((a, b) => a - b);
    return open.reduce<TextStyle>((style, index) => applySpan(style, spans[index]), { start, font });
  });
}

function applySpan(style: TextStyle, span: TextSpan): TextStyle {
  return {
    start: style.start,
    font: style.font.with(span),
    color: span.color === undefined ? style.color : requireThemedColor('A span’s color', span.color),
    background:
      span.background === undefined ? style.background : requireThemedColor('A span’s background', span.background),
    underline: span.underline ?? style.underline,
    strikethrough: span.strikethrough ?? style.strikethrough,
  };
}

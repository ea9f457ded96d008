export { TextBoundaries, type TextRange } from './boundaries.ts';
export type { TextAffinity, TextPosition } from './caret-map.ts';
export type { TextAlign, TextLine } from './lines.ts';
export { defaultTextMeasurer, type CachingTextMeasurer } from './measurer.ts';
export type { TextSpan } from './spans.ts';
export { TextLayout, type CaretMove, type TextCaret, type TextLayoutOptions } from './text-layout.ts';
export type { Ellipsize } from './wrap.ts';

import { requireIndex } from '../support/checks.ts';

/** From `start` up to but not including `end`, in UTF-16 code units as string indices are. */
export interface TextRange {
  /** The offset of the first code unit. */
  readonly start: number;
  /** The offset after the last code unit. */
  readonly end: number;
}

let graphemeSegmenter: Intl.Segmenter | undefined;
let wordSegmenter: Intl.Segmenter | undefined;

/** Below this code point nothing combines with its neighbor, apart from CR with LF. */
const FIRST_COMBINING_MARK = 0x300;
const CARRIAGE_RETURN = 0x0d;

/** Finds the graphemes (what a user takes for one character) and the words of a text. */
export class TextBoundaries {
  /** The text whose boundaries these are. */
  readonly text: string;
  #graphemes: Intl.Segments | undefined;
  #words: Intl.Segments | undefined;

  constructor(text: string) {
    this.text = text;
  }

  /** The start of the grapheme that `offset` lies in: `offset` itself if a caret can stand there. */
  snapToGrapheme(offset: number): number {
    return this.#isPlainBoundary(this.#check(offset)) ? offset : this.#graphemeAt(offset).index;
  }

  /** The first grapheme boundary after `offset`, or the end of the text. */
  nextGrapheme(offset: number): number {
    if (this.#check(offset) === this.text.length) return offset;
    return this.#isPlainBoundary(offset + 1) ? offset + 1 : endOf(this.#graphemeAt(offset));
  }

  /** The last grapheme boundary before `offset`, or 0. */
  previousGrapheme(offset: number): number {
    return this.#check(offset) === 0 ? 0 : this.snapToGrapheme(offset - 1);
  }

  /** What a double click at `offset` selects: a word, a stretch of spaces or a punctuation mark. */
  getWordAt(offset: number): TextRange {
    if (this.#check(offset) === 0 && this.text === '') return { start: 0, end: 0 };
    const word = this.#wordAt(Math.min(offset, this.text.length - 1));
    return { start: word.index, end: endOf(word) };
  }

  /** The first end of a word after `offset`, or the end of the text. */
  nextWord(offset: number): number {
    for (let at = this.#check(offset); at < this.text.length;) {
      const word = this.#wordAt(at);
      at = endOf(word);
      if (isWordStop(word)) return at;
    }
    return this.text.length;
  }

  /** The last start of a word before `offset`, or 0. */
  previousWord(offset: number): number {
    for (let at = this.#check(offset); at > 0;) {
      const word = this.#wordAt(at - 1);
      at = word.index;
      if (isWordStop(word)) return at;
    }
    return 0;
  }

  #check(offset: number): number {
    return requireIndex('offset', offset, this.text.length + 1);
  }

  #isPlainBoundary(offset: number): boolean {
    if (offset === 0 || offset === this.text.length) return true;
    const before = this.text.charCodeAt(offset - 1);
    return before !== CARRIAGE_RETURN && Math.max(before, this.text.charCodeAt(offset)) < FIRST_COMBINING_MARK;
  }

  #graphemeAt(offset: number): Intl.SegmentData {
    graphemeSegmenter ??= new Intl.Segmenter(undefined, { granularity: 'grapheme' });
    this.#graphemes ??= graphemeSegmenter.segment(this.text);
    return this.#graphemes.containing(offset)!;
  }

  #wordAt(offset: number): Intl.SegmentData {
    wordSegmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
    this.#words ??= wordSegmenter.segment(this.text);
    return this.#words.containing(offset)!;
  }
}

function endOf({ index, segment }: Intl.SegmentData): number {
  return index + segment.length;
}

function isWordStop({ isWordLike, segment }: Intl.SegmentData): boolean {
  return isWordLike || /\p{Extended_Pictographic}/u.test(segment);
}

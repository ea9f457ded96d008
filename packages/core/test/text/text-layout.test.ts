import { Font, Paint, TextBoundaries, TextLayout, Theme } from '@chromaview/core';
import type { TextLayoutOptions, TextMeasurer, TextPosition } from '@chromaview/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BLUE, edges, opsOfKind, record, RED } from '../drawable/support.ts';

const font = new Font({ size: 10 });

/** Each visible code point is as wide as the font's size. */
const measurer: TextMeasurer = {
  measure: (text, { size }) => (text.match(/[^\p{M}\p{Cf}]/gu)?.length ?? 0) * size,
  metrics: ({ size }) => ({ ascent: size * 0.8, descent: size * 0.2 }),
};

type Options = Partial<TextLayoutOptions>;
const layOut = (text: string, options?: Options) => new TextLayout({ text, font, measurer, ...options });
const drawn = (layout: TextLayout, paint = new Paint()) => record((canvas) => layout.draw(canvas, 0, 0, paint));

/** What is drawn, from left to right, with a bar between lines. */
function picture(layout: TextLayout) {
  const ops = opsOfKind(drawn(layout), 'text');
  return ops.map((op, index) => (index > 0 && op.y !== ops[index - 1].y ? '|' : '') + op.text).join('');
}

describe('lines', () => {
  test.each<[string, Options, string]>([
    ['one two three', { width: 70 }, 'one two|three'],
    ['one two three', { width: 69 }, 'one|two|three'],
    ['one two three', { width: 69, wrap: false }, 'one two three'],
    ['abcdefg', { width: 30 }, 'abc|def|g'],
    ['abc', { width: 0 }, 'a|b|c'],
    ['a\r\nb\nc', {}, 'a|b|c'],
    ['ab\u00adcd', { width: 30 }, 'ab-|cd'],
    ['abc\u00add', { width: 30 }, 'ab|c\u00add'],
    ['one two three', { width: 50, maxLines: 2 }, 'one|two'],
    ['one two three', { width: 60, maxLines: 2, ellipsize: 'end' }, 'one|two t…'],
    ['one\ntwo', { maxLines: 1, ellipsize: 'middle' }, 'one…'],
    ['abcdefghij', { width: 50, wrap: false, ellipsize: 'end' }, 'abcd…'],
    ['abcdefghij', { width: 50, wrap: false, ellipsize: 'start' }, '…ghij'],
    ['abcdefghij', { width: 50, maxLines: 1, ellipsize: 'middle' }, 'ab…ij'],
    ['abcde', { width: 50, maxLines: 1, ellipsize: 'end' }, 'abcde'],
    ['אבגדהוז', { width: 40, maxLines: 1, ellipsize: 'end' }, '…אבג'],
    ['a👨‍👩‍👧bc', { width: 40, maxLines: 1, ellipsize: 'end' }, 'a…'],
  ])('%j with %j', (text, options, expected) => expect(picture(layOut(text, options))).toBe(expected));

  test('says whether text was left out', () => {
    const truncated = [40, 50].map((width) => layOut('ab cd', { width, maxLines: 1 }).isTruncated);
    expect(truncated).toEqual([true, false]);
  });

  test('an empty text and a final newline each have a line', () => {
    expect(layOut('', { lineHeight: 20 })).toMatchObject({ width: 0, height: 20, baseline: 13, lineCount: 1 });
    expect(layOut('a\n').getLine(1)).toMatchObject({ start: 2, end: 2, top: 10, baseline: 18, bottom: 20 });
  });

  test.each<[string, Options, number]>([
    ['ab', { align: 'center' }, 40],
    ['ab', { align: 'end' }, 80],
    ['ab', { direction: 'rtl' }, 80],
    ['ab', { direction: 'rtl', align: 'left' }, 0],
    ['אב', {}, 80],
    ['אב', { align: 'end' }, 0],
  ])('aligns %j with %j', (text, options, left) => {
    const layout = layOut(text, { width: 100, ...options });
    expect([layout.getLine(0).left, opsOfKind(drawn(layout), 'text')[0].x]).toEqual([left, left]);
  });

  test('the work grows in step with the length, also for one endless word', () => {
    for (const word of ['lorem ipsum ', 'x']) {
      const [short, long] = [5000, 50_000].map((length) => {
        let measured = 0;
        const counting = { ...measurer, measure: (text: string) => ((measured += text.length), text.length * 10) };
        layOut(word.repeat(length / word.length), { width: 400, measurer: counting });
        return measured;
      });
      expect(long).toBeLessThan(short * 11);
    }
  });
});

describe('spans', () => {
  const spans = [
    { start: 0, end: 4, color: 'primary', underline: true, link: '#a' },
    { start: 2, end: 6, color: BLUE, size: 20, weight: 700 },
  ];

  test('the later one wins for what it sets, and the paint is left as it was', () => {
    const paint = new Paint({ color: RED });
    const ops = drawn(layOut('aabbccdd', { spans }), paint);
    const runs = opsOfKind(ops, 'text').map(({ text, x, y, font: { weight }, brush }) => [
      text,
      x,
      y,
      weight,
      brush.color.toHex(),
    ]);
    expect(runs).toEqual([
      ['aa', 0, 16, 400, Theme.default.colors.primary.toHex()],
      ['bb', 20, 16, 700, '#0000ff'],
      ['cc', 60, 16, 700, '#0000ff'],
      ['dd', 100, 16, 400, '#ff0000'],
    ]);
    expect(opsOfKind(ops, 'box').flatMap(({ left, right }) => [left, right])).toEqual([0, 20, 20, 60]);
    expect(paint.color).toBe(RED);
  });

  test('are found under a point, and not beside the text', () => {
    const layout = layOut('aabbcc', { spans });
    expect([5, 25, 99, 101].map((x) => layout.getSpansAt(x, 5))).toEqual([[spans[0]], spans, [spans[1]], []]);
  });
});

describe('carets', () => {
  test('an offset at a wrap has a place on either line', () => {
    const layout = layOut('abcdef', { width: 30 });
    expect(layout.getCaret(3)).toMatchObject({ x: 0, lineIndex: 1 });
    expect(layout.getCaret({ offset: 3, affinity: 'upstream' })).toMatchObject({ x: 30, lineIndex: 0 });
  });

  test('the right arrow goes right through mixed directions', () => {
    const layout = layOut('abאבגcd');
    let position: TextPosition = { offset: 0 };
    const places = Array.from({ length: 8 }, () => layout.getCaret((position = layout.moveCaret(position, 'right'))).x);
    expect(places).toEqual([10, 20, 30, 40, 50, 60, 70, 70]);
  });

  test('up and down keep their column across a short line', () => {
    const layout = layOut('abcde\nf\nghijk');
    const middle = layout.moveCaret(4, 'down');
    expect([middle.offset, layout.moveCaret(middle, 'down', 40).offset]).toEqual([7, 12]);
    expect([layout.moveCaret(10, 'lineStart').offset, layout.moveCaret(2, 'lineEnd').offset]).toEqual([8, 5]);
  });

  test('a selection across a change of direction is in two pieces', () => {
    expect(layOut('abאבגcd').getSelectionRects(3, 1).map(edges)).toEqual([
      [10, 0, 20, 10],
      [40, 0, 50, 10],
    ]);
  });
});

test('for any text and options, lines follow one another, fit, and carets stay between graphemes', () => {
  const pieces = [
    'a',
    'word',
    ' ',
    '  ',
    '\n',
    '\r\n',
    '\t',
    '-',
    '\u00ad',
    'א',
    'سلام',
    '12',
    '(',
    '）',
    '色',
    'é',
    '👍🏽',
    '\ud800',
  ];
  const anyText = fc.array(fc.constantFrom(...pieces), { maxLength: 25 }).map((parts) => parts.join(''));
  const anyOptions = fc.record({
    width: fc.integer({ min: 0, max: 200 }),
    wrap: fc.boolean(),
    direction: fc.constantFrom('auto', 'ltr', 'rtl'),
    align: fc.constantFrom('start', 'center', 'end'),
    maxLines: fc.constantFrom(1, 2, Infinity),
    ellipsize: fc.constantFrom('none', 'start', 'middle', 'end'),
  });
  const property = fc.property(anyText, anyOptions, (text, options) => {
    const layout = layOut(text, options);
    const stops = [...new Intl.Segmenter().segment(text)].map(({ index }) => index).concat(text.length);
    const lines = Array.from({ length: layout.lineCount }, (_, index) => layout.getLine(index));
    const shown = lines.map(({ start, end }) => text.slice(start, end)).join('');
    if (!layout.isTruncated) expect(shown).toBe(text.replace(/[\r\n]/g, ''));
    // Only a single tab can be wider than this.
    if (options.wrap && options.width >= 90) expect(layout.width).toBeLessThanOrEqual(options.width);
    for (const offset of stops) {
      const { x, top } = layout.getCaret(offset);
      expect(x).not.toBeNaN();
      expect(stops).toContain(layout.getPositionAt(x + 3, top + 1).offset);
      for (const move of ['left', 'right'] as const) expect(stops).toContain(layout.moveCaret(offset, move).offset);
    }
  });
  fc.assert(property, { numRuns: 1000, seed: 1 });
});

test.each([
  [{ text: 5 }, 'text must be a string'],
  [{ font: '12px serif' }, 'font must be a Font'],
  [{ width: NaN }, 'width must be a finite number'],
  [{ maxLines: 0 }, 'maxLines must be a whole number from 1'],
  [{ spans: [{ start: 0, end: 9 }] }, 'spans[0].end must be a whole number from 0 to 3'],
  [{ spans: [{ start: 0, end: 1, color: 'nope' }] }, 'a theme role'],
])('refuses %j', (options, message) => expect(() => layOut('abc', options as never)).toThrow(message));

test('TextBoundaries steps by grapheme and by word', () => {
  const boundaries = new TextBoundaries('e\u0301👍🏽 it’s, ok');
  expect([0, 2, 3].map((offset) => boundaries.nextGrapheme(offset))).toEqual([2, 6, 6]);
  expect([boundaries.previousGrapheme(6), boundaries.snapToGrapheme(1)]).toEqual([2, 0]);
  expect(boundaries.getWordAt(9)).toEqual({ start: 7, end: 11 });
  expect([boundaries.nextWord(11), boundaries.previousWord(13)]).toEqual([15, 7]);
});

test('Font quotes the family names that CSS needs quoted, and with() keeps an equal font', () => {
  const source = new Font({ family: 'Source Sans 3, "A, B", serif', italic: true, weight: 600 });
  expect(source.css).toBe('italic 600 14px "Source Sans 3", "A, B", serif');
  expect(source.with({ size: 14 })).toBe(source);
  expect(source.with({ letterSpacing: 1 }).equals(source)).toBe(false);
  expect(() => new Font({ weight: 0 })).toThrow('weight must be from 1 to 1000');
});

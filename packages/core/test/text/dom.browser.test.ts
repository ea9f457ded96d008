import hebrewFace from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-latin-900-normal.woff2?url';
import { defaultTextMeasurer, Font, TextLayout, type TextLayoutOptions } from '@chromaview/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { domTwin, FONT, graphemeBoxes, loadFonts, SAMPLES } from './samples.ts';

const LINE = 36;

beforeAll(loadFonts);

/** The inked text of each line, as the browser breaks it and as the layout does. */
function bothLines(options: TextLayoutOptions) {
  const layout = new TextLayout(options);
  const [dom, ours]: string[][] = [[], []];
  for (const { start, end, rect } of graphemeBoxes(domTwin(options))) {
    const add = (lines: string[], index: number) =>
      (lines[index] = (lines[index] ?? '') + options.text.slice(start, end));
    add(dom, Math.floor((rect.top + rect.height / 2) / LINE));
    add(ours, layout.getCaret(start).lineIndex);
  }
  return { dom, ours };
}

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  // Chromium's pages space nothing in Arabic, where its canvas spaces the blanks and the digits.
  const letterSpacing = name === 'Arabic' ? 0 : 0.5;

  test.each([{}, { size: 13 }, { size: 31.5, letterSpacing }])('is as wide as in the DOM with %j', (changes) => {
    const options = { text, font: FONT.with(changes) };
    const { width } = domTwin(options).getBoundingClientRect();
    expect(Math.abs(new TextLayout(options).width - width)).toBeLessThan(0.25);
  });

  test('breaks where the DOM does, at every width', () => {
    const differences: string[] = [];
    for (let width = 40; width < 500; width += 7) {
      const { dom, ours } = bothLines({ text, font: FONT, width, lineHeight: LINE });
      if (dom.join('|') !== ours.join('|')) differences.push(`${width}\nDOM  ${dom.join('|')}\nours ${ours.join('|')}`);
    }
    expect(differences.slice(0, 4).join('\n')).toBe('');
  });

  test.each(['start', 'center', 'end'] as const)('has each grapheme where the DOM has it, aligned to %s', (align) => {
    const options = { text, font: FONT, width: 260, lineHeight: LINE, align };
    const layout = new TextLayout(options);
    const element = domTwin(options);
    expect(layout.height).toBe(element.offsetHeight);
    const misplaced = graphemeBoxes(element).flatMap(({ start, end, rect }) => {
      const [{ left, right }] = layout.getSelectionRects(start, end);
      const error = Math.max(Math.abs(left - rect.left), Math.abs(right - rect.right));
      // A canvas does not tell where one letter of a ligature ends.
      const isLamAlef = /ل[آأا]/.test(text.slice(Math.max(0, start - 1), end + 1));
      return error > (isLamAlef ? 2 : 1) ? [`${start} ${text.slice(start, end)}: ${error.toFixed(1)}`] : [];
    });
    expect(misplaced.join(', ')).toBe('');
  });
});

test.each([undefined, 20, 27, 45])('spans give the height and baseline of the DOM at line height %s', (lineHeight) => {
  const spans = [
    { start: 4, end: 9, size: 36 },
    { start: 16, end: 19, size: 9 },
    { start: 26, end: 30, weight: 700 },
  ];
  const options = { text: 'The quick brown fox jumps over the lazy dog', font: FONT, width: 170, lineHeight, spans };
  const layout = new TextLayout(options);
  const element = domTwin(options);
  expect(layout.height).toBeCloseTo(element.getBoundingClientRect().height, 0);
  for (const { start, rect } of graphemeBoxes(element)) {
    expect(Math.abs(layout.getCaret(start).x - rect.left)).toBeLessThan(1);
  }
  const marker = document.createElement('span');
  marker.style.display = 'inline-block';
  element.prepend(marker);
  expect(layout.baseline).toBeCloseTo(marker.getBoundingClientRect().bottom, 0);
});

test('after a web font arrives, a reset measurer gives its widths', async () => {
  const options = { text: 'Late arrival', font: new Font({ family: 'Late Face 2, monospace', size: 40 }) };
  const before = new TextLayout(options).width;
  document.fonts.add(await new FontFace('Late Face 2', `url(${hebrewFace})`).load());
  defaultTextMeasurer.reset();
  const { width } = domTwin(options).getBoundingClientRect();
  expect(Math.abs(before - width)).toBeGreaterThan(5);
  expect(new TextLayout(options).width).toBeCloseTo(width, 1);
});

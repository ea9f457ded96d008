import { Paint, TextLayout, type TextLayoutOptions } from '@chromaview/core';
import { beforeAll, expect, test } from 'vitest';
import { largestDifference, rendered, shownByBrowser } from '../drawable/pixels.ts';
import { domTwin, FONT, loadFonts, SAMPLES } from './samples.ts';

const [WIDTH, HEIGHT] = [400, 240];
const TOLERANCE = 24;

beforeAll(loadFonts);

const optionsFor = (text: string) => ({ text, font: FONT.with({ size: 24 }), width: WIDTH, lineHeight: 42 });
const byBrowser = (options: TextLayoutOptions) => shownByBrowser(WIDTH, HEIGHT, domTwin(options));
const byLayout = (options: TextLayoutOptions) =>
  rendered(WIDTH, HEIGHT, (canvas) => new TextLayout(options).draw(canvas, 0, 0, new Paint({ color: 'black' })));

test.each(Object.entries(SAMPLES))('%s is drawn as the browser draws it', async (_name, text) => {
  expect(largestDifference(byLayout(optionsFor(text)), await byBrowser(optionsFor(text)), 8)).toBeLessThan(TOLERANCE);
});

test('emoji keep their own colors, whatever the paint', () => {
  const { data } = byLayout(optionsFor('🍎'));
  const redPixels = data.filter((red, at) => at % 4 === 0 && red > 180 && data[at + 1] < 80);
  expect(redPixels.length).toBeGreaterThan(200);
});

test('Arabic stays joined where a span changes its color inside a word', async () => {
  const options = optionsFor(SAMPLES.Arabic);
  const spans = [3, 14, 24, 30].map((start) => ({ start, end: start + 1, color: 'black' }));
  expect(largestDifference(byLayout({ ...options, spans }), await byBrowser(options), 8)).toBeLessThan(TOLERANCE);
});

test.each([
  ['letters that are not joined', 'يظهر', 'ي\u200cظ\u200cه\u200cر'],
  ['a conjunct that is not formed', 'क्ष', 'क्\u200cष'],
  ['another skin tone', '👋🏿', '👋'],
])('the comparison notices %s', async (_name, right, wrong) => {
  expect(largestDifference(byLayout(optionsFor(wrong)), await byBrowser(optionsFor(right)), 8)).toBeGreaterThan(
    TOLERANCE,
  );
});

import emojiUrl from 'twemoji-colr-font/twemoji.woff2?url';
import { Font, LinearGradient, Paint } from '@chromaview/core';
import { converter } from 'culori';
import type { WebGLRenderer } from 'pixi.js';
import { expect, onTestFinished, test } from 'vitest';
import { distance, FONT, group, node, ownStage, P3, paint, paint2d, sharedStage } from './support.ts';

const stage = sharedStage();
const TEXT = 'Hamburgefonstiv, 0123';

function byBrowser(
  width: number,
  height: number,
  ratio: number,
  text: string,
  x: number,
  y: number,
  font: Font,
  color = 'black',
) {
  return paint2d(Math.round(width * ratio), Math.round(height * ratio), (context) => {
    context.scale(ratio, ratio);
    Object.assign(context, { font: font.css, letterSpacing: `${font.letterSpacing}px`, fillStyle: color });
    context.fillText(text, x, Math.round(y * ratio) / ratio);
  });
}

// One tree through all the ratios, as in a live zoom.
const label = node(3, 5, 200, 30, (canvas) => canvas.drawText(TEXT, 1, 18, FONT, paint('black')));
const rules = node(3, 5, 200, 30, (canvas) => {
  canvas.drawLine(0, 2, 60, 2, paint('black', { strokeWidth: 0 }));
  canvas.drawRect(0, 7, 60, 8, paint('black'));
  canvas.drawLine(0, 13, 60, 13, paint('black', { strokeWidth: 1 }));
  canvas.drawBox(0, 18, 60, 25, 2, paint('transparent'), 1, 'black');
  canvas.drawRect(0, 30, 60, 37, paint('black', { style: 'stroke', strokeWidth: 0 }));
});

test.each([1, 1.25, 1.5, 2, 2.625, 1])(
  'at a pixel ratio of %d, text is the browser’s own and lines are sharp',
  (ratio) => {
    const text = stage(200, 48, ratio)
      .show(label)
      .difference(byBrowser(200, 48, ratio, TEXT, 4, 23, FONT));
    expect(text.inked).toBeGreaterThan(500);
    expect(text.mean).toBeLessThan(2);

    const read = stage(200, 48, ratio).show(rules);
    const column = Array.from({ length: 48 * ratio }, (_, y) => read.at(Math.round(30 * ratio), y)[3]);
    expect(new Set(column)).toEqual(new Set([0, 1]));
    const thicknesses = column
      .join('')
      .match(/1+/g)!
      .map((run) => run.length);
    const border = Math.floor(ratio);
    expect(thicknesses.toSpliced(1, 1)).toEqual([1, Math.round(ratio), border, border, 1, 1]);
    expect(Math.abs(thicknesses[1] - ratio)).toBeLessThan(1);
  },
);

test('letter spacing, italics, outlines and gradients apply', () => {
  const font = FONT.with({ size: 30, italic: true, letterSpacing: 3 });
  const spaced = stage(200, 48).show((canvas) => canvas.drawText('fjord', 6, 32, font, paint('black')));
  expect(spaced.difference(byBrowser(200, 48, 1, 'fjord', 6, 32, font)).largest).toBeLessThan(2);

  const shader = new LinearGradient({ startX: 0, startY: 0, endX: 100, endY: 0, colors: ['red', 'blue'] });
  const outlined = stage(200, 48).show((canvas) =>
    canvas.drawText('fjord', 6, 32, font, new Paint({ shader, style: 'stroke', strokeWidth: 2 })),
  );
  const expected = paint2d(200, 48, (context) => {
    const strokeStyle = context.createLinearGradient(0, 0, 100, 0);
    strokeStyle.addColorStop(0, 'red');
    strokeStyle.addColorStop(1, 'blue');
    Object.assign(context, {
      font: font.css,
      letterSpacing: '3px',
      strokeStyle,
      lineWidth: 2,
      miterLimit: 4,
    }).strokeText('fjord', 6, 32);
  });
  expect(outlined.difference(expected).mean).toBeLessThan(8);
});

test('a line far longer than the atlas is drawn without seams, wherever it is scrolled to', () => {
  const line = 'The quick brown fox jumps over the lazy dog. '.repeat(220);
  for (const x of [0, -40_000]) {
    const actual = stage(1200, 24).show((canvas) => canvas.drawText(line, x, 18, FONT, paint('black')));
    const { mean, inked } = actual.difference(byBrowser(1200, 24, 1, line, x, 18, FONT));
    expect(inked).toBeGreaterThan(3000);
    expect(mean).toBeLessThan(2);
  }
});

test('color emoji from a late font keep their colors, managed, beside letters in the paint’s', async () => {
  const font = new Font({ family: 'Open Sans, Late Emoji', size: 40 });
  const root = node(0, 0, 100, 56, (canvas) => canvas.drawText('H😀', 4, 42, font, paint('blue')));
  const before = stage(100, 56).show(root);

  const face = await new FontFace('Late Emoji', `url(${emojiUrl})`).load();
  document.fonts.add(face);
  onTestFinished(() => void document.fonts.delete(face));
  const shown = stage(100, 56);
  shown.surface.fontsChanged();
  const after = shown.show(root);
  const expected = byBrowser(100, 56, 1, 'H😀', 4, 42, font, 'blue');
  expect(before.difference(expected).mean).toBeGreaterThan(50);
  expect(after.difference(expected).mean).toBeLessThan(4);

  const [r, g, b] = expected.at(58, 12);
  expect(r - b).toBeGreaterThan(0.5);
  const converted = converter('p3')({ mode: 'rgb', r, g, b });
  const onP3 = stage(100, 56, 1, { display: P3 }).show(root).at(58, 12);
  expect(distance(onP3, [converted.r, converted.g, converted.b, 1])).toBeLessThan(0.008);
});

test('the atlas stays bounded while text streams past, and what it evicts comes back the same', async () => {
  const shown = await ownStage(600, 240);
  const font = FONT.with({ size: 200 });
  const fixed = node(0, 0, 600, 20, (canvas) => canvas.drawText(TEXT, 0, 16, FONT, paint('black')));
  const page = (number: number) =>
    group(600, 240, [fixed, node(0, 0, 600, 240, (c) => c.drawText(`${number}`, 0, 200, font, paint('black')))]);
  const first = shown.show(page(10_000));
  const { texture } = shown.surface.renderer as WebGLRenderer;
  const seen = new Set();
  let most = 0;
  // How many numbers fill a page depends on the machine's fonts.
  for (let number = 10_001; seen.size < 8 && number < 11_000; number++) {
    shown.surface.render(page(number));
    const pages = texture.managedTextures.filter((source) => source?.format === 'r8unorm');
    for (const source of pages) seen.add(source);
    most = Math.max(most, pages.length);
  }
  expect(seen.size).toBe(8);
  expect(most).toBeLessThanOrEqual(4);
  expect(shown.show(page(10_000)).difference(first).largest).toBe(0);
});

import faceUrl from '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-latin-900-normal.woff2?url';
import { Font, mount, Paint, TextLayout, View, type Canvas } from '@chromaview/core';
import { expect, onTestFinished, test } from 'vitest';

const TEXT = 'Illicit lilies';
const font = new Font({ family: 'Tardy, monospace', size: 40 });

class Label extends View {
  textLayout = new TextLayout({ text: TEXT, font });

  protected override onFontsChanged() {
    this.textLayout = new TextLayout({ text: TEXT, font });
    this.invalidate();
  }

  protected override onDraw(canvas: Canvas) {
    this.textLayout.draw(canvas, 0, 0, new Paint({ color: 'red' }));
  }
}

test('text that is on screen takes the width and the glyphs of a font that arrives later', async () => {
  const element = document.createElement('div');
  element.style.cssText = 'width: 400px; height: 60px';
  document.body.append(element);
  const root = await mount(element);
  onTestFinished(() => root.destroy());
  const label = (root.contentView = new Label());
  await root.whenIdle();
  const inkOf = (data: Float32Array) =>
    data.filter((red, at) => at % 4 === 0 && red > 0.9 && data[at + 1] < 0.1).length;
  const before = { width: label.textLayout.width, ink: inkOf(root.readPixels(0, 0, 400, 60).data) };

  document.head
    .appendChild(document.createElement('style'))
    .append(`@font-face { font-family: Tardy; src: url(${faceUrl}) }`);
  const twin = document.body.appendChild(document.createElement('span'));
  twin.style.font = font.css;
  twin.append(TEXT);
  await expect.poll(() => label.textLayout.width, { timeout: 20_000 }).not.toBe(before.width);
  await root.whenIdle();

  expect(label.textLayout.width).toBeCloseTo(twin.getBoundingClientRect().width, 1);
  expect(inkOf(root.readPixels(0, 0, 400, 60).data)).toBeGreaterThan(before.ink * 1.3);
});

import { expect, test } from 'vitest';
import { Color, ColorSpace } from '../src/index.ts';

/** The XYZ and alpha that the browser gives a color. */
function askBrowser(css: string): number[] {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.color = `color(from ${css} xyz-d65 x y z / alpha)`;
  expect(element.style.color, `the browser refuses ${css}`).not.toBe('');
  const [x, y, z, alpha = 1] = getComputedStyle(element)
    .color.slice('color(xyz-d65'.length)
    .match(/[-\d.e]+/g)!
    .map(Number);
  element.remove();
  return [x, y, z, alpha];
}

function expectSameInBrowser(color: Color, css: string) {
  const ours = [...color.coords('xyz-d65'), color.alpha];
  askBrowser(css).forEach((value, i) => expect(Math.abs(ours[i] - value), `${css}, ${i}`).toBeLessThan(2e-3));
}

test.for([
  'rgb(calc(255 / 3) min(10, 20) calc(20% + 30%) / calc(1 / 4))',
  'hwb(calc(0.25turn + 10deg) 10% 20%)',
  'rgb(from teal calc(r + 300) g b)',
  'rgb(from color(display-p3 1 0 0) r g b)',
  'hsl(from #336699 calc(h + 180) s calc(l * 1.5) / calc(alpha / 2))',
  'hwb(from orange h calc(w + 20) b)',
  'lab(from rebeccapurple l calc(a * -1) b)',
  'lch(from color(rec2020 0.3 0.5 0.2) l calc(c / 2) h)',
  'oklch(from rgb(10 120 200 / 0.5) calc(l + 0.1) c calc(h - 40))',
  'oklab(from color-mix(in srgb, red, blue) l b a)',
  'color(from gold rec2020 b r g)',
  'color(from gold a98-rgb r calc(g / 2) b)',
  'color-mix(in oklch longer hue, oklch(from red l c h) 30%, teal)',
  'color-mix(in rec2020, red 20%, rgb(0 0 255 / 0.5) 40%)',
])('%s is what the browser makes of it', (css) => {
  expectSameInBrowser(Color.parse(css), css);
});

test('the browser reads what is written, for a color in any space', () => {
  for (const name of ColorSpace.names) {
    const color = Color.parse('color(display-p3 0.9 0.2 0.4 / 0.5)').to(ColorSpace.get(name));
    for (const notation of [undefined, 'hex', 'hsl', 'oklch'] as const)
      expectSameInBrowser(color, color.toCss({ notation }));
  }
});

test('the package runs in a worker', async () => {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const reply = new Promise((resolve, reject) => {
    worker.addEventListener('message', ({ data }) => resolve(data));
    worker.addEventListener('error', reject);
  });
  worker.postMessage('red');
  expect(await reply.finally(() => worker.terminate())).toEqual([234, 51, 35]);
});

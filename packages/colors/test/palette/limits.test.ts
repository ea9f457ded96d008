import { readPalette } from '@chromaview/colors/palette';
import { expect, test } from 'vitest';
import { aseFile, refusal } from './support.ts';

test.each([
  ['bytes', () => new Uint8Array(32 * 1024 * 1024 + 1), /32 MB/],
  ['text, counted as UTF-8', () => '色'.repeat(11_200_000), /32 MB/],
  ['hex rows', () => '123456\n'.repeat(1_000_001), /1,000,000/],
  ['GIMP rows', () => `GIMP Palette\n${'1 2 3\n'.repeat(1_000_001)}`, /1,000,000/],
  ['a JASC header', () => 'JASC-PAL\n0100\n1000001\n', /1,000,000/],
  ['JSON', () => `${'{"a":'.repeat(65)}"red"${'}'.repeat(65)}`, /64 levels/],
  ['JSON arrays', () => '['.repeat(1_000_000), /64 levels/],
  ['CSS blocks', () => `${'a{'.repeat(65)}--a:red`, /64 levels/],
  ['var() fallbacks', () => `--a:${'var(--x,'.repeat(65)}red`, /64 levels/],
  ['XML', () => `<resources>${'<a>'.repeat(64)}`, /64 levels/],
  ['.ase groups', () => aseFile(...Array(65).fill({ group: 'g' })), /64 levels/],
])('refuses %s past the limit', (_kind, make, message) => {
  expect(refusal(make())).toMatchObject({ code: 'limit', message: expect.stringMatching(message) });
});

test('takes 64 levels', () => {
  expect(readPalette(`${'{"a":'.repeat(64)}"red"${'}'.repeat(64)}`).swatches).toHaveLength(1);
});

// Recursion would overflow the stack on these, and a quadratic reader would not finish.
const LENGTH = 40_000;
const chain = (link) => Array.from({ length: LENGTH }, (_, i) => link(i, i + 1)).join('\n');

test.each([
  ['CSS', () => `:root{${chain((a, b) => `--c${a}:var(--c${b});`)}--c${LENGTH}:#123456}`],
  ['tokens', () => `{${chain((a, b) => `"c${a}":{"$value":"{c${b}}"},`)}"c${LENGTH}":{"$value":"#123456"}}`],
  ['pointers', () => `{${chain((a, b) => `"c${a}":{"$ref":"#/c${b}"},`)}"c${LENGTH}":{"$value":"#123456"}}`],
  [
    'Android',
    () => `${chain((a, b) => `<color name="c${a}">@color/c${b}</color>`)}<color name="c${LENGTH}">#123456</color>`,
  ],
])('follows a long chain of aliases in %s', (_kind, make) => {
  const { swatches } = readPalette(make());
  expect([swatches.length, swatches[0].color.toHex()]).toEqual([LENGTH + 1, '#123456']);
});

test('values that double at each step stay small', () => {
  const css = Array.from({ length: 200 }, (_, i) => `--c${i + 1}: rgb(var(--c${i}) var(--c${i}));`).join('');
  expect(readPalette(`:root { --c0: 1; ${css} }`).skipped).toHaveLength(200);
});

test('many references to one huge value read it once', () => {
  const huge = '1'.repeat(4_000_000);
  const css = `:root{--huge:${huge};${chain((i) => `--color-${i}:var(--huge);`)}}`;
  const pointers = `{"huge":"${huge}",${chain((i) => `"c${i}":{"$type":"color","$value":{"$ref":"#/huge"}},`)}}`;
  expect([readPalette(css).swatches.length, readPalette(pointers).skipped.length]).toEqual([0, LENGTH]);
});

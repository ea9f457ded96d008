import { expect, test } from 'vitest';
import { ColorInfo, ColorMatrix } from '../../src/index.ts';
import { expectClose } from '../support.ts';

const invert = new ColorMatrix([-1, 0, 0, 0, 255, 0, -1, 0, 0, 255, 0, 0, -1, 0, 255, 0, 0, 0, 1, 0]);

test('applies to a color, and keeps a wide one only if asked', () => {
  expect(invert.apply('#10203080').toHex()).toBe('#efdfcf80');
  expect(invert.apply('color(srgb 1.5 0 0)').components).toEqual([0, 1, 1]);
  expect(invert.apply('color(srgb 1.5 0 0)', { clamp: false }).components).toEqual([-0.5, 1, 1]);
});

test('applies to pixels in place, row by row', () => {
  const data = Uint8Array.of(10, 20, 30, 40, 9, 50, 60, 70, 80);
  invert.applyToPixels({ info: new ColorInfo(ColorInfo.CT_RGBA_8888, ColorInfo.AT_UNPREMUL), data, rowBytes: 5 }, 1, 2);
  expect([...data]).toEqual([245, 235, 225, 40, 9, 205, 195, 185, 80]);
});

test('follows the order of the channels, and sees premultiplied pixels unpremultiplied', () => {
  const bgra = Uint8Array.of(100, 100, 100, 100);
  new ColorMatrix()
    .setScale(0, 1, 1, 0.5)
    .applyToPixels({ info: new ColorInfo(ColorInfo.CT_BGRA_8888, ColorInfo.AT_PREMUL), data: bgra }, 1, 1);
  expect([...bgra]).toEqual([50, 50, 0, 50]);

  const floats = Float32Array.of(0.1, 0.2, 0.5, 0.5);
  invert.applyToPixels({ info: new ColorInfo(ColorInfo.CT_RGBA_F32, ColorInfo.AT_PREMUL), data: floats }, 1, 1);
  expectClose(floats, [0.4, 0.3, 0, 0.5], 1e-7);
});

test('a copy is independent, and the array is live', () => {
  const copy = new ColorMatrix(invert);
  expect(copy.equals(invert)).toBe(true);
  copy.array[4] = 0;
  expect(copy.equals(invert)).toBe(false);
  expect(copy.apply('black').toHex()).toBe('#00ffff');
});

test('bad input is named, and leaves the matrix as it was', () => {
  const matrix = new ColorMatrix(invert);
  expect(() => matrix.set([1, 2, 3])).toThrow(/20 finite numbers.*\[1, 2, 3\]/);
  expect(() => matrix.setSaturation(NaN)).toThrow(/NaN/);
  expect(() => matrix.setScale(1, Infinity, 1)).toThrow(/Infinity/);
  expect(() => matrix.setRotate(3, 90)).toThrow(/is 3/);
  expect(matrix.equals(invert)).toBe(true);
});

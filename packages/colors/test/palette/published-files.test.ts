// Real files from other projects. They are not ours to ship, so this runs only where a copy lies beside the repository.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPalette, writePalette } from '@chromaview/colors/palette';
import { parse, rgb } from 'culori';
import { describe, expect, test } from 'vitest';

const folder = process.env.PALETTES ?? join(import.meta.dirname, '../../../../../shared/palettes');
const isPresent = existsSync(join(folder, 'index.json'));
const files = isPresent ? JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).files : [];

const FORMATS = {
  gpl: 'gpl',
  'lospec-hex': 'hex',
  'paintnet-txt': 'paintnet',
  'jasc-pal': 'jasc',
  ase: 'ase',
  'dtcg-hex-string': 'tokens',
  'dtcg-2025.10': 'tokens',
  'tokens-studio': 'tokens-studio',
  'material-theme-builder': 'material',
  'css-custom-properties': expect.stringMatching(/^(css|tailwind)$/),
  'android-colors-xml': 'android',
};

/** Follows a token's aliases through the plain JSON. */
function follow(json, value) {
  if (typeof value !== 'string' || !value.includes('{')) return value;
  const [, path, alpha] = /\{(.*)\}(?:, (.*)\))?/.exec(value)!;
  const token = [json, json.core].map((set) => path.split('.').reduce((node, key) => node?.[key], set)).find(Boolean);
  const target = follow(json, token.$value ?? token.value);
  return alpha ? `rgb(from ${target} r g b / ${alpha})` : target;
}

/** A spot check's value as culori reads it. */
function expectedColor(format, written, text) {
  let value = written;
  if (/dtcg|studio/.test(format)) value = follow(JSON.parse(text), value);
  if (value.startsWith?.('@color/')) value = new RegExp(`name="${value.slice(7)}">([^<]*)`).exec(text)![1];
  if (value.colorSpace) return parse(`color(${value.colorSpace} ${value.components.join(' ')} / ${value.alpha})`);
  const [first, ...rest] = value.split(/\s+/);
  if (first === 'rgb(from') return { ...parse(rest[0]), alpha: parseFloat(rest.at(-1)) };
  if (first === 'RGB') return parse(`color(srgb ${rest.join(' ')})`);
  if (first === 'LAB') return parse(`lab(${rest[0] * 100} ${rest[1]} ${rest[2]})`);
  if (/gpl|jasc/.test(format)) return parse(`rgb(${value})`);
  if (/paintnet|android/.test(format)) value = value.replace(/^#?(\w\w)(\w{6})$/, '#$2$1');
  return parse(value);
}

test.skipIf(!isPresent)('the published palettes are listed', () => expect(files.length).toBeGreaterThan(0));

describe.skipIf(!isPresent).each(isPresent ? files : [{ file: 'published palettes' }])('$file', (entry) => {
  const read = () => readPalette(readFileSync(join(folder, entry.file)));

  test('gives its format and count, with no help from its name', () => {
    const { format, swatches, skipped } = read();
    expect(format).toEqual(FORMATS[entry.format]);
    expect(swatches.length + skipped.length).toBe(entry.count);
    // Only the Radix file refers to other files.
    expect(skipped).toHaveLength(entry.file === 'radix-amber.css' ? 5 : 0);
  });

  test('gives its spot checks', () => {
    const { swatches, skipped } = read();
    const text = readFileSync(join(folder, entry.file), 'utf8');
    const lineOf = (reason) => Number(/\d+/.exec(reason)![0]);
    const declarationLines = text.split('\n').flatMap((line, i) => (/^\s*--/.test(line) ? i + 1 : []));
    for (const { position, name, value, group } of entry.spotChecks) {
      const skippedBefore = skipped.filter(({ reason }) => lineOf(reason) < declarationLines[position]).length;
      const swatch = swatches[position - skippedBefore];
      expect(swatch.name).toBe(name);
      if (group) expect(swatch.group).toBe(group);
      const expected = rgb(expectedColor(entry.format, value, text))!;
      const actual = [...swatch.color.coords('srgb'), swatch.color.alpha];
      [expected.r, expected.g, expected.b, expected.alpha ?? 1].forEach((x, i) => expect(actual[i]).toBeCloseTo(x, 4));
    }
  });

  test.each(['chromaview', 'css', 'tailwind', 'tokens'] as const)('survives %s', (format) => {
    const palette = read();
    const again = readPalette(writePalette(palette, format).data).swatches;
    expect(again.map(({ name, group }) => [name, group])).toEqual(palette.swatches.map((s) => [s.name, s.group]));
    expect(again.filter(({ color }, i) => !color.equals(palette.swatches[i].color))).toEqual([]);
  });
});

import { readdirSync } from 'node:fs';
import { PaletteError, readPalette } from '@chromaview/colors/palette';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fixture, FIXTURES, HARBOR_ASE, rows } from './support.ts';

const WAYS_TO_SAVE = {
  'a UTF-8 mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines': (text) => `\n\n${text.replaceAll('\n', '\n\n')}`,
  'trailing spaces': (text) => text.replaceAll('\n', ' \t\n'),
  tabs: (text) => text.replace(/^ +|(?<=\d) +(?=\d)/gm, '\t'),
  'a Markdown fence': (text) => `\`\`\`json\n${text}\`\`\`\n`,
  'no-break spaces': (text) => text.replace(/^ +/gm, '\u00a0\u00a0'),
  'no last line end': (text) => text.trimEnd(),
  'other letter case': (text) =>
    text.replace(
      /#[\da-f]{6,8}\b|^[\da-f]{6,8}$|\b(?:oklch|var|rgba?)\(|GIMP Palette|JASC-PAL|Channels: RGBA/gim,
      (word) => (word === word.toUpperCase() ? word.toLowerCase() : word.toUpperCase()),
    ),
};

describe.each(readdirSync(FIXTURES))('%s', (name) => {
  const summary = (palette) => [
    palette.format,
    palette.name,
    rows(palette),
    palette.skipped.map((entry) => entry.name),
  ];

  test.each(Object.entries(WAYS_TO_SAVE))('is the same with %s', (_way, save) => {
    expect(summary(readPalette(save(fixture(name).toString())))).toEqual(summary(readPalette(fixture(name))));
  });
});

test('Windows-1252 is not Latin-1, and the guess is reported', () => {
  const palette = readPalette(Buffer.from('GIMP Palette\n1 2 3 \x80 \x93x\x94', 'latin1'));
  expect([palette.swatches[0].name, palette.warnings[0]]).toEqual(['€ “x”', expect.stringMatching(/^Line 2: .*1252/)]);
});

test('one stray byte does not spoil the names in a UTF-8 file', () => {
  const palette = readPalette(Buffer.concat([Buffer.from('GIMP Palette\n1 2 3 Café\n# '), Buffer.of(0xe9)]));
  expect([palette.swatches[0].name, palette.warnings[0]]).toEqual(['Café', expect.stringMatching(/^Line 3: A byte/)]);
});

test('JSON that a code page breaks names the encoding', () => {
  expect(() => readPalette(Buffer.from('{"\x95\x5c": "red"}', 'latin1'))).toThrow(/JSON is broken.*not UTF-8/);
});

test('another code page can be named', () => {
  const bytes = Buffer.from('GIMP Palette\n1 2 3 \x90\xd4', 'latin1');
  expect(readPalette(bytes, '', { encoding: 'shift_jis' }).swatches[0].name).toBe('赤');
});

test.each(['赤い', 'أحمر', 'लाल', 'Κόκκινο', '🍅'])('the name %s is kept', (name) => {
  for (const text of [`GIMP Palette\n1 2 3 ${name}`, `{"${name}": {"$value": "red"}}`, `${name}: red`]) {
    expect(readPalette(Buffer.from(`\ufeff${text}`, 'utf16le')).swatches[0].name).toBe(name);
  }
});

describe('damaged bytes', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('{}[]()<>"#;:,-$@\\/* \n09e')));
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.array(byte, { maxLength: 4 })), {
    minLength: 1,
    maxLength: 4,
  });
  const files = [...readdirSync(FIXTURES).map((name) => [name, fixture(name)]), ['harbor.ase', HARBOR_ASE]];

  test.each(files)('in %s give sound colors or a PaletteError', (_name, original) => {
    const property = fc.property(damage, fc.option(fc.nat(), { freq: 2 }), (splices, cut) => {
      const bytes = Array.from(original as Buffer);
      for (const [at, count, inserted] of splices)
        bytes.splice(at % (bytes.length + 1), count > 8 ? inserted.length : count, ...inserted);
      let palette;
      try {
        palette = readPalette(Uint8Array.from(cut === null ? bytes : bytes.slice(0, cut % (bytes.length + 1))));
      } catch (error) {
        if (error instanceof PaletteError) return;
        throw error;
      }
      for (const { color } of palette.swatches)
        expect([...color.components, color.alpha].every(Number.isFinite)).toBe(true);
      expect(palette.swatches.length + palette.skipped.length + palette.warnings.length).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 7, numRuns: 400 });
  });
});

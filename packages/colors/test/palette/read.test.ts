import { readPalette } from '@chromaview/colors/palette';
import { describe, expect, test } from 'vitest';
import { aseFile, fixture, HARBOR_ASE, refusal, rows } from './support.ts';

const plain = (...colors) => colors.map((color) => `null | null | ${color}`);
const read = (text) => rows(readPalette(text));
const tokens = (json) => readPalette(JSON.stringify(json, null, 1));

// prettier-ignore
test.each([
  ['harbor.gpl', 'gpl', ['Deep water | null | #0c3456', 'Café buoy | null | #f08040', 'Sail | null | #faf5eb', 'Sail | null | #faf5eb']],
  ['harbor-alpha.gpl', 'gpl', ['Deep water | null | #0c3456', 'Café buoy | null | #f0804080']],
  ['harbor.hex', 'hex', plain('#0c3456', '#f0804080', '#faf5eb')],
  ['harbor.txt', 'paintnet', plain('#0c3456', '#f0804080', '#faf5eb')],
  ['harbor.pal', 'jasc', plain('#0c3456', '#f08040', '#faf5eb')],
  ['harbor.css', 'css', [
    '--water | null | #0c3456', '--café | null | oklch(70% 0.15 50 / 0.5)', '--link | null | #0c3456',
    '--sail | null | color(display-p3 0.98 0.96 0.92)', '--water | .dark | navy', '--link | .dark | navy']],
  ['harbor.xml', 'android', ['link | null | #0c3456', 'water | null | #0c3456', 'buoy | null | #f0804080', 'sail | null | #ffffff']],
  ['harbor.tokens.json', 'tokens', [
    'sea.900 | sea | #0c3456', 'sea.50 | sea | oklch(0.97 0 none / 0.5)', 'sea.café | sea | #0c3456', 'link | null | #0c3456']],
  ['harbor-studio.json', 'tokens-studio', [
    'core.ink | core | #0c3456', 'day.page | day | #faf5eb', 'day.card | day | #faf5eb', 'night.page | night | #0c3456',
    'night.card | night | rgb(12 52 86 / 0.5)']],
  ['harbor-material.json', 'material', [
    'seed | null | #0c3456', 'coreColors.primary | coreColors | #0c3456', 'Café buoy | extendedColors | #f08040',
    'schemes.light.surface | schemes.light | #faf5eb', 'palettes.primary.100 | palettes.primary | #ffffff',
    'palettes.primary.0 | palettes.primary | #000000']],
  ['harbor-list.txt', 'list', ['Deep water | null | #0c3456', 'Café buoy | null | rgb(240, 128, 64)', ...plain('tomato', 'oklch(0.7 0.1 200)')]],
  ['harbor.chromaview.json', 'chromaview', [
    'Deep water | Sea | #0c3456', 'Café buoy | null | oklch(0.7 0 none / 0.5)', expect.stringContaining('color(xyz-d65 0.17')]],
])('%s is read by its content, under a misleading name', (name, format, expected) => {
  const palette = readPalette(fixture(name), 'palette.ase');
  expect([palette.format, rows(palette), palette.warnings]).toEqual([format, expected, []]);
});

describe('.ase', () => {
  test('has groups, RGB, Lab, gray, and CMYK with a warning', () => {
    const palette = readPalette(HARBOR_ASE);
    expect(rows(palette)).toEqual([
      'Deep water | 海 | #0c3456',
      'Buoy | 海 | lab(65 40 52.5)',
      'Fog | null | color(srgb 0.75 0.75 0.75)',
      'Ink | null | #0066cc',
    ]);
    expect(palette.warnings).toEqual([expect.stringMatching(/"Ink" is CMYK/)]);
  });

  test('skips a bad color, and names the byte where a file is cut', () => {
    const { skipped } = readPalette(aseFile(['a', 'HSV ', 0, 0, 0], ['b', 'RGB ', NaN, 0, 0], ['c', 'RGB ', 1]));
    expect(skipped.map(({ reason }) => reason).join()).toMatch(/Byte 12: .*"HSV ".*not all numbers.*ends before/);
    expect(refusal(HARBOR_ASE.subarray(0, 40)).message).toMatch(/cut short or damaged at byte 24/);
  });
});

describe('aliases', () => {
  test.each([
    ['harbor.css', '--lost', 7],
    ['harbor.xml', 'lost', 8],
    ['harbor.tokens.json', 'sea.lost', 7],
  ])('one in %s that leads nowhere is skipped with its line', (file, name, line) => {
    const reason = expect.stringMatching(new RegExp(`^Line ${line}: It refers to .*nowhere`));
    expect(readPalette(fixture(file)).skipped).toEqual([{ name, reason }]);
  });

  test.each([
    ':root { --a: var(--b); --b: var(--a); --c: red }',
    '<resources><color name="a">@color/b</color><color name="b">@color/a</color><color name="c">#f00</color></resources>',
    '{ "a": { "$value": "{b}" }, "b": { "$value": "{a}" }, "c": { "$value": "#f00" } }',
    '{ "a": { "$ref": "#/b" }, "b": { "$value": { "$ref": "#/a" } }, "c": { "$value": "#f00" } }',
  ])('a circle is skipped: %s', (text) => {
    const { swatches, skipped } = readPalette(text);
    expect(swatches).toHaveLength(1);
    expect(skipped.map(({ reason }) => reason)).toEqual(Array(2).fill('Line 1: Its aliases lead in a circle.'));
  });

  test('var() works inside a color, and through nested fallbacks', () => {
    const css = ':root { --rgb: 1 2 3; --a: rgb(var(--rgb) / 50%); --b: var(--x, var(--y, teal)); --c: var(--b, red) }';
    expect(read(css)).toEqual(['--a | null | rgb(1 2 3 / 50%)', '--b | null | teal', '--c | null | teal']);
  });

  test('a pointer can give one component', () => {
    const color = (...components) => ({ $type: 'color', $value: { colorSpace: 'display-p3', components } });
    const palette = tokens({ a: color(0.2, 0.4, 0.6), b: color({ $ref: '#/a/$value/components/2' }, 0, 1) });
    expect(rows(palette)[1]).toBe('b | null | color(display-p3 0.6 0 1)');
  });

  test('a pointer to itself is skipped', () => {
    const { skipped } = tokens({ a: { $type: 'color', $value: { $ref: '#/a/$value' } } });
    expect(skipped[0].reason).toMatch(/circle/);
  });
});

describe('nothing is dropped silently', () => {
  test.each([
    ['GIMP Palette\n1 2 3\n\n300 0 0 Hot', /^Line 4: "300" is not a whole number/],
    ['JASC-PAL\n0100\n2\n1 2 3\n4 5', /^Line 5: "4 5" is not three numbers/],
    ['112233\n44556\n778899', /^Line 2: "44556" is not 6 or 8 hex digits/],
    [':root {\n --a: #12;\n --b: red }', /^Line 2: "#12" is not a CSS color/],
    ['red\nblue\nrgb(1, 2)', /^Line 3: "rgb\(1, 2\)" is not a CSS color/],
    [
      '{ "a": { "$type": "color",\n "$value": { "colorSpace": "cmyk", "components": [0, 0, 0] } } }',
      /"cmyk", is unknown/,
    ],
    ['{ "a": { "$value": { "colorSpace": "srgb", "components": [0, 0] } } }', /not three numbers/],
    ['{ "a": { "$value": { "colorSpace": "srgb", "components": [0, 0, 0], "alpha": 50 } } }', /alpha is 50/],
    ['{ "a": { "type": "color" } }', /value is nothing/],
    ['{ "seed": "#123456", "schemes": { "light": {\n"primary": "oops" } } }', /^Line 2: "oops"/],
    [
      '{ "format": "chromaview-palette", "version": 1, "swatches": [\n{ "color": [3, 0, 0, 0] }] }',
      /^Line 2: .*space 3/,
    ],
  ])('%j', (text, reason) => {
    expect(readPalette(text).skipped.map((entry) => entry.reason)).toEqual([expect.stringMatching(reason)]);
  });

  test('a color inside another kind of token gives a warning', () => {
    const { swatches, warnings } = tokens({ s: { $type: 'shadow', $value: { color: '#0008', blur: '2px' } } });
    expect([swatches, warnings[0]]).toEqual([[], expect.stringMatching(/"s" is not a color token/)]);
  });

  test('a group may be called "value" or "type"', () => {
    const palette = tokens({ type: { a: { $value: '#111' } }, value: { b: { $value: '#222' } } });
    expect(rows(palette)).toEqual(['type.a | type | #111', 'value.b | value | #222']);
  });
});

test("Tokens Studio's modifiers are applied", () => {
  const modified = (modify) => ({ type: 'color', value: '#000', $extensions: { 'studio.tokens': { modify } } });
  const palette = tokens({
    a: modified({ type: 'alpha', value: '0.2' }),
    b: modified({ type: 'lighten', value: 0.2, space: 'srgb' }),
  });
  expect(palette.swatches.map(({ color }) => color.toHex())).toEqual(['#00000033', '#333333']);
});

test.each([
  ['["#f00", "teal"]', plain('#f00', 'teal')],
  ['[#f00, #0f0]', plain('#f00', '#0f0')],
  ["{ brand: '#f00', ink: '#111' }", ['brand | null | #f00', 'ink | null | #111']],
  ['{ "red": { "500": "#f00" }, "name": "tan" }', ['red.500 | red | #f00']],
  ['[{ "name": "Brand", "hex": "#f00" }]', ['Brand | null | #f00']],
  ['[data-theme="x"] { --a: red }', ['--a | [data-theme="x"] | red']],
  ['{ "a": { "$type": "Colour.", "$value": "#f00" }, "$type": "color", "note": "Ask first" }', ['a | null | #f00']],
  ['#f00 #0f0', plain('#f00', '#0f0')],
])('pasted text: %s', (text, expected) => expect(read(text)).toEqual(expected));

test('bare 8-digit hex is ambiguous, and says so', () => {
  const { format, warnings } = readPalette('FF102030\nFF405060\n');
  expect([format, warnings[0]]).toEqual(['paintnet', expect.stringMatching(/^Line 1: .*alpha first or last/)]);
  expect(rows(readPalette('FF102030\n', 'a.hex'))).toEqual(plain('#ff102030'));
});

test.each([
  ['{\n"a": "#fff"\n"b": "#000" }', 'malformed', /^Line 3: The JSON is broken: comma expected/],
  ['<resources>\n<color name="a">#fff</colour>', 'malformed', /^Line 2: The XML is broken/],
  [':root {\n--a: rgb(1 2 3;', 'malformed', /^Line 2: A bracket/],
  ['{ "format": "chromaview-palette",\n"version": 2 }', 'version', /^Line 2: .*newer release/],
  ['\nDear all, please find the colors attached.', 'unknown-format', /^Line 2: "Dear all/],
  [Buffer.from('89504e470d0a1a0a0000000d', 'hex'), 'unknown-format', /is an image/],
])('a broken file names the cause and the line: %j', (data, code, message) => {
  expect(refusal(data)).toMatchObject({ code, message: expect.stringMatching(message) });
});

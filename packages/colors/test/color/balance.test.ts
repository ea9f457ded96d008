import { expect, test } from 'vitest';
import { osColorBalance, shiftSrgbToDisplayP3 } from '../../src/index.ts';

const ios = { platform: 'ios' };
// sRGB red is 234, 51, 35 in Display P3.
const toP3 = { ...ios, balanceFunc: shiftSrgbToDisplayP3 };

test.for([
  ['#f00', '#ea3323'],
  ['#F008', '#ea332388'],
  ['#ff000080', '#ea332380'],
  ['rgba(255, 0, 0, 0.35)', 'rgba(234, 51, 35, 0.35)'],
  ['rgb(100% 0% 0% / 35%)', 'rgba(234, 51, 35, 0.35)'],
  ['hsla(0.0, 100.0%, 50%, .5)', 'hsla(5,83%,53%,0.5)'],
  ['hsl(0, 0%, 100%)', 'hsl(0,0%,100%)'],
])('%s becomes %s', ([given, want]) => {
  expect(osColorBalance(given, toP3)).toBe(want);
});

test('what is not a hex, rgb() or hsl() color is left alone', () => {
  const make = () => [
    '',
    'Inter',
    '#title',
    'rgb is fun',
    'tan',
    'color(display-p3 1 0 0)',
    3,
    null,
    undefined,
    new Date(0),
  ];
  expect(osColorBalance(make(), toP3)).toEqual(make());
  expect(osColorBalance(make(), { ...toP3, clone: true })).toEqual(make());
});

test('the running platform is the web unless it is named', () => {
  expect(osColorBalance('#FF5733')).toBe('#FF5733');
  expect(osColorBalance('#FF5733', { platforms: ['web'] })).toBe('#ff4418');
});

test.for([false, true])('cycles and shared objects are shifted once (clone: %s)', (clone) => {
  const shared = { color: '#f00' };
  const theme = { a: shared, b: [shared], self: {} };
  theme.self = theme;
  const result = osColorBalance(theme, { ...toP3, clone });
  expect(result.a.color).toBe('#ea3323');
  expect(result.b[0]).toBe(result.a);
  expect(result.self).toBe(result);
  expect(shared.color).toBe(clone ? '#f00' : '#ea3323');
});

test.for([false, true])('__proto__ is a key like any other (clone: %s)', (clone) => {
  const result = osColorBalance(JSON.parse('{"__proto__":{"tint":"#f00"},"x":{"__proto__":"#f00"}}'), {
    ...toP3,
    clone,
  });
  expect(JSON.stringify(result)).toBe('{"__proto__":{"tint":"#ea3323"},"x":{"__proto__":"#ea3323"}}');
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  expect('tint' in {}).toBe(false);
});

test.for([false, true])('deep nesting does not overflow the stack (clone: %s)', (clone) => {
  let nested: unknown[] = ['#f00'];
  for (let i = 0; i < 30_000; i++) nested = [nested];
  let result: unknown = osColorBalance(nested, { ...toP3, clone });
  while (Array.isArray(result)) result = result[0];
  expect(result).toBe('#ea3323');
});

test('after an error nothing has changed', () => {
  const theme = { first: '#f00', inner: Object.freeze({ second: '#00f' }) };
  expect(() => osColorBalance(theme, toP3)).toThrow(/"#00f" at "second".*clone/);
  expect(() => osColorBalance(theme, { ...ios, balanceFunc: ([r]) => [r || NaN, 0, 1] })).toThrow(/"#00f".*NaN/);
  expect(theme.first).toBe('#f00');
  expect(osColorBalance(theme, { ...toP3, clone: true }).first).toBe('#ea3323');
});

test('bad arguments are named', () => {
  expect(() => osColorBalance(0xff0000 as never)).toThrow(/16711680/);
  expect(() => osColorBalance('#f00', { platforms: 'ios' as never })).toThrow(/list.*"ios"/);
  expect(() => osColorBalance('#f00', { balanceFunc: 'shift' as never })).toThrow(/function.*"shift"/);
  expect(() => shiftSrgbToDisplayP3([1, 0])).toThrow(/\[1, 0\]/);
});

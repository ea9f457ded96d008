// The browser's own CSS and XML parsers are the reference for what is written.
import { writePalette } from '@chromaview/colors/palette';
import { expect, test } from 'vitest';

const NAMES = ['"quoted" \'name\'', 'a */ b { color: red }', '</style></color>', 'R&D --> x', 'one\ntwo', '赤', '500'];
const swatches = NAMES.map((name, i) => ({ name, group: name, color: `color(display-p3 1 0 0.${i + 1})` }));

test('exported CSS is one property for each swatch, with a fallback that this browser does not need', () => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(writePalette({ swatches }, 'css').data);
  const [main, supports] = sheet.cssRules as unknown as [CSSStyleRule, CSSSupportsRule];
  const fallback = supports.cssRules[0] as CSSStyleRule;
  const values = ({ style }: CSSStyleRule) => [...style].map((property) => style.getPropertyValue(property));
  expect([sheet.cssRules.length, values(main)]).toEqual([2, swatches.map(({ color }) => color)]);
  expect([[...fallback.style], CSS.supports(supports.conditionText)]).toEqual([[...main.style], false]);
  expect(values(fallback)).toEqual(NAMES.map(() => expect.stringMatching(/^#f[\da-f]{5}$/)));
});

test('exported Android XML is well formed, with a valid and distinct name for each swatch', () => {
  const xml = new DOMParser().parseFromString(writePalette({ swatches }, 'android').data, 'application/xml');
  const names = [...xml.querySelectorAll('resources > color')].map((element) => element.getAttribute('name'));
  expect([xml.querySelector('parsererror'), new Set(names).size]).toEqual([null, NAMES.length]);
  for (const name of names) expect(name).toMatch(/^[a-z][a-z\d_]*$/);
});

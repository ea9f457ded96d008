import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';

const INDEX = fileURLToPath(new URL('../src/index.ts', import.meta.url));

/** The files that leave code in a production bundle of one export. */
async function filesOf(name: string): Promise<string[]> {
  const entry = {
    name: 'entry',
    resolveId: (id: string) => (id === 'entry' ? '\0entry' : null),
    load: (id: string) =>
      id === '\0entry' ? `import { ${name} } from ${JSON.stringify(INDEX)}; console.log(${name});` : null,
  };
  const result = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [entry],
    build: { write: false, rolldownOptions: { input: 'entry' } },
  });
  if (!('output' in result)) throw new Error('Expected one build.');
  const files = Object.entries(result.output[0].modules).filter(
    ([id, { renderedLength }]) => renderedLength > 0 && id !== '\0entry',
  );
  return files.map(([id]) => id);
}

test('a bundle of ColorSpace holds no CSS parser, ICC, pixel or palette code', async () => {
  const files = await filesOf('ColorSpace');
  expect(files).toContainEqual(expect.stringMatching(/src\/space\/color-space.ts$/));
  expect(files.filter((file) => !/colors\/src\/(space|support)\//.test(file))).toEqual([]);
});

test('a bundle of Color holds the CSS parser, and no ICC, pixel, balance or palette code', async () => {
  const files = await filesOf('Color');
  expect(files).toContainEqual(expect.stringContaining('css-color-parser'));
  expect(files.filter((file) => /src\/(icc|pixels|palette)\/|balance/.test(file))).toEqual([]);
});

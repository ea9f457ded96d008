import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findBrokenLinks } from '../docs/links.ts';
import { parsePage } from '../docs/markdown.ts';
import { findTypeErrors } from '../docs/samples.ts';

test('finds TypeScript blocks with their lines, also in lists, and no links in code', () => {
  const lines = [
    '```ts',
    'a[0](b)',
    '```',
    '',
    '```sh',
    'ls',
    '```',
    '',
    '1. [x](x.md)',
    '',
    '   ```ts',
    '   c',
    '   ```',
  ];
  const page = parsePage([...lines, '', '| ![y](y.png) |', '| - |', '| `[z](z)` |'].join('\n'));
  expect(page.samples).toEqual([
    { code: 'a[0](b)', line: 1 },
    { code: 'c', line: 11 },
  ]);
  expect(page.links).toEqual(['x.md', 'y.png']);
});

test('reports links to missing files and headings, and out of the repository', () => {
  const root = mkdtempSync(join(tmpdir(), 'chromaview-docs-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'docs'));
  writeFileSync(join(root, 'docs/a b.md'), '# The `mount` call & more\n\n## Twice\n\n## Twice\n');
  const good = ['a%20b.md', '#the-mount-call--more', '../docs/a%20b.md#twice-1', '/docs', 'https://example.com/none'];
  expect(findBrokenLinks(root, 'docs/a b.md', [...good, 'b.md', '#twice-2', '../..'])).toEqual([
    'docs/a b.md: the link to b.md leads to no file.',
    'docs/a b.md: the link to #twice-2 leads to no heading.',
    'docs/a b.md: the link to ../.. leaves the repository.',
  ]);
});

test('type-checks each sample by itself, against the public entries', () => {
  const errors = findTypeErrors([
    { file: 'good.md', line: 1, code: "import { Color } from 'chromaview/colors';\nconst red = Color.parse('red');" },
    { file: 'wrong.md', line: 10, code: "import { Color } from '@chromaview/colors';\nColor.parse(1);" },
    { file: 'partial.md', line: 20, code: 'red.toCss();' },
    { file: 'internal.md', line: 30, code: "import { clamp } from '@chromaview/core/internal';" },
  ]);
  expect(errors.map((error) => error.split(': ')[0])).toEqual(['wrong.md:12', 'partial.md:21', 'internal.md:31']);
});

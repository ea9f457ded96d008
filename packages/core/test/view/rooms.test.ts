import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const FOLDER = new URL('../../src/view/', import.meta.url);

/** The files whose published types name one another, as `view.parent` and `group.children` do. */
const PUBLIC_FACE = [
  'input/action-mode.ts',
  'root/view-root.ts',
  'root/window-group.ts',
  'semantics/semantics.ts',
  'style/styler.ts',
  'view-group.ts',
  'view-props.ts',
  'view.ts',
];

const sources = new Map(
  readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.replaceAll('\\', '/'))
    .map((file) => [file, readFileSync(new URL(file, FOLDER), 'utf8')]),
);

/** Imports of types count too, which the linter's rule against cycles lets through. */
function importsOf(file: string): string[] {
  const specifiers = (sources.get(file) ?? '').matchAll(/(?:from |import\()'(\.[^']+)'/g);
  return [...specifiers].map(([, specifier]) => posix.join(posix.dirname(file), specifier));
}

function isInCircle(file: string): boolean {
  const reached = new Set(importsOf(file));
  for (const each of reached) for (const next of importsOf(each)) reached.add(next);
  return reached.has(file);
}

test('no collaborator is in a circle of imports: each declares what it needs of a view', () => {
  expect([...sources.keys()].filter(isInCircle).sort()).toEqual(PUBLIC_FACE);
});

test('nothing reaches a protected member by brackets', () => {
  const offenders = [...sources].filter(([, source]) => /\b(?!this\b)[a-z]\w*(\?\.)?\['[a-z]\w*'\]/.test(source));
  expect(offenders.map(([file]) => file)).toEqual([]);
});

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { describeStyles } from '../docs/style-table.ts';

const CORE = `
export type Part<Style> = ((style: Style) => object) | null;
interface Box {
  /** In pixels. */
  readonly height: number;
}
export interface FieldStyle extends Box {
  /** Null is
   * none. */
  readonly color: string | null;
  /** Fills the box. */
  readonly frame: Part<this>;
}
export interface Styles {
  /** Of every field. */
  Field: FieldStyle;
}`;

const WIDGETS = `
import type { FieldStyle } from './core.ts';
interface SpinnerStyle extends FieldStyle {
  /** Of the arrow too. */
  readonly color: string;
}
declare module './core.ts' {
  interface Styles {
    /** Of a spinner. */
    Spinner: SpinnerStyle;
    /** Of text. */
    EditText: FieldStyle;
  }
}`;

test('lists merged keys, marks parts, and names entries that are inherited unchanged only once', () => {
  const folder = mkdtempSync(join(tmpdir(), 'chromaview-styles-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = Object.entries({ 'core.ts': CORE, 'widgets.ts': WIDGETS }).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
  const head = ['| Entry | Type | Meaning |', '| - | - | - |'];
  expect(describeStyles(files).split(/\n+/)).toEqual([
    '## EditText',
    'Of text.',
    'It has the entries of [Field](#field).',
    '## Field',
    'Of every field.',
    ...head,
    '| `height` | `number` | In pixels. |',
    '| `color` | `string \\| null` | Null is none. |',
    '| `frame` | **part** | Fills the box. |',
    '## Spinner',
    'Of a spinner.',
    'It has these entries, and also those of [Field](#field).',
    ...head,
    '| `color` | `string` | Of the arrow too. |',
  ]);
});

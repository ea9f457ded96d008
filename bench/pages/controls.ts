// This page is also built against the release, so it may use only released API. Its root has no GPU and no mirror,
// whose costs would hide a change in the widgets' own.

import { Theme, type View } from '@chromaview/core';
import { TestRoot } from '@chromaview/core/testing';
import {
  Button,
  CheckBox,
  EditText,
  FlowLayout,
  NumberField,
  ProgressBar,
  RadioButton,
  SeekBar,
  Spinner,
  Switch,
  ToggleButton,
} from '@chromaview/widgets';

const COUNT = 1000;
const SEEDS = ['#3f51b5', '#b5503f'];
const VARIANTS = ['filled', 'tonal', 'outlined', 'text'] as const;

const KINDS: ((text: string, row: number) => View)[] = [
  (text, row) => new Button({ text, variant: VARIANTS[row % VARIANTS.length] }),
  (text, row) => new ToggleButton({ text, checked: row % 2 === 0, size: 'compact' }),
  (text, row) => new CheckBox({ text, checked: row % 2 === 0 }),
  (text) => new RadioButton({ text }),
  (text, row) => new Switch({ text, checked: row % 2 === 0 }),
  (label, row) => new SeekBar({ label, max: 100, value: row }),
  (label, row) => new ProgressBar({ label, max: 100, value: row, layoutParams: { width: 120 } }),
  (label) => new EditText({ label, text: 'Ochre' }),
  (label, row) => new NumberField({ label, value: row }),
  (label) => new Spinner({ label, options: ['Ochre', 'Umber'], value: 'Ochre' }),
];

/** What a theme switch changes. */
export type ThemeChange = 'dark' | 'seed';

let root: TestRoot | null = null;
let views: View[] = [];
let nextTheme = Theme.default;

const jobs = {
  clear(): void {
    root?.destroy();
    root = null;
    views = [];
  },

  /** Constructs, attaches, lays out and records the controls. */
  build(): void {
    views = Array.from({ length: COUNT }, (_, index) => {
      const row = Math.floor(index / KINDS.length);
      return KINDS[index % KINDS.length](`Item ${row}`, row);
    });
    root = new TestRoot({ width: 1600, height: 20_000, contentView: new FlowLayout({ gap: 8, children: views }) });
  },

  /** Shows a light theme, and makes the one to switch to. That is new, so nothing has been kept for it. */
  prepareSwitch(change: ThemeChange): void {
    root!.theme = Theme.fromSeed(SEEDS[0], { dark: false });
    root!.settle();
    nextTheme = Theme.fromSeed(SEEDS[change === 'seed' ? 1 : 0], { dark: change === 'dark' });
  },

  switchTheme(): void {
    root!.theme = nextTheme;
    root!.flush();
  },

  /** Throws unless the last frame recorded as many views as there are controls. Gives each one's box and primary color. */
  describe(): string[] {
    const { recorded } = root!.stats;
    if (recorded < COUNT) throw new Error(`The last frame recorded ${recorded} views, for ${COUNT} controls.`);
    return views.map(({ left, top, width, height, resolvedTheme }) =>
      [left, top, width, height, resolvedTheme.resolve('primary').toString()].join(' '),
    );
  },
};

declare global {
  var controls: typeof jobs;
}

globalThis.controls = jobs;

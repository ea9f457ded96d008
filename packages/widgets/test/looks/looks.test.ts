import type { Color } from '@chromaview/colors';
import { Theme, type ColorRole, type ThemeOptions, type View } from '@chromaview/core';
import { TestRoot } from '@chromaview/core/testing';
import {
  Button,
  CheckBox,
  EditText,
  FlowLayout,
  NumberField,
  RadioButton,
  SeekBar,
  SegmentedGroup,
  Spinner,
  Switch,
  TabLayout,
  ToggleButton,
  type ControlSize,
} from '@chromaview/widgets';
import { desktopLook } from '@chromaview/widgets/desktop';
import { pixelLook } from '@chromaview/widgets/pixel';
import { wcagContrast } from 'culori';
import { describe, expect, test } from 'vitest';
import { BUILT_IN_KEYS, definitions } from '../../../core/src/theme/style-definition.ts';
import { SECTIONS } from './page/sheets/index.ts';
import { Stage } from './page/stage.ts';

/** `height` is that of every control, at either size. Tabs are `tabRise` higher. */
const LOOKS: { name: string; look: ThemeOptions; height: Record<ControlSize, number>; tabRise: number }[] = [
  { name: 'desktopLook', look: desktopLook, height: { default: 24, compact: 24 }, tabRise: 0 },
  { name: 'pixelLook', look: pixelLook, height: { default: 40, compact: 32 }, tabRise: 4 },
];

const MODES: Record<string, ThemeOptions> = {
  light: { dark: false },
  dark: { dark: true },
  'high contrast': { highContrast: true },
  'forced colors': { forcedColors: true },
  'another density': { density: 'compact' },
};
const SEEDS = ['#0d99ff', 'lime', 'yellow', 'red', 'magenta', 'gray'];
const SURFACES: ColorRole[] = [
  'surface',
  'surfaceDim',
  'surfaceBright',
  'surfaceContainerLowest',
  'surfaceContainerLow',
  'surfaceContainer',
  'surfaceContainerHigh',
  'surfaceContainerHighest',
];

const CONTROLS: Record<string, (size: ControlSize) => View> = {
  Button: (size) => new Button({ size, text: 'Go' }),
  ToggleButton: (size) => new ToggleButton({ size, text: 'Go' }),
  CheckBox: (size) => new CheckBox({ size, text: 'On' }),
  RadioButton: (size) => new RadioButton({ size, text: 'On' }),
  Switch: (size) => new Switch({ size, text: 'On' }),
  SegmentedGroup: (size) => new SegmentedGroup({ size, options: ['A', 'B'] }),
  TabLayout: (size) => new TabLayout({ size, tabs: ['A', 'B'] }),
  SeekBar: (size) => new SeekBar({ size }),
  EditText: (size) => new EditText({ size }),
  NumberField: (size) => new NumberField({ size }),
  Spinner: (size) => new Spinner({ size, options: ['A'] }),
};

class TestStage extends Stage {
  declare readonly root: TestRoot;

  override wait(...spans: number[]): void {
    for (const span of spans) this.root.advance(span);
  }
}

function contrast(a: Color, b: Color): number {
  const [first, second] = [a, b].map((color) => {
    const [red, green, blue] = color.coords('srgb');
    return { mode: 'rgb', r: red, g: green, b: blue } as const;
  });
  return wcagContrast(first, second);
}

/** The pairs of a text's role and its ground's that fall short of 4.5:1 with any seed, in light or dark. */
function weakPairs(look: ThemeOptions, pairsFor: (isDark: boolean) => [ColorRole, ColorRole][]): string[] {
  return SEEDS.flatMap((seed) =>
    [false, true].flatMap((dark) => {
      const { colors } = Theme.fromSeed(seed, { ...look, dark, gamut: 'SRGB' });
      return pairsFor(dark)
        .filter(([text, ground]) => !(contrast(colors[text], colors[ground]) >= 4.5))
        .map(([text, ground]) => `${text} on ${ground}, ${seed}, ${dark ? 'dark' : 'light'}`);
    }),
  );
}

describe.for(LOOKS)('$name', ({ look, height, tabRise }) => {
  test('styles every built-in key, or its base', () => {
    const isStyled = (key?: string): boolean =>
      key !== undefined && (key in look.styles! || isStyled(definitions.get(key)?.base?.key));
    expect(BUILT_IN_KEYS.filter((key) => !isStyled(key))).toEqual([]);
  });

  test.for(Object.keys(MODES))('draws every sheet with no error: %s', { timeout: 60_000 }, (mode) => {
    const theme = Theme.fromSeed('teal', look).with(MODES[mode]);
    const errors: string[] = [];
    for (const shot of Object.values(SECTIONS).flat()) {
      const root = new TestRoot({ width: shot.size[0], height: shot.size[1], theme });
      root.on('error', (error) => errors.push(`${shot.name}: ${String(error)}`));
      const { views, act } = shot.create();
      const stage = new TestStage(root);
      root.contentView = new FlowLayout({ padding: 8, gap: 8, children: Object.values(views) });
      stage.wait(32);
      act?.(stage);
      stage.wait(shot.after ?? 700);
      root.contentView = null;
    }
    expect(errors).toEqual([]);
  });

  test.for(['default', 'compact'] as const)('gives all controls one height at the size %s', (size) => {
    const root = new TestRoot({ theme: Theme.fromSeed('teal', look) });
    const names = Object.keys(CONTROLS);
    const children = names.map((name) => CONTROLS[name](size));
    root.contentView = new FlowLayout({ children });
    root.flush();
    expect(names.map((name, at) => [name, children[at].height])).toEqual(
      names.map((name) => [name, height[size] + (name === 'TabLayout' ? tabRise : 0)]),
    );
  });

  test('keeps 4.5:1 for text on every surface', () => {
    const texts: ColorRole[] = ['onSurface', 'onSurfaceVariant', 'primary', 'error'];
    const pairs = texts.flatMap((text) => SURFACES.map((ground): [ColorRole, ColorRole] => [text, ground]));
    pairs.push(['inverseOnSurface', 'inverseSurface'], ['inversePrimary', 'inverseSurface']);
    expect(weakPairs(look, () => pairs)).toEqual([]);
  });
});

test('desktopLook keeps 4.5:1 on a selected row, and on its deep fills in the dark', () => {
  const weak = weakPairs(desktopLook, (isDark) => [
    ['onSurface', 'primaryContainer'],
    ['onSurfaceVariant', 'primaryContainer'],
    ['onSurface', 'errorContainer'],
    isDark ? ['onSurface', 'inversePrimary'] : ['onPrimary', 'primary'],
  ]);
  expect(weak).toEqual([]);
});

test('pixelLook keeps 4.5:1 on its wooden keys', () => {
  expect(weakPairs(pixelLook, () => [['onSecondaryContainer', 'secondaryContainer']])).toEqual([]);
});

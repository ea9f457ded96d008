// This page is also built against the release, so it and all that it imports may use only released API.

import { Theme } from '@chromaview/core';
import { drawSheet, type Sheet, type SheetOptions } from './draw-sheet.ts';
import { SECTIONS, type SectionName } from './sheets/index.ts';

const MODES = {
  light: {},
  dark: { theme: Theme.default.with({ dark: true }) },
  'high contrast': { theme: Theme.default.with({ highContrast: true }) },
  'forced colors': { theme: Theme.default.with({ forcedColors: true }) },
  'right to left': { layoutDirection: 'rtl' },
  'large type': { theme: Theme.default.with({ fontScale: 1.4, shape: { small: 2, medium: 3, full: 6 } }) },
} satisfies Record<string, SheetOptions>;

export type Mode = keyof typeof MODES;

declare global {
  var drawSection: (section: SectionName, mode: Mode) => Promise<Sheet>;
}

globalThis.drawSection = (section, mode) => drawSheet(SECTIONS[section], MODES[mode]);

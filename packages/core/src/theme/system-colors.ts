import { Color, type ColorLike } from '@chromaview/colors';
import { requireColor } from '../graphics/color-input.ts';
import { SYSTEM_COLOR_NAMES, type SystemColorName } from './color-roles.ts';

/** The user's forced palette, by CSS system color name. */
export type SystemColors = Readonly<Partial<Record<SystemColorName, ColorLike>>>;
export type ForcedPalette = Readonly<Record<SystemColorName, Color>>;

const LIGHT = { Canvas: '#fff', CanvasText: '#000', Highlight: '#37006e', HighlightText: '#fff', LinkText: '#00009f' };
const DARK = { Canvas: '#000', CanvasText: '#fff', Highlight: '#1aebff', HighlightText: '#000', LinkText: '#ff0' };

/** Fills in what `given` lacks, and makes every color opaque: Chromium's `Highlight` is translucent. */
export function readForcedPalette(given: SystemColors, dark: boolean): ForcedPalette {
  const read = (name: SystemColorName): Color => requireColor(name, given[name] ?? (dark ? DARK : LIGHT)[name]);
  const canvas = read('Canvas').withAlpha(1);
  const entries = SYSTEM_COLOR_NAMES.map((name) => {
    const color = read(name);
    return [name, color.alpha === 1 ? color : canvas.mix(color.withAlpha(1), color.alpha, { space: 'srgb' })];
  });
  return Object.fromEntries(entries) as Record<SystemColorName, Color>;
}

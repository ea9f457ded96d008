import { ColorSpace, type Color, type ColorNotation, type Rgb } from '@chromaview/colors';
import type { MenuEntry } from '@chromaview/widgets';
import type { App } from '../app.ts';
import { count } from '../kit/words.ts';

export const NOTATION_LABELS: Readonly<Record<ColorNotation, string>> = {
  hex: 'Hex',
  rgb: 'RGB',
  hsl: 'HSL',
  hwb: 'HWB',
  oklch: 'OKLCH',
  oklab: 'Oklab',
  lch: 'LCH',
  lab: 'Lab',
  srgb: 'sRGB',
  'srgb-linear': 'Linear sRGB',
  'display-p3': 'Display P3',
  'display-p3-linear': 'Linear P3',
  'a98-rgb': 'Adobe RGB',
  'prophoto-rgb': 'ProPhoto',
  rec2020: 'Rec. 2020',
  'xyz-d50': 'XYZ D50',
  'xyz-d65': 'XYZ D65',
};

const SRGB_ONLY: readonly ColorNotation[] = ['hex', 'rgb', 'hsl', 'hwb'];

/** The notations that hold only sRGB get the nearest color of the same hue. */
function write(color: Color, notation: ColorNotation): string {
  const held = SRGB_ONLY.includes(notation) && !color.inGamut() ? color.toGamut() : color;
  return notation === 'hex' ? held.toHex() : held.toCss({ notation, precision: 4 });
}

/** Copies the selected colors, one on a line: in a notation, or else each as it is written. */
export function copySelection({ editor, messages }: App, notation?: ColorNotation): void {
  const lines = editor.selection.swatches.map(({ color }) => (notation ? write(color, notation) : color.toCss()));
  if (lines.length > 0)
    void messages.copy(lines.join('\n'), lines.length > 1 ? count(lines.length, 'color') : lines[0]);
}

/** An item for each notation, which shows the text that it copies. */
export function copyItems(app: App): MenuEntry[] {
  const { active, size } = app.editor.selection;
  if (!active) return [];
  return (Object.keys(NOTATION_LABELS) as ColorNotation[]).map((notation) => {
    const text = size > 1 ? NOTATION_LABELS[notation] : write(active.color, notation);
    const isMapped = SRGB_ONLY.includes(notation) && (size > 1 || !active.color.inGamut());
    return { text: isMapped ? `${text}, fitted to sRGB` : text, run: () => copySelection(app, notation) };
  });
}

/** Every named RGB space, the usual ones first, and the profiles that were opened. */
export function rgbSpaces({ display }: App): Rgb[] {
  const named = ColorSpace.names.map((name) => ColorSpace.get(name)).filter((space) => space.model === 'RGB') as Rgb[];
  return [...new Set([...display.spaces, ...named])];
}

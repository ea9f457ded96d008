import { ColorSpace, type Color, type ColorNotation, type Rgb } from '@chromaview/colors';
import type { MenuEntry } from '@chromaview/widgets';
import { holdsOnlySrgb, inNotation, spaceLabel } from '../../model/index.ts';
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

/** Past this many colors, finding the shortest text of each would hold up the page. */
const MAX_SHORTENED = 2000;

function write(color: Color, notation: ColorNotation, display: Rgb): string {
  if (notation === 'hex') return inNotation(color, 'hex').toHex();
  return (holdsOnlySrgb(notation) ? inNotation(color, notation) : color).toShortCss(notation, display);
}

/** Copies the selected colors, one on a line: in a notation, or else each as it is written. */
export function copySelection({ editor, display, messages }: App, notation?: ColorNotation): void {
  editor.commitDraft();
  const { swatches } = editor.selection;
  const lines = swatches.map(({ color }) => {
    if (!notation) return color.toCss();
    if (notation === 'hex' || swatches.length <= MAX_SHORTENED) return write(color, notation, display.target);
    return inNotation(color, notation).toCss({ precision: 9 });
  });
  if (lines.length > 0)
    void messages.copy(lines.join('\n'), lines.length > 1 ? count(lines.length, 'color') : lines[0]);
}

/** An item for each notation, which shows the text that it copies. */
export function copyItems(app: App): MenuEntry[] {
  const { active, size } = app.editor.selection;
  if (!active) return [];
  return (Object.keys(NOTATION_LABELS) as ColorNotation[]).map((notation) => {
    const text = size > 1 ? NOTATION_LABELS[notation] : write(active.color, notation, app.display.target);
    const isMapped = holdsOnlySrgb(notation) && (size > 1 || !active.color.inGamut());
    return { text: isMapped ? `${text}, fitted to sRGB` : text, run: () => copySelection(app, notation) };
  });
}

/** Converts the selection, and says so if that has changed how any color looks. */
export async function convertSelection({ editor, messages }: App, target: ColorNotation | Rgb): Promise<void> {
  const before = editor.commitDraft();
  const isNotation = typeof target === 'string';
  const limit = isNotation ? holdsOnlySrgb(target) && ColorSpace.get('SRGB') : target.isGray && target;
  const changed = limit ? editor.selection.swatches.filter(({ color }) => !color.inGamut(limit)).length : 0;
  await editor.convert(target);
  if (changed === 0 || editor.document === before) return;
  const [gamut, holder] = isNotation ? ['sRGB', NOTATION_LABELS[target]] : ['gray', spaceLabel(target)];
  messages.say(`Fitted ${count(changed, 'color')} into ${gamut}, which is all that ${holder} holds.`);
}

/** Every named RGB space, the usual ones first, and the profiles that were opened. */
export function rgbSpaces({ display }: App): Rgb[] {
  const named = ColorSpace.names.map((name) => ColorSpace.get(name)).filter((space) => space.model === 'RGB') as Rgb[];
  return [...new Set([...display.spaces, ...named])];
}

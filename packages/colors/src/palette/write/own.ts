import { ColorCodec } from '../color-codec.ts';
import { OWN_FORMAT, OWN_VERSION } from '../own-format.ts';
import { jsonText } from './json-text.ts';
import { hasCssSpace, type Losses, type Source } from './losses.ts';

/** Chromaview's own JSON, a swatch to a line. */
export function writeOwn({ name, swatches }: Source, losses: Losses): string {
  const codec = new ColorCodec();
  const rows = swatches.map((swatch) => {
    const color = codec.encode(swatch.color);
    if (color[0] === 'xyz-d65' && !hasCssSpace(swatch.color)) {
      losses.add('Colors in spaces that are defined by functions were written as XYZ', swatch);
    }
    return { name: swatch.name ?? undefined, group: swatch.group ?? undefined, color };
  });
  const list = (items: readonly unknown[]): string =>
    `[${items.map((item) => `\n    ${jsonText(item)}`).join(',')}\n  ]`;
  const members = [`"format": "${OWN_FORMAT}"`, `"version": ${OWN_VERSION}`];
  if (name !== null) members.push(`"name": ${jsonText(name)}`);
  if (codec.spaces.length > 0) members.push(`"spaces": ${list(codec.spaces)}`);
  members.push(`"swatches": ${list(rows)}`);
  return `{\n  ${members.join(',\n  ')}\n}\n`;
}

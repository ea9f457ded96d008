import { ColorCodec } from '../color-codec.ts';
import { PaletteError } from '../error.ts';
import { checkCount } from '../limits.ts';
import { OWN_VERSION } from '../own-format.ts';
import type { Palette } from '../types.ts';
import { PaletteBuilder } from './builder.ts';
import { asArray, asObject, describeJson, type JsonNode, toPlain } from './json-tree.ts';
import { attempt, parseColor } from './values.ts';

/** Reads Chromaview's own JSON. */
export function readOwn(root: JsonNode): Palette {
  const version = root.get('version');
  if (version !== OWN_VERSION && version !== String(OWN_VERSION)) {
    const message = `The file has version ${describeJson(version)}, and this release reads version ${OWN_VERSION}.`;
    throw new PaletteError('version', `${message} Open it with a newer release.`, root.lineOf('version'));
  }
  const swatches = asArray(root.get('swatches'));
  if (!swatches) {
    const message = `"swatches" must be an array, not ${describeJson(root.get('swatches'))}.`;
    throw new PaletteError('malformed', message, root.lineOf('swatches') ?? 1);
  }
  checkCount(swatches.values.length, root.lineOf('swatches') ?? 1);

  const codec = readSpaces(root);
  const palette = new PaletteBuilder();
  palette.name = textOf(root, 'name');
  for (const [index, value] of swatches.values.entries()) {
    const swatch = asObject(value);
    const json = swatch ? swatch.get('color') : value;
    const color = typeof json === 'string' ? parseColor(json.trim()) : attempt(() => codec.decode(toPlain(json)));
    palette.add(textOf(swatch, 'name'), textOf(swatch, 'group'), color, swatches.lines[index]);
  }
  return palette.build('chromaview');
}

function textOf(node: JsonNode | undefined, key: string): string | null {
  const value = node?.get(key);
  return typeof value === 'string' || typeof value === 'number' ? String(value) || null : null;
}

function readSpaces(root: JsonNode): ColorCodec {
  try {
    return new ColorCodec(toPlain(root.get('spaces')));
  } catch (error) {
    const cause = (error as Error).message.slice(0, 200);
    throw new PaletteError('malformed', `"spaces" is damaged. ${cause}`, root.lineOf('spaces'));
  }
}

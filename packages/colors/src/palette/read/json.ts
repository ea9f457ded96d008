import { PaletteError } from '../error.ts';
import { OWN_FORMAT } from '../own-format.ts';
import type { Palette } from '../types.ts';
import { JsonNode, parseJson } from './json-tree.ts';
import { readOwn } from './own.ts';
import { readTokens } from './tokens.ts';

/** Reads Chromaview's own JSON, design tokens, a Material theme, or any other JSON that has colors. */
export function readJson(text: string): Palette {
  const root = parseJson(text);
  if (!(root instanceof JsonNode)) throw new PaletteError('unknown-format', 'The JSON is no object or array.', 1);
  return root.get('format') === OWN_FORMAT ? readOwn(root) : readTokens(root);
}

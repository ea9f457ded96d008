import { PaletteError } from '../error.ts';
import { OWN_FORMAT } from '../own-format.ts';
import type { Palette } from '../types.ts';
import { JsonNode, parseJson } from './json-tree.ts';
import { readOwn } from './own.ts';
import { readTokens } from './tokens.ts';

/** Reads Chromaview's own JSON, design tokens, a Material theme, or any other JSON that has colors. */
export function readJson(text: string): Palette {
  const root = parseJson(withPlainSpaces(text));
  if (!(root instanceof JsonNode)) throw new PaletteError('unknown-format', 'The JSON is no object or array.', 1);
  return root.get('format') === OWN_FORMAT ? readOwn(root) : readTokens(root);
}

/** Code copied from a web page has no-break spaces. Those inside strings belong to names, and stay. */
function withPlainSpaces(text: string): string {
  if (!text.includes('\u00a0')) return text;
  let isInString = false;
  return text.replace(/\\.|["\n\u00a0]/g, (mark) => {
    if (mark === '"') isInString = !isInString;
    if (mark === '\n') isInString = false;
    return mark === '\u00a0' && !isInString ? ' ' : mark;
  });
}

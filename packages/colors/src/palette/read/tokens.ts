import { Color } from '../../color/color.ts';
import { TOKEN_EXTENSION } from '../annotation.ts';
import { quote } from '../error.ts';
import type { Palette, PaletteFormat } from '../types.ts';
import { Failure, PaletteBuilder } from './builder.ts';
import { asObject, type Json, JsonNode } from './json-tree.ts';
import { type Token, TokenTree } from './token-tree.ts';
import { type Resolved, TokenValues } from './token-values.ts';
import { looksLikeColor } from './values.ts';

/** Reads design tokens, Tokens Studio, a Material theme or plain JSON. A name is a dotted path, and a group its parent. */
export function readTokens(root: JsonNode): Palette {
  const palette = new PaletteBuilder();
  const tree = new TokenTree(root, palette);
  const values = new TokenValues(root, tree, palette);
  palette.name = extensionText(root, 'name', null);
  for (const token of tree.tokens) {
    const mayBeColor = token.type === null || token.type === 'color';
    const resolved = mayBeColor ? values.resolve(token) : null;
    if (resolved && isMeantAsColor(token, resolved)) {
      const name = extensionText(token.node, 'name', token.label === undefined ? token.path : token.label);
      const color = resolved instanceof Failure ? resolved : resolved.color;
      palette.add(name, extensionText(token.node, 'group', token.group), color, token.line);
    } else if (holdsColor(token.value)) {
      palette.warn(
        'composite',
        `${quote(token.path)} is not a color token, so the color in it was not read.`,
        token.line,
      );
    }
  }
  return palette.build(formatOf(tree, root));
}

function formatOf(tree: TokenTree, root: JsonNode): PaletteFormat {
  if (tree.isStudio) return 'tokens-studio';
  if (tree.hasStandardTokens || root.get('$type') !== undefined) return 'tokens';
  return tree.isMaterial ? 'material' : 'json';
}

function isMeantAsColor(token: Token, resolved: Resolved | Failure): boolean {
  if (token.type === 'color') return true;
  if (resolved instanceof Failure) {
    const { value } = token;
    return typeof value !== 'string' || /^(?:\{[^{}]*\}|\$\S+)$/.test(value.trim()) || looksLikeColor(value);
  }
  if (resolved.type !== null) return resolved.type === 'color';
  if (resolved.color instanceof Color) return true;
  const { value } = resolved;
  return typeof value === 'string' ? looksLikeColor(value) : asObject(value)?.get('colorSpace') !== undefined;
}

/** Whether a shadow, a border or a gradient has a color of its own, and not only aliases. */
function holdsColor(value: Json): boolean {
  if (value instanceof JsonNode) return value.get('colorSpace') !== undefined || value.values.some(holdsColor);
  return typeof value === 'string' && /#[\da-f]{3}|\b(?:rgb|hsl)a?\(\s*\d/i.test(value);
}

function extensionText(node: JsonNode | null, key: string, otherwise: string | null): string | null {
  const value = asObject(asObject(node?.get('$extensions'))?.get(TOKEN_EXTENSION))?.get(key);
  return typeof value === 'string' || value === null ? value : otherwise;
}

import { checkCount, PathBudget } from '../limits.ts';
import type { PaletteBuilder } from './builder.ts';
import { asObject, type Json, JsonNode } from './json-tree.ts';
import { Color } from '../../color/color.ts';
import { looksLikeColor, parseColor } from './values.ts';

/** A design token, or a plain JSON value that may be a color. */
export interface Token {
  /** The keys that lead to it, joined by dots. */
  readonly path: string;
  readonly group: string | null;
  /** The top-level key, which in Tokens Studio is a set that aliases leave out. */
  readonly set: string | null;
  /** Its own or its nearest group's, in lower case. */
  readonly type: string | null;
  readonly value: Json;
  /** Null for a plain value. */
  readonly node: JsonNode | null;
  /** The name to show, where that is not the path. */
  readonly label?: string | null;
  readonly line: number;
}

type Place = Pick<Token, 'set' | 'type'> & { readonly path: string | null };

/** The parts of a Material theme in which every value is a color. */
const MATERIAL_COLORS = new Set(['seed', 'coreColors', 'schemes', 'palettes']);
/** Keys whose value is prose, even when it reads "red" or begins with a hash sign. */
const PROSE_KEY = /^(?:name|title|label|description|comment|id|type)$/i;

/** Finds the tokens of a JSON file, in file order. */
export class TokenTree {
  readonly tokens: Token[] = [];
  readonly isMaterial: boolean;
  /** Whether any token is written with `$value`. */
  hasStandardTokens = false;
  /** Whether the file has Tokens Studio's `value` and `type`, or its lists of sets. */
  isStudio: boolean;
  readonly #palette: PaletteBuilder;
  readonly #paths = new PathBudget();
  #sureColors = 0;

  constructor(root: JsonNode, palette: PaletteBuilder) {
    this.#palette = palette;
    const has = (key: string): boolean => root.get(key) !== undefined;
    this.isMaterial = has('schemes') && (has('seed') || has('coreColors') || has('palettes'));
    this.isStudio = has('$themes') || has('$metadata');
    if (has('$value')) this.#visit(root, 'color', { path: null, set: null, type: null }, root.lines[0]);
    else this.#visitGroup(root, { path: null, set: null, type: null });
  }

  #visitGroup(node: JsonNode, place: Place): void {
    const inner = { ...place, type: typeOf(node.get('$type')) ?? place.type };
    for (const [index, value] of node.values.entries()) {
      const key = node.keys?.[index] ?? String(index);
      const line = node.lines[index];
      if (key === '$extends') this.#palette.warn('extends', 'Colors inherited by $extends are not repeated.', line);
      if (key.startsWith('$') && key !== '$root' && !isToken(value) && !isColorText(key, value)) continue;
      this.#visit(value, key, inner, line, node.keys === null && place.path === null);
    }
  }

  #visit(value: Json, key: string, place: Place, line: number, isUnnamed = false): void {
    const isMaterialColor = this.isMaterial && MATERIAL_COLORS.has(place.set ?? key);
    if (!(value instanceof JsonNode) && !isMaterialColor && !isColorText(key, value, place.type)) return;
    const path = this.#paths.join(place.path, '.', key, line);
    const common = { path, group: place.path, set: place.set, line };
    if (!(value instanceof JsonNode)) {
      return this.#add({ ...common, type: 'color', value, node: null, label: isUnnamed ? null : undefined });
    }

    const name = value.get('name');
    const label = typeof name === 'string' ? name : undefined;
    if (isToken(value)) {
      const isStandard = value.get('$value') !== undefined || value.get('$ref') !== undefined;
      const ownType = typeOf(value.get('$type') ?? value.get('type'));
      this.hasStandardTokens ||= isStandard;
      this.isStudio ||= !isStandard && ownType !== null;
      const content = value.get(isStandard ? '$value' : 'value');
      const token = { ...common, type: ownType ?? place.type, value: content === undefined ? value : content };
      this.#add({ ...token, node: value, label: /^\d+$/.test(key) && !isStandard ? label : undefined });
      return this.#visitNestedTokens(value, { path, set: place.set ?? key, type: token.type });
    }
    // A record such as { "name": "Brand", "color": "#0a84ff" }, as in Material's extended colors.
    const colors = label === undefined ? [] : value.values.filter((item, i) => isColorText(value.keys![i], item));
    const isRecord = colors.length === 1 && !value.values.some((item) => item instanceof JsonNode);
    if (isRecord) return this.#add({ ...common, type: 'color', value: colors[0], node: null, label });
    if (
      typeOf(value.get('$type') ?? value.get('type')) === 'color' &&
      value.keys?.every((member) => /^\$?(?:type|desc)/.test(member))
    ) {
      return this.#add({ ...common, type: 'color', value: null, node: value });
    }
    this.#visitGroup(value, { path, set: place.set ?? key, type: place.type });
  }

  /** The standard forbids tokens inside a token, but generated files have them. */
  #visitNestedTokens(node: JsonNode, place: Place): void {
    for (const [index, key] of node.keys!.entries()) {
      const value = node.values[index];
      const isMetadata = /^(?:\$|value$|original$|attributes$)/.test(key);
      if (!isMetadata && asObject(value)) this.#visit(value, key, place, node.lines[index]);
    }
  }

  #add(token: Token): void {
    const isSure = token.type === 'color' || (typeof token.value === 'string' && looksLikeColor(token.value));
    if (isSure) checkCount(++this.#sureColors, token.line);
    this.tokens.push(token);
  }
}

/** Types are typed by hand, so only their letters count. */
function typeOf(value: Json | undefined): string | null {
  const letters = typeof value === 'string' ? value.normalize('NFKC').toLowerCase().replace(/\P{L}/gu, '') : '';
  return letters === 'colour' ? 'color' : letters || null;
}

function isToken(value: Json): boolean {
  const node = asObject(value);
  if (!node) return false;
  if (node.get('$value') !== undefined || typeof node.get('$ref') === 'string') return true;
  const content = node.get('value');
  if (content === undefined) return false;
  if (typeof node.get('type') === 'string') return true;
  // Without a type, "value" may be one name among others in a plain map of colors.
  const isOnlyColor = !node.values.some((item, i) => item !== content && isColorText(node.keys![i], item));
  return !(content instanceof JsonNode) && isOnlyColor;
}

function isColorText(key: string, value: Json, type: string | null = null): boolean {
  if (typeof value !== 'string') return false;
  const text = value.trim();
  if (PROSE_KEY.test(key.replace('$', ''))) return /^#[\da-f]{6}$/i.test(text) && !/name|description/i.test(key);
  if (looksLikeColor(text)) return !text.startsWith('#/');
  return !key.startsWith('$') && ((type === 'color' && text.startsWith('{')) || parseColor(text) instanceof Color);
}

import { Color } from '../../color/color.ts';
import { quote } from '../error.ts';
import { TOKEN_SPACES } from '../token-spaces.ts';
import { AliasResolver, type Evaluation } from './aliases.ts';
import { Failure, type PaletteBuilder } from './builder.ts';
import { asArray, asObject, describeJson, type Json, JsonNode } from './json-tree.ts';
import type { Token, TokenTree } from './token-tree.ts';
import { attempt, MAX_COLOR_LENGTH, parseColor, srgbColor } from './values.ts';

/** A token's value with its aliases followed. */
export interface Resolved {
  readonly value: Json;
  readonly color: Color | Failure;
  /** The type of the nearest token on the way that has one. */
  readonly type: string | null;
}

type Step = Evaluation<Token, Resolved>;
type ColorStep = Generator<Token, Color | Failure, Resolved | Failure>;

/** Longer text is not copied into the values that refer to it, or each step of a chain could double it. */
const MAX_SUBSTITUTED_LENGTH = 160;
const WHOLE_ALIAS = /^(?:\{([^{}]*)\}|\$([^\s{}]+))$/;
const MODIFIER_SPACES = { lch: 'lch', srgb: 'srgb', p3: 'display-p3', hsl: 'hsl' } as const;

/** Works out the values of a file's tokens: `{aliases}`, `$ref` pointers, color objects and Tokens Studio's modifiers. */
export class TokenValues {
  readonly #resolver = new AliasResolver<Token, Resolved>((token) => this.#evaluateToken(token));
  readonly #byPath = new Map<string, Token>();
  readonly #byPathInSet = new Map<string, { token: Token; isShared: boolean }>();
  /** Tokens by their object, and stand-ins for the other objects, or the paths of the values, that pointers lead to. */
  readonly #byNode = new Map<JsonNode | string, Token>();
  readonly #root: JsonNode;
  readonly #palette: PaletteBuilder;

  constructor(root: JsonNode, tree: TokenTree, palette: PaletteBuilder) {
    this.#root = root;
    this.#palette = palette;
    for (const token of tree.tokens) {
      this.#byPath.set(token.path, token);
      if (token.node) this.#byNode.set(token.node, token);
      if (!tree.isStudio || token.set === null) continue;
      const path = token.path.slice(token.set.length + 1);
      const known = this.#byPathInSet.get(path);
      if (known) known.isShared = true;
      else this.#byPathInSet.set(path, { token, isShared: false });
    }
  }

  resolve(token: Token): Resolved | Failure {
    return this.#resolver.resolve(token);
  }

  *#evaluateToken(token: Token): Step {
    const resolved = yield* this.#evaluate(token.value, token);
    if (resolved instanceof Failure) return resolved;
    const studio = asObject(asObject(token.node?.get('$extensions'))?.get('studio.tokens'));
    const modifier = asObject(studio?.get('modify'));
    const color =
      modifier && resolved.color instanceof Color
        ? yield* this.#modify(resolved.color, modifier, token)
        : resolved.color;
    return { value: resolved.value, color, type: token.type ?? resolved.type };
  }

  *#evaluate(value: Json, from: Token): Step {
    if (typeof value === 'string') return yield* this.#evaluateText(value.trim(), from);
    const node = asObject(value);
    const pointer = node?.get('$ref');
    if (typeof pointer === 'string') return yield* this.#followPointer(pointer, from);
    const color =
      node?.get('components') !== undefined || node?.get('hex') !== undefined
        ? yield* this.#colorObject(node, from)
        : new Failure(`Its value is ${describeJson(value)}, which is not a color.`);
    return { value, color, type: null };
  }

  *#evaluateText(source: string, from: Token): Step {
    const alias = WHOLE_ALIAS.exec(source);
    if (alias) return yield* this.#followAlias(alias[1] ?? alias[2], from);
    let text = '';
    for (const [index, part] of source.split(/\{([^{}]*)\}/).entries()) {
      if (text.length > MAX_COLOR_LENGTH) break;
      const found = index % 2 === 0 ? null : yield* this.#followAlias(part, from);
      if (found instanceof Failure) return found;
      text += found ? substitution(found) : part;
    }
    return { value: text, color: parseTokenColor(text), type: null };
  }

  *#followAlias(alias: string, from: Token): Step {
    const path = alias.trim();
    const target = this.#find(path, from) ?? this.#find(path.replace(/\.\$?value$/, ''), from);
    return target ? yield target : missing(path);
  }

  #find(path: string, from: Token): Token | undefined {
    const inSets = this.#byPathInSet.get(path);
    const near = (inSets && this.#byPath.get(`${from.set}.${path}`)) ?? this.#byPath.get(path);
    if (near) return near;
    if (inSets?.isShared && from.type === 'color') {
      const choice = `The one in ${quote(inSets.token.set ?? '')} was used.`;
      this.#palette.warn('sets', `${quote(path)} is in more than one token set. ${choice}`, from.line);
    }
    return inSets?.token ?? this.#byPath.get(`${path}.$root`);
  }

  *#followPointer(pointer: string, from: Token): Step {
    const keys = pointer.startsWith('#/') ? pointer.slice(2).split('/').map(unescapePointer) : null;
    let value: Json | undefined = keys ? this.#root : undefined;
    for (const key of keys ?? []) value = value instanceof JsonNode ? value.get(key) : undefined;
    if (value === undefined) return missing(pointer);
    // Going through the resolver, even for a bare value, keeps a circle of pointers from recursing.
    const parent = keys?.at(-1) === '$value' ? this.#nodeAt(keys.slice(0, -1)) : undefined;
    const node = parent ?? (value instanceof JsonNode ? value : JSON.stringify(keys));
    const target = this.#byNode.get(node) ?? { ...from, type: null, node: null, value };
    this.#byNode.set(node, target);
    return yield target;
  }

  #nodeAt(keys: readonly string[]): JsonNode {
    return keys.reduce((node, key) => node.get(key) as JsonNode, this.#root);
  }

  /** A member of a color object or a modifier, which may itself be a reference. */
  *#member(value: Json | undefined, from: Token): Generator<Token, Json | undefined | Failure, Resolved | Failure> {
    const isReference = typeof value === 'string' ? value.includes('{') : asObject(value)?.get('$ref') !== undefined;
    if (!isReference) return value;
    const found = yield* this.#evaluate(value!, from);
    if (found instanceof Failure) return found;
    return typeof found.value === 'string' ? found.value.slice(0, MAX_SUBSTITUTED_LENGTH) : found.value;
  }

  *#colorObject(node: JsonNode, from: Token): ColorStep {
    const list = yield* this.#member(node.get('components'), from);
    if (list instanceof Failure) return list;
    const members: (Json | undefined)[] = [];
    for (const value of [node.get('colorSpace'), node.get('alpha'), ...(asArray(list)?.values.slice(0, 4) ?? [])]) {
      const member = yield* this.#member(value, from);
      if (member instanceof Failure) return member;
      members.push(member);
    }
    const [space, opacity = 1, ...components] = members;
    const alpha = toNumber(opacity);
    if (!(alpha >= 0 && alpha <= 1)) return new Failure(`Its alpha is ${describeJson(opacity)}, not from 0 to 1.`);

    const notation = TOKEN_SPACES.find((name) => typeof space === 'string' && name === space.toLowerCase());
    const hex = node.get('hex');
    if (!notation || list === undefined) {
      const cause = notation ? 'It has no components.' : `Its color space, ${describeJson(space)}, is unknown.`;
      const fallback = typeof hex === 'string' ? parseColor(hex) : null;
      if (!(fallback instanceof Color)) return new Failure(cause);
      this.#palette.warn('hex', `${quote(from.path)} was read from its hex fallback. ${cause}`, from.line);
      return fallback.withAlpha(fallback.alpha * alpha);
    }
    const [a, b, c] = components.map((value) =>
      typeof value === 'string' && /^none$/i.test(value) ? null : toNumber(value),
    );
    if (components.length !== 3 || [a, b, c].some(Number.isNaN)) {
      return new Failure('Its components are not three numbers or "none".');
    }
    const isPlainSrgb = notation === 'srgb' && a !== null && b !== null && c !== null;
    return attempt(() => (isPlainSrgb ? srgbColor([a, b, c], alpha) : Color.fromCoords(notation, [a, b, c], alpha)));
  }

  *#modify(color: Color, modifier: JsonNode, from: Token): ColorStep {
    const [kind, space] = [modifier.get('type'), modifier.get('space')];
    const value = yield* this.#member(modifier.get('value'), from);
    if (value instanceof Failure) return value;
    const amount = toNumber(value);
    if (!(amount >= 0 && amount <= 1)) return new Failure(`Its modifier is ${describeJson(value)}, not from 0 to 1.`);
    if (kind === 'alpha') return color.withAlpha(amount);

    const toward = kind === 'mix' ? modifier.get('color') : kind === 'lighten' ? '#fff' : kind === 'darken' && '#000';
    if (!toward) return new Failure(`Its modifier, ${describeJson(kind)}, is unknown or incomplete.`);
    const other = yield* this.#evaluate(toward, from);
    const end = other instanceof Failure ? other : other.color;
    if (end instanceof Failure) return end;
    const notice = 'was worked out as a CSS mix, and may differ a little from what Tokens Studio shows.';
    this.#palette.warn('modifier', `The modifier of ${quote(from.path)} ${notice}`, from.line);
    const notation = Object.entries(MODIFIER_SPACES).find(([name]) => name === space)?.[1] ?? 'srgb';
    return attempt(() => color.mix(end, amount, { space: notation }));
  }
}

function missing(reference: string): Failure {
  return new Failure(`It refers to ${quote(reference)}, which this file does not define.`);
}

function unescapePointer(key: string): string {
  return key.replaceAll('%20', ' ').replaceAll('~1', '/').replaceAll('~0', '~');
}

function toNumber(value: Json | undefined): number {
  if (typeof value === 'string' && value.trim() !== '') return Number(value);
  return typeof value === 'number' ? value : NaN;
}

function substitution({ value, color }: Resolved): string {
  if (color instanceof Color) return color.toCss();
  const text = value instanceof JsonNode ? '…' : String(value);
  return text.length <= MAX_SUBSTITUTED_LENGTH ? text : '…';
}

/** CSS, or Tokens Studio's way to give a color an alpha: `rgba(#000, 0.3)`. */
function parseTokenColor(text: string): Color | Failure {
  const plain = parseColor(text);
  if (plain instanceof Color || text.length > MAX_COLOR_LENGTH) return plain;
  const [, base, digits, percent] = /^rgba?\((.+), ?([\d.]+)(%?) ?\)$/i.exec(text.replace(/\s+/g, ' ')) ?? [];
  const color = base ? parseColor(base.trim()) : plain;
  const alpha = Number(digits) / (percent ? 100 : 1);
  return color instanceof Color && alpha <= 1 ? color.withAlpha(alpha) : plain;
}

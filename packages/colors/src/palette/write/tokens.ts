import { getNotation } from '../../color/notations.ts';
import { TOKEN_EXTENSION } from '../annotation.ts';
import { writtenCoords } from '../color-codec.ts';
import { TOKEN_SPACES } from '../token-spaces.ts';
import type { Swatch } from '../types.ts';
import { UniqueNames } from './identifiers.ts';
import { jsonText } from './json-text.ts';
import { hasCssSpace, type Losses, type Source } from './losses.ts';

/** These keep a file well inside what `readPalette` takes. */
const MAX_DEPTH = 32;
const MAX_KEY_LENGTH = 200;

/** A group that is being written. Members are text, because an object would put keys such as "50" first. */
interface Level {
  readonly wanted: string;
  readonly key: string;
  readonly keys: UniqueNames;
  readonly members: string[];
}

/** Design tokens in the 2025.10 format. Names and groups that a path cannot spell are kept under `$extensions`. */
export function writeTokens({ name, swatches }: Source, losses: Losses): string {
  const root: Level = { wanted: '', key: '', keys: new UniqueNames(), members: ['"$type": "color"'] };
  if (name !== null) root.members.push(`"$extensions": ${jsonText({ [TOKEN_EXTENSION]: { name } })}`);
  const open: Level[] = [];
  const innermost = (): Level => open.at(-1) ?? root;
  const closeTo = (depth: number): void => {
    while (open.length > depth) {
      const level = open.pop()!;
      innermost().members.push(`${jsonText(level.key)}: ${objectText(level, open.length + 1)}`);
    }
  };

  for (const [index, swatch] of swatches.entries()) {
    const claim = (wanted: string): string => {
      const key = innermost().keys.claim(wanted, '-');
      if (key !== wanted) losses.add('Repeated token names were numbered', swatch);
      return key;
    };
    const parents = pathOf(swatch, index);
    const leaf = parents.pop()!;
    const firstOther = open.findIndex((level, depth) => level.wanted !== parents[depth]);
    if (firstOther >= 0) closeTo(firstOther);
    for (const wanted of parents.slice(open.length)) {
      open.push({ wanted, key: claim(wanted), keys: new UniqueNames(), members: [] });
    }
    const key = claim(leaf);
    const group = open.length > 0 ? open.map((level) => level.key).join('.') : null;
    const kept = {
      name: swatch.name === (group === null ? key : `${group}.${key}`) ? undefined : swatch.name,
      group: swatch.group === group ? undefined : swatch.group,
    };
    const $extensions = kept.name === undefined && kept.group === undefined ? undefined : { [TOKEN_EXTENSION]: kept };
    const token = { $type: 'color', $value: colorObject(swatch, losses), $extensions };
    innermost().members.push(`${jsonText(key)}: ${jsonText(token)}`);
  }
  closeTo(0);
  return `${objectText(root, 0)}\n`;
}

function objectText({ members }: Level, depth: number): string {
  const indent = '  '.repeat(depth);
  return `{\n${indent}  ${members.join(`,\n${indent}  `)}\n${indent}}`;
}

/** A name that is already a dotted path stays one. Any other goes under its group. */
function pathOf({ name, group }: Swatch, index: number): string[] {
  const isPath = name !== null && group !== null && name.startsWith(`${group}.`);
  const leaf = isPath ? name.slice(group.length + 1) : (name?.replace(/^--/, '') ?? '');
  const parents = group?.split('.', MAX_DEPTH).map((key) => toKey(key) || 'group') ?? [];
  return [...parents, leaf === '$root' && group !== null ? leaf : toKey(leaf) || `color-${index + 1}`];
}

/** A key may not begin with a dollar sign, or hold a dot or a brace. */
function toKey(text: string): string {
  return text
    .slice(0, MAX_KEY_LENGTH)
    .replace(/[.{}\p{Cc}\p{Cs}]+/gu, '-')
    .replace(/^[\s$]+/, '')
    .trim();
}

function colorObject(swatch: Swatch, losses: Losses): object {
  let { color } = swatch;
  if (color.notation === 'hex' || color.notation === 'rgb') color = color.toNotation('srgb');
  if (!hasCssSpace(color) || !TOKEN_SPACES.includes(color.notation)) {
    losses.add('Colors in spaces that design tokens cannot name were written as XYZ', swatch);
    color = color.toNotation('xyz-d65');
  }
  const { roles, space } = getNotation(color.notation);
  if (roles[1] === 'colorfulness' && color.coords()[1] < 0) color = color.toNotation('srgb');
  if (space.model === 'RGB' && color.components.some((value) => value < -1e-6 || value > 1 + 1e-6)) {
    losses.add('Other tools may clip colors that lie outside their own space', swatch);
  }
  return {
    colorSpace: color.notation,
    components: writtenCoords(color).map((value) => value ?? 'none'),
    alpha: color.alpha === 1 ? undefined : color.alpha,
    hex: color.toGamut().withAlpha(1).toHex(),
  };
}

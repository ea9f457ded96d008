import { calc } from '@csstools/css-calc';
import { color as readColorNode, SyntaxFlag } from '@csstools/css-color-parser';
import {
  isFunctionNode,
  isTokenNode,
  isWhiteSpaceOrCommentNode,
  parseListOfComponentValues,
  type ComponentValue,
  type FunctionNode,
} from '@csstools/css-parser-algorithms';
import { isTokenComma, isTokenIdent, isTokenPercentage, tokenize } from '@csstools/css-tokenizer';
import { clamp } from '../support/math.ts';
import { formatExactly } from './css-format.ts';
import { HUE_METHODS, mix, type MixOptions } from './mix.ts';
import { coordsIn, getNotation, locate, NOTATION_NAMES, type ColorNotation, type Written } from './notations.ts';

export interface Parsed extends Written {
  /** The text itself, if it is a keyword, hex digits or one function of plain numbers. */
  readonly literal: string | null;
}

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const LITERAL = /^\s*(?:#?\w+|[a-z]+\((?!\s*(?:from|in)\b)[\w\s.,%/+-]*\))\s*$/i;

/** Nested colors are evaluated recursively; real ones come nowhere near this length. */
const MAX_LENGTH = 4096;

/** The size to which an infinite `calc()` is cut. It is past every gamut, and its powers stay finite. */
const HUGE = 1e15;

function parseHex(text: string): Parsed {
  const width = text.length > 5 ? 2 : 1;
  const byte = (i: number): number =>
    parseInt(text.slice(1 + i * width, 1 + (i + 1) * width), 16) * (width === 1 ? 17 : 1);
  const alpha = text.length === 1 + 4 * width ? byte(3) / 255 : 1;
  return { notation: 'hex', coords: [byte(0), byte(1), byte(2)], alpha, literal: text };
}

function significant(nodes: ComponentValue[]): ComponentValue[] {
  return nodes.filter((node) => !isWhiteSpaceOrCommentNode(node));
}

function parseNode(css: string): ComponentValue | null {
  const nodes = significant(parseListOfComponentValues(tokenize({ css })));
  return nodes.length === 1 ? nodes[0] : null;
}

function keywordOf(node: ComponentValue | undefined): string | null {
  return isTokenNode(node) && isTokenIdent(node.value) ? node.value[4].value.toLowerCase() : null;
}

/** Evaluates a color with the library alone. */
function readPlain(node: ComponentValue | null): Written | null {
  const data = node && readColorNode(node);
  if (!data || typeof data.alpha !== 'number') return null;
  const name: string = data.colorNotation;
  const isKeyword = data.syntaxFlags.has(SyntaxFlag.ColorKeyword) && !isFunctionNode(node);
  const notation = (isKeyword ? 'hex' : name) as ColorNotation;
  const scale = notation === 'rgb' || notation === 'hex' ? 255 : 1;
  const [a, b, c] = data.channels.map((channel) => {
    if (Number.isNaN(channel)) return null;
    // The library divides by 255; multiplying back may be off in the last digit.
    return clamp(scale === 1 ? channel : Number((channel * scale).toPrecision(15)), -HUGE, HUGE);
  });
  return { notation, coords: [a, b, c], alpha: Number.isNaN(data.alpha) ? null : clamp(data.alpha, 0, 1) };
}

/**
 * The library gives Rec. 2020 a pure 2.4 gamma, where browsers use the curve of the standard. So the origin is
 * evaluated here, and handed over in a form that the library need not convert to or from that space.
 */
function readRelative(name: string, [originNode, ...rest]: ComponentValue[]): Written | null {
  let origin = originNode ? evaluate(originNode) : null;
  if (!origin) return null;
  const wantsRec2020 = name === 'color' && keywordOf(rest[0]) === 'rec2020';
  if (name !== 'alpha' && wantsRec2020 !== (origin.notation === 'rec2020')) {
    const notation = wantsRec2020 ? 'rec2020' : 'xyz-d65';
    origin = { ...origin, notation, coords: coordsIn(locate(origin), notation) };
  }
  return readPlain(parseNode(`${name}(from ${formatExactly(origin)} ${rest.join(' ')})`));
}

function readMixMethod(nodes: ComponentValue[]): MixOptions | null {
  const [, name, method, hueKeyword] = nodes.map(keywordOf);
  const space = name === 'xyz' ? 'xyz-d65' : NOTATION_NAMES.find((known) => known === name);
  if (!space || space === 'hex' || space === 'rgb') return null;
  if (nodes.length === 2) return { space };
  const hue = HUE_METHODS.find((known) => known === method);
  const isValid = hue && nodes.length === 4 && hueKeyword === 'hue' && getNotation(space).roles.includes('hue');
  return isValid ? { space, hue } : null;
}

/** A percentage as a share of 1, or null if the node is not a valid one. Only a calculated one is clamped. */
function readShare(node: ComponentValue): number | null {
  const isCalculated = isFunctionNode(node);
  const result = isCalculated
    ? parseNode(calc(node.toString(), { censorIntoStandardRepresentableValues: true }))
    : node;
  if (!isTokenNode(result) || !isTokenPercentage(result.value)) return null;
  const share = result.value[4].value / 100;
  return isCalculated || (share >= 0 && share <= 1) ? clamp(share, 0, 1) : null;
}

interface MixItem {
  readonly color: Written;
  readonly share: number | null;
}

function readMixItem(nodes: ComponentValue[]): MixItem | null {
  if (nodes.length !== 1 && nodes.length !== 2) return null;
  const shareAt = nodes.length === 2 ? nodes.findIndex((node) => readShare(node) !== null) : 1;
  const color = shareAt < 0 ? null : evaluate(nodes[1 - shareAt]);
  return color && { color, share: nodes.length === 2 ? readShare(nodes[shareAt]) : null };
}

/** Evaluated here, so that `color-mix()` and `Color.mix` are one implementation. */
function readMix(node: FunctionNode): Written | null {
  const groups: ComponentValue[][] = [[]];
  for (const part of significant(node.value)) {
    if (isTokenNode(part) && isTokenComma(part.value)) groups.push([]);
    else groups[groups.length - 1].push(part);
  }
  const options = keywordOf(groups[0][0]) === 'in' ? readMixMethod(groups.shift() ?? []) : {};
  const items = groups.map(readMixItem);
  if (!options || items.length === 0 || !items.every((item) => item !== null)) return null;

  const given = items.reduce((sum, item) => sum + (item.share ?? 0), 0);
  const omitted = items.filter((item) => item.share === null).length;
  let result = items[0].color;
  let total = 0;
  for (const [i, item] of items.entries()) {
    const share = item.share ?? Math.max(0, 1 - given) / omitted;
    total += share;
    if (i > 0) result = mix(result, item.color, total > 0 ? share / total : 0.5, options);
  }
  if (items.length === 1) result = mix(result, result, 0, { space: options.space });
  return total < 1 - 1e-12 ? { ...result, alpha: (result.alpha ?? 1) * total } : result;
}

function evaluate(node: ComponentValue): Written | null {
  if (!isFunctionNode(node)) return readPlain(node);
  const name = node.getName().toLowerCase();
  if (name === 'color-mix') return readMix(node);
  const [first, ...rest] = significant(node.value);
  if (keywordOf(first) === 'from') return readRelative(name, rest);
  const color = readPlain(node);
  if (color?.notation !== 'rgb') return color;
  // CSS clamps the channels of an absolute rgb(); the library does so only in the syntax with commas.
  const [r, g, b] = color.coords.map((value) => value && clamp(value, 0, 255));
  return { ...color, coords: [r, g, b] };
}

/** Null if the text is not a color, or needs a page to be one (`currentcolor`, `var()`, system colors). */
export function parseCss(text: string): Parsed | null {
  if (HEX.test(text)) return parseHex(text);
  if (text.length > MAX_LENGTH) return null;
  let color: Written | null;
  try {
    const node = parseNode(text);
    color = node && evaluate(node);
  } catch {
    // The library throws on some malformed text, such as brackets nested past its limit.
    return null;
  }
  return color && { ...color, literal: LITERAL.test(text) && !/e\+?\d{3}/i.test(text) ? text : null };
}

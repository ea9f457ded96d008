import { Color } from '../../color/color.ts';
import { quote } from '../error.ts';
import type { Palette } from '../types.ts';
import { AliasResolver, type Evaluation } from './aliases.ts';
import { Failure, PaletteBuilder } from './builder.ts';
import { type CssValue, type Declaration, DeclarationScanner, type Scope } from './css-declarations.ts';
import { MAX_COLOR_LENGTH, looksLikeColor, parseColor } from './values.ts';

/** A value with its references filled in. */
interface Computed {
  text: string;
  color: Color | Failure;
}

/** Longer text is not copied into the values that refer to it, or each step of a chain could double it. */
const MAX_SUBSTITUTED_LENGTH = 160;
const BARE_CHANNELS = /^[\d.]+(?:deg|%)?(?:,? |,)[\d.]+%?(?:,? |,)[\d.]+%?(?: ?\/ ?[\d.]+%?)?$/;
const CSS_WIDE_KEYWORD = /^(?:initial|inherit|unset|revert(?:-layer)?)$/i;

/** Reads the custom properties whose value is a color. Every declaration is a swatch, also when it repeats a name. */
export function readCss(text: string): Palette {
  const palette = new PaletteBuilder();
  // Code copied from a web page has no-break spaces, which CSS would take as part of a name.
  const { declarations, usesTailwindTheme } = new DeclarationScanner(text.replaceAll('\u00a0', ' '), palette);
  const firstByName = new Map<string, Declaration>();
  for (const declaration of declarations) {
    if (!firstByName.has(declaration.name)) firstByName.set(declaration.name, declaration);
  }

  function lookUp(name: string, from: Scope): Declaration | undefined {
    for (let scope: Scope | null = from; scope; scope = scope.parent) {
      const found = scope.properties.get(name);
      if (found) return found;
    }
    return firstByName.get(name);
  }

  function* compute(value: CssValue, scope: Scope): Evaluation<Declaration, Computed> {
    let text = '';
    for (const part of value) {
      if (typeof part === 'string') {
        text += part;
        continue;
      }
      const target = lookUp(part.name, scope);
      let found = target
        ? yield target
        : new Failure(`It refers to ${quote(part.name)}, which this file does not define.`);
      const isUnset = found instanceof Failure || CSS_WIDE_KEYWORD.test(found.text);
      if (isUnset && part.fallback) found = yield* compute(part.fallback, scope);
      if (found instanceof Failure || value.length === 1) return found;
      if (text.length <= MAX_COLOR_LENGTH) text += substitution(found);
    }
    return { text, color: parseColor(text) };
  }

  const resolver = new AliasResolver<Declaration, Computed>(({ value, scope }) => compute(value, scope));
  for (const declaration of declarations) {
    const { name, swatchName, group, line } = declaration;
    const result = resolver.resolve(declaration);
    if (result instanceof Failure) {
      if (mayBeColor(declaration.value)) palette.add(swatchName, group, result, line);
    } else if (result.color instanceof Color || isMeantAsColor(name, result.text)) {
      palette.add(swatchName, group, result.color, line);
    } else if (result.text.length <= MAX_SUBSTITUTED_LENGTH && BARE_CHANNELS.test(result.text)) {
      const advice = 'If they are a color, put them inside rgb() or hsl().';
      palette.warn('channels', `${quote(name)} holds the bare numbers ${quote(result.text)}. ${advice}`, line);
    }
  }
  return palette.build(usesTailwindTheme ? 'tailwind' : 'css');
}

function substitution({ text, color }: Computed): string {
  if (text.length <= MAX_SUBSTITUTED_LENGTH) return text;
  return color instanceof Color ? color.toCss() : '…';
}

/** Of a value that could not be filled in: a lone reference may be anything, `0 1px var(--x)` is no color. */
function mayBeColor([first, ...rest]: CssValue): boolean {
  return typeof first === 'string' ? looksLikeColor(first) : rest.length === 0;
}

function isMeantAsColor(name: string, text: string): boolean {
  if (looksLikeColor(text) || /^currentcolor$/i.test(text)) return true;
  return /^--color-(?!scheme)|-color$/i.test(name) && /^\w{1,32}$/.test(text) && !CSS_WIDE_KEYWORD.test(text);
}

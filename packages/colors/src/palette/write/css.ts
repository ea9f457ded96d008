import { FALLBACK_COMMENT } from '../annotation.ts';
import { annotatedLines, identifiersOf } from './identifiers.ts';
import { hasCssSpace, type Losses, type Source } from './losses.ts';

const CUSTOM_PROPERTY = /^--[\p{L}\p{M}\p{N}_-]+$/u;
/** What browsers read before CSS Color 4. */
const LEGACY_COLOR = /^(?:#|rgba?\(|hsla?\(|[a-z]+$)/;
const NO_WIDE_COLOR = '@supports not ((color: oklch(0 0 0)) and (color: color(display-p3 0 0 0)))';

/** Custom properties on `:root`, then their sRGB values for browsers that know no wider color. */
export function writeCss(source: Source, losses: Losses): string {
  const { identifiers, values, lines } = declare(source, '--', losses);
  const fallbacks = source.swatches.flatMap(({ color }, index) =>
    LEGACY_COLOR.test(values[index]) ? [] : `    ${identifiers[index]}: ${color.toGamut().toHex()};`,
  );
  const main = [':root {', ...lines, '}', ''].join('\n');
  if (fallbacks.length === 0) return main;
  return [main, `${NO_WIDE_COLOR} {`, `  /* ${FALLBACK_COMMENT} */`, '  :root {', ...fallbacks, '  }', '}', ''].join(
    '\n',
  );
}

/** A Tailwind 4 theme. Every browser that Tailwind 4 supports reads wide colors, so there are no fallbacks. */
export function writeTailwind(source: Source, losses: Losses): string {
  return ['@theme {', ...declare(source, '--color-', losses).lines, '}', ''].join('\n');
}

function declare(source: Source, prefix: string, losses: Losses): Record<'identifiers' | 'values' | 'lines', string[]> {
  const identifiers = identifiersOf(
    source.swatches,
    {
      separator: '-',
      isValid: (name) => name.startsWith(prefix) && name !== prefix && CUSTOM_PROPERTY.test(name),
      join(words) {
        const identifier = `--${words.join('-')}`;
        if (identifier.startsWith(prefix) && !/^\d/.test(words[0])) return identifier;
        return `--color-${words.join('-')}`;
      },
    },
    losses,
  );
  const values: string[] = [];
  const lines = annotatedLines(source, identifiers, {
    indent: '  ',
    comment: (text) => `/* ${text} */`,
    entry(swatch, identifier) {
      if (!hasCssSpace(swatch.color)) losses.add('Colors in spaces that CSS cannot name were written as XYZ', swatch);
      const value = swatch.color.toCss();
      values.push(value);
      return `${identifier}: ${value};`;
    },
  });
  return { identifiers, values, lines };
}

import { annotatedLines, identifiersOf, type IdentifierRules } from './identifiers.ts';
import { type Losses, type Source, toBytes, toHexDigits } from './losses.ts';

/** A resource's name becomes a field of the class `R`, so it cannot be one of these. */
const JAVA_KEYWORDS = new Set(
  (
    'abstract assert boolean break byte case catch char class const continue default do double else enum extends ' +
    'false final finally float for goto if implements import instanceof int interface long native new null package ' +
    'private protected public return short static strictfp super switch synchronized this throw throws transient ' +
    'true try void volatile while'
  ).split(' '),
);

const RESOURCE_NAMES: IdentifierRules = {
  separator: '_',
  isValid: (name) => /^[a-z]\w*$/i.test(name) && !JAVA_KEYWORDS.has(name),
  join(words) {
    const ascii = words.map((word) => word.normalize('NFKD').replace(/\W/g, '')).filter(Boolean);
    return (RESOURCE_NAMES.isValid(ascii.join('_')) ? ascii : ['color', ...ascii]).join('_');
  },
};

/** An Android colors.xml. */
export function writeAndroid(source: Source, losses: Losses): string {
  const lines = annotatedLines(source, identifiersOf(source.swatches, RESOURCE_NAMES, losses), {
    indent: '    ',
    comment: (text) => `<!-- ${text} -->`,
    entry(swatch, identifier) {
      const [r, g, b, alpha] = toBytes(swatch, losses);
      const digits = toHexDigits(alpha === 255 ? [r, g, b] : [alpha, r, g, b]).toUpperCase();
      return `<color name="${identifier}">#${digits}</color>`;
    },
  });
  return ['<?xml version="1.0" encoding="utf-8"?>', '<resources>', ...lines, '</resources>', ''].join('\n');
}

import { describeValue, requireFinite, requireInRange, requirePositive } from '../support/checks.ts';

/** Describes a `Font`. */
export interface FontOptions {
  /** A CSS `font-family` list, such as `'Inter, sans-serif'`. By default the system's interface font. */
  readonly family?: string;
  /** In CSS pixels; 14 by default. */
  readonly size?: number;
  /** From 1 to 1000; 400 is regular and 700 bold. */
  readonly weight?: number;
  /** False by default. */
  readonly italic?: boolean;
  /** Added after each character, in CSS pixels. */
  readonly letterSpacing?: number;
}

/** How far a font reaches above and below its baseline, in CSS pixels. Both are positive. */
export interface FontMetrics {
  /** Above the baseline. */
  readonly ascent: number;
  /** Below the baseline. */
  readonly descent: number;
}

/** The source of text sizes. Layout reads nothing else, so it runs without a browser. */
export interface TextMeasurer {
  /** The advance of `text` on one line, letter spacing included, in CSS pixels. */
  measure(text: string, font: Font): number;
  /** The ascent and descent of a font, whatever the text. */
  metrics(font: Font): FontMetrics;
}

const DEFAULT_FAMILY = 'system-ui, sans-serif';
const FAMILY_NAME = /"[^"]*"|'[^']*'|[^,\s][^,]*/g;
const QUOTED = /^("[^"\\\n]*"|'[^'\\\n]*')$/;
const IDENTIFIER = /^-?[a-z_][\w-]*$/i;
const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert|revert-layer|default)$/i;

/** An immutable description of a typeface at a size. The browser finds the face and shapes the text. */
export class Font {
  /** A CSS `font-family` list. */
  readonly family: string;
  /** In CSS pixels. */
  readonly size: number;
  /** From 1 to 1000; 400 is regular and 700 bold. */
  readonly weight: number;
  /** Whether the face is italic. */
  readonly italic: boolean;
  /** Added after each character, in CSS pixels. */
  readonly letterSpacing: number;
  /** The value for the CSS `font` shorthand, which has no place for `letterSpacing`. */
  readonly css: string;
  /** The same for fonts that are equal and different for all others, for use in caches. */
  readonly key: string;

  constructor({ family = DEFAULT_FAMILY, size = 14, weight = 400, italic, letterSpacing = 0 }: FontOptions = {}) {
    this.family = family;
    this.size = requirePositive('size', size);
    this.weight = requireInRange('weight', weight, 1, 1000);
    this.italic = Boolean(italic);
    this.letterSpacing = requireFinite('letterSpacing', letterSpacing);
    this.css = `${italic ? 'italic ' : ''}${weight} ${size}px ${familyToCss(family)}`;
    this.key = `${letterSpacing} ${this.css}`;
    Object.freeze(this);
  }

  /** A font like this one but for `changes`; this one if they change nothing. */
  with(changes: FontOptions): Font {
    const font = new Font({
      family: changes.family ?? this.family,
      size: changes.size ?? this.size,
      weight: changes.weight ?? this.weight,
      italic: changes.italic ?? this.italic,
      letterSpacing: changes.letterSpacing ?? this.letterSpacing,
    });
    return font.equals(this) ? this : font;
  }

  /** Whether both describe the same face, size and spacing. */
  equals(other: Font): boolean {
    return this.key === other.key;
  }
}

/** Quotes the names that need it ("Source Sans 3"): a canvas silently keeps its last font when it cannot parse one. */
function familyToCss(family: string): string {
  const names = typeof family === 'string' ? family.match(FAMILY_NAME) : null;
  if (!names) {
    throw new TypeError(`family must be a list of font names such as "Inter, serif", got ${describeValue(family)}.`);
  }
  return names
    .map((name) => name.trim())
    .map((name) => (needsQuotes(name) ? JSON.stringify(name) : name))
    .join(', ');
}

function needsQuotes(name: string): boolean {
  return !QUOTED.test(name) && (!IDENTIFIER.test(name) || CSS_WIDE_KEYWORD.test(name));
}

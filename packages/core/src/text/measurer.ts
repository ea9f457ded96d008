import type { Font, FontMetrics, TextMeasurer } from '../graphics/font.ts';

/** A measurer that remembers its answers. */
export interface CachingTextMeasurer extends TextMeasurer {
  /** Forgets them. Call it when a web font has arrived, then lay the text out again. */
  reset(): void;
}

interface FontEntry {
  readonly widths: Map<string, number>;
  metrics?: FontMetrics;
}

/** Bounds the cache to about a megabyte. When it is full it starts again, which costs less than tracking age. */
const MAX_CACHED_WIDTHS = 10_000;

class PlatformMeasurer implements CachingTextMeasurer {
  readonly #fonts = new Map<string, FontEntry>();
  #count = 0;
  #context: OffscreenCanvasRenderingContext2D | null | undefined;
  #contextFont = '';

  measure(text: string, font: Font): number {
    const { widths } = this.#entryFor(font);
    let width = widths.get(text);
    if (width === undefined) {
      width = this.#contextFor(font)?.measureText(text).width ?? estimateWidth(text, font);
      widths.set(text, width);
      this.#count++;
    }
    return width;
  }

  metrics(font: Font): FontMetrics {
    const entry = this.#entryFor(font);
    if (!entry.metrics) {
      const measured = this.#contextFor(font)?.measureText('x');
      entry.metrics = Object.freeze({
        ascent: measured?.fontBoundingBoxAscent ?? Math.round(font.size * 0.95),
        descent: measured?.fontBoundingBoxDescent ?? Math.round(font.size * 0.25),
      });
    }
    return entry.metrics;
  }

  reset(): void {
    this.#fonts.clear();
    this.#count = 0;
    // A context may keep the fallback face that it chose while the font was loading.
    this.#context = undefined;
    this.#contextFont = '';
  }

  #entryFor(font: Font): FontEntry {
    if (this.#count >= MAX_CACHED_WIDTHS) {
      this.#fonts.clear();
      this.#count = 0;
    }
    let entry = this.#fonts.get(font.key);
    if (!entry) {
      this.#fonts.set(font.key, (entry = { widths: new Map() }));
      this.#count++;
    }
    return entry;
  }

  #contextFor(font: Font): OffscreenCanvasRenderingContext2D | null {
    if (this.#context === undefined) {
      this.#context = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');
    }
    if (this.#context && this.#contextFont !== font.key) {
      this.#contextFont = font.key;
      this.#context.font = font.css;
      this.#context.letterSpacing = `${font.letterSpacing}px`;
    }
    return this.#context;
  }
}

const ZERO_WIDTH = /[\p{M}\p{Cf}\p{Emoji_Modifier}]/u;
const FULL_WIDTH = /[\u2e80-\ud7ff\uf900-\ufaff\uff00-\uff60\p{Emoji_Presentation}\p{Ideographic}]/u;

function estimateWidth(text: string, font: Font): number {
  let width = 0;
  for (const char of text) {
    if (!ZERO_WIDTH.test(char)) width += font.size * (FULL_WIDTH.test(char) ? 1 : 0.5) + font.letterSpacing;
  }
  return width;
}

/**
 * Measures with the browser's own shaper. Where there is no `OffscreenCanvas`, as in Node, it estimates: half the font
 * size for a character, and all of it for an ideograph or an emoji.
 */
export const defaultTextMeasurer: CachingTextMeasurer = /* @__PURE__ */ new PlatformMeasurer();

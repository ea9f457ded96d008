import { Color, type Rgb } from '@chromaview/colors';

const CHROMA_SEARCH_STEPS = 10;
const LIGHTNESS_CORRECTIONS = 4;

/**
 * One Oklch hue from black (tone 0) to white (tone 100). A tone is CIE L*, which fixes luminance, so the contrast
 * between two tones is the same for every hue.
 */
export class TonalPalette {
  readonly #hue: number;
  readonly #chroma: number;
  readonly #gamut: Rgb;
  readonly #tones = new Map<number, Color>();

  /** `chroma` is that of the middle tones, as far as `gamut` allows. */
  constructor(hue: number, chroma: number, gamut: Rgb) {
    this.#hue = ((hue % 360) + 360) % 360;
    this.#chroma = chroma;
    this.#gamut = gamut;
  }

  tone(tone: number): Color {
    let color = this.#tones.get(tone);
    if (!color) this.#tones.set(tone, (color = this.#solve(tone)));
    return color;
  }

  #solve(tone: number): Color {
    if (tone === 0 || tone === 100) return Color.fromRgb(tone === 0 ? 0 : 0xffffff);
    const luminance = tone > 8 ? ((tone + 16) / 116) ** 3 : (tone * 27) / 24389;
    const chroma = Math.min(this.#chroma, chromaCeiling(tone));
    // Exact for a gray, whose luminance is the cube of its Oklab lightness, and close enough to correct for the rest.
    let lightness = Math.cbrt(luminance);
    let color = this.#fit(lightness, chroma);
    for (let step = 0; step < LIGHTNESS_CORRECTIONS && Math.abs(color.luminance / luminance - 1) > 1e-3; step++) {
      lightness *= Math.cbrt(luminance / color.luminance);
      color = this.#fit(lightness, chroma);
    }
    return color;
  }

  /** The color with as much of `chroma` as the gamut holds. */
  #fit(lightness: number, chroma: number): Color {
    const wanted = Color.oklch(lightness, chroma, this.#hue);
    if (wanted.inGamut(this.#gamut)) return wanted;
    let inside = 0;
    for (let step = 0, outside = chroma; step < CHROMA_SEARCH_STEPS; step++) {
      const middle = (inside + outside) / 2;
      if (Color.oklch(lightness, middle, this.#hue).inGamut(this.#gamut)) inside = middle;
      else outside = middle;
    }
    return Color.oklch(lightness, inside, this.#hue);
  }
}

/** Greens and yellows have room for neon at light tones, where blues are pastel. This keeps every hue as calm. */
function chromaCeiling(tone: number): number {
  return Math.min(0.05 + tone * 0.004, 0.015 + (100 - tone) * 0.0052);
}

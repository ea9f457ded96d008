// Conversions to and from the notations with a hue. Hues are in degrees; the percentages of HSL and HWB on 0..100.
import { clamp, RADIANS_PER_DEGREE, wrapHue, type Triple } from '../support/math.ts';

export function toPolar([l, a, b]: Readonly<Triple>): Triple {
  return [l, Math.sqrt(a * a + b * b), wrapHue(Math.atan2(b, a) / RADIANS_PER_DEGREE)];
}

export function fromPolar([l, chroma, hue]: Readonly<Triple>): Triple {
  return [l, chroma * Math.cos(hue * RADIANS_PER_DEGREE) + 0, chroma * Math.sin(hue * RADIANS_PER_DEGREE) + 0];
}

function hueOf([r, g, b]: Readonly<Triple>, max: number, min: number): number {
  if (max === min) return 0;
  const spread = max - min;
  return wrapHue(60 * (max === r ? (g - b) / spread : max === g ? 2 + (b - r) / spread : 4 + (r - g) / spread));
}

/** The color of a hue whose lowest channel is `min` and whose highest is `max`. */
function spanHue(hue: number, min: number, max: number): Triple {
  const channel = (peak: number): number => {
    const share = clamp(Math.abs(wrapHue(hue - peak) - 180) / 60 - 1, 0, 1);
    return share === 1 ? max : min + (max - min) * share;
  };
  return [channel(0), channel(120), channel(240)];
}

export function rgbToHsl(rgb: Readonly<Triple>): Triple {
  const [max, min] = [Math.max(...rgb), Math.min(...rgb)];
  const lightness = (max + min) / 2;
  const room = Math.min(lightness, 1 - lightness);
  const saturation = Math.abs(room) < 1e-14 ? 0 : (max - lightness) / room;
  // Far outside sRGB the saturation comes out negative, which is the opposite hue.
  return [wrapHue(hueOf(rgb, max, min) + (saturation < 0 ? 180 : 0)), Math.abs(saturation) * 100, lightness * 100];
}

export function hslToRgb([hue, saturation, lightness]: Readonly<Triple>): Triple {
  const reach = (saturation / 100) * Math.min(lightness, 100 - lightness);
  return spanHue(hue, (lightness - reach) / 100, (lightness + reach) / 100);
}

export function rgbToHwb(rgb: Readonly<Triple>): Triple {
  const [max, min] = [Math.max(...rgb), Math.min(...rgb)];
  return [hueOf(rgb, max, min), min * 100, (1 - max) * 100];
}

export function hwbToRgb([hue, white, black]: Readonly<Triple>): Triple {
  if (white + black < 100) return spanHue(hue, white / 100, (100 - black) / 100);
  const gray = white / (white + black);
  return [gray, gray, gray];
}

import { ColorSpace } from '@chromaview/colors';
import type { View } from '@chromaview/core';
import { ChannelSlider, ChromaPlane, ColorPicker, ColorSwatch, HueRing } from '@chromaview/widgets';
import { column, row } from '../props.ts';

/** ColorPicker */
export function picker(): View {
  return column(new ColorPicker({ color: 'oklch(0.7 0.16 190)', showAlpha: true }));
}

/** ColorSwatch */
export function swatches(): View {
  const gamut = ColorSpace.get('SRGB');
  const colors = ['tomato', 'oklch(0.6 0.2 260 / 50%)', 'color(display-p3 0 1 0.4)'];
  return row(...colors.map((color) => new ColorSwatch({ color, gamut, label: color })));
}

/** ChannelSlider */
export function channels(): View {
  const color = 'oklch(0.7 0.14 30)';
  return column(
    new ChannelSlider({ color, model: 'oklch', channel: 1 }),
    new ChannelSlider({ color, model: ColorSpace.get('DISPLAY_P3'), channel: 2 }),
    new ChannelSlider({ color, channel: 'alpha' }),
  );
}

/** HueRing and ChromaPlane */
export function ringAndPlane(): View {
  const color = 'oklch(0.65 0.18 300)';
  const ring = new HueRing({ color, layoutParams: { width: 150, height: 150 } });
  const plane = new ChromaPlane({ color, layoutParams: { width: 220, height: 150 } });
  ring.on('change', (next) => (plane.color = next));
  plane.on('change', (next) => (ring.color = next));
  return row(ring, plane);
}

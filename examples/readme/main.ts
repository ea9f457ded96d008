import { Color, ColorSpace } from '@chromaview/colors';
import { mount, ShapeDrawable, View } from '@chromaview/core';
import { Button, LinearLayout, SeekBar } from '@chromaview/widgets';

const shape = new ShapeDrawable({ color: 'oklch(0.7 0.2 150)', cornerRadius: 16 });
const root = await mount(document.querySelector('#app')!);
root.contentView = new LinearLayout({
  orientation: 'vertical',
  padding: 24,
  gap: 16,
  children: [
    new View({ background: shape, layoutParams: { width: 200, height: 120 } }),
    new SeekBar({ label: 'Hue', max: 360, value: 150, onChange: (hue) => (shape.color = Color.oklch(0.7, 0.2, hue)) }),
    new Button({ text: 'Proof in sRGB', onClick: () => (root.display = ColorSpace.get('SRGB')) }),
  ],
});

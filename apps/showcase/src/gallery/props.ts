// What the demos are furnished with.
import { Color, ColorInfo, ColorSpace } from '@chromaview/colors';
import { Image, ShapeDrawable, View, type Drawable, type LayoutParams } from '@chromaview/core';
import { FlowLayout, LinearLayout, TextView } from '@chromaview/widgets';

export function row(...children: View[]): View {
  const layoutParams = { width: 'match_parent' } as const;
  return new FlowLayout({ gap: 12, gravity: 'center_vertical', clipChildren: false, layoutParams, children });
}

/** Its children are as wide as it is. */
export function column(...children: View[]): View {
  for (const child of children) child.layoutParams = { ...child.layoutParams, width: 'match_parent' };
  const layoutParams = { width: 'match_parent' } as const;
  return new LinearLayout({ orientation: 'vertical', gap: 12, clipChildren: false, layoutParams, children });
}

/** A labeled box, to show where a layout puts it. */
export function tile(text: string, layoutParams: LayoutParams = {}): TextView {
  return new TextView({
    text,
    layoutParams,
    textStyle: 'labelLarge',
    textColor: 'onSecondaryContainer',
    textAlign: 'center',
    verticalAlign: 'center',
    padding: { horizontal: 16, vertical: 10 },
    background: new ShapeDrawable({ color: 'secondaryContainer', cornerRadius: 'small' }),
  });
}

export function outline(): Drawable {
  return new ShapeDrawable({ cornerRadius: 'medium', strokeWidth: 1, strokeColor: 'outlineVariant' });
}

/** A view that shows nothing but a drawable. */
export function show(background: Drawable, width = 72, height = 72): View {
  return new View({ background, layoutParams: { width, height } });
}

const PICTURE_WIDTH = 120;
const PICTURE_HEIGHT = 80;

/** A sun over hills, in Display P3. `hue` turns all its colors. */
export function picture(hue = 0): Image {
  const p3 = ColorSpace.get('DISPLAY_P3');
  const data = new Float32Array(PICTURE_WIDTH * PICTURE_HEIGHT * 4);
  const cover = (distance: number): number => Math.min(1, Math.max(0, distance + 0.5));
  const [sun, hill] = [Color.oklch(0.95, 0.15, hue + 100), Color.oklch(0.35, 0.12, hue + 290)].map((color) =>
    color.to(p3),
  );
  for (let y = 0; y < PICTURE_HEIGHT; y++) {
    const sky = Color.oklch(0.55 + y / 260, 0.2, hue + 320 + y * 1.5)
      .toGamut(p3)
      .to(p3);
    for (let x = 0; x < PICTURE_WIDTH; x++) {
      const inSun = cover(14 - Math.hypot(x - 70, y - 44));
      const inHill = cover(y - 58 - 6 * Math.sin(x / 14));
      const blend = (value: number, channel: number): number =>
        (value * (1 - inSun) + sun.components[channel] * inSun) * (1 - inHill) + hill.components[channel] * inHill;
      data.set([...sky.components.map(blend), 1], (y * PICTURE_WIDTH + x) * 4);
    }
  }
  const info = new ColorInfo(ColorInfo.CT_RGBA_F32, ColorInfo.AT_OPAQUE, p3);
  return Image.fromPixels({ info, data }, PICTURE_WIDTH, PICTURE_HEIGHT);
}

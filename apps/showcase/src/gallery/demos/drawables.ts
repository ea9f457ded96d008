import {
  AnimatedImageDrawable,
  CircularIndeterminateDrawable,
  ClipDrawable,
  ColorDrawable,
} from '@chromaview/core';
import { ColorStateList, ColorStateListDrawable, DrawableContainer } from '@chromaview/core';
import {
  IconDrawable,
  ImageDrawable,
  InsetDrawable,
  LayerDrawable,
  LevelListDrawable,
} from '@chromaview/core';
import {
  LinearIndeterminateDrawable,
  RippleDrawable,
  RoundedImageDrawable,
  ScaleDrawable,
} from '@chromaview/core';
import { ShapeDrawable, StateListDrawable, type Drawable, type View } from '@chromaview/core';
import { SeekBar } from '@chromaview/widgets';
import {
  mdiBattery,
  mdiBattery20,
  mdiBattery60,
  mdiPalette,
  mdiWeatherNight,
  mdiWeatherSunny,
} from '@mdi/js';
import { column, picture, row, show } from '../props.ts';

/** ColorDrawable and ShapeDrawable */
export function shapes(): View {
  return row(
    show(new ColorDrawable({ color: 'color(display-p3 1 0.3 0.4)' })),
    show(new ShapeDrawable({ color: 'primary', cornerRadius: [28, 8, 28, 8] })),
    show(
      new ShapeDrawable({
        shape: 'oval',
        strokeWidth: 2,
        strokeColor: 'outline',
        strokeDash: [6, 4],
      }),
    ),
  );
}

/** Gradients */
export function gradients(): View {
  const hues = ['red', 'yellow', 'lime', 'cyan', 'blue', 'magenta', 'red'];
  return row(
    show(
      new ShapeDrawable({
        cornerRadius: 16,
        gradient: { angle: 45, colors: ['primary', 'tertiaryContainer'] },
      }),
    ),
    show(
      new ShapeDrawable({
        shape: 'oval',
        gradient: { type: 'radial', colors: ['gold', 'crimson'] },
      }),
    ),
    show(
      new ShapeDrawable({
        shape: 'ring',
        thickness: 12,
        gradient: { type: 'angular', colors: hues },
      }),
    ),
  );
}

/** Icons and images */
export function images(): View {
  const frames = [0, 90, 180, 270].map((hue) => ({ image: picture(hue), duration: 700 }));
  return row(
    show(new IconDrawable({ path: mdiPalette, color: 'primary' })),
    show(new ImageDrawable({ image: picture(), fit: 'cover' })),
    show(new RoundedImageDrawable({ image: picture(200), circular: true })),
    show(new AnimatedImageDrawable({ frames, fit: 'cover', cornerRadius: 12 })),
  );
}

/** Layers and wrappers */
export function layers(): View {
  const shape = (color: string): Drawable => new ShapeDrawable({ color, cornerRadius: 'full' });
  const dot = new InsetDrawable({ drawable: shape('primary'), inset: 20 });
  return row(
    show(new LayerDrawable({ layers: [shape('primaryContainer'), dot] })),
    show(new InsetDrawable({ drawable: shape('primary'), inset: 8, tint: 'tertiary', alpha: 0.6 })),
  );
}

/** By state: hover or press them */
export function states(): View {
  const colorStateList = new ColorStateList({ hovered: 'primary', default: 'primaryContainer' });
  const round = new ShapeDrawable({ color: 'tertiary', cornerRadius: 'full' });
  const square = new ShapeDrawable({ color: 'tertiaryContainer', cornerRadius: 12 });
  const content = new ShapeDrawable({ color: 'secondaryContainer', cornerRadius: 12 });
  return row(
    show(new ColorStateListDrawable({ colorStateList })).set({ clickable: true, label: 'Color' }),
    show(new StateListDrawable({ states: { pressed: round, default: square } })).set({
      clickable: true,
      label: 'Shape',
    }),
    show(new RippleDrawable({ content })).set({ clickable: true, label: 'Ripple' }),
  );
}

/** By level */
export function levels(): View {
  const shape = (): Drawable => new ShapeDrawable({ color: 'primary', cornerRadius: 12 });
  const icons = [mdiBattery20, mdiBattery60, mdiBattery].map((path) => new IconDrawable({ path }));
  const drawables = [
    new ClipDrawable({ drawable: shape() }),
    new ScaleDrawable({ drawable: shape(), scaleWidth: 1, scaleHeight: 1, gravity: 'center' }),
    new LevelListDrawable({
      levels: icons.map((drawable, index) => ({ drawable, max: [3333, 6666, 10_000][index] })),
    }),
  ];
  const onChange = (level: number): void =>
    drawables.forEach((drawable) => (drawable.level = level));
  onChange(6000);
  return column(
    row(...drawables.map((drawable) => show(drawable))),
    new SeekBar({ label: 'Level', max: 10_000, step: 100, value: 6000, onChange }),
  );
}

/** DrawableContainer: click it */
export function container(): View {
  const drawables = [mdiWeatherSunny, mdiWeatherNight].map((path) => new IconDrawable({ path }));
  const sky = new DrawableContainer({ drawables, enterFadeDuration: 200, exitFadeDuration: 200 });
  let turn = 0;
  sky.selectDrawable(0);
  return show(sky).set({ label: 'Day or night', onClick: () => sky.selectDrawable(++turn % 2) });
}

/** Indeterminate progress */
export function indeterminate(): View {
  return row(
    show(new CircularIndeterminateDrawable(), 48, 48),
    show(new LinearIndeterminateDrawable(), 200, 4),
  );
}

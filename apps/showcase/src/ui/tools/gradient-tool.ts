import { Color, type ColorNotation, type HueMethod, type MixOptions } from '@chromaview/colors';
import { LinearGradient, Paint, RippleDrawable, View, type Canvas } from '@chromaview/core';
import { Spinner } from '@chromaview/widgets';
import { labelOf, shortCss, type Editor, type Swatch } from '../../model/index.ts';
import type { App } from '../app.ts';
import { NOTATION_LABELS } from '../color/notations.ts';
import { styled, textColumn } from '../kit/editor-style.ts';
import { column, GROW, heading, note, page, row, WIDE, wrap } from '../kit/layout.ts';
import { firstSelected, forSelected, neighborsOf } from '../kit/selected.ts';

const MAX_STOPS = 8;
const POLAR: readonly ColorNotation[] = ['oklch', 'lch', 'hsl', 'hwb'];
const SPACES: readonly ColorNotation[] = [
  'oklab',
  'oklch',
  'lab',
  'lch',
  'srgb',
  'hsl',
  'srgb-linear',
  'hwb',
  'display-p3',
  'a98-rgb',
  'rec2020',
  'prophoto-rgb',
  'xyz-d65',
  'xyz-d50',
];
const HUES = (['shorter', 'longer', 'increasing', 'decreasing'] as const).map((value) => ({
  value,
  text: `${value[0].toUpperCase()}${value.slice(1)} hue`,
}));

class GradientBar extends View {
  #colors: readonly Color[] = [];
  #interpolation: MixOptions = {};

  get css(): string {
    const { space = 'oklab', hue } = this.#interpolation;
    const method = POLAR.includes(space) && hue !== 'shorter' ? `${space} ${hue} hue` : space;
    return `linear-gradient(to right in ${method}, ${this.#colors.map((color) => shortCss(color)).join(', ')})`;
  }

  show(colors: readonly Color[], interpolation: MixOptions): void {
    this.#colors = colors;
    this.#interpolation = interpolation;
    this.invalidate();
  }

  protected override onDraw(canvas: Canvas): void {
    if (this.#colors.length === 0) return;
    const line = { startX: 0, startY: 0, endX: this.width, endY: 0 };
    const shader = new LinearGradient({ ...line, colors: this.#colors, interpolation: this.#interpolation });
    canvas.drawRoundRect(0, 0, this.width, this.height, this.resolvedTheme.shape.small, new Paint({ shader }));
  }
}

export function createGradientTool({ editor, messages }: App): View {
  const title = styled(heading('', { layoutParams: WIDE }), ({ captionLines }) => ({ maxLines: captionLines }));
  const help = note('Select several swatches to set the stops. Choose a bar to copy its CSS.', { layoutParams: WIDE });
  const hue = new Spinner<HueMethod>({
    label: 'Hue direction',
    labelPosition: 'hidden',
    size: 'compact',
    options: HUES,
    value: 'shorter',
  });
  const bars = SPACES.map((space) => {
    const bar: GradientBar = new GradientBar({
      label: `Copy the gradient in ${NOTATION_LABELS[space]}`,
      semantics: { role: 'button' },
      pointerIcon: 'pointer',
      foreground: new RippleDrawable({ cornerRadius: 'small', effect: 'flat' }),
      layoutParams: { ...GROW, height: 22 },
      onClick: () => void messages.copy(bar.css, 'the gradient as CSS'),
    });
    return bar;
  });
  const cells = bars.map((bar, i) =>
    row([textColumn(note(NOTATION_LABELS[SPACES[i]]), 76), bar], {
      gap: 4,
      layoutParams: { width: 280, weight: 1 },
    }),
  );
  const header = row([column([title, help], { gap: 2, layoutParams: GROW }), hue], { gap: 16 });

  function refresh(active: Swatch): void {
    const stops = stopsOf(editor, active);
    const colors = stops.length > 1 ? stops.map(({ color }) => color) : [active.color, Color.fromRgb(0xffffff)];
    title.text = `${labelOf(stops[0])} to ${stops.length > 1 ? labelOf(stops.at(-1)!) : 'white'}`;
    for (const [i, bar] of bars.entries()) bar.show(colors, { space: SPACES[i], hue: hue.value! });
  }
  hue.on('change', () => refresh(editor.selection.active!));
  return forSelected(editor, page([header, wrap(cells).set({ gap: 20, rowGap: 5 })]), refresh);
}

/** The selection or, for one swatch, it and the neighbor that differs most, which shows the spaces apart best. */
function stopsOf(editor: Editor, active: Swatch): Swatch[] {
  if (editor.selection.size > 1) return firstSelected(editor, MAX_STOPS);
  const distance = ({ color }: Swatch): number => color.deltaEOK(active.color);
  const [farthest] = neighborsOf(editor, active, 16).sort((a, b) => distance(b) - distance(a));
  return farthest.id === active.id ? [active] : [active, farthest];
}

import type { View } from '@chromaview/core';
import { setTooltip } from '@chromaview/widgets';
import { adjustColor } from '../../model/index.ts';
import type { App } from '../app.ts';
import { ColorStrip } from '../kit/color-strip.ts';
import { button } from '../kit/controls.ts';
import { textColumn } from '../kit/editor-style.ts';
import { column, GROW, heading, note, page, row, spacer, WIDE, wrap } from '../kit/layout.ts';
import { firstSelected, forSelected } from '../kit/selected.ts';
import { count } from '../kit/words.ts';
import { toMatrix, type Adjustments } from './adjustments.ts';
import { sliderRow } from './slider-row.ts';

const MAX_COLORS = 24;
const HALF = { width: 280, weight: 1 };

export function createAdjustTool({ editor }: App): View {
  const create = (label: string, unit: string, reach: number): ReturnType<typeof sliderRow> =>
    sliderRow(label, unit, { min: -reach, max: reach, value: 0, onChange: () => refresh() });
  const rows = [
    create('Hue shift', '°', 180),
    create('Saturation', '%', 100),
    create('Brightness', '%', 100),
    create('Contrast', '%', 100),
  ];
  const read = (): Adjustments => {
    const [hue, saturation, brightness, contrast] = rows.map(({ slider }) => slider.value);
    return { hue, saturation, brightness, contrast };
  };
  const clear = (): void => {
    for (const each of rows) each.set(0);
    refresh();
  };

  const title = heading('', { maxLines: 1, layoutParams: WIDE });
  const [before, after] = [0, 1].map(() => new ColorStrip({ layoutParams: { ...GROW, height: 66 } }));
  const reset = button('Reset', clear, { variant: 'text' });
  const apply = button(
    'Apply',
    () => {
      void editor.adjust(toMatrix(read()));
      clear();
    },
    { variant: 'filled' },
  );

  function refresh(): void {
    title.text = `Adjust ${count(editor.selection.size, 'selected color')}`;
    before.colors = firstSelected(editor, MAX_COLORS).map(({ color }) => color);
    after.colors = before.colors.map(adjustColor(toMatrix(read()).array));
    reset.enabled = apply.enabled = Object.values(read()).some((value) => value !== 0);
  }

  const labeled = (text: string, strip: View): View => row([textColumn(note(text), 44), strip]);
  const shifts = [
    setTooltip(
      button('P3 to sRGB', () => editor.shift('p3-to-srgb')),
      'Stronger: as a P3 screen shows these numbers unmanaged',
    ),
    setTooltip(
      button('sRGB to P3', () => editor.shift('srgb-to-p3')),
      'Weaker: takes the other shift back',
    ),
  ];
  const halves = [
    column([...rows.map(({ view }) => view), row([spacer(), reset, apply], { padding: { top: 8 } })], {
      gap: 4,
      layoutParams: HALF,
    }),
    column(
      [
        labeled('Before', before),
        labeled('After', after),
        row([textColumn(note('Shift'), 44), ...shifts], { padding: { top: 4 } }),
      ],
      { gap: 8, layoutParams: HALF },
    ),
  ];
  const tool = page([title, wrap(halves).set({ gap: 24, gravity: 'top' })]);
  // Like typed text, sliders that have not been applied are the first thing to undo.
  tool.on('key', (event) => {
    if (event.action !== 'down' || !event.matches('Mod+Z') || !reset.enabled) return;
    event.consume();
    clear();
  });
  return forSelected(editor, tool, refresh);
}

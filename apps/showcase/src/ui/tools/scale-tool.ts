import { mdiPlus } from '@mdi/js';
import type { View } from '@chromaview/core';
import { tonalScale } from '../../model/index.ts';
import type { App } from '../app.ts';
import { ColorStrip } from '../kit/color-strip.ts';
import { button } from '../kit/controls.ts';
import { column, GROW, heading, note, row, WIDE } from '../kit/layout.ts';
import { forSelected } from '../kit/selected.ts';

const STEPS = 11;

export function createScaleTool({ editor }: App): View {
  const title = heading('', { maxLines: 1, layoutParams: WIDE });
  const strip = new ColorStrip(
    { minimumHeight: 72, layoutParams: { ...WIDE, weight: 1 }, semantics: { role: 'img', label: 'Tonal scale' } },
    10,
  );
  const steps = Array.from({ length: STEPS }, () => note('', { textAlign: 'center', maxLines: 1, layoutParams: GROW }));
  const add = button('Add scale', () => editor.addTonalScale(editor.selection.active!.id), { icon: mdiPlus });
  const help = note('Eleven tones of one hue, in even steps of lightness. The marked one is the color itself.', {
    layoutParams: WIDE,
  });
  const header = row([column([title, help], { gap: 2, layoutParams: GROW }), add], { gap: 16 });

  return forSelected(
    editor,
    column([header, strip, row(steps, { gap: 0, layoutParams: { ...WIDE, margin: { top: -6 } } })], { padding: 16 }),
    (active) => {
      const tones = tonalScale(active.color);
      title.text = `Scale from ${active.name ?? 'this color'}`;
      strip.colors = tones.map(({ color }) => color);
      strip.marked = strip.colors.indexOf(active.color);
      for (const [i, { step }] of tones.entries()) steps[i].text = String(step);
    },
  );
}

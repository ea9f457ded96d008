import type { ColorVisionDeficiency } from '@chromaview/colors';
import type { View } from '@chromaview/core';
import { SegmentedGroup } from '@chromaview/widgets';
import type { App } from '../app.ts';
import { ColorStrip } from '../kit/color-strip.ts';
import { textColumn } from '../kit/editor-style.ts';
import { events, follow } from '../kit/follow.ts';
import { column, GROW, heading, note, page, row, show, WIDE, wrap } from '../kit/layout.ts';
import { sample } from '../kit/sample.ts';
import { firstSelected, neighborsOf } from '../kit/selected.ts';
import { sliderRow } from './slider-row.ts';

const MAX_COLORS = 16;
const KINDS = [
  { value: 'none', text: 'Typical', help: 'All three cones' },
  { value: 'protan', text: 'Protan', help: 'Weak red' },
  { value: 'deutan', text: 'Deutan', help: 'Weak green' },
  { value: 'tritan', text: 'Tritan', help: 'Weak blue' },
] as const;

export function createVisionTool({ editor, display }: App): View {
  const strips = KINDS.map(
    ({ text }) =>
      new ColorStrip({ layoutParams: { ...GROW, height: 38 }, semantics: { role: 'img', label: `${text} vision` } }),
  );
  const rows = KINDS.map(({ text, help }, i) => {
    const label = textColumn(column([note(text, { textColor: 'onSurface' }), note(help)], { gap: 0 }), 96);
    return row([label, strips[i]]);
  });
  const whole = new SegmentedGroup<'none' | ColorVisionDeficiency>({
    label: 'Simulate in the whole app',
    size: 'compact',
    options: KINDS,
    onChange: (kind) => display.changeProof({ colorVision: kind === 'none' ? null : kind }),
  });
  const severity = sliderRow(
    'Severity',
    '%',
    { value: 100, onChange: (value) => display.changeProof({ severity: value / 100 }) },
    { width: 240, weight: 1 },
  );
  const controls = wrap([whole, severity.view]).set({ gap: 20, rowGap: 8 });
  const tool = page([
    heading('Simulate in the whole app', { layoutParams: { ...WIDE, margin: { bottom: -4 } } }),
    controls,
    column(rows, { gap: 6 }),
  ]);

  follow(tool, [events(editor, 'change', 'selection'), events(display, 'change')], () => {
    const { active, size } = editor.selection;
    const { colorVision, severity: amount = 1 } = display.proof;
    const swatches =
      size > 1
        ? firstSelected(editor, MAX_COLORS)
        : active
          ? neighborsOf(editor, active, MAX_COLORS)
          : sample(editor.visible, MAX_COLORS);
    whole.value = colorVision ?? 'none';
    for (const [i, { value }] of KINDS.entries()) {
      // Under the simulation of the whole app, the other rows would be simulated twice.
      show(rows[i], !colorVision || value === colorVision);
      strips[i].colors = swatches.map(({ color }) =>
        value === 'none' || colorVision ? color : color.simulateColorVision(value, amount),
      );
    }
  });
  return tool;
}

import type { LayoutParams, View } from '@chromaview/core';
import { SeekBar, type SeekBarProps } from '@chromaview/widgets';
import { textColumn } from '../kit/editor-style.ts';
import { GROW, note, row, WIDE } from '../kit/layout.ts';

export interface SliderRow {
  readonly view: View;
  readonly slider: SeekBar;
  /** Assigns the value, and shows it. */
  set(value: number): void;
}

/** A slider between its name and its value. */
export function sliderRow(
  label: string,
  unit: string,
  props: SeekBarProps,
  layoutParams: LayoutParams = WIDE,
): SliderRow {
  const formatValue = (value: number): string => `${Math.round(value)}${unit}`;
  const slider = new SeekBar({ label, size: 'compact', step: 1, formatValue, layoutParams: GROW, ...props });
  const [name, readout] = [
    textColumn(note(label, { semantics: { hidden: true } }), 68),
    textColumn(note(formatValue(slider.value), { textAlign: 'end', semantics: { hidden: true } }), 38),
  ];
  slider.on('change', (value) => (readout.text = formatValue(value)));
  const set = (value: number): void => void (readout.text = formatValue((slider.value = value)));
  return { view: row([name, slider, readout], { gap: 4, layoutParams }), slider, set };
}

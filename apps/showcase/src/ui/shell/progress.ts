import type { View } from '@chromaview/core';
import { ProgressBar, TextView } from '@chromaview/widgets';
import type { Editor } from '../../model/index.ts';
import { button } from '../kit/controls.ts';
import { events, follow } from '../kit/follow.ts';
import { cardBackground, column, FILL, GROW, note, row, show, WIDE } from '../kit/layout.ts';

export function createLoadingScreen(): View {
  const spinner = new ProgressBar({ label: 'Loading', variant: 'circular', indeterminate: true });
  return column([spinner, note('Loading your palette…')], { gravity: 'center', layoutParams: FILL });
}

/** Floats over the top of the app while long work is under way. */
export function createProgressCard(editor: Editor): View {
  const label = new TextView({ maxLines: 1, layoutParams: WIDE });
  const bar = new ProgressBar({ max: 1, layoutParams: WIDE });
  const cancel = button('Cancel', () => editor.progress?.cancel(), { variant: 'text' });
  const card = row([column([label, bar], { gap: 6, layoutParams: GROW }), cancel], {
    gap: 12,
    padding: { start: 16, end: 8, vertical: 12 },
    background: cardBackground(),
    elevation: 8,
    layoutParams: { width: 340, gravity: 'center_horizontal|top', margin: { top: 64 } },
  });
  follow(card, [events(editor, 'progress')], () => {
    const { progress } = editor;
    show(card, progress !== null);
    if (!progress) return;
    label.text = `${progress.label}…`;
    bar.set({ label: progress.label, indeterminate: progress.fraction === null, value: progress.fraction ?? 0 });
  });
  return card;
}

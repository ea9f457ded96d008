import type { View } from '@chromaview/core';
import { LinearLayout, ListView, TextView } from '@chromaview/widgets';
import type { HistoryEntry } from '../../model/index.ts';
import type { App } from '../app.ts';
import { followStyle } from '../kit/editor-style.ts';
import { events, follow } from '../kit/follow.ts';
import { GROW, note } from '../kit/layout.ts';

class StepRow extends LinearLayout {
  readonly #number = note('', { layoutParams: { width: 28 } });
  readonly #label = new TextView({ maxLines: 1, layoutParams: GROW });
  readonly #state = note();

  constructor() {
    super({ gravity: 'center_vertical', gap: 8 });
    followStyle(this, ({ lineHeight, panelPadding }) =>
      this.set({ minimumHeight: lineHeight, padding: { horizontal: panelPadding } }),
    );
    this.children = [this.#number, this.#label, this.#state];
  }

  show({ label, isDone }: HistoryEntry, index: number, isCurrent: boolean): void {
    this.label = label;
    this.semantics = { description: isDone ? undefined : 'Undone' };
    this.#number.text = index === 0 ? '' : String(index);
    this.#label.set({ text: label, textColor: isDone ? 'onSurface' : 'onSurfaceVariant' });
    this.#state.text = isCurrent ? 'Current' : isDone ? '' : 'Undone';
  }
}

/** Every step, oldest first. Choosing one takes the document there. */
export function createHistoryTool({ editor }: App): View {
  let steps: HistoryEntry[] = [];
  const list = new ListView<StepRow>({
    label: 'History',
    selectionMode: 'single',
    animateChanges: false,
    adapter: {
      get count(): number {
        return steps.length;
      },
      isSelected: (index) => index === editor.historyIndex,
      createView: () => new StepRow(),
      bindView: (row, index) => row.show(steps[index], index, index === editor.historyIndex),
    },
    onSelectionChange: ({ index }) => editor.jumpTo(index),
  });
  follow(list, [events(editor, 'change')], () => {
    steps = editor.history;
    list.notifyChanged();
    list.activeIndex = editor.historyIndex;
    list.scrollToIndex(editor.historyIndex, { align: 'nearest' });
  });
  return list;
}

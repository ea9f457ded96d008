import { mdiCursorDefaultClickOutline } from '@mdi/js';
import type { View } from '@chromaview/core';
import { FrameLayout } from '@chromaview/widgets';
import type { Editor, Swatch } from '../../model/index.ts';
import { emptyState } from './controls.ts';
import { events, follow, type Trigger } from './follow.ts';
import { FILL, show } from './layout.ts';
import { scrolling } from './tabs.ts';

/** Shows `content`, kept up to date by `refresh`, while a swatch is selected, and otherwise says that one is needed. */
export function forSelected(
  editor: Editor,
  content: View,
  refresh: (active: Swatch) => void,
  triggers: Trigger[] = [],
): View {
  const page = scrolling(content);
  const empty = scrolling(
    emptyState(mdiCursorDefaultClickOutline, 'No color selected', 'Choose a swatch to work on it here.'),
  );
  const frame = new FrameLayout({ children: [page, empty], layoutParams: FILL });
  follow(frame, [events(editor, 'change', 'selection'), ...triggers], () => {
    const { active } = editor.selection;
    show(page, active !== null);
    show(empty, active === null);
    if (active) refresh(active);
  });
  return frame;
}

/** The first few selected swatches, in the order of the document. It reads no more of a huge selection than that. */
export function firstSelected(editor: Editor, limit: number): Swatch[] {
  const swatches: Swatch[] = [];
  for (const id of editor.selection.ids) if (swatches.push(editor.getSwatch(id)!) === limit) break;
  return swatches.sort((a, b) => editor.indexOf(a.id) - editor.indexOf(b.id));
}

/** Up to `limit` listed swatches of one swatch's group, around it. */
export function neighborsOf(editor: Editor, { id, groupId }: Swatch, limit: number): Swatch[] {
  const at = editor.indexOf(id);
  const near = editor.visible.slice(Math.max(0, at - limit), at + limit).filter((swatch) => swatch.groupId === groupId);
  const start = Math.max(0, Math.min(near.length - limit, near.findIndex((swatch) => swatch.id === id) - (limit >> 1)));
  return near.slice(start, start + limit);
}

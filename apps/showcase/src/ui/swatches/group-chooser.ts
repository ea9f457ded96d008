import { mdiMagnify } from '@mdi/js';
import { Dialog, EditText, ListView, TextView } from '@chromaview/widgets';
import type { Group } from '../../model/index.ts';
import type { App } from '../app.ts';
import { column, note, WIDE } from '../kit/layout.ts';
import { count, groupName } from '../kit/words.ts';

/** Asks for one of the document's groups, where there are too many for a menu. */
export function chooseGroup({ root, editor, messages }: App, title: string, run: (group: Group) => void): void {
  const all = editor.document.groups;
  let groups = all;
  const choose = (group: Group | undefined): void => {
    if (!group) return;
    dialog.close('action');
    if (editor.getGroup(group.id)) run(group);
    else messages.fail(`The group “${groupName(group)}” is no longer in the palette.`);
  };
  const list = new ListView<TextView>({
    label: 'Groups',
    layoutParams: { ...WIDE, height: 240 },
    adapter: {
      get count(): number {
        return groups.length;
      },
      createView: () => new TextView({ maxLines: 1, padding: { horizontal: 12, vertical: 10 } }),
      bindView: (row, index) => (row.text = groupName(groups[index])),
    },
    selectionMode: 'single',
    onItemClick: ({ index }) => choose(groups[index]),
  });
  const summary = note(count(all.length, 'group'), { semantics: { role: 'status' } });
  const search = new EditText({
    label: 'Find a group',
    icon: mdiMagnify,
    size: 'compact',
    layoutParams: WIDE,
    onInput: (text) => {
      groups = all.filter((group) => groupName(group).toLowerCase().includes(text.trim().toLowerCase()));
      summary.text = count(groups.length, 'group');
      list.notifyChanged();
      list.scrollTo(0, 0);
    },
    onSubmit: () => choose(groups[0]),
  });
  const content = column([search, summary, list], { gap: 8 });
  const dialog = new Dialog({ title, content, layoutParams: { width: 400 }, actions: [{ text: 'Cancel' }] }).show(root);
}

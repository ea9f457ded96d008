import {
  mdiArrowDown,
  mdiArrowUp,
  mdiContentCopy,
  mdiContentDuplicate,
  mdiFolderMoveOutline,
  mdiFolderPlusOutline,
  mdiPencilOutline,
  mdiPlus,
  mdiSelectAll,
  mdiTrashCanOutline,
} from '@mdi/js';
import type { View } from '@chromaview/core';
import { Menu, type MenuEntry } from '@chromaview/widgets';
import type { Editor, Group, Section } from '../../model/index.ts';
import type { App } from '../app.ts';
import { copySelection } from '../color/notations.ts';
import { count, groupName, number } from '../kit/words.ts';
import { chooseGroup } from './group-chooser.ts';

const FIRST_COLOR = 'oklch(0.65 0.15 250)';
/** A menu of every group of a huge palette would be of no use, so it lists those nearby, and a way to the rest. */
const MAX_LISTED_GROUPS = 40;

/** Adds a color to start from: that of the selected swatch, if there is one. */
export function addColor({ editor }: App, groupId?: number): void {
  editor.add(
    editor.selection.active?.color ?? FIRST_COLOR,
    'New color',
    groupId === undefined ? undefined : { groupId },
  );
}

export function addGroup({ editor, messages }: App): void {
  messages.askForName('New group', '', 'Add', (name) => editor.addGroup(name));
}

/** A drop or another tab may have taken away what a dialog was opened for. */
function ifStillThere({ editor, messages }: App, id: number, run: () => void): void {
  if (editor.getSwatch(id) ?? editor.getGroup(id)) run();
  else messages.fail('That is no longer in the palette, so nothing has changed.');
}

export function renameSwatch(app: App): void {
  const { editor, messages } = app;
  const { active } = editor.selection;
  if (!active) return;
  const rename = (name: string): void => ifStillThere(app, active.id, () => editor.rename(active.id, name));
  messages.askForName('Rename the color', active.name, 'Rename', rename);
}

/** Asks first if that would also delete colors that the search hides. */
function deleteGroup(app: App, { group, count: shown }: Section): void {
  const { editor, messages } = app;
  const total = editor.document.swatches.filter(({ groupId }) => groupId === group.id).length;
  const run = (): void => ifStillThere(app, group.id, () => editor.deleteGroup(group.id));
  if (total === shown) return run();
  const message = `It has ${count(total, 'color')}, with ${number(total - shown)} hidden by the search. All will be deleted.`;
  messages.confirm(`Delete the group “${groupName(group)}”?`, message, `Delete ${count(total, 'color')}`, run);
}

/** Moves the selection one place. At the edge of its group it crosses into the next. */
export function nudge(editor: Editor, step: -1 | 1): void {
  const edge = editor.selection.swatches.at(step < 0 ? 0 : -1);
  if (!edge) return;
  const { visible, sections } = editor;
  const at = editor.indexOf(edge.id);
  const next = visible[at + step];
  if (next?.groupId === edge.groupId) {
    const before = step < 0 ? next : visible[at + 2];
    return editor.move(before?.groupId === edge.groupId ? { before: before.id } : { groupId: edge.groupId });
  }
  const section = sections[sections.findIndex(({ group }) => group.id === edge.groupId) + step];
  if (section)
    editor.move(step > 0 && section.count > 0 ? { before: visible[section.start].id } : { groupId: section.group.id });
}

export function selectionItems(app: App): MenuEntry[] {
  const { editor } = app;
  const { active, size } = editor.selection;
  const enabled = active !== null;
  const groupItems = (): MenuEntry[] => {
    const { groups } = editor.document;
    const near = groups.findIndex(({ id }) => id === active?.groupId) - MAX_LISTED_GROUPS / 2;
    const start = Math.max(0, Math.min(near, groups.length - MAX_LISTED_GROUPS));
    const move = (group: Group): void => editor.move({ groupId: group.id });
    const nearby = groups
      .slice(start, start + MAX_LISTED_GROUPS)
      .map((group) => ({ text: groupName(group), run: () => move(group) }));
    if (nearby.length === groups.length) return nearby;
    const all = { text: `All ${count(groups.length, 'group')}…`, run: () => chooseGroup(app, 'Move to group', move) };
    return [all, 'separator', ...nearby];
  };
  return [
    { text: 'Rename…', icon: mdiPencilOutline, shortcut: 'F2', enabled: size === 1, run: () => renameSwatch(app) },
    { text: 'Duplicate', icon: mdiContentDuplicate, shortcut: 'Mod+D', enabled, run: () => editor.duplicate() },
    { text: 'Copy', icon: mdiContentCopy, shortcut: 'Mod+C', enabled, run: () => copySelection(app) },
    { text: 'Move up', icon: mdiArrowUp, shortcut: 'Alt+ArrowUp', enabled, run: () => nudge(editor, -1) },
    { text: 'Move down', icon: mdiArrowDown, shortcut: 'Alt+ArrowDown', enabled, run: () => nudge(editor, 1) },
    { text: 'Move to group', icon: mdiFolderMoveOutline, enabled, items: groupItems },
    { text: 'Delete', icon: mdiTrashCanOutline, shortcut: 'Delete', enabled, run: () => editor.delete() },
  ];
}

/** All that the list can do, for those who work by keyboard or touch. */
export function listItems(app: App, opener: View): MenuEntry[] {
  const { editor } = app;
  const section = editor.sections.find(({ group }) => group.id === editor.selection.active?.groupId);
  const empty = editor.sections.filter((each) => each.count === 0);
  const showMenuOf = (group: Group): void => {
    editor.query = '';
    const chosen = editor.sections.find((each) => each.group.id === group.id)!;
    new Menu({ label: groupName(group), items: groupItems(app, chosen) }).show(opener);
  };
  const another = { text: 'Another group…', run: () => chooseGroup(app, 'Choose a group', showMenuOf) };
  return [
    ...selectionItems(app),
    'separator',
    { text: 'Select all', icon: mdiSelectAll, shortcut: 'Mod+A', run: () => editor.selection.selectAll() },
    { text: 'New group…', icon: mdiFolderPlusOutline, run: () => addGroup(app) },
    ...(section ? [section] : [])
      .concat(empty.slice(0, MAX_LISTED_GROUPS))
      .map((each) => ({ text: `Group “${groupName(each.group)}”`, items: () => groupItems(app, each) })),
    ...(empty.length > MAX_LISTED_GROUPS ? [another] : []),
  ];
}

export function groupItems(app: App, section: Section): MenuEntry[] {
  const { group, start, count: size } = section;
  const { editor, messages } = app;
  const { groups } = editor.document;
  const index = groups.findIndex(({ id }) => id === group.id);
  const renameTo = (name: string): void => ifStillThere(app, group.id, () => editor.renameGroup(group.id, name));
  const rename = (): void => messages.askForName('Rename the group', group.name, 'Rename', renameTo);
  const select = (): void => editor.selection.set(editor.visible.slice(start, start + size).map(({ id }) => id));
  return [
    { text: 'Select its colors', icon: mdiSelectAll, enabled: size > 0, run: select },
    { text: 'Add a color to it', icon: mdiPlus, run: () => addColor(app, group.id) },
    { text: 'Rename the group…', icon: mdiPencilOutline, run: rename },
    {
      text: 'Move the group up',
      icon: mdiArrowUp,
      enabled: index > 0,
      run: () => editor.moveGroup(group.id, index - 1),
    },
    {
      text: 'Move the group down',
      icon: mdiArrowDown,
      enabled: index < groups.length - 1,
      run: () => editor.moveGroup(group.id, index + 1),
    },
    'separator',
    { text: 'Delete the group', icon: mdiTrashCanOutline, run: () => deleteGroup(app, section) },
  ];
}

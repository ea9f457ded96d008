import type { View } from '@chromaview/core';
import { describeValue } from '@chromaview/core/kit';
import type { IconLike } from '../control/style.ts';
import { CHECK_MARK, CHEVRON_MARK, ItemRow, type Mark } from './item-row.ts';
import { Separator } from './row-list.ts';
import { describeShortcut } from './shortcut-hint.ts';

/** A command in a `Menu`, or the way to a submenu. */
export interface MenuItem {
  /** The visible words. */
  readonly text: string;
  /** Called once the menu has closed and focus has gone back. */
  readonly run?: () => void;
  /** A drawable, or SVG path text on a grid of 24. */
  readonly icon?: IconLike;
  /** A hint such as `'Mod+Z'`. To make the keys work, pass them to `root.addShortcut`. */
  readonly shortcut?: string;
  /** Makes it a check item. The menu shows the state, and `run` changes it. */
  readonly checked?: boolean;
  /** With `checked`, makes it one of a set of choices. */
  readonly radio?: boolean;
  /** True by default. */
  readonly enabled?: boolean;
  /** Makes it open a submenu. */
  readonly items?: MenuItems;
}

/** An item, or a line between two groups of items. */
export type MenuEntry = MenuItem | 'separator';

/** The entries of a menu, or a function that makes them each time it opens. */
export type MenuItems = readonly MenuEntry[] | (() => readonly MenuEntry[]);

export function requireMenuItems(items: MenuItems): MenuItems {
  return typeof items === 'function' ? items : readMenuItems(items);
}

export function readMenuItems(items: MenuItems): readonly MenuEntry[] {
  const entries = typeof items === 'function' ? items() : items;
  if (!Array.isArray(entries)) throw new TypeError(`items must be an array, got ${describeValue(entries)}.`);
  return entries.map((entry: MenuEntry, index) => {
    if (entry === 'separator' || typeof entry?.text === 'string') return entry;
    throw new TypeError(`items[${index}] must be 'separator' or an object with text, got ${describeValue(entry)}.`);
  });
}

/** A view for each entry, and the item of each row. A separator at an end, or after another, is left out. */
export function createMenuViews(entries: readonly MenuEntry[]): { views: View[]; items: Map<ItemRow, MenuItem> } {
  const all = entries.filter((entry) => entry !== 'separator');
  // Checks and icons share a column, unless one item has both.
  const hasBoth = all.some((item) => item.checked !== undefined && item.icon);
  const hasEither = all.some((item) => item.checked !== undefined || item.icon);
  const views: View[] = [];
  const items = new Map<ItemRow, MenuItem>();
  for (const [index, entry] of entries.entries()) {
    if (entry === 'separator') continue;
    if (entries[index - 1] === 'separator' && views.length > 0) views.push(new Separator());
    const check = entry.checked ? CHECK_MARK : null;
    const icons = hasBoth ? [check, entry.icon] : hasEither ? [check ?? entry.icon] : [];
    const row = createRow(entry, icons);
    views.push(row);
    items.set(row, entry);
  }
  return { views, items };
}

function createRow({ text, shortcut, checked, radio, enabled = true, items }: MenuItem, before: Mark[]): ItemRow {
  const keys = shortcut === undefined ? undefined : describeShortcut(shortcut);
  const after = items ? [CHEVRON_MARK] : [];
  return new ItemRow({ text, variant: radio ? 'radio' : null, before, shortcut: keys?.hint, after }).set({
    enabled,
    semantics: {
      role: checked === undefined ? 'menuitem' : radio ? 'menuitemradio' : 'menuitemcheckbox',
      text,
      checked,
      keyShortcuts: keys?.aria,
      ...(items && { hasPopup: 'menu', expanded: false }),
    },
  });
}

import { Rect, type Cancel, type ContextMenuEvent, type KeyEvent, type MotionEvent } from '@chromaview/core';
import type { RectLike, Semantics, View, ViewRoot } from '@chromaview/core';
import type { StyleDefinition } from '@chromaview/core/kit';
import type { AnchoredOverlayProps } from './anchored-overlay.ts';
import { ItemKeys } from './item-keys.ts';
import { watchPointer, type ItemRow } from './item-row.ts';
import { requireMenuItems, createMenuViews, readMenuItems } from './menu-items.ts';
import type { MenuEntry, MenuItem, MenuItems } from './menu-items.ts';
import { menuStyle } from './menu-style.ts';
import type { OverlayEvents } from './overlay.ts';
import { Popup } from './popup.ts';
import type { PopupStyle } from './popup-style.ts';
import { RowList } from './row-list.ts';

/** The events of a `Menu`. */
export interface MenuEvents extends OverlayEvents {
  /** The user has chosen an item, here or in a submenu. It comes after the item's own `run`. */
  select: MenuItem;
}

/** The writable properties of `Menu`, where each is described. */
export interface MenuProps extends AnchoredOverlayProps {
  items?: MenuItems;
  onSelect?: (item: MenuItem) => void;
}

/** Long enough for a pointer to cross other rows on its way to a submenu. */
const SUBMENU_DELAY_MS = 250;

/** A list of commands beside a button or at a point, with the keys of the WAI-ARIA menu pattern. */
export class Menu extends Popup {
  declare readonly $props: MenuProps;
  declare readonly $events: MenuEvents;

  readonly #keys = new ItemKeys({ wraps: true });
  readonly #list = new RowList(this);
  #items: MenuItems = [];
  #itemsOfRows = new Map<ItemRow, MenuItem>();
  #parentMenu: Menu | null = null;
  #submenu: Menu | null = null;
  #cancelSwitch: Cancel | null = null;

  constructor(props?: MenuProps) {
    super();
    this.scroller.focusable = false;
    this.set(props);
  }

  /** They are read each time the menu opens. */
  get items(): MenuItems {
    return this.#items;
  }
  set items(items: MenuItems) {
    this.#items = requireMenuItems(items);
  }

  /** Makes a view the menu's button: a click, or an arrow up or down, opens the menu. Returns the undoing. */
  attachTo(button: View): Cancel {
    const before = button.semantics;
    const describe = (): void => {
      const expanded = this.anchor === button;
      button.semantics = { ...button.semantics, hasPopup: 'menu', expanded, controls: expanded ? this : null };
    };
    const onClick = (): void => (this.anchor === button ? this.close('dismiss') : void this.show(button));
    const onKey = (event: KeyEvent): void => {
      if (event.action !== 'down' || !(event.matches('ArrowDown') || event.matches('ArrowUp'))) return;
      event.consume();
      this.show(button);
      this.#enabledRows.at(event.key === 'ArrowUp' ? -1 : 0)?.requestFocus();
    };
    describe();
    button.on('click', onClick).on('key', onKey);
    this.on('show', describe).on('close', describe);
    return () => {
      if (this.anchor === button) this.close();
      button.off('click', onClick).off('key', onKey);
      this.off('show', describe).off('close', describe);
      button.semantics = before;
    };
  }

  get #enabledRows(): ItemRow[] {
    return [...this.#itemsOfRows.keys()].filter((row) => row.enabled);
  }

  get #topMenu(): Menu {
    return this.#parentMenu ? this.#parentMenu.#topMenu : this;
  }

  /** @internal */
  protected override get styleDefinition(): StyleDefinition<PopupStyle> {
    return menuStyle;
  }

  protected override onPrepare(): void {
    const { views, items } = createMenuViews(readMenuItems(this.#items));
    this.#itemsOfRows = items;
    for (const [row, item] of items) row.on('click', () => this.#choose(row, item));
    watchPointer([...items.keys()], (row) => this.#pointAt(row));
    this.content = this.#list.setRows(views);
    this.scroller.scrollTo(0, 0);
  }

  protected override onShown(root: ViewRoot, anchor: View): void {
    super.onShown(root, anchor);
    this.untilClosed(() => this.#cancelSwitch?.());
  }

  /** For a pointer the menu itself takes focus, so that the first arrow down goes to the first item. */
  override restoreDefaultFocus(): boolean {
    if (!this.root?.isInTouchMode && this.#enabledRows[0]?.requestFocus()) return true;
    this.descendantFocusability = 'before';
    return this.requestFocus();
  }

  /** @internal */
  protected override anchorBox(anchor: View, visible: Rect): RectLike {
    if (!this.#parentMenu) return super.anchorBox(anchor, visible);
    // A submenu touches the menu that it came from, and its first row is level with the row that opened it.
    const { left, top } = this.#list.padding;
    return new Rect(visible.left - left, visible.top - top, visible.right + left, visible.bottom + top);
  }

  protected override onPressOutside(event: MotionEvent): void {
    if (!this.#parentMenu) super.onPressOutside(event);
    else if (!this.anchor?.boundsInRoot.contains(event.x, event.y)) this.close('dismiss');
  }

  override onInterceptHoverEvent(): boolean {
    // The pointer has arrived, so the rows that it crossed on the way no longer count.
    if (this.#parentMenu) this.#parentMenu.#cancelSwitch?.();
    return false;
  }

  /** Keys come here before the focused row, so that a space can be part of a typed name. */
  override dispatchKeyEvent(event: KeyEvent): boolean {
    return (event.action === 'down' && this.#navigate(event)) || super.dispatchKeyEvent(event);
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (event.key !== 'Tab') return super.onKeyDown(event) || event.hasModifiers();
    this.#topMenu.close('dismiss');
    return false;
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = 'menu';
    if (!this.label) semantics.labelledBy = this.anchor;
  }

  #navigate(event: KeyEvent): boolean {
    const rows = [...this.#itemsOfRows.keys()];
    const current = rows.findIndex((row) => row.isFocused);
    const index = this.#keys.find(event, rows, current, this.clock.now());
    const isRtl = this.resolvedLayoutDirection === 'rtl';
    if (index !== null) rows[index]?.requestFocus();
    else if (event.matches(isRtl ? 'ArrowLeft' : 'ArrowRight')) this.#openSubmenu(rows[current])?.restoreDefaultFocus();
    else if (event.matches(isRtl ? 'ArrowRight' : 'ArrowLeft'))
      (this.#parentMenu ? this : this.#submenu)?.close('dismiss');
    else return false;
    this.#cancelSwitch?.();
    return true;
  }

  #choose(row: ItemRow, item: MenuItem): void {
    this.#cancelSwitch?.();
    if (item.items) return void this.#openSubmenu(row)?.restoreDefaultFocus();
    const top = this.#topMenu;
    top.close('action');
    item.run?.();
    top.emit('select', item);
  }

  #pointAt(row: ItemRow): void {
    this.#cancelSwitch?.();
    if (this.#submenu?.anchor === row) return;
    if (!this.#submenu) row.requestFocus();
    if (!this.#submenu && !this.#itemsOfRows.get(row)?.items) return;
    this.#cancelSwitch = this.clock.setTimer(() => {
      row.requestFocus();
      if (row.hovered) this.#openSubmenu(row);
    }, SUBMENU_DELAY_MS);
  }

  /** Leaves focus on the row. Returns null if it has no submenu. */
  #openSubmenu(row: ItemRow | undefined): Menu | null {
    const item = row && this.#itemsOfRows.get(row);
    if (!row || !item?.items) return null;
    if (this.#submenu?.anchor === row) return this.#submenu;
    this.#submenu?.close('dismiss');
    row.requestFocus();
    const submenu = new Menu({ items: item.items, label: item.text, side: 'end', gap: 0, styleName: this.styleName });
    const describe = (expanded: boolean): void => {
      this.#submenu = expanded ? submenu : null;
      row.set({ activated: expanded, semantics: { ...row.semantics, expanded } });
    };
    submenu.#parentMenu = this;
    submenu.takesFocus = false;
    submenu.on('close', () => describe(false)).show(row);
    submenu.focusable = true;
    describe(true);
    return submenu;
  }
}

/** It opens at a point, which has no edge of its own to keep clear of. */
class ContextMenu extends Menu {
  override get gap(): number {
    return super.gap / 2;
  }
}

/**
 * Gives a view, and all inside it, a menu for a right click, a long press and the menu key. A function that returns no
 * entries passes the request on to the view's ancestors. Returns the undoing.
 */
export function addContextMenu(
  view: View,
  items: readonly MenuEntry[] | ((event: ContextMenuEvent) => readonly MenuEntry[]),
): Cancel {
  if (typeof items !== 'function') requireMenuItems(items);
  const menu = new ContextMenu({ label: 'Context menu' });
  const open = (event: ContextMenuEvent): void => {
    if (event.isConsumed) return;
    const entries = readMenuItems(typeof items === 'function' ? items(event) : items);
    if (entries.length === 0) return;
    event.consume();
    menu.set({ items: entries }).show(event.view, event);
  };
  view.on('contextMenu', open);
  return () => {
    view.off('contextMenu', open);
    menu.close();
  };
}

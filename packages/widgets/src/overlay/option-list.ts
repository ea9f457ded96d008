import type { Semantics, View } from '@chromaview/core';
import type { StyleDefinition } from '@chromaview/core/kit';
import { CHECK_MARK, ItemRow, watchPointer } from './item-row.ts';
import { menuStyle } from './menu-style.ts';
import { Popup } from './popup.ts';
import type { PopupStyle } from './popup-style.ts';
import { RowList } from './row-list.ts';
import type { ResolvedOption } from './spinner-option.ts';

/** The open list of a `Spinner`, which keeps focus and tells screen readers which row is active. */
export class OptionList extends Popup {
  readonly #rows: readonly ItemRow[];
  #activeIndex = -1;
  #toReveal: ItemRow | null = null;

  constructor(options: readonly ResolvedOption[], selectedIndex: number, choose: (index: number) => void) {
    super({ takesFocus: false });
    const hasIcons = options.some((option) => option.icon);
    this.#rows = options.map(({ text, icon, enabled }, index) => {
      const selected = index === selectedIndex;
      const after = [selected ? CHECK_MARK : null];
      return new ItemRow({ text, variant: 'option', before: hasIcons ? [icon] : [], after }).set({
        enabled,
        focusable: false,
        semantics: { role: 'option', text, selected },
        onClick: () => choose(index),
      });
    });
    watchPointer(this.#rows, (row) => this.#activate(this.#rows.indexOf(row), false));
    this.scroller.focusable = false;
    this.content = new RowList(this).setRows(this.#rows);
    this.on('show', () => this.moveTo(selectedIndex));
  }

  /** Of the row that Enter would choose; -1 if there is none. */
  get activeIndex(): number {
    return this.#activeIndex;
  }

  get activeRow(): ItemRow | undefined {
    return this.#rows[this.#activeIndex];
  }

  /** Makes a row the active one, and scrolls it into sight. */
  moveTo(index: number): void {
    this.#activate(index, this.root?.isInTouchMode === false);
    this.#toReveal = this.activeRow ?? null;
    this.invalidate();
  }

  protected override get styleDefinition(): StyleDefinition<PopupStyle> {
    return menuStyle;
  }

  protected override onPlace(anchor: View, width: number, height: number): void {
    super.onPlace(anchor, width, height);
    this.#toReveal?.requestRectangleOnScreen(undefined, true);
    this.#toReveal = null;
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = 'listbox';
  }

  #activate(index: number, isByKey: boolean): void {
    this.activeRow?.highlight(false, false);
    this.#activeIndex = index;
    this.activeRow?.highlight(true, isByKey);
    this.anchor?.invalidate();
    this.anchor?.invalidateSemantics();
  }
}

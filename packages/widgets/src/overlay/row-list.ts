import { View } from '@chromaview/core';
import { Styler } from '@chromaview/core/kit';
import { LinearLayout } from '../layout/linear-layout.ts';
import { menuItemStyle, type MenuItemStyle } from './menu-item-style.ts';
import { menuStyle } from './menu-style.ts';

/** The content of a menu or a drop-down list. It keeps its padding, and its rows' `styleName`, in step with that popup's. */
export class RowList extends LinearLayout {
  readonly #popup: View;

  constructor(popup: View) {
    super({ orientation: 'vertical', layoutParams: { width: 'match_parent' } });
    this.#popup = popup;
    new Styler(popup, menuStyle, {
      onChange: ({ padding }) => {
        this.padding = padding;
        for (const row of this.children) row.styleName = popup.styleName;
      },
    }).start();
  }

  setRows(rows: readonly View[]): this {
    for (const row of rows) row.styleName = this.#popup.styleName;
    this.children = rows;
    return this;
  }
}

/** The line between two groups of rows. */
export class Separator extends View {
  readonly #styler: Styler<MenuItemStyle> = new Styler(this, menuItemStyle, {
    onChange: ({ separatorHeight: height, separatorMargin: margin }) =>
      this.set({ background: this.#styler.make('separator'), layoutParams: { width: 'match_parent', height, margin } }),
  });

  constructor() {
    super({ semantics: { role: 'separator' } });
    this.#styler.start();
  }
}

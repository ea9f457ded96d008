import { IconDrawable, MotionEvent, RippleDrawable, View } from '@chromaview/core';
import type { Canvas, Drawable, Point } from '@chromaview/core';
import { Styler } from '@chromaview/core/kit';
import { toIconDrawable, type IconLike } from '../control/style.ts';
import { LinearLayout } from '../layout/linear-layout.ts';
import { TextView } from '../text/text-view.ts';
import { menuItemStyle, type MenuItemStyle } from './menu-item-style.ts';

export const CHECK_MARK = { part: 'check' } as const;
export const CHEVRON_MARK = { part: 'chevron' } as const;

/** What a square beside the text shows: an icon, a part of the style, or nothing, which keeps the room. */
export type Mark = IconLike | StyledMark | null | undefined;

type StyledMark = string | typeof CHECK_MARK | typeof CHEVRON_MARK;

interface RowContent {
  readonly text: string;
  readonly variant: 'option' | 'radio' | null;
  readonly before: readonly Mark[];
  readonly shortcut?: string;
  readonly after: readonly Mark[];
}

/** One line of a menu or a drop-down list. */
export class ItemRow extends LinearLayout {
  readonly text: string;
  readonly #styler: Styler<MenuItemStyle>;
  readonly #title: TextView;
  readonly #shortcut: TextView | null;
  readonly #marks = new Map<View, StyledMark>();
  #isRinged = false;

  constructor({ text, variant, before, shortcut, after }: RowContent) {
    super();
    this.text = text;
    this.#title = rowText(text).set({ layoutParams: { weight: 1 } });
    this.#shortcut = shortcut ? rowText(shortcut) : null;
    this.#styler = new Styler(this, menuItemStyle, {
      variants: () => [variant],
      onChange: (style) => this.#applyStyle(style),
    });
    const square = (mark: Mark): View => {
      const view = new View({ duplicateParentState: true });
      if (isStyled(mark)) this.#marks.set(view, mark);
      else view.foreground = toIconDrawable(mark ?? null);
      return view;
    };
    this.set({
      gravity: 'center_vertical',
      layoutParams: { width: 'match_parent' },
      clickable: true,
      tabStop: false,
      children: [...before.map(square), this.#title, ...(this.#shortcut ? [this.#shortcut] : []), ...after.map(square)],
    });
  }

  /** Marks the active row of a list whose focus stays elsewhere, with a ring if the keyboard led to it. */
  highlight(isActive: boolean, isRinged: boolean): void {
    this.activated = isActive;
    this.#isRinged = isRinged;
    this.invalidate();
  }

  /** Only now has it the theme of the anchor, so a long list is styled once. */
  protected override onAttachedToWindow(): void {
    this.#styler.start();
  }

  protected override onDrawForeground(canvas: Canvas): void {
    if (this.#isRinged) this.onDrawFocusRing(canvas);
  }

  #applyStyle(style: MenuItemStyle): void {
    const { gap, padding, iconSize, pressColor, pressEffect } = style;
    const content = this.#styler.make('background');
    const background = new RippleDrawable({ content, color: pressColor, effect: pressEffect });
    this.set({ gap, padding, minimumHeight: style.height, background });
    this.#title.set({ textColor: style.textColor, textStyle: style.textStyle });
    this.#shortcut?.set({
      textColor: style.shortcutColor,
      textStyle: style.shortcutTextStyle,
      padding: { start: gap },
    });
    for (const child of this.children) {
      if (!(child instanceof TextView)) child.layoutParams = { width: iconSize, height: iconSize };
    }
    for (const [view, mark] of this.#marks) view.foreground = this.#drawableFor(mark, style);
  }

  #drawableFor(mark: StyledMark, { iconColor }: MenuItemStyle): Drawable | null {
    return typeof mark === 'string' ? new IconDrawable({ path: mark, color: iconColor }) : this.#styler.make(mark.part);
  }
}

function isStyled(mark: Mark): mark is StyledMark {
  return typeof mark === 'string' || mark === CHECK_MARK || mark === CHEVRON_MARK;
}

/** Text in a row. The row speaks for it. */
function rowText(text: string): TextView {
  return new TextView({ text, maxLines: 1, duplicateParentState: true, semantics: { hidden: true } });
}

/** Calls back when the mouse moves over a row, but not when the rows scroll or appear under a mouse at rest. */
export function watchPointer(rows: readonly ItemRow[], onPoint: (row: ItemRow) => void): void {
  let last: Point | null = null;
  for (const row of rows) {
    row.on('hover', (event) => {
      if (event.action !== MotionEvent.ACTION_HOVER_MOVE || event.hoverExitPending) return;
      const point = row.mapPointToRoot(event.x, event.y);
      const hasMoved = last !== null && Math.hypot(point.x - last.x, point.y - last.y) > 0.5;
      last = point;
      if (hasMoved && row.enabled) onPoint(row);
    });
  }
}

import { mdiDotsHorizontal, mdiDragVertical } from '@mdi/js';
import type { Rgb } from '@chromaview/colors';
import { ColorStateList, MotionEvent, ShapeDrawable } from '@chromaview/core';
import { addContextMenu, ColorSwatch, LinearLayout, TextView, type MenuEntry } from '@chromaview/widgets';
import { colorText, spaceLabel, type Section, type Swatch } from '../../model/index.ts';
import { button, icon, withMenu } from '../kit/controls.ts';
import { followStyle } from '../kit/editor-style.ts';
import { column, GROW, note, row, WIDE } from '../kit/layout.ts';
import { groupName, number } from '../kit/words.ts';

export type SwatchStyle = 'list' | 'grid';

const LINE = { maxLines: 1, semantics: { hidden: true } } as const;

/** A cell of the grid: the color alone, with a ring while it is selected. */
export class SwatchCell extends LinearLayout {
  protected readonly chip: ColorSwatch = new ColorSwatch({ layoutParams: { ...WIDE, height: 40 } });
  #swatch: Swatch | null = null;
  #target: Rgb | null = null;
  #group: string | null = null;

  constructor() {
    super({ gravity: 'center_vertical', padding: 3 });
    const none = { role: 'outline', alpha: 0 } as const;
    const strokeColor = new ColorStateList({ selected: 'onSurface', hovered: 'outline', default: none });
    this.background = new ShapeDrawable({ color: null, cornerRadius: 'medium', strokeWidth: 2, strokeColor });
    this.addView(this.chip);
  }

  /** `group` is for screen readers, to which the list's headers are hidden. */
  show(swatch: Swatch, target: Rgb, group: string | null): void {
    if (swatch === this.#swatch && target === this.#target && group === this.#group) return;
    this.#swatch = swatch;
    this.#target = target;
    this.#group = group;
    const text = colorText(swatch.color, target);
    const fit = swatch.color.inGamut(target) ? '' : `, outside ${spaceLabel(target)}`;
    this.semantics = { description: `${text}${fit}${group === null ? '' : `, in ${group}`}` };
    this.bind(swatch, text);
  }

  protected bind({ name, color }: Swatch, text: string): void {
    this.chip.color = color;
    this.label = name ?? text;
  }
}

/** A row of the list: the color, its name and its CSS, and a handle while it is hovered or selected. */
export class SwatchRow extends SwatchCell {
  readonly #name = new TextView({ ...LINE, layoutParams: WIDE });
  readonly #css = note('', { ...LINE, layoutParams: WIDE });
  readonly #handle = row([icon(mdiDragVertical)], {
    gravity: 'center',
    alpha: 0,
    pointerIcon: 'grab',
  });

  /** `lift` starts to drag the row, and gives whether it could. */
  constructor(lift: (row: SwatchRow) => boolean) {
    super();
    // With no background of its own, it gets the list's highlight.
    this.set({ background: null, gap: 12 });
    followStyle(this, ({ chipWidth, chipHeight, rowPadding }) => {
      this.padding = { start: 12, end: 8, vertical: rowPadding };
      this.chip.layoutParams = { width: chipWidth, height: chipHeight };
      this.#handle.layoutParams = { width: 40, height: chipHeight };
    });
    this.addView(column([this.#name, this.#css], { gap: 0, layoutParams: GROW }));
    this.addView(this.#handle);
    this.#handle.on('touch', (event) => {
      if (event.action === MotionEvent.ACTION_DOWN && this.#handle.alpha > 0 && lift(this)) event.consume();
    });
  }

  protected override bind(swatch: Swatch, text: string): void {
    super.bind(swatch, text);
    this.#name.text = this.label;
    this.#css.text = swatch.name === null ? 'No name' : text;
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    if (#handle in this) this.#handle.alpha = this.hovered || this.selected ? 1 : 0;
  }
}

export class GroupHeader extends LinearLayout {
  readonly #name = new TextView({ textStyle: 'titleSmall', maxLines: 1, layoutParams: GROW });
  readonly #count = note();
  #section: Section | null = null;

  constructor(style: SwatchStyle, items: (section: Section) => MenuEntry[]) {
    // A listbox may hold only options. The same commands are under "More actions", for the keyboard and screen readers.
    super({ gravity: 'center_vertical', gap: 4, semantics: { hidden: true } });
    followStyle(this, ({ lineHeight }) => (this.minimumHeight = lineHeight));
    this.padding = { horizontal: style === 'list' ? 12 : 3, top: 4 };
    const menu = button('Group actions', null, { variant: 'icon', icon: mdiDotsHorizontal, focusable: false });
    const entries = (): MenuEntry[] => (this.#section ? items(this.#section) : []);
    withMenu(menu, entries);
    addContextMenu(this, entries);
    this.children = [this.#name, this.#count, menu];
  }

  show(section: Section): void {
    this.#section = section;
    this.#name.text = groupName(section.group);
    this.#count.text = number(section.count);
  }
}

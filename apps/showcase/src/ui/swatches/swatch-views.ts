import { mdiAlertOutline, mdiDotsHorizontal } from '@mdi/js';
import type { Rgb } from '@chromaview/colors';
import { ColorSwatch, LinearLayout, TextView, type MenuEntry } from '@chromaview/widgets';
import { labelOf, spaceLabel, type Section, type Swatch } from '../../model/index.ts';
import { button, icon, withMenu } from '../kit/controls.ts';
import { column, GROW, note, WIDE } from '../kit/layout.ts';
import { number, shortCss } from '../kit/words.ts';
import { groupName } from './commands.ts';

export type SwatchStyle = 'list' | 'grid';

/** Of a row's text, which has a fixed size so that a new name or color lays out nothing else. */
const LINE = { maxLines: 1, semantics: { hidden: true } } as const;

/** A swatch: a row with its name and CSS in the list, and the color alone in the grid. */
export class SwatchItem extends LinearLayout {
  readonly #chip: ColorSwatch;
  readonly #name = new TextView({ ...LINE, layoutParams: { ...WIDE, height: 20 } });
  readonly #css = note('', { ...LINE, layoutParams: { ...WIDE, height: 16 } });
  readonly #mark = icon(mdiAlertOutline, 16);
  readonly #isRow: boolean;

  constructor(style: SwatchStyle) {
    super({ gravity: 'center_vertical', gap: 12 });
    this.#isRow = style === 'list';
    this.#chip = new ColorSwatch({
      showGamutMark: !this.#isRow,
      layoutParams: this.#isRow ? { width: 52, height: 36 } : { ...WIDE, height: 40 },
    });
    this.padding = this.#isRow ? { start: 12, end: 20, vertical: 5 } : 3;
    this.children = this.#isRow
      ? [this.#chip, column([this.#name, this.#css], { gap: 0, layoutParams: GROW }), this.#mark]
      : [this.#chip];
  }

  show(swatch: Swatch, target: Rgb): void {
    const { name, color } = swatch;
    const fits = color.inGamut(target);
    const css = shortCss(color);
    this.#chip.color = color;
    this.label = labelOf(swatch);
    this.semantics = { description: fits ? css : `${css}, outside ${spaceLabel(target)}` };
    if (!this.#isRow) return;
    this.#name.text = name ?? css;
    this.#css.text = name === null ? 'No name' : css;
    this.#mark.visibility = fits ? 'invisible' : 'visible';
  }
}

export class GroupHeader extends LinearLayout {
  #section: Section | null = null;
  readonly #name = new TextView({ textStyle: 'titleSmall', maxLines: 1, layoutParams: GROW });
  readonly #count = note();

  constructor(items: (section: Section) => MenuEntry[]) {
    // A listbox may hold only options. The same commands are under "More actions", for the keyboard and screen readers.
    super({ gravity: 'center_vertical', gap: 4, semantics: { hidden: true }, minimumHeight: 40 });
    const menu = button('Group actions', null, { variant: 'icon', icon: mdiDotsHorizontal, focusable: false });
    withMenu(menu, () => (this.#section ? items(this.#section) : []));
    this.children = [this.#name, this.#count, menu];
  }

  show(section: Section, style: SwatchStyle): void {
    this.#section = section;
    this.padding = style === 'list' ? { start: 12, end: 12, top: 4 } : { start: 3, end: 3, top: 4 };
    this.#name.text = groupName(section.group);
    this.#count.text = number(section.count);
  }
}

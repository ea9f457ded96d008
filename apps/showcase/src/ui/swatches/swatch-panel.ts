import {
  mdiContentDuplicate,
  mdiDotsHorizontal,
  mdiMagnify,
  mdiPaletteSwatchOutline,
  mdiPlus,
  mdiTrashCanOutline,
  mdiViewGridOutline,
  mdiViewListOutline,
} from '@mdi/js';
import type { View } from '@chromaview/core';
import { EditText, FrameLayout, LinearLayout, type Button } from '@chromaview/widgets';
import type { App } from '../app.ts';
import { button, emptyState, iconButton, withMenu } from '../kit/controls.ts';
import { followStyle, type EditorStyle } from '../kit/editor-style.ts';
import { events, follow } from '../kit/follow.ts';
import { column, divider, GROW, note, REST, row, show, type WindowShape } from '../kit/layout.ts';
import { scrolling } from '../kit/tabs.ts';
import { count, number } from '../kit/words.ts';
import { addColor, listItems } from './commands.ts';
import { SwatchList } from './swatch-list.ts';

/** The search, the list, and what can be done to the selection. */
export class SwatchPanel extends LinearLayout {
  readonly #search: EditText;
  readonly #edit: Button;
  readonly #fit: (isShort: boolean) => void;

  /** `showPicker` brings the color panel into sight where it is behind a tab. */
  constructor(app: App, showPicker: () => void) {
    super({ orientation: 'vertical' });
    const { editor, files } = app;
    const list = new SwatchList(app);
    this.#search = createSearch(app, list);
    this.#edit = button('Edit', showPicker, { layoutParams: { margin: { horizontal: 4 } } });

    const add = (): void => addColor(app);
    const starts = row(
      [button('Add a color', add, { variant: 'filled' }), button('Choose a file', () => files.choose())],
      { layoutParams: {} },
    );
    const blank = scrolling(
      emptyState(
        mdiPaletteSwatchOutline,
        'No colors yet',
        'Add one, drop a palette file here, or paste CSS colors.',
        starts,
      ),
    );
    const unmatched = scrolling(
      emptyState(
        mdiMagnify,
        'Nothing matches',
        'Search by name, by group, or by hex such as #0a8.',
        button('Clear the search', () => (editor.query = '')),
      ),
    );
    const summary = note('', { maxLines: 1, layoutParams: GROW, semantics: { role: 'status' } });
    const duplicate = iconButton('Duplicate', mdiContentDuplicate, () => editor.duplicate());
    const remove = iconButton('Delete', mdiTrashCanOutline, () => editor.delete());
    const [more, moreOnTop] = [0, 1].map(() => {
      const opener: Button = withMenu(iconButton('More actions', mdiDotsHorizontal, null), () => [
        {
          text: 'Select several by tapping',
          checked: list.toggleOnClick,
          run: () => (list.toggleOnClick = !list.toggleOnClick),
        },
        'separator',
        ...listItems(app, opener),
      ]);
      return opener;
    });
    const restyle: Button = iconButton('Switch list and grid', mdiViewGridOutline, () => {
      list.style = list.style === 'list' ? 'grid' : 'list';
      restyle.icon = list.style === 'list' ? mdiViewGridOutline : mdiViewListOutline;
    });

    const top = row([this.#search, restyle, iconButton('Add color', mdiPlus, add), moreOnTop], { gap: 0 });
    const actions = row([summary, duplicate, remove, more, this.#edit], { gap: 0 });
    const foot = column([divider(), actions], { gap: 0 });
    this.children = [top, new FrameLayout({ children: [list, blank, unmatched], layoutParams: REST }), foot];
    let isTight = false;
    const pad = ({ panelPadding, searchTop, searchBottom }: EditorStyle): void => {
      top.padding = {
        start: 12,
        end: 8,
        ...(isTight ? { vertical: 4 } : { top: searchTop, bottom: searchBottom }),
      };
      actions.padding = { start: panelPadding, end: 8, vertical: 4 };
    };
    const styler = followStyle(this, pad);
    this.#fit = (isShort): void => {
      list.isShort = isTight = isShort;
      pad(styler.style);
      show(moreOnTop, isShort);
      show(foot, !isShort);
    };
    follow(this, [events(editor, 'list', 'selection')], () => {
      const { query, visible, sections, selection } = editor;
      if (this.#search.text !== query) this.#search.text = query;
      show(
        blank,
        visible.length === 0 &&
          query === '' &&
          sections.every(({ group }) => group.name === null) &&
          sections.length < 2,
      );
      show(unmatched, sections.length === 0 && query !== '');
      const selected = `${number(selection.size)} selected`;
      summary.text = query ? `${count(visible.length, 'result')} · ${selected}` : selected;
      duplicate.enabled = remove.enabled = this.#edit.enabled = selection.size > 0;
    });
  }

  /** A narrow window has a button that leads to the picker. A short one has all the actions in one menu. */
  arrange({ isNarrow, isShort }: WindowShape): void {
    show(this.#edit, isNarrow);
    this.#fit(isShort);
  }

  startSearch(): void {
    this.#search.requestFocus();
    this.#search.selectAll();
  }
}

function createSearch({ editor }: App, list: View): EditText {
  return new EditText({
    label: 'Search',
    labelPosition: 'hidden',
    hint: 'Name, group or #hex',
    icon: mdiMagnify,
    size: 'compact',
    inputMode: 'search',
    spellcheck: false,
    layoutParams: { ...GROW, margin: { end: 4 } },
    onInput: (text) => (editor.query = text),
    onKey: (event) => {
      if (event.action !== 'down') return;
      if (event.key === 'Escape' && editor.query) editor.query = '';
      else if ((event.key === 'ArrowDown' || event.key === 'Enter') && editor.visible.length > 0) {
        if (editor.selection.size === 0) editor.selection.select(editor.visible[0].id);
        list.requestFocus();
      } else return;
      event.consume();
    },
  });
}

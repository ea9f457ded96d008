import type { KeyEvent } from '@chromaview/core';
import {
  addContextMenu,
  GridView,
  type Adapter,
  type ReorderEvent,
  type SelectionChangeEvent,
} from '@chromaview/widgets';
import type { DocumentChange, Section } from '../../model/index.ts';
import type { App } from '../app.ts';
import { copySelection } from '../color/notations.ts';
import { events, follow } from '../kit/follow.ts';
import { FILL } from '../kit/layout.ts';
import { groupItems, nudge, renameSwatch, selectionItems } from './commands.ts';
import { GroupHeader, SwatchCell, SwatchRow, type SwatchStyle } from './swatch-views.ts';

/** The document's groups and swatches, as rows or as a grid. The selection is the editor's. */
export class SwatchList extends GridView<SwatchCell, GroupHeader> {
  readonly #app: App;
  #style: SwatchStyle = 'list';
  #isSelecting = false;
  #align: 'nearest' | 'start' = 'nearest';

  constructor(app: App) {
    super();
    this.#app = app;
    const { editor, display } = app;
    this.set({
      label: 'Swatches',
      layoutParams: FILL,
      columnCount: 1,
      minColumnWidth: 38,
      selectionMode: 'multiple',
      reorderable: true,
      adapter: this.#createAdapter(),
      onSelectionChange: (event) => this.#select(event),
      onReorder: (event) => this.#reorder(event),
      onKey: (event) => this.#runKey(event),
    });
    addContextMenu(this, ({ view }) => {
      const swatch = editor.visible[this.indexOfRow(view)];
      if (swatch && !editor.selection.has(swatch.id)) editor.selection.select(swatch.id);
      return selectionItems(app);
    });

    // A list has to hear of every change of its data, also while it is behind a tab.
    let { query } = editor;
    editor.on('list', () => {
      this.animateChanges = query === editor.query;
      this.notifyChanged();
      if (query !== editor.query && editor.visible.length > 0) this.scrollTo(0, 0);
      query = editor.query;
    });
    editor.on('change', ({ cause, isInPlace, groupId }: DocumentChange) => {
      const isByHand = cause === 'edit' || cause === 'cancel';
      if (!isByHand || !isInPlace) editor.once('list', () => this.#reveal(groupId));
    });
    follow(this, [events(display, 'change')], () => this.notifyChanged());
    follow(this, [events(editor, 'selection')], () => {
      this.notifySelectionChanged();
      if (!this.#isSelecting) this.#reveal();
    });
  }

  get style(): SwatchStyle {
    return this.#style;
  }

  set style(style: SwatchStyle) {
    this.#style = style;
    this.set({
      // A cell has no handle, so a mouse drags the cell itself.
      dragToScroll: style === 'list' ? 'all' : 'touch',
      columnCount: style === 'list' ? 1 : 'auto',
      padding: { horizontal: style === 'list' ? 0 : 9 },
      adapter: this.#createAdapter(),
    });
    this.#reveal();
  }

  /** In a short window a header would cover the rows, and the list's foot may lie below the window's. */
  set isShort(isShort: boolean) {
    this.stickyHeaders = !isShort;
    this.#align = isShort ? 'start' : 'nearest';
  }

  #createAdapter(): Adapter<SwatchCell, GroupHeader> {
    const app = this.#app;
    const { editor, display } = app;
    const style = this.#style;
    return {
      get count(): number {
        return editor.visible.length;
      },
      /** A palette that has no groups needs no header. */
      get sections(): readonly Section[] | null {
        const { groups } = editor.document;
        return groups.length > 1 || groups[0]?.name ? editor.sections : null;
      },
      getItemId: (index) => editor.visible[index].id,
      // Typing asks for every item's, so it has to be quick.
      getText: (index) => editor.visible[index].name ?? editor.visible[index].color.toCss({ precision: 3 }),
      isSelected: (index) => editor.selection.has(editor.visible[index].id),
      createView: () =>
        style === 'grid' ? new SwatchCell() : new SwatchRow((row) => this.startReorder(this.indexOfRow(row))),
      bindView: (item, index) => {
        const swatch = editor.visible[index];
        item.show(swatch, display.target, editor.getGroup(swatch.groupId)!.name);
      },
      createHeaderView: () => new GroupHeader(style, (section) => groupItems(app, section)),
      bindHeaderView: (header, index) => header.show(editor.sections[index]),
    };
  }

  /** Scrolls to a group, or else to the active swatch. */
  #reveal(groupId?: number): void {
    const { editor } = this.#app;
    const { active } = editor.selection;
    const section = this.adapter?.sections ? editor.sections.findIndex(({ group }) => group.id === groupId) : -1;
    if (active) this.activeIndex = editor.indexOf(active.id);
    if (section >= 0) this.scrollToSection(section, { align: this.#align });
    else if (active) this.scrollToIndex(this.activeIndex, { align: this.#align });
  }

  #select({ index, action }: SelectionChangeEvent): void {
    const { selection, visible } = this.#app.editor;
    this.#isSelecting = true;
    if (action === 'all') selection.selectAll();
    else selection.select(visible[index].id, action);
    this.#isSelecting = false;
  }

  /** A selected swatch takes the rest of the selection with it. */
  #reorder({ from, to, section }: ReorderEvent): void {
    const { editor } = this.#app;
    const { id } = editor.visible[from];
    const groupId = editor.sections[Math.max(0, section)].group.id;
    const next = editor.visible[to >= from ? to + 1 : to];
    editor.move(
      next?.groupId === groupId ? { before: next.id } : { groupId },
      editor.selection.has(id) ? undefined : [id],
    );
  }

  #runKey(event: KeyEvent): void {
    if (event.action !== 'down') return;
    const app = this.#app;
    const { editor } = app;
    const { active, size } = editor.selection;
    const commands: Record<string, (() => void) | false> = {
      Delete: () => editor.delete(),
      Backspace: () => editor.delete(),
      F2: () => renameSwatch(app),
      'Mod+D': () => editor.duplicate(),
      'Mod+C': () => copySelection(app),
      Escape: size > 1 && (() => editor.selection.select(active!.id)),
      // The list moves one swatch by itself.
      'Alt+ArrowUp': size > 1 && (() => nudge(editor, -1)),
      'Alt+ArrowDown': size > 1 && (() => nudge(editor, 1)),
    };
    const run = Object.entries(commands).find(([keys]) => event.matches(keys))?.[1];
    if (!run) return;
    event.consume();
    run();
  }
}

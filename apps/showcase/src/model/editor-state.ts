import { EventEmitter } from 'eventemitter3';
import type { Group, PaletteDocument, Swatch } from './document.ts';
import { isInPlace, type Edit, type Step } from './edit.ts';
import { History, type Timeline } from './history.ts';
import { Listing, type Section } from './listing.ts';
import { Selection } from './selection.ts';
import { Tasks, type Progress } from './tasks.ts';

export interface DocumentChange {
  /** `'cancel'` is a drag that was taken back, with its step. */
  readonly cause: 'edit' | 'undo' | 'redo' | 'cancel' | 'restore';
  /** True if only names and colors changed: `visible` and `sections` have the same ids in the same places. */
  readonly isInPlace: boolean;
  /** The group that was added, moved or renamed, if the change is about one and not about the selection. */
  readonly groupId?: number;
}

/** Text that is typed for a swatch and not yet entered. Its field owns it; the editor only knows how to ask for it. */
export interface Draft {
  readonly swatchId: number;
  /** Whether a commit would be accepted. */
  readonly isValid: boolean;
  /** Makes the edit now, as Enter does. */
  commit(): void;
}

/** Each is sent once the whole editor is up to date. */
export interface EditorEvents {
  /** The document, and so the history, has changed. */
  change: (change: DocumentChange) => void;
  /** What `visible` and `sections` hold has changed, by an edit or by the search. */
  list: () => void;
  /** Other swatches are selected, or another is active. A new color of a selected swatch is a `change`. */
  selection: () => void;
  /** `draft` has changed. */
  draft: () => void;
  progress: (progress: Progress | null) => void;
}

export interface HistoryEntry {
  readonly label: string;
  /** False for a step that has been undone. */
  readonly isDone: boolean;
}

/** What the editor shows: the document, its history, the search and the selection. `Editor` adds the commands. */
export class EditorState extends EventEmitter<EditorEvents> {
  readonly selection: Selection;
  protected readonly tasks = new Tasks(() => this.emit('progress', this.progress));
  #history: History;
  #listing: Listing;
  #query = '';
  #lastId = 0;
  #isUpdating = false;
  #latest: { readonly step: Step; readonly before: Timeline } | null = null;
  #draft: Draft | null = null;

  constructor(start: PaletteDocument) {
    super();
    this.#history = new History({ start, steps: [], position: 0 });
    this.#listing = new Listing(start, '');
    this.#reserveIds(start.groups, start.swatches);
    this.selection = new Selection({
      visible: () => this.visible,
      placeOf: (id) => this.indexOf(id),
      changed: () => {
        if (!this.#isUpdating) this.emit('selection');
      },
    });
    this.selection.set(start.swatches.slice(0, 1).map(({ id }) => id));
  }

  /** A new object after each change. */
  get document(): PaletteDocument {
    return this.#history.document;
  }

  /** The swatches that the search leaves, in order. */
  get visible(): readonly Swatch[] {
    return this.#listing.of(this.document).visible;
  }

  /** The groups that the search leaves. With no search, empty groups are among them. */
  get sections(): readonly Section[] {
    return this.#listing.of(this.document).sections;
  }

  /** Every word must be in a swatch's name or its group's, in any case, or begin its hex color (`#0a8`). */
  get query(): string {
    return this.#query;
  }

  set query(query: string) {
    if (query === this.#query) return;
    this.#query = query;
    this.#refresh(null, this.selection.ids);
  }

  /** It is committed before any command, undo or export reads the document. */
  get draft(): Draft | null {
    return this.#draft;
  }

  set draft(draft: Draft | null) {
    if (draft === this.#draft) return;
    this.#draft = draft;
    this.emit('draft');
  }

  /** Commits the draft, if there is one, and returns the document with it. */
  commitDraft(): PaletteDocument {
    const { draft } = this;
    this.draft = null;
    draft?.commit();
    return this.document;
  }

  /** Long work that is under way, if any. */
  get progress(): Progress | null {
    return this.tasks.progress;
  }

  /** "Start", then every step. `jumpTo` takes an index into it. */
  get history(): HistoryEntry[] {
    const { labels, position } = this.#history;
    return ['Start', ...labels].map((label, index) => ({ label, isDone: index <= position }));
  }

  /** The entry of `history` that the document is at. */
  get historyIndex(): number {
    return this.#history.position;
  }

  /** Null if there is nothing to undo. */
  get undoLabel(): string | null {
    return this.#history.labels[this.historyIndex - 1] ?? null;
  }

  /** Null if there is nothing to redo. */
  get redoLabel(): string | null {
    return this.#history.labels[this.historyIndex] ?? null;
  }

  /** The document with its history, as it is saved. */
  get timeline(): Timeline {
    return this.#history.timeline;
  }

  getSwatch(id: number): Swatch | undefined {
    return this.document.swatches[this.#listing.placeOf(id)];
  }

  getGroup(id: number): Group | undefined {
    return this.document.groups[this.#listing.groupPlaceOf(id)];
  }

  /** A swatch's place in `visible`, or -1. */
  indexOf(id: number): number {
    return this.#listing.visiblePlaceOf(id);
  }

  undo(): void {
    this.commitDraft();
    if (this.undoLabel !== null) this.jumpTo(this.historyIndex - 1);
  }

  redo(): void {
    this.commitDraft();
    if (this.redoLabel !== null) this.jumpTo(this.historyIndex + 1);
  }

  /** Goes to an entry of `history`, and selects the swatches that the last step on the way changed, search or not. */
  jumpTo(index: number): void {
    const last = this.#history.labels.length;
    if (!Number.isInteger(index) || index < 0 || index > last) {
      throw new RangeError(`A history index must be a whole number from 0 to ${last}, but is ${index}.`);
    }
    this.commitDraft();
    // A draft takes the place of the steps that could be redone.
    if (index === this.historyIndex || index > this.#history.labels.length) return;
    const cause = index < this.historyIndex ? 'undo' : 'redo';
    const edits = this.#history.jumpTo(index);
    this.#latest = null;
    const edit = edits[edits.length - 1];
    const endsSearch = this.#isHiddenBySearch(edit);
    if (endsSearch) this.#query = '';
    this.#afterEdit({ cause, isInPlace: !endsSearch && edits.every(isInPlace) }, edit);
  }

  /** Replaces the document and its history with saved ones. This is not a step. */
  restore(timeline: Timeline): void {
    this.#history = new History(timeline);
    this.#latest = null;
    this.#reserveIds(timeline.start.groups, timeline.start.swatches);
    for (const { edit } of timeline.steps) this.#reserveIds(edit.groups?.added.items, edit.swatches?.added.items);
    this.#refresh({ cause: 'restore', isInPlace: false }, this.selection.ids, 0);
  }

  protected get listing(): Listing {
    return this.#listing;
  }

  /** The step that was just made, until the history moves. */
  protected get latestStep(): Step | null {
    return this.#latest?.step ?? null;
  }

  /** Takes back `latestStep`, which is in place, as if it had never been made: what could be redone before it is back. */
  protected retract(): void {
    if (!this.#latest) return;
    this.#history = new History(this.#latest.before);
    this.#latest = null;
    this.#refresh({ cause: 'cancel', isInPlace: true }, null);
  }

  /** An id that nothing in the document or its history has. */
  protected createId(): number {
    return ++this.#lastId;
  }

  /** Makes an edit as a new step or, if `amends`, in the place of `latestStep`. */
  protected commit(step: Step, { amends = false, keepsSelection = false } = {}): void {
    const before = amends && this.#latest ? this.#latest.before : this.timeline;
    if (amends) this.#history.amend(step);
    else this.#history.push(step);
    this.#latest = { step, before };
    const { groups, swatches } = step.edit;
    const change = { cause: 'edit', isInPlace: isInPlace(step.edit) } as const;
    if (change.isInPlace) return this.#refresh(change, null);
    // A search must not hide what has just been added.
    const hasGrown = [groups, swatches].some((patch) => patch && patch.added.at.length > patch.removed.at.length);
    if ((hasGrown && this.#isHiddenBySearch(step.edit)) || step.edit.name) this.#query = '';
    this.#afterEdit(change, keepsSelection ? { groups } : step.edit);
  }

  /** Whether the search hides anything that an edit, which has just been made, removed or added. */
  #isHiddenBySearch({ groups, swatches }: Edit): boolean {
    if (this.#query === '') return false;
    const [before, after] = [this.#listing, new Listing(this.document, this.#query)];
    const isListed = (group: Group): boolean => after.of(this.document).sections.some((each) => each.group === group);
    const isHiddenIn =
      (listing: Listing) =>
      (swatch: Swatch): boolean =>
        listing.visiblePlaceOf(swatch.id) < 0;
    if (!swatches) return groups !== undefined && (groups.added.at.length === 0 || !groups.added.items.every(isListed));
    const { added, removed } = swatches;
    if (isInPlace({ groups, swatches })) return added.items.some(isHiddenIn(before));
    return added.items.some(isHiddenIn(after)) || removed.items.some(isHiddenIn(before));
  }

  #afterEdit(change: DocumentChange, { name, groups, swatches }: Edit): void {
    const aboutGroup = { ...change, groupId: groups?.added.items[0]?.id };
    if (!swatches) return this.#refresh(aboutGroup, this.selection.ids);
    const { added, removed } = swatches;
    // Whole groups and whole files come with their swatches, and selecting them all would be no help.
    if (groups && !name && added.at.length === removed.at.length) return this.#refresh(aboutGroup, this.selection.ids);
    const ids = (groups ? added.items.slice(0, 1) : added.items).map(({ id }) => id);
    this.#refresh(change, ids.length > 0 ? ids : this.selection.ids, added.at[0] ?? removed.at[0]);
  }

  /** Selects `ids`, unless they are null. If none of them is listed, selects the swatch nearest to the place `near`. */
  #refresh(change: DocumentChange | null, ids: Iterable<number> | null, near?: number): void {
    const idsBefore = this.selection.ids;
    if (!change?.isInPlace) this.#listing = new Listing(this.document, this.#query, change ? undefined : this.#listing);
    this.#isUpdating = true;
    if (ids) this.selection.set(ids);
    if (this.selection.size === 0 && near !== undefined) {
      const nearest = this.visible.find(({ id }) => this.#listing.placeOf(id) >= near) ?? this.visible.at(-1);
      if (nearest) this.selection.select(nearest.id);
    }
    this.#isUpdating = false;
    if (change) this.emit('change', change);
    this.emit('list');
    if (this.selection.ids !== idsBefore) this.emit('selection');
  }

  #reserveIds(...lists: (readonly { id: number }[] | undefined)[]): void {
    for (const list of lists) for (const { id } of list ?? []) if (id > this.#lastId) this.#lastId = id;
  }
}

import {
  Color,
  type ColorLike,
  type ColorMatrix,
  type ColorNotation,
  type ColorSpace,
  type Rgb,
} from '@chromaview/colors';
import type { WritablePaletteFormat } from '@chromaview/colors/palette';
import * as arrange from './arrange.ts';
import { adjustColor, assignSpace, shiftColor, type Shift } from './color/adjust.ts';
import { inNotation, isSameColor } from './color/color-text.ts';
import { fixContrast, type Showing } from './color/contrast.ts';
import { GamutCounter } from './color/gamut-counter.ts';
import { spaceLabel } from './color/space-label.ts';
import { tonalScale } from './color/tonal-scale.ts';
import { hasSameContent, withNewIds, type PaletteDocument, type Swatch } from './document.ts';
import { NOTHING, pick, replacement, run, type Placed, type Step } from './edit.ts';
import { EditorState } from './editor-state.ts';
import { exportDocument, type ExportedFile } from './files/export-file.ts';
import { readDocument, type OpenReport } from './files/read-file.ts';
import { createShareHash, readShareHash } from './files/share-link.ts';
import { describe, groupSubject, quoted, subject } from './labels.ts';
import { Pacer } from './slices.ts';
import { createStarter } from './starter.ts';

export interface RecolorOptions {
  /** The swatches to change. The selection by default. */
  readonly ids?: Iterable<number>;
  /**
   * True while a slider is dragged. Until `endMerge`, such calls on the same swatches are one step, and each starts
   * from the colors as they were before the first.
   */
  readonly merge?: boolean;
}

/** One drag. */
interface Merge {
  step?: Step;
  /** Stops the previous call, which a later one makes pointless. */
  controller?: AbortController;
}

/**
 * The palette editor without its views. Each command first commits the draft, and is then one labeled step, or none if
 * it would change nothing. Those that return a promise work in slices on a large selection; on a small one the change
 * is made before they return.
 */
export class Editor extends EditorState {
  readonly #gamuts = new GamutCounter();
  #merge: Merge = {};

  constructor(start: PaletteDocument = createStarter()) {
    super(start);
  }

  /** Adds a swatch, by default after the active one, and selects it. Returns its id. */
  add(color: ColorLike, name: string | null = null, destination?: arrange.Destination): number {
    const document = this.commitDraft();
    const gap = destination ? arrange.gapAt(document, this.listing, destination) : this.#defaultGap();
    const groupId = gap?.groupId ?? this.createId();
    const swatch = { id: this.createId(), groupId, name: tidyName(name), color: Color.from(color) };
    const edit = gap
      ? { swatches: { removed: NOTHING, added: run(gap.place, [swatch]) } }
      : arrange.insertGroups(this.listing, 0, [{ id: groupId, name: null }], [swatch]);
    this.commit({ label: `Add ${subject([swatch])}`, edit });
    return swatch.id;
  }

  /** Puts a copy after each swatch, and selects the copies. */
  duplicate(ids: Iterable<number> = this.selection.ids): void {
    const { at, items } = this.#pick(ids);
    if (items.length === 0) return;
    const copies = items.map((swatch) => ({
      ...swatch,
      id: this.createId(),
      name: swatch.name && `${swatch.name} copy`,
    }));
    const added = { at: at.map((place, i) => place + i + 1), items: copies };
    this.commit({ label: `Duplicate ${subject(items)}`, edit: { swatches: { removed: NOTHING, added } } });
  }

  /** A blank name is no name. */
  rename(id: number, name: string | null): void {
    const removed = pick(this.commitDraft().swatches, [arrange.placeOfSwatch(this.listing, id)]);
    const renamed = { ...removed.items[0], name: tidyName(name) };
    if (renamed.name === removed.items[0].name) return;
    const label = `Rename ${subject(removed.items)} to ${subject([renamed])}`;
    this.commit({ label, edit: { swatches: { removed, added: { at: removed.at, items: [renamed] } } } });
  }

  /** Deletes swatches, and selects the next one. */
  delete(ids: Iterable<number> = this.selection.ids): void {
    const removed = this.#pick(ids);
    if (removed.items.length === 0) return;
    this.commit({ label: `Delete ${subject(removed.items)}`, edit: { swatches: { removed, added: NOTHING } } });
  }

  /** Brings swatches together at one place, in their order. */
  move(destination: arrange.Destination, ids: Iterable<number> = this.selection.ids): void {
    const gap = arrange.gapAt(this.commitDraft(), this.listing, destination);
    const edit = arrange.moveSwatches(this.document, arrange.placesOf(this.listing, ids), gap);
    if (edit) this.commit({ label: `Move ${subject(edit.swatches!.removed.items)}`, edit });
  }

  /** Adds an empty group at the end, and returns its id. */
  addGroup(name: string): number {
    const group = { id: this.createId(), name: tidyName(name) };
    const edit = arrange.insertGroups(this.listing, this.commitDraft().groups.length, [group], []);
    this.commit({ label: `Add ${groupSubject(group)}`, edit });
    return group.id;
  }

  renameGroup(id: number, name: string | null): void {
    const removed = pick(this.commitDraft().groups, [arrange.placeOfGroup(this.listing, id)]);
    const renamed = { id, name: tidyName(name) };
    if (renamed.name === removed.items[0].name) return;
    const edit = { groups: { removed, added: { at: removed.at, items: [renamed] } } };
    this.commit({ label: `Rename ${groupSubject(removed.items[0])}`, edit });
  }

  /** Deletes a group with its swatches. */
  deleteGroup(id: number): void {
    const edit = arrange.removeGroup(this.commitDraft(), this.listing, arrange.placeOfGroup(this.listing, id));
    this.commit({ label: `Delete ${groupSubject(edit.groups.removed.items[0])}`, edit });
  }

  /** Moves a group to an index of `document.groups`, or as near to it as there is. */
  moveGroup(id: number, index: number): void {
    const { groups } = this.commitDraft();
    const from = arrange.placeOfGroup(this.listing, id);
    if (!Number.isInteger(index)) throw new RangeError(`A group's index must be a whole number, but is ${index}.`);
    const to = Math.max(0, Math.min(groups.length - 1, index));
    if (to === from) return;
    const edit = arrange.moveGroup(this.document, this.listing, from, to);
    this.commit({ label: `Move ${groupSubject(groups[from])}`, edit });
  }

  /** Sets the palette's title. */
  renamePalette(name: string | null): void {
    const names = [this.commitDraft().name, tidyName(name)] as const;
    if (names[0] !== names[1]) this.commit({ label: 'Rename the palette', edit: { name: names } });
  }

  /** Adds a group of eleven tones, 50 to 950, after the swatch's own group, unless it is there. Returns the group's id. */
  addTonalScale(id: number): number {
    const source = this.commitDraft().swatches[arrange.placeOfSwatch(this.listing, id)];
    const stem = source.name?.replace(/[\s_-]\d{1,4}$/, '') || 'Tone';
    const group = { id: this.createId(), name: `${stem} scale` };
    const swatches = tonalScale(source.color).map(({ step, color }) => {
      return { id: this.createId(), groupId: group.id, name: `${stem} ${step}`, color };
    });
    const index = this.listing.groupPlaceOf(source.groupId) + 1;
    const next = arrange.groupAt(this.document, this.listing, index);
    if (hasSameContent(next, { name: null, groups: [group], swatches })) return next.groups[0].id;
    const edit = arrange.insertGroups(this.listing, index, [group], swatches);
    this.commit({ label: `Add a scale from ${subject([source])}`, edit }, { keepsSelection: true });
    return group.id;
  }

  /** Sets one swatch's color. */
  setColor(id: number, color: ColorLike, { merge = false }: Pick<RecolorOptions, 'merge'> = {}): void {
    this.commitDraft();
    const at = [arrange.placeOfSwatch(this.listing, id)];
    const next = Color.from(color);
    this.#recolorNow('Change', at, () => next, merge ? this.#merge : null);
  }

  /** Ends a drag: the next call with `merge` starts a new step. */
  endMerge(): void {
    this.#merge = {};
  }

  /** Ends a drag and leaves no trace of it, also not in what can be redone. */
  cancelMerge(): void {
    this.#merge.controller?.abort();
    if (this.isMerging) this.retract();
    this.endMerge();
  }

  /** Whether the latest step is a drag that goes on. */
  get isMerging(): boolean {
    return this.#merge.step === this.latestStep;
  }

  /** Keeps the numbers and changes the space, so the colors look different. */
  assign(space: Rgb, options?: RecolorOptions): Promise<void> {
    return this.recolor(`Assign ${spaceLabel(space)} to`, (color) => assignSpace(color, space), options);
  }

  /** Keeps the colors and changes the numbers. Only a notation that holds no more than sRGB fits them into it. */
  convert(target: ColorSpace | ColorNotation, options?: RecolorOptions): Promise<void> {
    const convert = (color: Color): Color =>
      typeof target === 'string'
        ? inNotation(color, target)
        : new Color(target, color.to(target).components, color.alpha);
    return this.recolor(`Convert % to ${typeof target === 'string' ? target : spaceLabel(target)}`, convert, options);
  }

  /** Reduces the chroma of the colors that do not fit a space until they do. */
  fitToGamut(space: Rgb, options?: RecolorOptions): Promise<void> {
    const fit = (color: Color): Color => (color.inGamut(space) ? color : color.toGamut(space));
    return this.recolor(`Fit % into ${spaceLabel(space)}`, fit, options);
  }

  /** Applies a matrix. `verb` begins the step's label, as in "Saturate". */
  adjust(matrix: ColorMatrix, verb = 'Adjust', options?: RecolorOptions): Promise<void> {
    const values = Array.from(matrix.array);
    return this.recolor(verb, adjustColor(values), options);
  }

  /** The shift of `osColorBalance`. */
  shift(direction: Shift, options?: RecolorOptions): Promise<void> {
    const label = direction === 'p3-to-srgb' ? 'Shift % from P3 to sRGB' : 'Shift % from sRGB to P3';
    return this.recolor(label, (color) => shiftColor(color, direction), options);
  }

  /** Makes colors reach a contrast ratio on a background. Gives false, and changes nothing, if no color can. */
  async fixContrast(
    background: ColorLike,
    ratio = 4.5,
    options?: RecolorOptions & { show?: Showing },
  ): Promise<boolean> {
    const behind = Color.from(background);
    if (!fixContrast(behind, behind, ratio, options?.show)) return false;
    await this.recolor(
      'Fix the contrast of',
      (color) => fixContrast(color, behind, ratio, options?.show) ?? color,
      options,
    );
    return true;
  }

  /** Any change of colors. What was changed takes the place of a `%` in `verb`, or else follows it. */
  async recolor(verb: string, change: (color: Color) => Color, options: RecolorOptions = {}): Promise<void> {
    this.commitDraft();
    const ids = [...(options.ids ?? this.selection.ids)];
    const merge = options.merge ? this.#merge : null;
    const controller = new AbortController();
    merge?.controller?.abort();
    if (merge) merge.controller = controller;
    const { listing } = this;
    const places = arrange.placesOf(listing, ids);
    const sources = this.#sources(places, merge).items;
    await this.tasks.run(
      describe(verb, sources),
      async (work) => {
        const pacer = new Pacer(work);
        const results: Color[] = [];
        for (let i = 0; i < sources.length; i++) {
          if (pacer.isDueAt(i)) await pacer.pause(i / sources.length);
          results.push(change(sources[i].color));
        }
        this.commitDraft();
        // The document may have been edited during a pause, so a result counts only for the color it was made from.
        const at = this.listing === listing ? places : arrange.placesOf(this.listing, ids);
        this.#recolorNow(verb, at, (color, i) => (color === sources[i]?.color ? results[i] : change(color)), merge);
      },
      controller,
    );
  }

  /** The swatches of the whole document that a space cannot show. After a small edit the answer comes at once. */
  findOutside(space: Rgb): Promise<readonly Swatch[]> {
    return this.#gamuts.findOutside(this.document.swatches, space);
  }

  async countOutside(space: Rgb): Promise<number> {
    return (await this.findOutside(space)).length;
  }

  /** Replaces the document, as one step. Pass `EMPTY_DOCUMENT` for a new palette. False if it is the same. */
  replace(document: PaletteDocument, label: string): boolean {
    if (hasSameContent(document, this.commitDraft())) return false;
    this.commit({
      label,
      edit: replacement(
        this.document,
        withNewIds(document, () => this.createId()),
      ),
    });
    return true;
  }

  /**
   * Opens a file or pasted text in the place of the document or, with `append`, after it. Gives null if cancelled.
   * A file that cannot be read rejects with a message for the user; that, or a file with no colors, changes nothing.
   */
  async open(
    source: Blob | string,
    { append = false } = {},
  ): Promise<(OpenReport & { readonly isStep: boolean }) | null> {
    const fileName = source instanceof File ? source.name : '';
    const what = fileName ? quoted(fileName) : 'pasted colors';
    const result = await this.tasks.run(`Open ${what}`, (work) => readDocument(source, fileName, work));
    if (!result) return null;
    const { document, report } = result;
    if (report.count === 0) return { ...report, isStep: false };
    if (!append) return { ...report, isStep: this.replace(document, `Open ${what}`) };
    const { groups, swatches } = withNewIds(document, () => this.createId());
    const edit = arrange.insertGroups(this.listing, this.commitDraft().groups.length, groups, swatches);
    this.commit({ label: `Add ${what}`, edit });
    return { ...report, isStep: true };
  }

  /** The document as a file to download. Gives null if cancelled. */
  export(format: WritablePaletteFormat): Promise<ExportedFile | null> {
    return this.tasks.run('Export', (work) => exportDocument(this.commitDraft(), format, work));
  }

  /** `pageUrl` with the document, but not its history, after the `#`. Gives null if cancelled. */
  createShareLink(pageUrl: string): Promise<string | null> {
    const page = pageUrl.replace(/#.*/s, '');
    return this.tasks.run('Share', async (work) => page + (await createShareHash(this.commitDraft(), work)));
  }

  /** Opens the document in a link, as one step. False if it holds none. A damaged link rejects and changes nothing. */
  async openShareLink(url: string): Promise<boolean> {
    const label = 'Open a shared palette';
    const document = await this.tasks.run(label, (work) => readShareHash(url, work));
    if (document) this.replace(document, label);
    return document !== null;
  }

  #pick(ids: Iterable<number>): Placed<Swatch> {
    return pick(this.commitDraft().swatches, arrange.placesOf(this.listing, ids));
  }

  #defaultGap(): arrange.Gap | null {
    const { active } = this.selection;
    if (active) return { place: this.listing.placeOf(active.id) + 1, groupId: active.groupId };
    const last = this.document.groups.at(-1);
    return last ? { place: this.document.swatches.length, groupId: last.id } : null;
  }

  /** The swatches that a change of colors starts from: those before the drag, if it goes on with one. */
  #sources(at: readonly number[], merge: Merge | null): Placed<Swatch> {
    const before = merge?.step === this.latestStep ? merge.step.edit.swatches?.removed : undefined;
    const goesOn = before?.at.length === at.length && before.at.every((place, i) => place === at[i]);
    return goesOn ? before : pick(this.document.swatches, at);
  }

  #recolorNow(verb: string, at: number[], change: (color: Color, index: number) => Color, merge: Merge | null): void {
    const removed = this.#sources(at, merge);
    const items = removed.items.map((swatch, i) => ({ ...swatch, color: change(swatch.color, i) }));
    const { swatches } = this.document;
    if (items.every(({ color }, i) => isSameColor(color, swatches[at[i]].color))) return;
    const amends = removed === merge?.step?.edit.swatches?.removed;
    const step = {
      label: describe(verb, removed.items),
      edit: { swatches: { removed, added: { at: removed.at, items } } },
    };
    if (merge) merge.step = step;
    this.commit(step, { amends });
  }
}

function tidyName(name: string | null): string | null {
  return name?.trim() || null;
}

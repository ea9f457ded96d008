// The editor's document model. It knows nothing of views.
//
//   const editor = new Editor(); // the starter palette
//   const autosave = await Autosave.start(editor); // what was saved, with its history
//   await editor.openShareLink(location.href); // false if there is none; rejects with a message if it is damaged
//   history.replaceState(null, '', location.pathname + location.search); // or a reload opens the link again
//   editor.on('list', () => list.notifyChanged()); // draw editor.sections and editor.visible
//
// What there is to show, and the events, are in editor-state.ts. The commands are in editor.ts.

export type { Destination } from './arrange.ts';
export { adjustColor, type Shift } from './color/adjust.ts';
export { colorText, holdsOnlySrgb, inNotation, isSameColor, shortCss } from './color/color-text.ts';
export { contrastOn, fixContrast, type Showing } from './color/contrast.ts';
export { readColor, type NumberModel, type ReadOptions } from './color/read-color.ts';
export { spaceLabel } from './color/space-label.ts';
export { tonalScale, type Tone } from './color/tonal-scale.ts';
export { EMPTY_DOCUMENT, labelOf, type Group, type PaletteDocument, type Swatch } from './document.ts';
export type { DocumentChange, Draft, EditorEvents, HistoryEntry } from './editor-state.ts';
export { Editor, type RecolorOptions } from './editor.ts';
export { EXPORT_FORMATS, type ExportedFile, type ExportFormat } from './files/export-file.ts';
export type { OpenReport } from './files/read-file.ts';
export type { Section } from './listing.ts';
export type { Selection, SelectMode } from './selection.ts';
export { createStarter } from './starter.ts';
export { Autosave, type AutosaveEvents, type AutosaveOptions, type SaveState } from './storage/autosave.ts';
export { loadSettings, saveSettings, type LookName, type Mode, type Settings } from './storage/settings.ts';
export type { Progress } from './tasks.ts';

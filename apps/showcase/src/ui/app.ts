import type { CanvasRoot } from '@chromaview/core';
import type { Autosave, Editor } from '../model/index.ts';
import type { Appearance } from './appearance.ts';
import type { DisplayState } from './display/display-state.ts';
import type { Files } from './files/files.ts';
import type { Messages } from './messages.ts';

/** What every panel works with. */
export interface App {
  readonly root: CanvasRoot;
  readonly editor: Editor;
  readonly autosave: Autosave;
  readonly display: DisplayState;
  readonly appearance: Appearance;
  readonly messages: Messages;
  readonly files: Files;
}

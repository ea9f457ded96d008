import { readIccProfile } from '@chromaview/colors';
import { Image } from '@chromaview/core';
import { EventEmitter } from 'eventemitter3';
import type { Editor } from '../../model/index.ts';
import type { DisplayState } from '../display/display-state.ts';
import { messageOf } from '../kit/words.ts';
import type { Messages } from '../messages.ts';
import { kindOf } from './file-kind.ts';
import { outcomeOfPalette, tell, type Outcome } from './outcome.ts';
import { pickFile } from './page.ts';

const MAX_PROFILE_BYTES = 16 * 1024 * 1024;

interface TakeOptions {
  /** Adds a palette's colors to the document instead of replacing it. */
  readonly append?: boolean;
}

/** Takes in palettes, profiles, photos and links, and tells the user how it went. Nothing here rejects. */
export class Files extends EventEmitter<{ photo: () => void }> {
  readonly #editor: Editor;
  readonly #display: DisplayState;
  readonly #messages: Messages;
  #photo: { readonly image: Image; readonly name: string } | null = null;

  constructor(editor: Editor, display: DisplayState, messages: Messages) {
    super();
    this.#editor = editor;
    this.#display = display;
    this.#messages = messages;
  }

  get photo(): { readonly image: Image; readonly name: string } | null {
    return this.#photo;
  }

  /** Shows the file picker. `accept` is as in HTML. */
  async choose({ accept, ...options }: TakeOptions & { accept?: string } = {}): Promise<void> {
    const file = await pickFile(accept);
    if (file) await this.take([file], options);
  }

  /** Of several palettes, the first replaces the document, unless `append`, and the rest are added to it. */
  async take(sources: readonly (File | string)[], { append = false }: TakeOptions = {}): Promise<void> {
    this.#editor.commitDraft();
    const outcomes: Outcome[] = [];
    for (const source of sources) {
      const outcome = await this.#takeOne(source, append || outcomes.some(({ hasColors }) => hasColors));
      if (outcome) outcomes.push(outcome);
    }
    tell(this.#messages, outcomes);
  }

  async openLink(url: string): Promise<void> {
    try {
      const before = this.#editor.commitDraft();
      if (!(await this.#editor.openShareLink(url))) return;
      const isSame = this.#editor.document === before;
      this.#messages.say(
        isSame
          ? 'The palette in this link is already open. Nothing has changed.'
          : 'Opened a shared palette. Undo brings yours back.',
      );
    } catch (error) {
      this.#messages.fail(messageOf(error));
    }
  }

  async share(): Promise<void> {
    try {
      const link = await this.#editor.createShareLink(location.href);
      if (link) await this.#messages.copy(link, 'a link that holds the whole palette');
    } catch (error) {
      this.#messages.fail(messageOf(error));
    }
  }

  /** Null if the user cancelled it. */
  async #takeOne(source: File | string, append: boolean): Promise<Outcome | null> {
    const name = typeof source === 'string' ? 'the pasted text' : source.name;
    try {
      const kind = typeof source === 'string' ? 'palette' : await kindOf(source);
      if (kind === 'profile') return await this.#useProfile(source as File);
      if (kind === 'photo') return await this.#usePhoto(source as File);
      const report = await this.#editor.open(source, { append });
      return report && outcomeOfPalette(report, name, append);
    } catch (error) {
      return { text: `Could not read ${name}. ${messageOf(error)}`, hasFailed: true };
    }
  }

  async #useProfile(file: File): Promise<Outcome> {
    if (file.size > MAX_PROFILE_BYTES) throw new RangeError('It is larger than 16 MB. Choose a display profile.');
    const profile = readIccProfile(await file.arrayBuffer());
    const isKept = this.#display.useProfile(profile);
    return {
      text: `The display space is now ${profile.name}${isKept ? '' : ', until a reload: the browser has no room to keep it'}.`,
    };
  }

  async #usePhoto(file: File): Promise<Outcome> {
    this.#photo = { image: await Image.load(file).whenReady(), name: file.name };
    this.emit('photo');
    return { text: `Showed ${file.name} under Photo.`, isInSight: true };
  }
}

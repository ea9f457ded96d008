import { readIccProfile } from '@chromaview/colors';
import { Image } from '@chromaview/core';
import { EventEmitter } from 'eventemitter3';
import type { Editor, OpenReport } from '../../model/index.ts';
import type { DisplayState } from '../display/display-state.ts';
import { count, messageOf, number } from '../kit/words.ts';
import type { Messages } from '../messages.ts';
import { kindOf } from './file-kind.ts';
import { pickFile } from './page.ts';

const MAX_PROFILE_BYTES = 16 * 1024 * 1024;
const MAX_LISTED_SKIPS = 100;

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
    if (file) await this.take(file, options);
  }

  /** Of several palettes, the first replaces the document and the rest are added to it. */
  async takeAll(files: readonly File[]): Promise<void> {
    let append = false;
    for (const file of files) append = (await this.take(file, { append })) || append;
  }

  /** Gives whether it was a palette with colors in it. */
  async take(source: File | string, { append = false }: TakeOptions = {}): Promise<boolean> {
    const name = typeof source === 'string' ? 'the pasted text' : source.name;
    try {
      const kind = typeof source === 'string' ? 'palette' : await kindOf(source);
      if (kind === 'profile') await this.#useProfile(source as File);
      else if (kind === 'photo') await this.#usePhoto(source as File);
      else {
        const report = await this.#editor.open(source, { append });
        if (report) this.#report(report, name, append);
        return Boolean(report?.count);
      }
    } catch (error) {
      this.#messages.fail(`Could not read ${name}. ${messageOf(error)}`);
    }
    return false;
  }

  async openLink(url: string): Promise<void> {
    try {
      if (await this.#editor.openShareLink(url)) this.#messages.say('Opened a shared palette. Undo brings yours back.');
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

  async #useProfile(file: File): Promise<void> {
    if (file.size > MAX_PROFILE_BYTES) throw new RangeError('It is larger than 16 MB. Choose a display profile.');
    const profile = readIccProfile(await file.arrayBuffer());
    this.#display.useProfile(profile);
    this.#messages.say(`The display space is now ${profile.name}.`);
  }

  async #usePhoto(file: File): Promise<void> {
    this.#photo = { image: await Image.load(file).whenReady(), name: file.name };
    this.emit('photo');
  }

  #report(report: OpenReport, name: string, append: boolean): void {
    const { skipped, warnings } = report;
    const lines = [
      ...warnings,
      ...skipped.slice(0, MAX_LISTED_SKIPS).map((entry) => `Skipped ${entry.name ?? 'a color'}. ${entry.reason}`),
    ];
    if (skipped.length > MAX_LISTED_SKIPS) lines.push(`And ${number(skipped.length - MAX_LISTED_SKIPS)} more.`);
    if (report.count === 0) return this.#messages.fail(`Found no colors in ${name}. ${lines[0] ?? ''}`.trim());

    const done = `${append ? 'Added' : 'Opened'} ${count(report.count, 'color')} from ${name}`;
    if (lines.length === 0) return this.#messages.say(`${done}.`);
    const rest =
      skipped.length > 0 ? `and skipped ${number(skipped.length)}` : `with ${count(warnings.length, 'warning')}`;
    const run = (): void => this.#messages.explain(done, lines.join('\n\n'));
    this.#messages.say(`${done}, ${rest}.`, { text: 'Details', run });
  }
}

import { TextBoundaries, type TextAffinity } from '@chromaview/core';
import { clamp, type TextInputClient, type TextInputState } from '@chromaview/core/kit';
import { EditHistory, type EditKind } from './edit-history.ts';

export interface EditorListener {
  /** The state has changed, for whatever reason. */
  changed(before: TextInputState): void;
  /** The user has changed the text. */
  input(): void;
  /** The user has finished with a text that differs from the one they began with. */
  commit(): void;
  /** The page asks for a commit, and the user may go on typing. */
  commitDraft(): void;
}

/** The text of a field, with its selection, its limits and its history. It knows nothing of how the text is drawn. */
export class TextEditor implements TextInputClient {
  sync: (() => void) | null = null;
  multiline = false;
  maxLength = Infinity;
  isLocked = false;
  readonly #listener: EditorListener;
  #state: TextInputState = { text: '', anchor: 0, focus: 0, composing: null };
  #affinity: TextAffinity = 'downstream';
  /** The state before the composition in progress, which is recorded only when that ends. */
  #beforeComposing: TextInputState | null = null;
  #committed = '';
  #history: EditHistory | null = null;
  #isTellingOfInput = false;

  constructor(listener: EditorListener) {
    this.#listener = listener;
  }

  get state(): TextInputState {
    return this.#state;
  }

  get affinity(): TextAffinity {
    return this.#affinity;
  }

  get canUndo(): boolean {
    return !this.isLocked && (this.#history?.canUndo ?? false);
  }

  get canRedo(): boolean {
    return !this.isLocked && (this.#history?.canRedo ?? false);
  }

  /** Whether the user has changed the text since it was last committed or assigned. */
  get hasDraft(): boolean {
    return this.#state.text !== this.#committed;
  }

  /** Whether the latest edit is still the field's to undo, and not yet the app's. */
  get ownsUndo(): boolean {
    return this.hasDraft || (this.#history?.hasUncommittedStep ?? false);
  }

  /** Sets the text for the app. From an input listener it amends the user's edit; otherwise it starts afresh. */
  assign(given: string): void {
    const text = this.#clean(given);
    const old = this.#state;
    if (text === old.text) return;
    if (!this.#isTellingOfInput) {
      this.#committed = text;
      this.#history = this.#beforeComposing = null;
    }
    const caret = this.#isTellingOfInput ? Math.max(0, text.length - old.text.length + old.focus) : text.length;
    this.#apply(collapsed(text, caret));
  }

  select(anchor: number, focus: number, affinity: TextAffinity = 'downstream'): void {
    const old = this.#state;
    const boundaries = new TextBoundaries(old.text);
    const snap = (offset: number): number => boundaries.snapToGrapheme(clamp(offset, 0, old.text.length));
    this.#history?.closeStep();
    this.#apply({ ...old, anchor: snap(anchor), focus: snap(focus) }, affinity);
  }

  /** Puts text in the place of the selection, as an edit of the user's. */
  replaceSelection(inserted: string): void {
    const { text, anchor, focus } = this.#state;
    const head = text.slice(0, Math.min(anchor, focus)) + this.#clean(inserted);
    this.receive(collapsed(head + text.slice(Math.max(anchor, focus)), head.length), '');
  }

  receive(next: TextInputState, inputType: string): void {
    const old = this.#state;
    const isComposing = next.composing !== null || this.#beforeComposing !== null;
    if (next.text === old.text && !isComposing) {
      if (next.anchor === old.anchor && next.focus === old.focus) return;
      this.#history?.closeStep();
      return this.#apply(next);
    }
    if (this.isLocked) return this.sync?.();
    const before = this.#beforeComposing ?? old;
    this.#beforeComposing = next.composing ? before : null;
    this.#apply(next.composing ? next : fit(before.text, next, this.maxLength), 'upstream');
    if (this.#state.text !== old.text) this.#tellOfInput();
    // A listener may have replaced the text, which ends a composition.
    if (this.#state.composing) return;
    this.#beforeComposing = null;
    if (this.#state.text === before.text) return;
    const history = (this.#history ??= new EditHistory());
    if (before.anchor !== before.focus) history.closeStep();
    history.record({ ...before, composing: null }, this.#state, kindOf(inputType));
  }

  commit(): void {
    if (this.#state.composing) this.receive({ ...this.#state, composing: null }, 'insertText');
    this.#history?.closeStep();
    this.#history?.noteCommit();
    if (!this.hasDraft) return;
    this.#committed = this.#state.text;
    this.#listener.commit();
  }

  commitDraft(): void {
    this.#listener.commitDraft();
  }

  /** Makes the present text the committed one, with no history, and tells no one. */
  accept(): void {
    this.#committed = this.#state.text;
    this.#history = null;
  }

  undo(): boolean {
    return this.#travel('undo');
  }

  redo(): boolean {
    return this.#travel('redo');
  }

  #travel(direction: 'undo' | 'redo'): boolean {
    const state = this.isLocked || this.#state.composing ? null : this.#history?.take(direction);
    if (!state) return false;
    this.#apply(state);
    this.#tellOfInput();
    return true;
  }

  #tellOfInput(): void {
    const wasTelling = this.#isTellingOfInput;
    this.#isTellingOfInput = true;
    try {
      this.#listener.input();
    } finally {
      this.#isTellingOfInput = wasTelling;
    }
  }

  #apply(state: TextInputState, affinity: TextAffinity = 'downstream'): void {
    const before = this.#state;
    this.#state = state;
    this.#affinity = affinity;
    this.sync?.();
    this.#listener.changed(before);
  }

  /** A DOM field would change these line breaks by itself, and its offsets would no longer be ours. */
  #clean(text: string): string {
    return text.replace(/\r\n?|\n/g, this.multiline ? '\n' : ' ');
  }
}

function collapsed(text: string, caret: number): TextInputState {
  return { text, anchor: caret, focus: caret, composing: null };
}

function kindOf(inputType: string): EditKind {
  if (/^insert(Text|CompositionText|FromComposition)$/.test(inputType)) return 'typing';
  return inputType.startsWith('deleteContent') ? 'deleting' : 'other';
}

/** Shortens what was inserted before the caret, by whole graphemes. A text that is too long already may still shrink. */
function fit(old: string, next: TextInputState, maxLength: number): TextInputState {
  const { text, focus } = next;
  const excess = text.length - Math.max(maxLength, old.length);
  if (excess <= 0) return next;
  const end = focus >= excess ? focus : text.length;
  const cut = new TextBoundaries(text).snapToGrapheme(end - excess);
  return collapsed(text.slice(0, cut) + text.slice(end), cut);
}

import type { RectLike } from '../../geometry/base-rect.ts';
import type { Insets } from '../../geometry/insets.ts';
import type { Font } from '../../graphics/font.ts';
import type { TextRange } from '../../text/boundaries.ts';

/** A text with its selection, which runs from `anchor` to the caret at `focus`. */
export interface TextInputState {
  /** The whole text, with what is being composed. */
  readonly text: string;
  /** The end of the selection that stays put, in UTF-16 code units. */
  readonly anchor: number;
  /** The end that has the caret. */
  readonly focus: number;
  /** What an input method has not settled yet. */
  readonly composing: TextRange | null;
}

/** The view's end of a DOM field. Text and selection cross at once, because the next key may come before a frame. */
export interface TextInputClient {
  /** As it is now. */
  readonly state: TextInputState;
  /** Set by the page. The client calls it after changing `state` by itself. */
  sync: (() => void) | null;
  /** The DOM field has changed. `inputType` is that of the DOM's input event, or empty. */
  receive(state: TextInputState, inputType: string): void;
  /** The browser takes the value as final: after autofill, or because the window was left. */
  commitDraft(): void;
  /** The browser's Undo was chosen. Returns whether there was an edit to take back. */
  undo(): boolean;
  /** As `undo`, for Redo. */
  redo(): boolean;
}

/** Makes a view's mirror element an `input` or a `textarea`. */
export interface TextInput {
  /** What holds the text. */
  readonly client: TextInputClient;
  /** Whether it is a `textarea`. */
  readonly multiline: boolean;
  /** Of the DOM field, such as `type` and `inputmode`. Give the same names every time; undefined or empty removes one. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  /** The help or the error under the field. A change is read out. */
  readonly message: string;
  /** Where the DOM field lies, in the view. Its text must lie over the drawn text, to put an input method's window by the caret. */
  readonly box: RectLike;
  /** Between `box` and the text. */
  readonly padding: Insets;
  /** Of the drawn text. */
  readonly font: Font;
  /** In pixels. */
  readonly lineHeight: number;
  /** Of the drawn text. */
  readonly align: 'left' | 'center' | 'right';
  /** How far the text has been scrolled to the left, in pixels. */
  readonly scrollX: number;
  /** How far it has been scrolled up. */
  readonly scrollY: number;
}

/** A link inside the text of a view. */
export interface LinkSemantics extends TextRange {
  /** Its first piece, in the view. */
  readonly box: RectLike;
  /** Whether Enter would open it. */
  readonly isFocused: boolean;
  /** Called when the page gives it focus. */
  focus(): void;
  /** Called when a screen reader activates it. */
  open(): void;
}

/** What can be done with the text of a view, beyond reading it. */
export interface TextParts {
  /** In order, and not overlapping. */
  readonly links: readonly LinkSemantics[];
  /** It becomes the page's selection, so that the browser copies it. */
  readonly selection: TextRange | null;
}

import type { Insets } from '../geometry/insets.ts';
import type { RectLike } from '../geometry/base-rect.ts';
import type { Font } from '../graphics/font.ts';
import type { TextRange } from '../text/boundaries.ts';

/** A text with its selection, which runs from `anchor` to the caret at `focus`. */
export interface TextInputState {
  readonly text: string;
  readonly anchor: number;
  readonly focus: number;
  /** What an input method has not settled yet. */
  readonly composing: TextRange | null;
}

/** The view's end of a DOM field. Text and selection cross at once, because the next key may come before a frame. */
export interface TextInputClient {
  readonly state: TextInputState;
  /** Set by the page. The client calls it after changing `state` by itself. */
  sync: (() => void) | null;
  /** The DOM field has changed. `inputType` is that of the DOM's input event, or empty. */
  receive(state: TextInputState, inputType: string): void;
  /** The browser takes the value as final: after autofill, or because the window was left. */
  commitDraft(): void;
  undo(): boolean;
  redo(): boolean;
}

/** Makes a view's mirror element an `input` or a `textarea`. */
export interface TextInput {
  readonly client: TextInputClient;
  readonly multiline: boolean;
  /** Of the DOM field, such as `type` and `inputmode`. Give the same names every time; undefined or empty removes one. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  /** The help or the error under the field. A change is read out. */
  readonly message: string;
  /** The rest lays the DOM's text over the drawn text, which puts an input method's window beside the caret. */
  readonly box: RectLike;
  readonly padding: Insets;
  readonly font: Font;
  readonly lineHeight: number;
  readonly align: 'left' | 'center' | 'right';
  readonly scrollX: number;
  readonly scrollY: number;
}

/** A link inside the text of a view. */
export interface LinkSemantics extends TextRange {
  /** Its first piece, in the view. */
  readonly box: RectLike;
  readonly isFocused: boolean;
  focus(): void;
  open(): void;
}

/** What can be done with the text of a view, beyond reading it. */
export interface TextParts {
  /** In order, and not overlapping. */
  readonly links: readonly LinkSemantics[];
  /** It becomes the page's selection, so that the browser copies it. */
  readonly selection: TextRange | null;
}

import { MotionEvent } from '@chromaview/core';
import type { KeyEvent, Point, TextAffinity, TextLayout, TextPosition, View } from '@chromaview/core';
import { SelectionCommands } from './selection-commands.ts';
import { SelectionGestures, type PointerSelectable } from './selection-gestures.ts';
import { SelectionPainter } from './selection-painter.ts';
import { TextLinks } from './text-links.ts';
import { SelectionKeys } from './text-selection.ts';

export interface InteractiveText {
  layout(): TextLayout;
  origin(): Point;
  openLink(url: string): void;
}

/** The selection and the links of a `TextView`. A plain one never makes this. */
export class TextInteraction implements PointerSelectable {
  readonly isOneWord = false;
  readonly gestures: SelectionGestures;
  readonly links: TextLinks;
  readonly painter: SelectionPainter;
  isSelectable = false;
  anchor = 0;
  caret: Required<TextPosition> = { offset: 0, affinity: 'downstream' };
  readonly #view: View;
  readonly #text: InteractiveText;
  readonly #keys = new SelectionKeys(this);
  readonly #commands: SelectionCommands;

  constructor(view: View, text: InteractiveText) {
    this.painter = SelectionPainter.of(view);
    this.#view = view;
    this.#text = text;
    this.#commands = new SelectionCommands(view);
    this.gestures = new SelectionGestures(view, this);
    this.links = new TextLinks(view, this, (url) => text.openLink(url));
  }

  get layout(): TextLayout {
    return this.#text.layout();
  }

  get origin(): Point {
    return this.#text.origin();
  }

  get hasSelection(): boolean {
    return this.anchor !== this.caret.offset;
  }

  select(anchor: number, focus: number, affinity: TextAffinity = 'downstream'): void {
    this.anchor = anchor;
    this.caret = { offset: focus, affinity };
    this.#commands.withdraw();
    this.#view.invalidate();
    this.#view.invalidateSemantics();
  }

  /** Lets go of the selection, the focused link and any gesture. */
  clear(): void {
    this.gestures.cancel();
    this.links.focus(-1);
    this.select(0, 0);
  }

  scrollBy(): boolean {
    return false;
  }

  onTouchEvent(event: MotionEvent): boolean {
    if (this.isSelectable) this.gestures.onTouchEvent(event);
    if (event.action === MotionEvent.ACTION_UP && this.hasSelection && this.gestures.isByFinger) this.#offerCopy();
    return this.links.onTouchEvent(event) || this.isSelectable;
  }

  onKeyDown(event: KeyEvent): boolean {
    if (this.hasSelection && event.matches('Mod+C')) {
      // The browser copies the mirror's selection, which is written in a frame.
      this.#view.root?.flush();
      event.allowDefault();
      return true;
    }
    // With no caret to move, the plain arrows are left for scrolling and for moving focus.
    const selects = this.isSelectable && (event.isShiftPressed || event.matches('Mod+A'));
    return this.links.onKeyDown(event) || (selects && this.#keys.onKeyDown(event));
  }

  #offerCopy(): void {
    this.#commands.offer(this.layout.text.substring(this.anchor, this.caret.offset), { Copy: () => this.clear() });
  }
}

import { View, type KeyEvent, type MotionEvent, type Semantics, type ViewRoot } from '@chromaview/core';
import { describeValue, exactly, requireInstance, requireText, Styler } from '@chromaview/core/kit';
import { Button } from '../control/button.ts';
import { LinearLayout } from '../layout/linear-layout.ts';
import { TextView } from '../text/text-view.ts';
import { ButtonRow } from './button-row.ts';
import { DialogFrame } from './dialog-frame.ts';
import { dialogStyle, type DialogStyle } from './dialog-style.ts';
import { Overlay, type OverlayProps } from './overlay.ts';
import type { OverlayMotion } from './overlay-style.ts';
import { measureWindow, moveWindow } from './placement.ts';
import { createScroller } from './scroller.ts';

/** A button at the foot of a dialog. */
export interface DialogAction {
  /** The visible words. */
  readonly text: string;
  /** Called once the dialog has closed and focus has gone back. */
  readonly run?: () => void;
  /** Makes it a filled button, which Enter also presses from a field that has no use for that key. */
  readonly primary?: boolean;
  /** Gives it the error colors. Enter then presses it only while it has focus. */
  readonly danger?: boolean;
  /** Leaves the dialog open, for a `run` that checks the input and then calls `close()` itself. */
  readonly keepOpen?: boolean;
}

/** The writable properties of `Dialog`, where each is described. */
export interface DialogProps extends OverlayProps {
  title?: string;
  message?: string;
  content?: View | null;
  actions?: readonly DialogAction[];
  dismissible?: boolean;
}

/** A modal dialog. It dims what is beneath, holds focus while it shows, and gives it back when it closes. */
export class Dialog extends Overlay {
  declare readonly $props: DialogProps;

  /** Whether Escape and a press outside close it. */
  dismissible = true;

  readonly #title = new TextView({
    visibility: 'gone',
    semantics: { role: 'heading', level: 2 },
    maxLines: 3,
  });
  readonly #message = new TextView({ visibility: 'gone' });
  readonly #body = new LinearLayout({
    orientation: 'vertical',
    clipToPadding: false,
    layoutParams: { width: 'match_parent' },
    children: [this.#message],
  });
  readonly #buttons = new ButtonRow({ visibility: 'gone' });
  readonly #frame = new DialogFrame(this.#title, createScroller([this.#body]), this.#buttons);
  readonly #styler = new Styler(this, dialogStyle, { onChange: (style) => this.#applyStyle(style) });
  #scrim: Scrim | null = null;
  #actions: readonly DialogAction[] = [];

  constructor(props?: DialogProps) {
    super();
    this.set({ clipToOutline: true, focusable: true });
    this.descendantFocusability = 'after';
    this.addView(createScroller([this.#frame]).set({ fillViewport: true, focusable: false }));
    this.set(props);
    this.#styler.start();
  }

  /** The heading, and the accessible name unless there is a `label`. */
  get title(): string {
    return this.#title.text;
  }
  set title(text: string) {
    this.#title.set({ text: requireText('title', text), visibility: text ? 'visible' : 'gone' });
    this.invalidateSemantics();
  }

  /** Text under the title, and the accessible description. */
  get message(): string {
    return this.#message.text;
  }
  set message(text: string) {
    this.#message.set({ text: requireText('message', text), visibility: text ? 'visible' : 'gone' });
    this.invalidateSemantics();
  }

  /** Any view, under the message. The two scroll if there is not room for them. */
  get content(): View | null {
    return this.#body.children[1] ?? null;
  }
  set content(view: View | null) {
    this.#body.children = view === null ? [this.#message] : [this.#message, requireInstance('content', view, View)];
  }

  /** From the start to the end, so the main one comes last. They stack if a row is too narrow. */
  get actions(): readonly DialogAction[] {
    return this.#actions;
  }
  set actions(actions: readonly DialogAction[]) {
    if (!Array.isArray(actions)) throw new TypeError(`actions must be an array, got ${describeValue(actions)}.`);
    const children = actions.map(
      (action: DialogAction, index) =>
        new Button({
          text: requireText(`actions[${index}].text`, action?.text),
          variant: action.primary ? 'filled' : 'text',
          danger: action.danger ?? false,
          onClick: () => this.#run(action),
        }),
    );
    this.#buttons.set({ children, visibility: children.length > 0 ? 'visible' : 'gone' });
    this.#actions = [...actions];
  }

  /** Focus goes to a view that is `focusedByDefault`, or the first in the content, or a harmless action. */
  override restoreDefaultFocus(): boolean {
    const stops: View[] = [];
    this.#body.addFocusables(stops);
    const candidates = [
      this.findView((view) => view.focusedByDefault),
      stops.find((view) => view.tabStop),
      this.#buttons.children[this.#actions.findIndex((action) => action.primary && !action.danger)],
      this.#buttons.children[this.#actions.findIndex((action) => !action.danger)],
    ];
    return candidates.some((view) => view?.requestFocus()) || this.requestFocus();
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (event.matches('Escape')) {
      if (this.dismissible) this.close('dismiss');
      return true;
    }
    const primary = this.#actions.find((action) => action.primary && !action.danger);
    if (!primary || !event.matches('Enter') || event.isRepeat) return super.onKeyDown(event);
    this.#run(primary);
    return true;
  }

  protected override get motion(): OverlayMotion {
    return this.#styler.style;
  }

  protected override get isModal(): boolean {
    return true;
  }

  protected override onShown(root: ViewRoot): void {
    const scrim = (this.#scrim = new Scrim(this.#styler));
    scrim.set({ theme: this.resolvedTheme, background: this.#styler.make('scrim'), semantics: { hidden: true } });
    scrim.show(root);
    if (this.isShowing) root.windowGroup.bringChildToFront(this);
    this.untilClosed(() => {
      this.#scrim = null;
      scrim.close();
    });
  }

  protected override onPlace(_anchor: View, width: number, height: number): void {
    const { maxWidth, margin } = this.#styler.style;
    const limit = this.layoutParams.width === 'wrap_content' ? Math.max(maxWidth, this.minimumWidth) : Infinity;
    if (this.#scrim && this.#scrim.theme !== this.resolvedTheme) this.#scrim.theme = this.resolvedTheme;
    measureWindow(this, Math.min(limit, width - 2 * margin), height - 2 * margin);
    moveWindow(this, (width - this.measuredWidth) / 2, (height - this.measuredHeight) / 2);
  }

  protected override onPressOutside(event: MotionEvent): void {
    if (this.dismissible) this.close('dismiss');
    event.consume();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    Object.assign(semantics, { role: 'dialog', modal: true, label: this.title });
    if (this.message) semantics.describedBy = this.#message;
  }

  #applyStyle(style: DialogStyle): void {
    const { padding, gap, buttonGap, elevation } = style;
    this.#styler.dress({ background: this.#styler.make('background'), elevation, minimumWidth: style.minWidth });
    this.#scrim?.set({ background: this.#styler.make('scrim') });
    this.#frame.set({ gap, padding: { vertical: padding } });
    this.#title.set({ textColor: style.titleColor, textStyle: style.titleTextStyle, padding: { horizontal: padding } });
    this.#message.set({ textColor: style.textColor, textStyle: style.textStyle });
    this.#body.set({ gap, padding: { horizontal: padding } });
    this.#buttons.gap = buttonGap;
    this.#buttons.layoutParams = { width: 'match_parent', margin: { horizontal: padding, top: buttonGap } };
  }

  #run(action: DialogAction): void {
    if (!action.keepOpen) this.close('action');
    action.run?.();
  }
}

class Scrim extends Overlay {
  readonly #dialogStyler: Styler<DialogStyle>;

  constructor(dialogStyler: Styler<DialogStyle>) {
    super();
    this.#dialogStyler = dialogStyler;
  }

  protected override get motion(): OverlayMotion {
    return { ...this.#dialogStyler.style, enterScale: 1 };
  }

  protected override onPlace(_anchor: View, width: number, height: number): void {
    this.measure(exactly(width), exactly(height));
    moveWindow(this, 0, 0);
  }
}

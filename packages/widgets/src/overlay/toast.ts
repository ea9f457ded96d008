import {
  MotionEvent,
  type Cancel,
  type KeyEvent,
  type Semantics,
  type View,
  type ViewRoot,
  type Visibility,
} from '@chromaview/core';
import { describeValue, requireText, Styler } from '@chromaview/core/kit';
import { Button } from '../control/button.ts';
import { LinearLayout } from '../layout/linear-layout.ts';
import { TextView } from '../text/text-view.ts';
import { Overlay, type OverlayProps } from './overlay.ts';
import type { OverlayMotion } from './overlay-style.ts';
import { measureWindow, moveWindow } from './placement.ts';
import { toastStyle, type ToastStyle } from './toast-style.ts';

/** The button of a `Toast`. */
export interface ToastAction {
  /** The visible words. */
  readonly text: string;
  /** Called once the toast has closed. */
  readonly run: () => void;
}

/** The writable properties of `Toast`, where each is described. */
export interface ToastProps extends OverlayProps {
  text?: string;
  action?: ToastAction | null;
  duration?: number | null;
  urgent?: boolean;
  closeLabel?: string;
}

const SHORTEST_MS = 4000;
const WITH_ACTION_MS = 8000;
const READING_MS_PER_CHARACTER = 60;

/** A short message at the foot of the root, which screen readers read out. It takes the place of the one before. */
export class Toast extends Overlay {
  declare readonly $props: ToastProps;

  readonly #message = new TextView({ maxLines: 8, layoutParams: { weight: 1 } });
  readonly #actionButton = new Button({ variant: 'text', visibility: 'gone' });
  readonly #closeButton = new Button({ variant: 'icon', label: 'Dismiss', visibility: 'gone' });
  readonly #row = new LinearLayout({
    gravity: 'center_vertical',
    layoutParams: { width: 'match_parent' },
    children: [this.#message, this.#actionButton, this.#closeButton],
  });
  readonly #styler = new Styler(this, toastStyle, {
    variants: () => [this.#isUrgent && 'urgent'],
    onChange: (style) => this.#applyStyle(style),
  });
  #action: ToastAction | null = null;
  #duration: number | null = null;
  #isUrgent = false;
  readonly #holds = new Set<'pointer' | 'focus' | 'hidden page'>();
  #cancelTimer: Cancel | null = null;

  constructor(props?: ToastProps) {
    super();
    this.set({ clipToOutline: true, keyboardNavigationCluster: true }).addView(this.#row);
    this.#actionButton.on('click', () => {
      this.close('action');
      this.#action?.run();
    });
    this.#closeButton.on('click', () => this.close('dismiss'));
    for (const button of [this.#actionButton, this.#closeButton]) {
      button.on('focusChange', (isFocused) => this.#hold('focus', isFocused));
    }
    this.set(props);
    this.#styler.start();
  }

  /** Changing it while the toast shows starts its time again. */
  get text(): string {
    return this.#message.text;
  }
  set text(text: string) {
    this.#message.text = text;
    this.#restartTimer();
  }

  /** A button beside the text, such as "Undo". F6 and Tab reach it. */
  get action(): ToastAction | null {
    return this.#action;
  }
  set action(action: ToastAction | null) {
    const text = action === null ? '' : requireText('action.text', action.text);
    this.#actionButton.set({ text, visibility: action ? 'visible' : 'gone' });
    this.#action = action;
    this.#restartTimer();
  }

  /**
   * Milliseconds until it closes. Null, as at first, allows time to read it and to reach its action. Infinity adds a
   * close button. Time stands still while it is hovered or focused, and while the page is hidden.
   */
  get duration(): number | null {
    return this.#duration;
  }
  set duration(milliseconds: number | null) {
    if (milliseconds !== null && !(typeof milliseconds === 'number' && milliseconds > 0)) {
      throw new RangeError(`duration must be more than 0, Infinity or null, got ${describeValue(milliseconds)}.`);
    }
    this.#duration = milliseconds;
    this.#closeButton.visibility = milliseconds === Infinity ? 'visible' : 'gone';
    this.#restartTimer();
  }

  /** Makes it an alert, which interrupts a screen reader. For errors. */
  get urgent(): boolean {
    return this.#isUrgent;
  }
  set urgent(isUrgent: boolean) {
    this.#isUrgent = isUrgent;
    this.#styler.refresh();
    this.invalidateSemantics();
  }

  /** The accessible name of the close button; "Dismiss" at first. */
  get closeLabel(): string {
    return this.#closeButton.label;
  }
  set closeLabel(label: string) {
    this.#closeButton.label = label;
  }

  protected override get motion(): OverlayMotion {
    return this.#styler.style;
  }

  protected override onShown(root: ViewRoot): void {
    for (const other of root.windowGroup.windows) if (other instanceof Toast && other !== this) other.close('dismiss');
    this.#holds.clear();
    this.#restartTimer();
    this.untilClosed(() => this.#cancelTimer?.());
    // Screen readers read what changes in a region that they already know, so the text enters it a frame later.
    const reveal = (): void => void (this.#message.semantics = null);
    this.#message.semantics = { hidden: true };
    root.once('frame', reveal);
    this.untilClosed(() => root.off('frame', reveal));
  }

  protected override onPlace(_anchor: View, width: number, height: number): void {
    const { maxWidth, margin } = this.#styler.style;
    measureWindow(this, Math.min(maxWidth, width - 2 * margin), height - 2 * margin);
    const top = height - margin - this.margins.bottom - this.measuredHeight;
    moveWindow(this, (width - this.measuredWidth) / 2, Math.max(0, top));
  }

  override onInterceptHoverEvent(event: MotionEvent): boolean {
    this.#hold('pointer', event.action !== MotionEvent.ACTION_HOVER_EXIT);
    return false;
  }

  protected override onWindowVisibilityChanged(visibility: Visibility): void {
    this.#hold('hidden page', visibility !== 'visible');
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (!event.matches('Escape')) return super.onKeyDown(event);
    this.close('dismiss');
    return true;
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = this.#isUrgent ? 'alert' : 'status';
    semantics.live = this.#isUrgent ? 'assertive' : 'polite';
  }

  #applyStyle(style: ToastStyle): void {
    const { textColor, textStyle, elevation } = style;
    this.#styler.dress({ background: this.#styler.make('background'), elevation, minimumWidth: style.minWidth });
    this.#row.padding = style.padding;
    this.#message.set({ textColor, textStyle, padding: style.textPadding });
    this.#actionButton.textColor = style.actionColor;
    this.#closeButton.set({ textColor, icon: this.#styler.make('closeIcon') });
  }

  #hold(reason: 'pointer' | 'focus' | 'hidden page', isHeld: boolean): void {
    if (isHeld) this.#holds.add(reason);
    else if (!this.#holds.delete(reason)) return;
    this.#restartTimer();
  }

  #restartTimer(): void {
    this.#cancelTimer?.();
    const shortest = this.#action ? WITH_ACTION_MS : SHORTEST_MS;
    const duration = this.#duration ?? Math.max(shortest, this.text.length * READING_MS_PER_CHARACTER);
    if (!this.isShowing || this.#holds.size > 0 || duration === Infinity) return;
    this.#cancelTimer = this.clock.setTimer(() => this.close('timeout'), duration);
  }
}

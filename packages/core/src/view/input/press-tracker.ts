import type { Cancel, Clock } from '../../animation/clock.ts';
import type { KeyEvent } from '../../input/key-event.ts';
import { MotionEvent } from '../../input/motion-event.ts';
import { ViewConfiguration } from '../../input/view-configuration.ts';

/** A view, as something that may want presses. */
export interface Listening {
  readonly clickable: boolean;
  readonly longClickable: boolean;
  listenerCount(name: 'contextMenu'): number;
}

interface Nested extends Listening {
  readonly parent: (Nested & { readonly shouldDelayChildPressedState: boolean }) | null;
}

/** A view, as something that is pressed. */
interface Pressable extends Nested {
  readonly width: number;
  readonly height: number;
  readonly clock: Clock;
  pressed: boolean;
  drawableHotspotChanged(x: number, y: number): void;
  performClick(source: MotionEvent | KeyEvent): boolean;
  performLongClick(source: MotionEvent): boolean;
}

export function isPressable(view: Listening): boolean {
  return view.clickable || view.longClickable || view.listenerCount('contextMenu') > 0;
}

/** Turns a view's touches and keys into its pressed state, clicks and long clicks. */
export class PressTracker {
  readonly #view: Pressable;
  /** `'spent'` is a press that has made its long click. */
  #phase: 'idle' | 'touch' | 'spent' | 'key' = 'idle';
  #timers: Cancel[] = [];

  constructor(view: Pressable) {
    this.#view = view;
  }

  onTouch(event: MotionEvent): void {
    switch (event.actionMasked) {
      case MotionEvent.ACTION_DOWN:
        return this.#begin(event);
      case MotionEvent.ACTION_MOVE:
        return this.#isInside(event) ? this.#view.drawableHotspotChanged(event.x, event.y) : this.cancel();
      case MotionEvent.ACTION_UP:
        return this.#release(event);
      case MotionEvent.ACTION_CANCEL:
        return this.cancel();
    }
  }

  /** As on a DOM button, Enter clicks when it goes down and Space when it comes up. */
  onKey(event: KeyEvent): boolean {
    const view = this.#view;
    if (!event.hasModifiers() || (event.key !== 'Enter' && event.key !== ' ')) return false;
    if (event.action === 'up') {
      if (event.key !== ' ' || this.#phase !== 'key') return false;
      this.cancel();
      view.performClick(event);
    } else if (!event.isRepeat) {
      this.cancel();
      view.drawableHotspotChanged(view.width / 2, view.height / 2);
      if (event.key === ' ') {
        this.#phase = 'key';
        view.pressed = true;
      } else {
        this.#flash();
        view.performClick(event);
      }
    }
    return true;
  }

  cancel(): void {
    if (this.#phase === 'idle' && this.#timers.length === 0) return;
    for (const cancel of this.#timers.splice(0)) cancel();
    this.#phase = 'idle';
    this.#view.pressed = false;
  }

  /** Lets go of a press whose last event a listener or an override kept from `onTouch`. */
  endGesture(): void {
    if (this.#phase === 'touch' || this.#phase === 'spent') this.cancel();
  }

  cancelKeyPress(): void {
    if (this.#phase === 'key') this.cancel();
  }

  #begin(event: MotionEvent): void {
    const view = this.#view;
    this.cancel();
    this.#phase = 'touch';
    view.drawableHotspotChanged(event.x, event.y);
    const isMouse = event.getToolType(0) === MotionEvent.TOOL_TYPE_MOUSE;
    if (isMouse || !isInScroller(view)) view.pressed = true;
    else this.#after(ViewConfiguration.tapTimeout, () => (view.pressed = true));
    // A mouse has a button of its own for context menus.
    if (!view.longClickable && (isMouse || !offersContextMenu(view))) return;
    this.#after(ViewConfiguration.longPressTimeout, () => {
      if (view.performLongClick(event) && this.#phase === 'touch') this.#phase = 'spent';
    });
  }

  #release(event: MotionEvent): void {
    const clicks = this.#phase === 'touch' && this.#isInside(event);
    const wasShown = this.#view.pressed;
    this.cancel();
    if (!clicks) return;
    if (!wasShown) this.#flash();
    this.#view.performClick(event);
  }

  /** Shows a press that was too quick to be seen. */
  #flash(): void {
    this.#view.pressed = true;
    this.#after(ViewConfiguration.pressedStateDuration, () => this.cancel());
  }

  #isInside({ x, y }: MotionEvent): boolean {
    const slop = ViewConfiguration.touchSlop;
    return x >= -slop && y >= -slop && x < this.#view.width + slop && y < this.#view.height + slop;
  }

  #after(delay: number, callback: () => void): void {
    this.#timers.push(this.#view.clock.setTimer(callback, delay));
  }
}

function isInScroller({ parent }: Nested): boolean {
  return parent !== null && (parent.shouldDelayChildPressedState || isInScroller(parent));
}

function offersContextMenu(view: Nested): boolean {
  return view.listenerCount('contextMenu') > 0 || (view.parent !== null && offersContextMenu(view.parent));
}

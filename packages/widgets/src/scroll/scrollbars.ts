import { MotionEvent, ValueAnimator, type Cancel, type Canvas, type Point } from '@chromaview/core';
import { DragRecognizer } from '@chromaview/core/kit';
import type { Styler } from '@chromaview/core/kit';
import type { ScrollBarStyle } from './scroll-bar-style.ts';
import type { ScrollState } from './scroll-state.ts';
import { Scrollbar } from './scrollbar.ts';

/** `'fading'` bars show while the content moves or the mouse is on them. */
export type ScrollbarMode = 'visible' | 'fading' | 'none';

/** A scroller's two bars: their hover, their dragging and their fading. */
export class Scrollbars {
  /** Null leaves it to the style. */
  givenMode: ScrollbarMode | null = null;
  readonly #styler: Styler<ScrollBarStyle>;
  readonly #state: ScrollState;
  readonly #across: Scrollbar;
  readonly #down: Scrollbar;
  #hovered: Scrollbar | null = null;
  #held: { readonly bar: Scrollbar; readonly drag: DragRecognizer } | null = null;
  #presence = 0;
  #wokenAt = 0;
  #cancelLinger: Cancel | null = null;
  #fader: ValueAnimator | null = null;

  constructor(state: ScrollState, styler: Styler<ScrollBarStyle>) {
    this.#state = state;
    this.#styler = styler;
    this.#across = new Scrollbar(state.view, styler, state.x, false);
    this.#down = new Scrollbar(state.view, styler, state.y, true);
  }

  get mode(): ScrollbarMode {
    return this.givenMode ?? (this.#styler.style.fades ? 'fading' : 'visible');
  }

  get isHeld(): boolean {
    return this.#held !== null;
  }

  draw(canvas: Canvas): void {
    if (this.givenMode === 'none') return;
    this.update();
    this.#across.draw(canvas);
    this.#down.draw(canvas);
  }

  update(): void {
    if (this.givenMode === 'none') return;
    this.#updateBar(this.#across, this.#down);
    this.#updateBar(this.#down, this.#across);
  }

  /** Shows fading bars for a moment. */
  wake(): void {
    const { view } = this.#state;
    if (this.mode !== 'fading' || !view.root) return;
    this.#fader?.cancel();
    this.#presence = 1;
    this.#wokenAt = view.clock.now();
    this.#cancelLinger ??= view.clock.setTimer(() => this.#linger(), this.#styler.style.fadeDelay);
  }

  /** Lets go of everything, for a view that leaves its root. */
  reset(): void {
    this.#cancelLinger?.();
    this.#fader?.cancel();
    this.#cancelLinger = this.#held = this.#hovered = null;
    this.#presence = 0;
  }

  isHit(point: Point, isMouse: boolean): boolean {
    return this.#barAt(point, isMouse) !== null;
  }

  /** Returns whether the pointer is on a bar. */
  hover(event: MotionEvent): boolean {
    const bar = event.action === MotionEvent.ACTION_HOVER_EXIT ? null : this.#barAt(event, true);
    if (bar !== this.#hovered) {
      this.#hovered = bar;
      this.#restyle();
    }
    return bar !== null;
  }

  /** Takes hold of the bar under a down, if there is one. */
  grab(event: MotionEvent): boolean {
    const bar = this.#barAt(event, event.getToolType(0) === MotionEvent.TOOL_TYPE_MOUSE);
    if (!bar) return false;
    const grip = bar.gripAt(event);
    // A pixel of the track can stand for thousands of rows, so a press on the thumb must not move it.
    const isOnThumb = grip === bar.along(event) - bar.start;
    let last = isOnThumb ? bar.along(event) : NaN;
    const drag = new DragRecognizer(this.#state.view, {
      startsAtOnce: () => true,
      onMove: ({ position }) => {
        const along = bar.along(position);
        if (along === last) return;
        last = along;
        bar.range.position = bar.positionFor(along - grip);
        this.#state.commit();
      },
    });
    this.#held = { bar, drag };
    this.#restyle();
    return true;
  }

  /** Moves the bar that is held. Give it the down that took hold, too. */
  track(event: MotionEvent): void {
    this.#held?.drag.onTouchEvent(event);
  }

  release(): void {
    if (!this.#held) return;
    this.#held = null;
    this.#restyle();
  }

  #barAt(point: Point, isMouse: boolean): Scrollbar | null {
    if (this.mode === 'none' || !this.#state.view.enabled) return null;
    if (this.#down.isHit(point, isMouse)) return this.#down;
    return this.#across.isHit(point, isMouse) ? this.#across : null;
  }

  #updateBar(bar: Scrollbar, other: Scrollbar): void {
    bar.look = bar === this.#held?.bar ? 'dragged' : bar === this.#hovered ? 'hovered' : 'rest';
    const isFading = bar.range.max > 0 && this.mode === 'fading';
    bar.update(other.range.max > 0, isFading ? this.#presence : 1);
  }

  #restyle(): void {
    this.wake();
    this.update();
  }

  #linger(): void {
    const { clock } = this.#state.view;
    const wait = this.#wokenAt + this.#styler.style.fadeDelay - clock.now();
    this.#cancelLinger = wait > 0 ? clock.setTimer(() => this.#linger(), wait) : null;
    if (wait > 0 || this.#held || this.#hovered) return;
    const onUpdate = (presence: number): void => {
      this.#presence = presence;
      this.update();
    };
    const { duration } = this.#styler.style;
    this.#fader = new ValueAnimator({ from: 1, to: 0, duration, clock, onUpdate }).start();
  }
}

import {
  MeasureSpec,
  MotionEvent,
  type Cancel,
  type KeyEvent,
  type Semantics,
  type View,
  type ViewRoot,
} from '@chromaview/core';
import { atMost, requireText, Styler } from '@chromaview/core/kit';
import { TextView } from '../text/text-view.ts';
import { AnchoredOverlay } from './anchored-overlay.ts';
import type { AnchoredStyle } from './overlay-style.ts';
import type { PopupSide } from './placement.ts';
import { tooltipStyle, type TooltipStyle } from './tooltip-style.ts';

/** The options of `setTooltip`. */
export interface TooltipOptions {
  /** The side of the view that it takes if there is room; `'top'` by default. */
  readonly side?: PopupSide;
}

const SHOW_DELAY_MS = 500;
/** Time for the pointer to cross the gap onto the tooltip. */
const HIDE_DELAY_MS = 150;
const AFTER_LONG_PRESS_MS = 1500;

const tooltips = /* @__PURE__ */ new WeakMap<View, Tooltip>();

/**
 * Gives a view a short text that shows on hover, on keyboard focus and on a long press, and that describes it to screen
 * readers. Null takes it away. Returns the view.
 */
export function setTooltip<Target extends View>(
  view: Target,
  text: string | null,
  options: TooltipOptions = {},
): Target {
  let tooltip = tooltips.get(view);
  if (text === null || requireText('text', text) === '') {
    tooltip?.release();
    tooltips.delete(view);
  } else {
    if (!tooltip) tooltips.set(view, (tooltip = new Tooltip(view)));
    tooltip.side = options.side ?? 'top';
    tooltip.text = text;
  }
  return view;
}

class Tooltip extends AnchoredOverlay {
  readonly #view: View;
  readonly #text = new TextView();
  readonly #styler: Styler<TooltipStyle> = new Styler(this, tooltipStyle, {
    onChange: ({ elevation, padding, textColor, textStyle }) => {
      this.set({ background: this.#styler.make('background'), elevation });
      this.#text.set({ padding, textColor, textStyle });
    },
  });
  #cancelTimer: Cancel | null = null;
  #isPointedAt = false;

  constructor(view: View) {
    super();
    this.#view = view;
    this.set({ align: 'center', clipToOutline: true }).addView(this.#text);
    this.#listen('on');
  }

  set text(text: string) {
    const view = this.#view;
    this.#text.text = text;
    view.semantics = { ...view.semantics, description: text === view.label ? undefined : text };
  }

  release(): void {
    this.#hide();
    this.#listen('off');
    this.#view.off('longClick', this.#onLongPress);
    this.#view.semantics = { ...this.#view.semantics, description: undefined };
  }

  protected override get anchoredStyle(): AnchoredStyle {
    return this.#styler.style;
  }

  /** Most tooltips never show, so none is styled before it does. */
  protected override onPrepare(): void {
    this.#styler.start();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(atMost(Math.min(this.#styler.style.maxWidth, MeasureSpec.getSize(widthSpec))), heightSpec);
  }

  protected override onShown(root: ViewRoot): void {
    for (const other of root.windowGroup.windows) if (other instanceof Tooltip && other !== this) other.#hide();
    this.untilClosed(root.addShortcut('Escape', this.#hide));
  }

  override onInterceptHoverEvent(event: MotionEvent): boolean {
    this.#isPointedAt = event.action !== MotionEvent.ACTION_HOVER_EXIT;
    if (this.#isPointedAt) this.#cancelTimer?.();
    else if (this.isShowing && !this.#view.hovered) this.#after(HIDE_DELAY_MS, this.#hide);
    return false;
  }

  /** A press on the tooltip was meant for what it covers. */
  override onTouchEvent(): boolean {
    this.#hide();
    return false;
  }

  protected override onPressOutside(): void {
    this.#hide();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = 'tooltip';
  }

  #listen(how: 'on' | 'off'): void {
    const view = this.#view;
    view[how]('hover', this.#onHover);
    view[how]('focusChange', this.#onFocusChange);
    view[how]('touch', this.#onTouch);
    view[how]('key', this.#onKey);
    view[how]('detach', this.#hide);
  }

  readonly #onHover = ({ action }: MotionEvent): void => {
    if (action === MotionEvent.ACTION_HOVER_EXIT) {
      if (!this.#isPointedAt) this.#after(HIDE_DELAY_MS, this.#hide);
    } else if (action === MotionEvent.ACTION_HOVER_ENTER) {
      this.#cancelTimer?.();
      // Along a toolbar, only the first tooltip is waited for.
      const isWarm = this.#view.root?.windowGroup.windows.some((other) => other instanceof Tooltip);
      this.#after(isWarm ? 0 : SHOW_DELAY_MS, this.#reveal);
    }
  };

  readonly #onFocusChange = (isFocused: boolean): void => {
    if (this.#view.isFocusVisible) this.#after(SHOW_DELAY_MS, this.#reveal);
    else if (!isFocused) this.#hide();
  };

  readonly #onTouch = (event: MotionEvent): void => {
    const view = this.#view;
    if (event.isGestureEnd && this.isShowing) this.#after(AFTER_LONG_PRESS_MS, this.#hide);
    if (event.isGestureEnd || event.action === MotionEvent.ACTION_DOWN) view.off('longClick', this.#onLongPress);
    if (event.action !== MotionEvent.ACTION_DOWN) return;
    this.#hide();
    // Listening makes the view long-clickable, so it is done for a finger only, and only if nothing else wants the press.
    if (event.getToolType(0) !== MotionEvent.TOOL_TYPE_MOUSE && isLongPressFree(view))
      view.on('longClick', this.#onLongPress);
  };

  readonly #onLongPress = (): void => this.#reveal();

  readonly #onKey = (event: KeyEvent): void => {
    if (event.action !== 'down') return;
    if (this.isShowing && event.matches('Escape')) event.consume();
    this.#hide();
  };

  readonly #reveal = (): void => {
    const view = this.#view;
    const isCovered = view.root?.windowGroup.modalWindow?.contains(view) === false;
    if (view.isShown && !this.isShowing && !isCovered) this.show(view);
  };

  readonly #hide = (): void => {
    this.#cancelTimer?.();
    this.close('dismiss');
  };

  #after(delay: number, action: () => void): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.#view.clock.setTimer(action, delay);
  }
}

/** Whether a long press means nothing else here, and taking it keeps no tap from an ancestor. */
function isLongPressFree(view: View): boolean {
  for (let each: View | null = view; each; each = each.parent) {
    if (each.listenerCount('contextMenu') > 0 && !(each !== view && view.clickable)) return false;
    if (each.clickable && !view.clickable) return false;
  }
  return !view.longClickable;
}

import { View, type KeyEvent, type MotionEvent, type Semantics, type ViewRoot } from '@chromaview/core';
import { requireInstance, Styler, type StyleDefinition } from '@chromaview/core/kit';
import { AnchoredOverlay, type AnchoredOverlayProps } from './anchored-overlay.ts';
import { Overlay } from './overlay.ts';
import type { AnchoredStyle } from './overlay-style.ts';
import { popupStyle, type PopupStyle } from './popup-style.ts';
import { createScroller } from './scroller.ts';

/** The writable properties of `Popup`, where each is described. */
export interface PopupProps extends AnchoredOverlayProps {
  content?: View | null;
  takesFocus?: boolean;
}

/** Any view on a raised surface beside an anchor. Escape, a press outside or focus moving away closes it. */
export class Popup extends AnchoredOverlay {
  declare readonly $props: PopupProps;

  /** Whether focus moves into it when it shows. Turn it off for suggestions under a text field. */
  takesFocus = true;

  /** @internal Holds the content. */
  protected readonly scroller = createScroller();

  readonly #styler: Styler<PopupStyle> = new Styler(this, this.styleDefinition, {
    onChange: ({ elevation, minWidth }) =>
      this.#styler.dress({ background: this.#styler.make('background'), elevation, minimumWidth: minWidth }),
  });

  constructor(props?: PopupProps) {
    super();
    this.clipToOutline = true;
    this.addView(this.scroller);
    this.descendantFocusability = 'after';
    this.on('contextMenu', (event) => event.consume());
    this.set(props);
    this.#styler.start();
  }

  /** It scrolls if there is not room for all of it. */
  get content(): View | null {
    return this.scroller.children[0] ?? null;
  }
  set content(view: View | null) {
    this.scroller.children = view === null ? [] : [requireInstance('content', view, View)];
  }

  /** @internal It is read before the fields of a subclass exist. */
  protected get styleDefinition(): StyleDefinition<PopupStyle> {
    return popupStyle;
  }

  /** @internal */
  protected override get anchoredStyle(): AnchoredStyle {
    return this.#styler.style;
  }

  protected override onShown(root: ViewRoot, anchor: View): void {
    this.focusable = this.takesFocus;
    if (this.takesFocus) this.restoreDefaultFocus();
    const onFocus = (view: View | null): void => {
      if (view && !this.#owns(view) && view !== anchor && !this.#isUnderModal) this.close('dismiss');
    };
    const onAnchorKey = (event: KeyEvent): void => {
      if (event.action === 'down' && this.#closeOnEscape(event)) event.consume();
    };
    root.on('focusChange', onFocus);
    anchor.on('key', onAnchorKey);
    this.untilClosed(() => {
      root.off('focusChange', onFocus);
      anchor.off('key', onAnchorKey);
    });
    this.untilClosed(root.addShortcut('Escape', () => this.close('dismiss')));
  }

  /** A dialog that was opened over the popup takes focus for a while, and brings it back. */
  get #isUnderModal(): boolean {
    const group = this.root?.windowGroup;
    return !!group?.modalWindow && group.indexOfChild(group.modalWindow) > group.indexOfChild(this);
  }

  /** The press that closes it does nothing else, so a press on the button that opened it does not open it again. */
  protected override onPressOutside(event: MotionEvent): void {
    if (!this.takesFocus && this.anchor?.boundsInRoot.contains(event.x, event.y)) return;
    this.close('dismiss');
    event.consume();
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (event.key !== 'Tab') return this.#closeOnEscape(event) || super.onKeyDown(event);
    // Past either end, Tab goes on from the anchor, as if the popup came just after it.
    const stops: View[] = [];
    this.addFocusables(stops);
    const edge = stops.filter((view) => view.tabStop || view.isFocused).at(event.isShiftPressed ? 0 : -1);
    if (edge && !edge.isFocused) return false;
    this.close('dismiss');
    return event.isShiftPressed;
  }

  protected override onWindowFocusChanged(hasFocus: boolean): void {
    if (!hasFocus && !this.#isUnderModal) this.close('dismiss');
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = this.label ? 'dialog' : 'group';
  }

  /** Whether a view is inside it, or inside an overlay that was opened from it. */
  #owns(view: View | null): boolean {
    if (view === null || view === this) return view === this;
    return this.#owns(view instanceof Overlay ? view.anchor : view.parent);
  }

  #closeOnEscape(event: KeyEvent): boolean {
    if (!event.matches('Escape')) return false;
    this.close('dismiss');
    return true;
  }
}

import { KeyEvent } from '../input/key-event.ts';
import type { ViewRoot } from '../view/root/view-root.ts';
import type { View } from '../view/view.ts';
import { listen, modifiersOf } from './listen.ts';
import type { Mirror } from './mirror.ts';
import { guard } from '../view/tree/guard.ts';

const IME_KEY_CODE = 229;

/** Keeps the page's focus and a root's on the same view, and sends the root the keys and clicks of its mirror. */
export class FocusBridge {
  readonly #container: HTMLElement;
  readonly #root: ViewRoot;
  readonly #mirror: Mirror;
  /** Tab leaves by way of these, so that the browser goes on from the root's edge whatever the mirror's order. */
  readonly #exits: readonly [HTMLElement, HTMLElement];
  /** The direction of a Tab that is being pressed elsewhere in the page. */
  #arrivingTab: 'forward' | 'backward' | null = null;
  #isWriting = false;
  /** A view has taken focus, and the page has not followed yet. */
  #wantsFocus = false;
  /** It outlasts the element, which would keep its view and the views around that in memory. */
  #lastRelease: { readonly isTrusted: boolean; readonly target: WeakRef<EventTarget> } | null = null;

  constructor(container: HTMLElement, root: ViewRoot, mirror: Mirror, signal: AbortSignal) {
    this.#container = container;
    this.#root = root;
    this.#mirror = mirror;
    const page = container.ownerDocument;
    this.#exits = [page.createElement('span'), page.createElement('span')];
    for (const element of [container, ...this.#exits]) element.tabIndex = -1;
    container.prepend(this.#exits[0]);
    container.append(this.#exits[1]);

    root.on('focusChange', (view) => (this.#wantsFocus = view !== null));
    listen(container, 'keydown', signal, (event) => this.#onKey(event, 'down'));
    listen(container, 'keyup', signal, (event) => this.#onKey(event, 'up'));
    listen(container, 'focusin', signal, (event) => this.#onFocusIn(event));
    listen(container, 'focusout', signal, (event) => this.#onFocusOut(event));
    listen(container, 'pointerup', signal, ({ isTrusted, target }) => {
      this.#lastRelease = target && { isTrusted, target: new WeakRef(target) };
    });
    listen(container, 'click', signal, (event) => this.#onClick(event));
    // Chromium takes a field that is moved, as into an element that has begun to scroll, to have been left.
    listen(container, 'change', signal, (event) => this.#isWriting && event.stopPropagation(), { capture: true });
    // The views decide what a press focuses, not the element that happens to be under it.
    listen(container, 'mousedown', signal, (event) => event.preventDefault());
    const noteTab = (event: KeyboardEvent): void => {
      const isTab = event.type === 'keydown' && event.key === 'Tab' && !this.#isFocusInside;
      this.#arrivingTab = isTab ? (event.shiftKey ? 'backward' : 'forward') : null;
    };
    listen(page, 'keydown', signal, noteTab, { capture: true });
    listen(page, 'keyup', signal, noteTab, { capture: true });
  }

  get #active(): Element | null {
    return (this.#container.getRootNode() as Document | ShadowRoot).activeElement ?? null;
  }

  get #isFocusInside(): boolean {
    return this.#container.contains(this.#active);
  }

  /** Brings the page's focus into the root. */
  take(): void {
    this.#wantsFocus = true;
    this.#follow();
  }

  afterPress(event: PointerEvent): void {
    if (event.type === 'pointerdown' && !this.#isFocusInside) this.take();
    else if (this.#wantsFocus) this.#follow();
  }

  /** Updates the mirror. Focus stays in the root even if its element goes away. */
  updateMirror(): void {
    this.#wantsFocus ||= this.#isFocusInside;
    this.#write(() => this.#mirror.update());
    if (this.#wantsFocus) this.#follow();
  }

  #follow(): void {
    let view: View | null = this.#root.focusedView;
    // A view that has just been added has no element until the next frame.
    this.#wantsFocus = view !== null && !this.#mirror.elementOf(view) && !this.#root.isIdle;
    while (view && !this.#mirror.elementOf(view)?.hasAttribute('tabindex')) view = view.parent;
    const element = this.#mirror.elementOf(view) ?? this.#container;
    if (element !== this.#active) this.#write(() => element.focus({ preventScroll: true }));
    if (this.#isFocusInside) this.#root._surroundings.setWindowFocus(true);
  }

  #write(change: () => void): void {
    const wasWriting = this.#isWriting;
    this.#isWriting = true;
    try {
      change();
    } finally {
      this.#isWriting = wasWriting;
    }
  }

  #onKey(event: KeyboardEvent, action: 'down' | 'up'): void {
    // Chromium's autofill sends key events that have no key.
    if (event.isComposing || event.defaultPrevented || !event.key) return;
    // Safari sends the Enter that ends a composition after that end, and marks it only by this code.
    if (Reflect.get(event, 'keyCode') === IME_KEY_CODE) return;
    const { key, code, repeat: isRepeat, timeStamp: eventTime } = event;
    const init = { action, key, code, isRepeat, eventTime, modifiers: modifiersOf(event) };
    const keyEvent = new KeyEvent(init);
    if (this.#root.dispatchKeyEvent(keyEvent)) {
      if (!keyEvent.isDefaultAllowed) event.preventDefault();
      if (this.#wantsFocus) this.#follow();
    } else if (action === 'down' && key === 'Tab' && !event.ctrlKey && !event.altKey && !event.metaKey) {
      this.#root._focus.drop();
      this.#write(() => this.#exits[event.shiftKey ? 0 : 1].focus({ preventScroll: true }));
    }
  }

  #onFocusIn(event: FocusEvent): void {
    if (this.#isWriting) return;
    const direction = this.#arrivingTab;
    this.#arrivingTab = null;
    this.#root._surroundings.setWindowFocus(true);
    const view = this.#mirror.viewOf(event.target);
    if (direction) this.#root._focus.enter(direction);
    else if (view && !view.isFocused) view.requestFocus();
    if (this.#wantsFocus) this.#follow();
  }

  #onFocusOut(event: FocusEvent): void {
    if (this.#isWriting || this.#container.contains(event.relatedTarget as Node | null)) return;
    this.#wantsFocus = false;
    this.#root._surroundings.setWindowFocus(false);
    // When the whole window loses focus, the element stays the active one and gets it back later.
    if (this.#active !== event.target) this.#root._focus.drop();
  }

  /** A click that no pointer led up to comes from a screen reader or a script. */
  #onClick(event: MouseEvent): void {
    const release = this.#lastRelease;
    this.#lastRelease = null;
    const followsRelease = event.isTrusted ? event.detail > 0 : release?.isTrusted === false;
    if (release && followsRelease && (event.isTrusted || release.target.deref() === event.target)) return;
    let view = this.#mirror.viewOf(event.target);
    if (view?._collectedSemantics?.textInput && view.requestFocus() && !view.clickable) return this.take();
    while (view && !view.clickable) view = view.parent;
    if (view) guard(view, () => view.performClick());
  }
}

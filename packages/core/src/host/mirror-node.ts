import type { Semantics } from '../view/semantics/semantics.ts';
import type { View } from '../view/view.ts';
import { DomField } from './dom-field.ts';
import { DomText } from './dom-text.ts';

const ATTRIBUTES: Partial<Record<keyof Semantics, string>> = {
  label: 'aria-label',
  description: 'aria-description',
  disabled: 'aria-disabled',
  checked: 'aria-checked',
  pressed: 'aria-pressed',
  selected: 'aria-selected',
  expanded: 'aria-expanded',
  current: 'aria-current',
  busy: 'aria-busy',
  invalid: 'aria-invalid',
  required: 'aria-required',
  readOnly: 'aria-readonly',
  modal: 'aria-modal',
  multiSelectable: 'aria-multiselectable',
  hasPopup: 'aria-haspopup',
  orientation: 'aria-orientation',
  value: 'aria-valuenow',
  min: 'aria-valuemin',
  max: 'aria-valuemax',
  valueText: 'aria-valuetext',
  level: 'aria-level',
  positionInSet: 'aria-posinset',
  setSize: 'aria-setsize',
  live: 'aria-live',
  keyShortcuts: 'aria-keyshortcuts',
};

export const RELATIONS = Object.entries({
  controls: 'aria-controls',
  activeDescendant: 'aria-activedescendant',
  labelledBy: 'aria-labelledby',
  describedBy: 'aria-describedby',
}) as ['controls' | 'activeDescendant' | 'labelledBy' | 'describedBy', string][];

/** Browsers lose precision, and then elements, past some millions of pixels, so a long list is mirrored in windows. */
const SCROLL_WINDOW = 500_000;

/** The DOM element that stands for one view. It writes to the page only what has changed. */
export class MirrorNode {
  readonly view: View;
  readonly element: HTMLElement;
  /** The nodes inside, in order, as of the last update. */
  children: MirrorNode[] = [];
  /** The update that last reached this node. */
  visit = 0;
  /** While its siblings are being put in order: where it was among them, or `Infinity` if it is new there. */
  oldIndex = Infinity;
  /** Whether it has ever pointed at another element. */
  hasRelations = false;
  /** The scroll position of the view that corresponds to the element's 0. */
  originX = 0;
  originY = 0;
  #semantics: Semantics = {};
  #text: Text | null = null;
  #field: DomField | null = null;
  #richText: DomText | null = null;
  #spacer: HTMLElement | null = null;
  readonly #box = [NaN, NaN, NaN, NaN];
  readonly #range = [0, 0];
  readonly #scroll = [0, 0];
  #tabIndex: number | null = null;
  #isInert = false;

  constructor(view: View, element: HTMLElement) {
    this.view = view;
    this.element = element;
    element.style.cssText = 'position:absolute;box-sizing:border-box;margin:0;outline:none';
  }

  get semantics(): Semantics {
    return this.#semantics;
  }

  /** The element that has the role and takes focus: a text field inside `element`, or else `element` itself. */
  get control(): HTMLElement {
    return this.#field?.element ?? this.element;
  }

  /** Where the page's focus goes while the view has it. */
  get focusTarget(): HTMLElement {
    return this.#richText?.focusedLink ?? this.control;
  }

  describe(semantics: Semantics): void {
    let old = this.#semantics;
    if (semantics === old) return;
    const { role, textInput, textParts } = semantics;
    if (this.#field ? !this.#field.suits(textInput) : textInput) {
      this.#field?.remove();
      this.#field = textInput ? new DomField(this.element, textInput) : null;
      this.#tabIndex = null;
      old = { text: old.text };
    }
    this.#semantics = semantics;
    if (textInput) this.#field?.describe(textInput, semantics);
    const isImplied = role === 'text' || (role === 'textbox' && textInput);
    if (role !== old.role) this.setAttribute('role', isImplied ? undefined : role);
    let name: keyof Semantics;
    for (name in old) if (!(name in semantics)) this.#setEntry(name, undefined);
    for (name in semantics) if (semantics[name] !== old[name]) this.#setEntry(name, semantics[name]);
    this.hasRelations ||= RELATIONS.some((relation) => semantics[relation[0]] !== undefined);
    if (textParts) (this.#richText ??= new DomText(this.element)).describe(semantics.text ?? '', textParts);
    else if (this.#richText) {
      this.#richText.remove();
      this.#richText = null;
    }
    if (semantics.text === old.text && !textParts === !old.textParts) return;
    if (!this.#text) {
      this.element.prepend((this.#text = this.element.ownerDocument.createTextNode('')));
      // The page's font is not the view's, and text that spilled out would catch clicks meant for a neighbor.
      if (!this.#spacer) this.element.style.overflow = 'clip';
    }
    this.#text.data = textParts ? '' : (semantics.text ?? '');
  }

  #setEntry(name: keyof Semantics, value: unknown): void {
    if (Object.hasOwn(ATTRIBUTES, name)) this.setAttribute(ATTRIBUTES[name]!, value as string | undefined);
  }

  setAttribute(name: string, value: string | number | boolean | undefined): void {
    const { control } = this;
    if (value === undefined || value === '') control.removeAttribute(name);
    else if (control.getAttribute(name) !== String(value)) control.setAttribute(name, String(value));
  }

  setReach(tabIndex: number | null, isInert: boolean): void {
    if (tabIndex !== this.#tabIndex) this.setAttribute('tabindex', (this.#tabIndex = tabIndex) ?? undefined);
    if (isInert === this.#isInert) return;
    this.element.inert = this.#isInert = isInert;
    this.setAttribute('aria-hidden', isInert || undefined);
  }

  place(left: number, top: number, width: number, height: number): void {
    const box = this.#box;
    const { style } = this.element;
    if (box[0] !== left) style.left = `${(box[0] = left)}px`;
    if (box[1] !== top) style.top = `${(box[1] = top)}px`;
    if (box[2] !== width) style.width = `${(box[2] = width)}px`;
    if (box[3] !== height) style.height = `${(box[3] = height)}px`;
  }

  /** Whether the element scrolls with its view. That lets a screen reader or a test runner scroll the view. */
  get scrolls(): boolean {
    return this.#spacer !== null;
  }

  /** Gives the element the scroll range of its view. Call `pushScroll` once the children are in place. */
  fitScrollRange(): void {
    const { view, element } = this;
    if (!this.#spacer) {
      this.#spacer = element.ownerDocument.createElement('div');
      this.#spacer.style.cssText = 'position:absolute;left:0;top:0;visibility:hidden';
      element.prepend(this.#spacer);
      element.style.overflow = 'hidden';
      element.style.overflowAnchor = 'none';
    }
    this.originX = windowStart(view.scrollX);
    this.originY = windowStart(view.scrollY);
    const width = Math.min(view.maxScrollX - this.originX, 3 * SCROLL_WINDOW) + view.width;
    const height = Math.min(view.maxScrollY - this.originY, 3 * SCROLL_WINDOW) + view.height;
    if (this.#range[0] !== width) this.#spacer.style.width = `${(this.#range[0] = width)}px`;
    if (this.#range[1] !== height) this.#spacer.style.height = `${(this.#range[1] = height)}px`;
  }

  /** Writing a scroll position makes the browser lay the page out, so it is done only when needed. */
  pushScroll(isForced: boolean): void {
    const left = Math.max(0, Math.min(this.view.scrollX, this.view.maxScrollX)) - this.originX;
    const top = Math.max(0, Math.min(this.view.scrollY, this.view.maxScrollY)) - this.originY;
    if (!isForced && left === this.#scroll[0] && top === this.#scroll[1]) return;
    this.element.scrollTo((this.#scroll[0] = left), (this.#scroll[1] = top));
  }

  /**
   * Call it before changing the page, while its layout is still good and scrolling needs no new one. It leaves to
   * `pushScroll` a position that the element's present range does not hold.
   */
  pushScrollEarly(): void {
    const { scrollX, scrollY } = this.view;
    const fitsX = windowStart(scrollX) === this.originX && scrollX - this.originX <= this.#range[0] - this.#box[2];
    const fitsY = windowStart(scrollY) === this.originY && scrollY - this.originY <= this.#range[1] - this.#box[3];
    if (fitsX && fitsY) this.pushScroll(false);
  }

  /** If the browser has scrolled the element, scrolls the view to match, and returns true. */
  pullScroll(): boolean {
    const { scrollLeft, scrollTop, clientHeight } = this.element;
    const isSame = Math.abs(scrollLeft - this.#scroll[0]) <= 1 && Math.abs(scrollTop - this.#scroll[1]) <= 1;
    if (isSame || clientHeight === 0) return false;
    this.view.scrollTo(this.originX + (this.#scroll[0] = scrollLeft), this.originY + (this.#scroll[1] = scrollTop));
    return true;
  }
}

function windowStart(scroll: number): number {
  return Math.max(0, Math.floor(scroll / SCROLL_WINDOW) - 1) * SCROLL_WINDOW;
}

import type { LinkSemantics, TextParts } from '../view/semantics/text-input.ts';

/** The mirror of a text that has links or can be selected. */
export class DomText {
  readonly #element: HTMLElement;
  #links: readonly LinkSemantics[] = [];
  #linkElements: HTMLElement[] = [];
  #pieces = '';

  constructor(parent: HTMLElement) {
    this.#element = parent.appendChild(parent.ownerDocument.createElement('span'));
  }

  get focusedLink(): HTMLElement | undefined {
    return this.#linkElements[this.#links.findIndex((link) => link.isFocused)];
  }

  describe(text: string, { links, selection }: TextParts): void {
    const edges = [0, ...links.flatMap(({ start, end }) => [start, end]), text.length];
    const pieces = edges.slice(1).map((end, index) => text.slice(edges[index], end));
    this.#links = links;
    if (JSON.stringify(pieces) !== this.#pieces) {
      this.#pieces = JSON.stringify(pieces);
      this.#linkElements = [];
      this.#element.replaceChildren(...pieces.map((piece, index) => (index % 2 ? this.#addLink(piece) : piece)));
    }
    links.forEach(({ box: { left, top, right, bottom } }, index) => {
      const box = `left:${left}px;top:${top}px;width:${right - left}px;height:${bottom - top}px`;
      this.#linkElements[index].style.cssText = `position:absolute;overflow:clip;outline:none;${box}`;
    });
    this.#element.style.cssText = selection ? 'user-select:text;-webkit-user-select:text' : '';
    const pageSelection = this.#element.ownerDocument.getSelection();
    const place = (offset: number): [Node, number] => {
      const index = edges.slice(1).findIndex((end) => offset <= end);
      const piece = this.#element.childNodes[index];
      return [piece.firstChild ?? piece, offset - edges[index]];
    };
    if (selection) pageSelection?.setBaseAndExtent(...place(selection.start), ...place(selection.end));
    else if (this.#element.contains(pageSelection?.anchorNode ?? null)) pageSelection?.removeAllRanges();
  }

  remove(): void {
    this.#element.remove();
  }

  #addLink(text: string): HTMLElement {
    const element = this.#element.ownerDocument.createElement('span');
    const index = this.#linkElements.push(element) - 1;
    Object.assign(element, { role: 'link', tabIndex: -1, textContent: text });
    element.addEventListener('focus', () => this.#links[index].focus());
    // A pointer's click has reached the view as a gesture already.
    element.addEventListener('click', (event) => event.detail === 0 && this.#links[index].open());
    return element;
  }
}

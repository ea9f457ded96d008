import { Matrix } from '../geometry/matrix.ts';
import { Rect } from '../geometry/rect.ts';
import { collectSemantics } from '../view/semantics/semantics.ts';
import type { View } from '../view/view.ts';
import type { WindowGroup } from '../view/root/window-group.ts';
import { MirrorNode, RELATIONS } from './mirror-node.ts';

/** Far enough not to round to nothing at any zoom. */
const WITNESS_SCROLL = 50;

let lastId = 0;

/** Where a view's content lies in the element around it: moved by `x` and `y`, and then through `matrix`. */
interface Frame {
  readonly nodes: MirrorNode[];
  readonly x: number;
  readonly y: number;
  readonly matrix: Matrix | null;
  readonly blocksFocus: boolean;
  readonly isInert: boolean;
}

/** Keeps a transparent DOM element over each view that has a role, nested as the views are. */
export class Mirror {
  readonly element: HTMLElement;
  readonly #top: WindowGroup;
  readonly #nodes = new Map<View, MirrorNode>();
  readonly #views = new WeakMap<Node, View>();
  #topNodes: MirrorNode[] = [];
  #scrollers: MirrorNode[] = [];
  /** Kept scrolled. A browser resets it, like every scroller and with no event, if the host leaves the page. */
  #witness: HTMLElement | null = null;
  #visit = 0;
  #hasMovedElements = false;

  constructor(page: Document, top: WindowGroup) {
    this.#top = top;
    this.element = page.createElement('div');
    // Opacity hides it in every color scheme, and unlike other ways of hiding leaves it to screen readers and hit tests.
    this.element.style.cssText =
      'position:absolute;inset:0;opacity:0;contain:strict;direction:ltr;white-space:pre-wrap';
  }

  elementOf(view: View | null): HTMLElement | undefined {
    return view ? this.#nodes.get(view)?.focusTarget : undefined;
  }

  /** The view of the element, or of the nearest one around it. */
  viewOf(target: EventTarget | null): View | null {
    for (let node = target as Node | null; node && node !== this.element; node = node.parentNode) {
      const view = this.#views.get(node);
      if (view) return view;
    }
    return null;
  }

  update(): void {
    const top = this.#top;
    this.#visit++;
    for (const node of this.#scrollers) node.pushScrollEarly();
    this.#scrollers = [];
    this.#hasMovedElements = false;
    const nodes: MirrorNode[] = [];
    for (const child of top._children) {
      const isInert = !top._reachableChildren.includes(child);
      this.#walk(child, { nodes, x: 0, y: 0, matrix: null, blocksFocus: false, isInert });
    }
    this.#arrange(this.element, this.#topNodes, (this.#topNodes = nodes));
    this.#nodes.forEach((node) => {
      if (node.visit !== this.#visit) this.#nodes.delete(node.view);
      else if (node.hasRelations) this.#relate(node);
    });
    // An element loses its scroll position when it is moved in the document.
    for (const node of this.#scrollers) node.pushScroll(this.#hasMovedElements);
    if (this.#scrollers.length > 0) this.#witness ??= addWitness(this.element);
  }

  /** Gives the elements their views' scroll positions again, which they cannot keep while they have no room. */
  restoreScroll(): void {
    this.#witness?.scrollTo(0, WITNESS_SCROLL);
    for (const node of this.#scrollers) node.pushScroll(true);
  }

  /** Scrolls the views whose elements the browser has scrolled. Returns whether there was any. */
  pullScroll(): boolean {
    if (this.#witness?.scrollTop === 0) this.restoreScroll();
    return this.#scrollers.filter((node) => node.pullScroll()).length > 0;
  }

  #walk(view: View, outer: Frame): void {
    if (view.visibility !== 'visible' || !view.isLaidOut) return;
    const semantics = (view._collectedSemantics ??= collectSemantics(view));
    if (semantics.hidden) return;
    const scrolls = view.maxScrollX > 0 || view.maxScrollY > 0;
    // Each window has an element, which is made inert under a modal one. So does a view that has once scrolled.
    const isMirrored =
      semantics.role !== undefined ||
      scrolls ||
      view.parent === this.#top ||
      (view._children.length > 0 && this.#nodes.get(view)?.scrolls);
    if (!isMirrored && view._children.length === 0) return;

    let x = outer.x + view.left;
    let y = outer.y + view.top;
    let { matrix } = outer;
    if (view._transform.matrix) {
      matrix = new Matrix(matrix).preTranslate(x, y).preConcat(view._transform.matrix);
      x = y = 0;
    }
    const node = isMirrored ? this.#nodeFor(view) : null;
    if (node) {
      outer.nodes.push(node);
      node.describe(semantics);
      const isFocusable = view.focusable && view.enabled && !outer.blocksFocus;
      node.setReach(isFocusable ? (view.tabStop ? 0 : -1) : null, outer.isInert);
      if (matrix) {
        const box = new Rect(x, y, x + view.width, y + view.height);
        matrix.mapRect(box);
        node.place(box.left, box.top, box.width, box.height);
        matrix = new Matrix(matrix).postTranslate(-box.left, -box.top);
      } else {
        node.place(x, y, view.width, view.height);
        x = y = 0;
      }
      if (scrolls || node.scrolls) {
        node.fitScrollRange();
        this.#scrollers.push(node);
      }
    }
    if (view._children.length === 0 && !node?.children.length) return;
    const inner = {
      nodes: node ? [] : outer.nodes,
      x: x - (node?.scrolls ? node.originX : view.scrollX),
      y: y - (node?.scrolls ? node.originY : view.scrollY),
      matrix,
      blocksFocus: outer.blocksFocus || view._children[0]?.parent?.descendantFocusability === 'block',
      isInert: false,
    };
    const children = view._children;
    for (let index = 0; index < children.length; index++) this.#walk(children[index], inner);
    if (node) this.#arrange(node.element, node.children, (node.children = inner.nodes));
  }

  #nodeFor(view: View): MirrorNode {
    let node = this.#nodes.get(view);
    if (!node) {
      node = new MirrorNode(view, this.element.ownerDocument.createElement('div'));
      this.#nodes.set(view, node);
      this.#views.set(node.element, view);
    }
    node.visit = this.#visit;
    return node;
  }

  /** Puts the elements in order with few moves, and never moves the one that holds focus, which would lose it. */
  #arrange(parent: HTMLElement, before: readonly MirrorNode[], after: readonly MirrorNode[]): void {
    if (before.length === after.length && after.every((node, index) => node === before[index])) return;
    for (const node of before) node.oldIndex = -1;
    for (const node of after) node.oldIndex = Infinity;
    before.forEach((node, index) => {
      if (node.element.parentNode !== parent) return;
      if (node.oldIndex < 0) node.element.remove();
      else node.oldIndex = index;
    });
    const { first, last } = longestRun(after);
    let next: HTMLElement | null = null;
    for (let index = after.length - 1; index >= 0; index--) {
      const node = after[index];
      if (index < first || index > last || node.oldIndex === Infinity) {
        parent.insertBefore(node.element, next);
        this.#hasMovedElements ||= holdsScroller(node);
      }
      next = node.element;
    }
  }

  #relate(node: MirrorNode): void {
    for (const [name, attribute] of RELATIONS) {
      const view = node.semantics[name];
      const isOwnedByField = name === 'describedBy' && node.semantics.textInput;
      if (view === undefined && isOwnedByField) continue;
      const other = view ? this.#nodes.get(view) : undefined;
      const id = other?.visit === this.#visit ? (other.control.id ||= `chromaview-${++lastId}`) : undefined;
      node.setAttribute(attribute, id);
    }
  }
}

function addWitness(parent: HTMLElement): HTMLElement {
  const witness = parent.ownerDocument.createElement('span');
  witness.style.cssText = 'position:absolute;width:10px;height:10px;overflow:hidden;visibility:hidden';
  witness.appendChild(parent.ownerDocument.createElement('div')).style.height = `${2 * WITNESS_SCROLL}px`;
  parent.before(witness);
  witness.scrollTo(0, WITNESS_SCROLL);
  return witness;
}

function holdsScroller(node: MirrorNode): boolean {
  return node.scrolls || node.children.some(holdsScroller);
}

/** The unbroken run of nodes that are already in order which is longest, or which holds the focused view. */
function longestRun(nodes: readonly MirrorNode[]): { first: number; last: number } {
  let best = { first: 0, last: -1, weight: 0 };
  let run = best;
  let previous = Infinity;
  nodes.forEach(({ oldIndex, view }, index) => {
    if (oldIndex === Infinity) return;
    if (oldIndex < previous) run = { first: index, last: index, weight: 0 };
    previous = oldIndex;
    run.last = index;
    run.weight += view.hasFocus ? nodes.length : 1;
    if (run.weight > best.weight) best = run;
  });
  return best;
}

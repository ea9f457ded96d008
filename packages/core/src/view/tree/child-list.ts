import { requireIndex } from '../../support/checks.ts';
import type { ResolvedLayoutParams } from '../layout/layout-params.ts';
import { inherit, type Heir } from '../style/inheritance.ts';
import type { Framed } from './frame-requests.ts';
import { GuestViews } from './guest-views.ts';
import { attachTree, detachTree, requireAddable, type TreeNode } from './tree.ts';

/** The protected member of a group that its list calls. */
export interface ChildListHooks<Group, V> {
  checkLayoutParams(group: Group, params: ResolvedLayoutParams, child: V): void;
}

/** A view, as an entry of a list. */
type Child = TreeNode & Heir & { readonly layoutParams: ResolvedLayoutParams; _parent: Holder | null };

/** A group, as the one that a view is in. */
interface Holder {
  readonly _list: { isDisappearing(view: object): boolean };
  endViewTransition(view: object): void;
}

/** A group, as the owner of a list. */
type Owner<V> = TreeNode &
  Framed &
  Holder & {
    readonly _groupHooks: ChildListHooks<object, V>;
    addView(child: V): void;
    removeView(child: V): void;
    invalidate(): void;
  };

/** A group's children and guests. It keeps their `parent` true, and leaves focus, input and the hooks to the group. */
export class ChildList<V extends Child> {
  /** Changed in place. */
  readonly views: V[] = [];
  /** Whether the group's `getChildDrawingOrder` applies. */
  hasCustomOrder = false;
  readonly #group: Owner<V>;
  #snapshot: readonly V[] | null = null;
  #guests: GuestViews<V> | null = null;

  constructor(group: Owner<V>) {
    this.#group = group;
  }

  get snapshot(): readonly V[] {
    return (this.#snapshot ??= this.views.slice());
  }

  /** The children and then the guests. */
  get drawn(): readonly V[] {
    return this.#guests ? [...this.views, ...this.#guests.views] : this.views;
  }

  /** Null until there has been one. */
  get guests(): GuestViews<V> | null {
    return this.#guests;
  }

  /** False for a guest, though the group is its `parent`. */
  has(view: V): boolean {
    return view?._parent === this.#group && !this.#guests?.views.includes(view);
  }

  /** Returns the child's index. */
  requireChild(child: V): number {
    const index = this.views.lastIndexOf(child);
    if (index < 0) throw new Error(`${String(child)} is not a child of ${this.#group.toString()}.`);
    return index;
  }

  /** Throws unless the view can become a child. */
  requireNew(child: V): void {
    // A view that is still fading out of a group may be added again at once.
    if (child?._parent?._list.isDisappearing(child)) child._parent.endViewTransition(child);
    requireAddable(this.#group, child);
    this.#group._groupHooks.checkLayoutParams(this.#group, child.layoutParams, child);
  }

  /** A copy of `count` children from `start` on, the last first. */
  rangeFromEnd(start: number, count: number): V[] {
    const { views } = this;
    requireIndex('start', start, views.length + 1);
    return views.slice(start, start + requireIndex('count', count, views.length - start + 1)).reverse();
  }

  /** Has the group remove and add what it takes, after checking all of it, and then sorts the children. */
  assign(children: readonly V[]): void {
    const group = this.#group;
    const wanted = new Set<V>();
    for (const child of children) {
      if (wanted.has(child)) throw new Error(`${child.toString()} is twice among the children of ${group.toString()}.`);
      if (!this.has(child)) this.requireNew(child);
      wanted.add(child);
    }
    for (const child of this.snapshot) if (!wanted.has(child)) group.removeView(child);
    for (const child of wanted) if (!this.has(child)) group.addView(child);
    const rank = new Map(children.map((child, index) => [child, index]));
    this.views.sort((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0));
    this.#noteChanged();
  }

  /** An `index` of -1 is the end. */
  insert(child: V, index: number): void {
    if (index === -1) this.views.push(child);
    else this.views.splice(index, 0, child);
    child._parent = this.#group;
    this.#noteChanged();
  }

  /** `whileParent` runs when the child is out of the list and still has its `parent`. */
  remove(child: V, whileParent?: () => void): void {
    this.views.splice(this.requireChild(child), 1);
    whileParent?.();
    child._parent = null;
    this.#noteChanged();
  }

  moveToEnd(child: V): void {
    this.views.push(...this.views.splice(this.requireChild(child), 1));
    this.#noteChanged();
  }

  /** Takes a removed child out of the root, unless it `mayLinger` and is in transition. */
  release(child: V, mayLinger: boolean): void {
    if (!mayLinger || !this.#group.root || !this.#guests?.inTransition.has(child)) return detachTree(child);
    this.#guests.disappearing.add(child);
    child._parent = this.#group;
  }

  addTransient(view: V, index: number): void {
    const group = this.#group;
    requireAddable(group, view);
    (this.#guests ??= new GuestViews()).addTransient(view, index);
    view._parent = group;
    inherit(view);
    if (group.root) attachTree(view, group.root);
    group.invalidate();
  }

  removeTransient(view: V): void {
    if (this.#guests?.removeTransient(view)) this.#dismiss(view);
  }

  transientAt(position: number): { readonly view: V; readonly index: number } {
    const transient = this.#guests?.transient ?? [];
    return transient[requireIndex('position', position, transient.length)];
  }

  startTransition(child: V): void {
    this.requireChild(child);
    (this.#guests ??= new GuestViews()).inTransition.add(child);
  }

  /** If the view has been removed meanwhile, this calls `beforeLeaving` and then lets it go. */
  endTransition(view: V, beforeLeaving: () => void): void {
    this.#guests?.inTransition.delete(view);
    if (!this.#guests?.disappearing.delete(view)) return;
    beforeLeaving();
    this.#dismiss(view);
  }

  isDisappearing(view: V): boolean {
    return this.#guests?.disappearing.has(view) ?? false;
  }

  #dismiss(guest: V): void {
    detachTree(guest);
    guest._parent = null;
    this.#group.invalidate();
  }

  #noteChanged(): void {
    const group: Framed & { invalidate(): void } = this.#group;
    this.#snapshot = null;
    group.invalidate();
    group.root?._frame.noteMoved();
  }
}

import type { Cancel } from '../../animation/clock.ts';
import { Rect } from '../../geometry/rect.ts';
import type { KeyEvent } from '../../input/key-event.ts';
import { parseShortcut } from '../../input/shortcut.ts';
import { clusterOf, nextTabStop } from '../focus/focus-search.ts';
import type { FocusDirection, Searchable } from '../focus/focusable.ts';
import { guard } from '../tree/guard.ts';

const ARROWS = new Map<string, FocusDirection>([
  ['ArrowUp', 'up'],
  ['ArrowDown', 'down'],
  ['ArrowLeft', 'left'],
  ['ArrowRight', 'right'],
]);

/** A view, as one that takes keys and that keys move focus to. */
interface Keyed<V> extends Searchable<V> {
  readonly hasFocus: boolean;
  readonly boundsInRoot: Rect;
  dispatchKeyEvent(event: KeyEvent): boolean;
  dispatchKeyShortcutEvent(event: KeyEvent): boolean;
  focusSearch(direction: FocusDirection): V | null;
  restoreDefaultFocus(): boolean;
  showContextMenu(): boolean;
}

/** The group at the top of the tree. */
interface KeyTop<V> {
  readonly contentView: V | null;
  readonly modalWindow: V | null;
  offsetRectIntoDescendantCoords(descendant: V, rect: Rect): Rect;
}

interface KeyRoot {
  readonly actionMode: { finish(): void } | null;
  commitDraft(): void;
}

interface Shortcut {
  readonly keys: string;
  readonly run: (event: KeyEvent) => void;
}

/** Offers a root's keys to the focused view and its ancestors, then to shortcuts, and then uses them to move focus. */
export class KeyRouter<V extends Keyed<V>> {
  readonly #top: V & KeyTop<V>;
  readonly #root: KeyRoot;
  readonly #shortcuts = new Set<Shortcut>();
  readonly #lastInCluster = new WeakMap<V, WeakRef<V>>();
  /** Where Tab goes on from when nothing has focus, as after the focused button has disabled itself. */
  #lastFocused: WeakRef<V> | null = null;

  constructor(top: V & KeyTop<V>, root: KeyRoot) {
    this.#root = root;
    this.#top = top;
  }

  noteFocus(view: V): void {
    // Weakly, or a screen that has been removed would stay in memory until something else took focus.
    this.#lastFocused = new WeakRef(view);
    const cluster = clusterOf(view);
    if (cluster) this.#lastInCluster.set(cluster, this.#lastFocused);
  }

  addShortcut(keys: string, run: Shortcut['run']): Cancel {
    parseShortcut(keys);
    const shortcut = { keys, run };
    this.#shortcuts.add(shortcut);
    return () => void this.#shortcuts.delete(shortcut);
  }

  dispatch(event: KeyEvent): boolean {
    const top = this.#top;
    const receiver = top.hasFocus ? top : (top.modalWindow ?? top.contentView ?? top);
    return guard(top, () => {
      if (receiver.dispatchKeyEvent(event)) return true;
      if (event.action !== 'down') return false;
      return receiver.dispatchKeyShortcutEvent(event) || this.#runShortcut(event) || this.#navigate(event);
    });
  }

  /** Focuses the first or the last view in Tab order. */
  enter(direction: 'forward' | 'backward'): boolean {
    return this.#moveTo(nextTabStop<V>(this.#top, null, direction), direction);
  }

  #runShortcut(event: KeyEvent): boolean {
    if (this.#top.modalWindow) return false;
    const shortcut = [...this.#shortcuts].findLast(({ keys }) => event.matches(keys));
    if (!shortcut) return false;
    this.#root.commitDraft();
    shortcut.run(event);
    return true;
  }

  #navigate(event: KeyEvent): boolean {
    const top = this.#top;
    const focused = top.findFocus();
    if (event.matches('Tab') || event.matches('Shift+Tab'))
      return this.#tab(event.isShiftPressed ? 'backward' : 'forward');
    if (event.matches('F6') || event.matches('Shift+F6')) return this.#jumpToCluster(event.isShiftPressed ? -1 : 1);
    if (event.matches('ContextMenu') || event.matches('Shift+F10')) return focused?.showContextMenu() ?? false;
    if (event.matches('Escape') && this.#root.actionMode) {
      this.#root.actionMode.finish();
      return true;
    }
    const arrow = event.hasModifiers() ? ARROWS.get(event.key) : undefined;
    return arrow !== undefined && focused !== null && this.#moveTo(focused.focusSearch(arrow), arrow);
  }

  /** Returns false past the last view, so that the browser takes focus on to the page. A modal window wraps around. */
  #tab(direction: 'forward' | 'backward'): boolean {
    const top = this.#top;
    const last = this.#lastFocused?.deref() ?? null;
    const from = top.findFocus() ?? (top.contains(last) ? last : null);
    if (this.#moveTo(nextTabStop<V>(top, from, direction), direction)) return true;
    if (top.modalWindow) this.enter(direction);
    else this.#lastFocused = null;
    return top.modalWindow !== null;
  }

  #jumpToCluster(step: 1 | -1): boolean {
    const clusters: V[] = [];
    this.#top.addKeyboardNavigationClusters(clusters);
    if (clusters.length === 0) return false;
    const index = clusters.findIndex((cluster) => cluster.hasFocus);
    const next = clusters.at(index < 0 ? Math.min(0, step) : (index + step) % clusters.length) ?? clusters[0];
    const last = this.#lastInCluster.get(next)?.deref() ?? null;
    return (next.contains(last) && this.#moveTo(last, 'forward')) || next.restoreDefaultFocus();
  }

  #moveTo(view: V | null, direction: FocusDirection): boolean {
    if (!view) return false;
    const from = this.#top.findFocus()?.boundsInRoot;
    const previousRect = from ? this.#top.offsetRectIntoDescendantCoords(view, new Rect(from)) : null;
    return view.requestFocus(direction, previousRect);
  }
}

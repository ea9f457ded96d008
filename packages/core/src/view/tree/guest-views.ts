interface Guest<V> {
  readonly view: V;
  readonly index: number;
}

/** The views that a group draws though they are not its children. */
export class GuestViews<V> {
  /** In the order drawn. */
  readonly transient: Guest<V>[] = [];
  /** Removed children that are still drawn, because they are in transition. */
  readonly disappearing = new Set<V>();
  readonly inTransition = new Set<V>();

  get views(): V[] {
    return [...this.transient.map(({ view }) => view), ...this.disappearing];
  }

  addTransient(view: V, index: number): void {
    this.transient.splice(this.transient.findLastIndex((guest) => guest.index <= index) + 1, 0, { view, index });
  }

  removeTransient(view: V): boolean {
    const position = this.transient.findIndex((guest) => guest.view === view);
    if (position >= 0) this.transient.splice(position, 1);
    return position >= 0;
  }

  /** A transient view comes before the child at its index, and disappearing views come last. */
  mergeInto(children: readonly V[]): V[] {
    const merged = [...children];
    for (const { view, index } of this.transient.toReversed()) merged.splice(Math.min(index, children.length), 0, view);
    return [...merged, ...this.disappearing];
  }
}

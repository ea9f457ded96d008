import type { Swatch } from './document.ts';

/** `'replace'` is a click, `'toggle'` one with Ctrl, and `'extend'` one with Shift. */
export type SelectMode = 'replace' | 'toggle' | 'extend';

interface Host {
  visible(): readonly Swatch[];
  placeOf(id: number): number;
  changed(): void;
}

/** The selected swatches. Only those that the search leaves can be selected, so no command reaches a hidden one. */
export class Selection {
  readonly #host: Host;
  #ids: ReadonlySet<number> = new Set();
  #activeId: number | null = null;
  #anchorId: number | null = null;

  constructor(host: Host) {
    this.#host = host;
  }

  get size(): number {
    return this.#ids.size;
  }

  /** A new set after each change. */
  get ids(): ReadonlySet<number> {
    return this.#ids;
  }

  /** The selected swatch that was chosen last, which the picker shows. Null only if nothing is selected. */
  get active(): Swatch | null {
    return this.#activeId === null ? null : this.#host.visible()[this.#host.placeOf(this.#activeId)];
  }

  /** In the order of the document. */
  get swatches(): Swatch[] {
    if (this.#ids.size <= 1) return this.active ? [this.active] : [];
    return this.#host.visible().filter(({ id }) => this.#ids.has(id));
  }

  has(id: number): boolean {
    return this.#ids.has(id);
  }

  select(id: number, mode: SelectMode = 'replace'): void {
    const place = this.#host.placeOf(id);
    if (place < 0) return;
    if (mode === 'extend' && this.#anchorId !== null) {
      const anchor = this.#host.placeOf(this.#anchorId);
      const range = this.#host.visible().slice(Math.min(anchor, place), Math.max(anchor, place) + 1);
      this.#store(new Set(range.map((swatch) => swatch.id)), id, this.#anchorId);
    } else if (mode === 'toggle') {
      const ids = new Set(this.#ids);
      if (!ids.delete(id)) ids.add(id);
      this.set(ids, ids.has(id) ? id : this.#activeId);
    } else {
      this.set([id]);
    }
  }

  /** Selects those of the ids that are listed. The active one is `activeId` if it is among them, or else the first. */
  set(ids: Iterable<number>, activeId: number | null = this.#activeId): void {
    const listed = new Set<number>();
    for (const id of ids) if (this.#host.placeOf(id) >= 0) listed.add(id);
    const active = activeId !== null && listed.has(activeId) ? activeId : (listed.values().next().value ?? null);
    this.#store(listed, active, active);
  }

  selectAll(): void {
    this.set(this.#host.visible().map(({ id }) => id));
  }

  clear(): void {
    this.set([]);
  }

  #store(ids: ReadonlySet<number>, activeId: number | null, anchorId: number | null): void {
    this.#anchorId = anchorId;
    const isSame = ids.size === this.#ids.size && [...ids].every((id) => this.#ids.has(id));
    if (isSame && activeId === this.#activeId) return;
    this.#ids = ids;
    this.#activeId = activeId;
    this.#host.changed();
  }
}

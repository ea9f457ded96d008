/** One JSON value in `localStorage`, which unlike IndexedDB is written before the page can go away. It never throws. */
export class LocalItem {
  readonly #key: string;

  constructor(key: string) {
    this.#key = key;
  }

  /** Null if there is none, or it cannot be read. */
  read(): Record<string, unknown> | null {
    try {
      return JSON.parse(localStorage.getItem(this.#key) ?? 'null') as Record<string, unknown> | null;
    } catch {
      return null;
    }
  }

  /** Null removes it. Returns false if storage is blocked or full. */
  write(value: object | null): boolean {
    try {
      if (value === null) localStorage.removeItem(this.#key);
      else localStorage.setItem(this.#key, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  }
}

import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { HEAD_KEY, type Head, type Records } from './journal.ts';

/** Stored data that could not be read, as it was found. */
export interface Unreadable {
  readonly reason: string;
  /** In milliseconds since 1970. */
  readonly time: number;
  readonly records: readonly (readonly [key: string, value: unknown])[];
}

interface Schema extends DBSchema {
  records: { key: string; value: unknown };
  unreadable: { key: number; value: Unreadable };
}

type Transaction = IDBPTransaction<Schema, ['records', 'unreadable'], 'readwrite'>;

/** A request to open never ends while another tab holds up a deletion or an upgrade. */
const OPEN_TIMEOUT_MS = 8000;

/** The editor's IndexedDB. Each method is one transaction, so a tab that is killed leaves the old state or the new. */
export class Database {
  readonly #name: string;
  #connection: Promise<IDBPDatabase<Schema>> | null = null;

  constructor(name: string) {
    this.#name = name;
  }

  async read(): Promise<Records> {
    const { store } = (await this.#open()).transaction('records');
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return new Map(keys.map((key, index) => [key, values[index]]));
  }

  /** Writes nothing and gives false if what is stored is not at the revision `expected`. An empty store takes anything. */
  write(head: Head, records: Records, expected: string | null): Promise<boolean> {
    return this.#change(async (transaction) => {
      const store = transaction.objectStore('records');
      const [stored, keys] = await Promise.all([store.get(HEAD_KEY), store.getAllKeys()]);
      if (keys.length > 0 && (expected === null || revisionOf(stored) !== expected)) return false;
      const present = new Set(keys);
      for (const key of keys) if (key !== HEAD_KEY && !records.has(key)) await store.delete(key);
      for (const [key, text] of records) if (!present.has(key)) await store.put(text, key);
      await store.put(head, HEAD_KEY);
      return true;
    });
  }

  /** Moves the records to where no save touches them, unless another tab has changed them since they were read. */
  setAside(unreadable: Unreadable): Promise<boolean> {
    return this.#change(async (transaction) => {
      const store = transaction.objectStore('records');
      const [stored, count] = await Promise.all([store.get(HEAD_KEY), store.count()]);
      const found = unreadable.records.find(([key]) => key === HEAD_KEY)?.[1];
      if (count !== unreadable.records.length || revisionOf(stored) !== revisionOf(found)) return false;
      await transaction.objectStore('unreadable').add(unreadable);
      await store.clear();
      return true;
    });
  }

  async listUnreadable(): Promise<Unreadable[]> {
    return (await this.#open()).getAll('unreadable');
  }

  async discardUnreadable(): Promise<void> {
    await (await this.#open()).clear('unreadable');
  }

  /** The next call opens it again. */
  close(): void {
    this.#connection?.then((database) => database.close()).catch(() => {});
    this.#connection = null;
  }

  async #change(work: (transaction: Transaction) => Promise<boolean>): Promise<boolean> {
    const transaction: Transaction = (await this.#open()).transaction(['records', 'unreadable'], 'readwrite');
    const working = work(transaction).catch((error: unknown) => {
      // A request that throws, unlike one that fails, would leave the earlier ones to be committed.
      if (!transaction.error) transaction.abort();
      throw error;
    });
    const [result, done] = await Promise.allSettled([working, transaction.done]);
    if (result.status === 'rejected') throw transaction.error ?? result.reason;
    if (done.status === 'rejected') throw transaction.error ?? done.reason;
    return result.value;
  }

  async #open(): Promise<IDBPDatabase<Schema>> {
    this.#connection ??= openDB<Schema>(this.#name, 1, {
      upgrade(database) {
        database.createObjectStore('records');
        database.createObjectStore('unreadable', { autoIncrement: true });
      },
      blocking: () => this.close(),
      terminated: () => this.close(),
    });
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error('Another tab is holding the storage.')), OPEN_TIMEOUT_MS);
    });
    try {
      return await Promise.race([this.#connection, timeout]);
    } finally {
      clearTimeout(timer);
    }
  }
}

export function revisionOf(head: unknown): unknown {
  return (head as Partial<Head> | null | undefined)?.revision;
}

/** How long a piece of long work may hold the page, in milliseconds. */
const SLICE_MS = 10;
/** Work on this many items or fewer never waits, and the clock is read once for this many. */
const BATCH = 64;

/** Lets long work be watched and stopped. */
export interface WorkOptions {
  readonly signal?: AbortSignal;
  /** From 0 to 1, or null while the share is unknown. */
  readonly onProgress?: (fraction: number | null) => void;
}

/** Waits for a new task. Unlike a timer, a message is not slowed down in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Tells a loop when to let the page draw: `if (pacer.isDue) await pacer.pause(done / total)`. */
export class Pacer {
  readonly #options: WorkOptions;
  #sliceStart = performance.now();

  constructor(options: WorkOptions = {}) {
    this.#options = options;
  }

  get isDue(): boolean {
    return performance.now() - this.#sliceStart > SLICE_MS;
  }

  /** `isDue` for a loop over many cheap items. */
  isDueAt(index: number): boolean {
    return index > 0 && index % BATCH === 0 && this.isDue;
  }

  /** Rejects if the work was stopped. */
  async pause(fraction: number | null): Promise<void> {
    this.#options.signal?.throwIfAborted();
    this.#options.onProgress?.(fraction);
    await nextTask();
    this.#options.signal?.throwIfAborted();
    this.#sliceStart = performance.now();
  }
}

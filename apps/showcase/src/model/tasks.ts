import type { WorkOptions } from './slices.ts';

/** Long work that is under way. */
export interface Progress {
  readonly label: string;
  /** From 0 to 1, or null while the share is unknown. */
  readonly fraction: number | null;
  /** Stops the work. Nothing has changed yet, and nothing will. */
  readonly cancel: () => void;
}

/** Runs long work. Work that ends without ever pausing is never reported, so no progress bar flickers. */
export class Tasks {
  readonly #running = new Map<AbortController, Progress>();
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** That of the work that began last. */
  get progress(): Progress | null {
    return [...this.#running.values()].at(-1) ?? null;
  }

  /** Gives null if the work was cancelled. */
  async run<Result>(
    label: string,
    work: (options: WorkOptions) => Promise<Result>,
    controller = new AbortController(),
  ): Promise<Result | null> {
    const cancel = (): void => controller.abort();
    const onProgress = (fraction: number | null): void => {
      this.#running.set(controller, { label, fraction, cancel });
      this.#changed();
    };
    try {
      return await work({ signal: controller.signal, onProgress });
    } catch (error) {
      if (controller.signal.aborted) return null;
      throw error;
    } finally {
      if (this.#running.delete(controller)) this.#changed();
    }
  }
}

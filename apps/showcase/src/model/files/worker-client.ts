import { PaletteError } from '@chromaview/colors/palette';
import type { WorkerAnswers, WorkerReply, WorkerRequest } from './messages.ts';

export type Ask = <Request extends WorkerRequest>(request: Request) => Promise<WorkerAnswers[Request['kind']]>;

/** False in Node. */
export const HAS_WORKERS = typeof Worker !== 'undefined';

/** Runs `work` with a worker of its own, which ends with it, or at once when `signal` is aborted. */
export async function withWorker<Result>(
  signal: AbortSignal | undefined,
  work: (ask: Ask) => Promise<Result>,
): Promise<Result> {
  const worker = new Worker(new URL('./palette.worker.ts', import.meta.url), { type: 'module' });
  const stopped = new Promise<never>((_, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = (): void => reject(new Error('The file could not be processed. Reload the page, and try again.'));
  });
  const ask: Ask = (request) =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<WorkerReply>): void => {
        if ('answer' in data) resolve(data.answer as never);
        else if (!data.code) reject(new Error(data.error));
        else reject(new PaletteError(data.code, data.error.replace(/^Line \d+: /, ''), data.line));
      };
      worker.postMessage(request);
    });
  try {
    signal?.throwIfAborted();
    return await Promise.race([work(ask), stopped]);
  } finally {
    worker.terminate();
  }
}

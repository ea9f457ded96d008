// Reads and writes large palettes off the page's thread. It imports nothing of the framework's core.

import { ColorCodec, PaletteError, readPalette, writePalette } from '@chromaview/colors/palette';
import { toPalette } from '../document.ts';
import { Pacer } from '../slices.ts';
import { decodeDocument } from '../storage/record.ts';
import type { Row, WorkerAnswers, WorkerReply, WorkerRequest } from './messages.ts';

const ROWS_PER_MESSAGE = 2000;

let rows: Row[] = [];
let sent = 0;

async function answer(request: WorkerRequest): Promise<WorkerAnswers[keyof WorkerAnswers]> {
  if (request.kind === 'next') return rows.slice(sent, (sent += ROWS_PER_MESSAGE));
  if (request.kind === 'write') {
    return writePalette(toPalette(await decodeDocument(request.record, new Pacer())), request.format);
  }
  const { source, fileName } = request;
  const { swatches, ...rest } = readPalette(typeof source === 'string' ? source : await source.arrayBuffer(), fileName);
  const codec = new ColorCodec();
  rows = swatches.map(({ name, group, color }) => [name, group, codec.encode(color)]);
  return { ...rest, count: rows.length, spaces: codec.spaces };
}

function reply(message: WorkerReply): void {
  postMessage(message);
}

addEventListener('message', (event: MessageEvent<WorkerRequest>) => {
  answer(event.data).then(
    (result) => reply({ answer: result }),
    (error: Error) =>
      reply({ error: error.message, ...(error instanceof PaletteError && { code: error.code, line: error.line }) }),
  );
});

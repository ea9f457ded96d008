import { Autosave, type Editor } from '../../../apps/showcase/src/model/index.ts';
import { CanvasRoot } from '../../../packages/core/src/host/canvas-root.ts';

/** Runs a page's own entry module, and catches the root that it mounts. */
async function catchRoot(start: () => Promise<unknown>) {
  const roots: CanvasRoot[] = [];
  const { flush } = CanvasRoot.prototype;
  CanvasRoot.prototype.flush = function () {
    roots.push(this);
    flush.call(this);
  };
  await start();
  CanvasRoot.prototype.flush = flush;
  const failure = document.querySelector('#failure p')!.textContent;
  if (failure) throw new Error(failure);
  roots[0].flush();
  return roots[0];
}

export async function startShowcase() {
  let editor!: Editor;
  let autosave!: Autosave;
  const start = Autosave.start.bind(Autosave);
  Autosave.start = async (given, options) => (autosave = await start((editor = given), options));
  const root = await catchRoot(() => import('../../../apps/showcase/src/main.ts'));
  return { root, editor, autosave };
}

export const startGallery = () => catchRoot(() => import('../../../apps/showcase/src/gallery/main.ts'));

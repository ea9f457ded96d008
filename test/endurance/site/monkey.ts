import type { Editor } from '../../../apps/showcase/src/model/index.ts';
import type { CanvasRoot } from '../../../packages/core/src/index.ts';
import { seeded } from '../support/actions.ts';
import { startGallery, startShowcase } from './apps.ts';
import { aim, Player } from './player.ts';
import { Session, stuckGestures } from './session.ts';
import { SteppedTime } from './time.ts';

/** A copy in plain data, since a document that was changed in place would always equal itself. */
function copyDocument({ document: { name, groups, swatches } }: Editor) {
  const plain = swatches.map(({ color, ...rest }) => ({ ...rest, color: [color.toCss(), ...color.components] }));
  return structuredClone({ name, groups, swatches: plain });
}

/** Undoes, redoes and undoes everything with the top bar's buttons, and returns the documents on the way. */
function travel(root: CanvasRoot, editor: Editor) {
  const press = (label: string, times: number) => {
    const button = root.element.querySelector<HTMLElement>(`[role=button][aria-label=${label}]`)!;
    for (let count = 0; count < times; count++) button.click();
    return copyDocument(editor);
  };
  const [steps, last] = [editor.historyIndex, copyDocument(editor)];
  const [undone, redone] = [press('Undo', steps), press('Redo', steps)];
  press('Undo', steps);
  return { steps, last, undone, redone };
}

async function calmDown(root: CanvasRoot, session: Session, time: SteppedTime, stopAnimations = () => {}) {
  time.settle();
  const stuck = stuckGestures(root.windowGroup);
  await session.leave();
  stopAnimations();
  time.settle();
  return { stuck, pending: time.pending, glError: root.renderer.gl.getError() };
}

export async function monkeyInShowcase(seed: number) {
  const time = new SteppedTime();
  const { root, editor } = await startShowcase();
  const session = new Session(root, time, seed);
  return {
    root,
    editor,
    sent: session.sent,
    first: copyDocument(editor),
    async round(events: number) {
      await session.run(events);
      const state = await calmDown(root, session, time);
      return { state, ...travel(root, editor) };
    },
  };
}

export async function monkeyInGallery(seed: number) {
  const time = new SteppedTime();
  const root = await startGallery();
  const session = new Session(root, time, seed);
  const tabs = [...root.element.querySelectorAll<HTMLElement>('[aria-label=Sections] [role=tab]')];
  return {
    sections: tabs.length,
    async round(section: number, events: number) {
      tabs[section].click();
      await session.run(events);
      // Some sections show progress that never ends, and the first does not.
      return calmDown(root, session, time, () => tabs[0].click());
    },
  };
}

/** The showcase in real time, for a monkey that sends its input through the browser. */
export async function liveShowcase(seed: number) {
  const { root, editor } = await startShowcase();
  const random = seeded(seed);
  const request = requestAnimationFrame;
  let requests = 0;
  window.requestAnimationFrame = (callback) => {
    requests++;
    return request(callback);
  };
  return {
    root,
    player: new Player(root),
    first: copyDocument(editor),
    aim: () => aim(root, random),
    stuck: () => stuckGestures(root.windowGroup),
    travel: () => travel(root, editor),
    /** How many animation frames anything in the page asks for while thirty go by. */
    async frameRequests() {
      requests = 0;
      for (let frame = 0; frame < 30; frame++) await new Promise((resolve) => request(resolve));
      return requests;
    },
  };
}

import { ViewGroup, type CanvasRoot, type View } from '../../../packages/core/src/index.ts';
import { Monkey, seeded, type Action } from '../support/actions.ts';
import { aim, Player } from './player.ts';
import { nextTask, type SteppedTime } from './time.ts';

const MILLISECONDS_PER_EVENT = 12;
const EVENTS_PER_FRAME = 8;

export function viewsOf(view: View): View[] {
  return [view, ...(view instanceof ViewGroup ? view.children.flatMap(viewsOf) : [])];
}

/** The traces of a gesture, of which there must be none while no pointer and no key is down. */
export function stuckGestures(top: View): string[] {
  return viewsOf(top).flatMap((view) => {
    const group = view instanceof ViewGroup ? view : null;
    const traces = {
      'is pressed': view.pressed,
      'routes a gesture': group?._touchTarget,
      'is in a nested scroll': group && group.nestedScrollAxes !== 'none',
    };
    return Object.entries(traces).flatMap(([trace, isThere]) => (isThere ? [`${view.toString()} ${trace}`] : []));
  });
}

/** Resolves once the browser has told its resize observers of the present sizes. */
export async function afterResize() {
  await new Promise(requestAnimationFrame);
  await nextTask();
}

/** A monkey at work on one root, in stepped time. */
export class Session {
  /** How many events of each type were sent. */
  readonly sent: Record<string, number> = {};
  readonly #root: CanvasRoot;
  readonly #time: SteppedTime;
  readonly #monkey: Monkey;
  readonly #player: Player;
  readonly #random;
  #count = 0;

  constructor(root: CanvasRoot, time: SteppedTime, seed: number) {
    this.#root = root;
    this.#time = time;
    this.#monkey = new Monkey(seed);
    this.#player = new Player(root);
    this.#random = seeded(seed + 1);
  }

  /** Sends at least so many events, unless the root is destroyed first, and lifts every pointer. */
  async run(events: number, allows = (_action: Action) => true) {
    for (const end = this.#count + events; this.#count < end && !this.#root.isDestroyed;) {
      for (const action of this.#monkey.play((random) => aim(this.#root, random))) {
        if (allows(action)) await this.perform(action);
      }
    }
    for (const action of this.#monkey.letGo()) await this.perform(action);
  }

  async perform(action: Action) {
    if (action.type === 'wait') {
      this.#time.pass(action.milliseconds);
      this.#time.frame();
      return nextTask();
    }
    this.#count++;
    this.sent[action.type] = (this.sent[action.type] ?? 0) + 1;
    this.#player.perform(action);
    if (action.type === 'resize') await afterResize();
    this.#time.pass(MILLISECONDS_PER_EVENT);
    if (this.#random() * EVENTS_PER_FRAME < 1) this.#time.frame();
  }

  /** Closes what is open and leaves the page, as a person would. */
  async leave() {
    await this.perform({ type: 'resize', width: 1280, height: 800 });
    for (let tries = 0; tries < 10 && this.#root.windowGroup.windows.length > 0; tries++) {
      this.#player.perform({ type: 'key', key: 'Escape', modifiers: [] });
      this.#time.settle();
    }
    this.#root.element.dispatchEvent(new PointerEvent('pointerleave', { pointerType: 'mouse' }));
    (document.activeElement as HTMLElement).blur();
    this.#time.settle();
  }
}

import { mount, type CanvasRoot, type View } from '../../../packages/core/src/index.ts';
import { Emitter } from '../../../packages/core/src/view/tree/emitter.ts';
import { Button, LinearLayout, ListView, TextView } from '../../../packages/widgets/src/index.ts';
import { SECTIONS } from '../../../apps/showcase/src/gallery/sections.ts';
import type { Action, Pointer } from '../support/actions.ts';
import { createScreen } from './screen.ts';
import { afterResize, Session, stuckGestures } from './session.ts';
import { nextTask, SteppedTime } from './time.ts';

/** Every view has these from its base class. Any other event counts once for each class that sends it. */
const COMMON_EVENTS = new Set([
  'attach',
  'detach',
  'layoutChange',
  'hover',
  'genericMotion',
  'key',
  'touch',
  'focusChange',
]);

const host = document.querySelector<HTMLElement>('#app')!;
const SIZE = { width: '800px', height: '600px', display: '' };

function setHidden(hidden: boolean) {
  // A browser under automation keeps every tab visible. The frames that it would hold back are held by stepped time.
  Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
  Object.defineProperty(document, 'visibilityState', { value: hidden ? 'hidden' : 'visible', configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}

const restyle = (style: Partial<CSSStyleDeclaration>) => () => {
  Object.assign(host.style, style);
  return () => Object.assign(host.style, SIZE);
};

async function contextEvent(root: CanvasRoot, name: string, cause: () => void) {
  const event = new Promise((resolve) => root.renderer.canvas.addEventListener(name, resolve, { once: true }));
  cause();
  await event;
  await nextTask();
}

type Mishap =
  | 'no size'
  | 'no height'
  | 'display: none'
  | 'a detached element'
  | 'a hidden tab'
  | 'a lost context'
  | 'a context lost for good';
type Undoing = () => unknown;

/** Each starts a mishap and returns its undoing. */
const MISHAPS: Record<Mishap, (root?: CanvasRoot) => Undoing | Promise<Undoing>> = {
  'no size': restyle({ width: '0', height: '0' }),
  'no height': restyle({ height: '0' }),
  'display: none': restyle({ display: 'none' }),
  'a detached element'() {
    host.remove();
    return () => document.body.prepend(host);
  },
  'a hidden tab'() {
    setHidden(true);
    return () => setHidden(false);
  },
  async 'a lost context'(root?: CanvasRoot) {
    const extension = root!.renderer.gl.getExtension('WEBGL_lose_context')!;
    await contextEvent(root!, 'webglcontextlost', () => extension.loseContext());
    return () => contextEvent(root!, 'webglcontextrestored', () => extension.restoreContext());
  },
  async 'a context lost for good'(root) {
    await MISHAPS['a lost context'](root);
    return () => {};
  },
};

const finger = (type: 'down' | 'move' | 'up', y: number): Action => {
  const pointer: Pointer = { id: 3, kind: 'touch', button: 'left', x: 40, y };
  return { type, pointer, modifiers: [] };
};

/** Flings a list, has a mishap in the middle or from before the mount, undoes that, and says how things stand. */
export async function flingThrough(mishap: Mishap | null, when: 'mount' | 'fling' = 'fling') {
  const time = new SteppedTime();
  Object.assign(host.style, SIZE);
  let clicks = 0;
  const button = new Button({ text: 'Press', onClick: () => clicks++ });
  const list = new ListView({
    label: 'Rows',
    layoutParams: { width: 'match_parent', height: 0, weight: 1 },
    adapter: {
      count: 10_000,
      createView: () => new TextView({ layoutParams: { height: 40 } }),
      bindView: (row, index) => (row.text = `Row ${index}`),
    },
  });
  const contentView = new LinearLayout({ orientation: 'vertical', children: [button, list] });

  let undo = mishap && when === 'mount' ? await MISHAPS[mishap]() : null;
  const root = await mount(host, { contentView });
  const recover = async () => {
    await afterResize();
    if (document.hidden) time.pass(60_000);
    else time.settle();
    await undo?.();
    undo = null;
    await afterResize();
    time.settle();
  };
  await recover();

  const session = new Session(root, time, 0);
  await session.perform(finger('down', 500));
  for (const y of [450, 400, 350, 300]) await session.perform(finger('move', y));
  await session.perform(finger('up', 300));
  await session.perform({ type: 'wait', milliseconds: 100 });
  const midway = list.scrollY;
  if (mishap && when === 'fling') undo = await MISHAPS[mishap](root);
  await recover();
  const picture = root.element.querySelector('canvas')!.toDataURL();
  const rows = root.element.querySelector('[aria-label=Rows]')!.textContent;

  await session.perform(finger('down', 20));
  await session.perform(finger('up', 20));
  time.settle();
  const state = { size: [root.width, root.height], clicks, stuck: stuckGestures(contentView), pending: time.pending };
  root.destroy();
  return { midway, scrollY: list.scrollY, picture, rows, state };
}

/** Holds the button down while the tab is hidden, and lets go afterwards. */
export async function pressThroughHiding() {
  const time = new SteppedTime();
  const events: string[] = [];
  const button = new Button({
    text: 'Press',
    onClick: () => events.push('click'),
    onLongClick: () => events.push('long'),
  });
  const session = new Session(await mount(host, { contentView: button }), time, 0);
  await session.perform(finger('down', 20));
  const pressed = [button.pressed];
  setHidden(true);
  time.pass(60_000);
  pressed.push(button.pressed);
  setHidden(false);
  await session.perform(finger('up', 20));
  return { pressed, events };
}

/** Lets a monkey use every widget, and destroys the root from inside each kind of event, the first time that it comes. */
export async function destroyInListeners(seed: number, eventsPerSection: number) {
  const time = new SteppedTime();
  host.style.cssText = 'width:1280px;height:800px';
  const tried = new Set<string>();
  const harm: string[] = [];
  let root: CanvasRoot | null = null;
  let cause = '';

  const { emit } = Emitter.prototype;
  Emitter.prototype.emit = function (name, payload) {
    const kind = `${COMMON_EVENTS.has(name) ? 'View' : this.constructor.name} ${String(name)}`;
    if (root && !root.isDestroyed && !tried.has(kind) && name !== 'error') {
      tried.add((cause = kind));
      this.once(name, () => root!.destroy());
    }
    return emit.call(this, name, payload);
  };
  addEventListener('error', ({ error }) => harm.push(`${cause}: ${error.stack.split('\n', 5).join('\n')}`));

  for (const { demos } of SECTIONS) {
    // One screen serves each root in turn, since the views of a destroyed root can be used again.
    const screen: View = createScreen(demos);
    for (let left = eventsPerSection; left > 0;) {
      const mounted = (root = await mount(host, { contentView: screen }));
      const session = new Session(mounted, time, seed++);
      await session.run(left, ({ type }) => type !== 'resize');
      left -= Object.values(session.sent).reduce((sum, count) => sum + count, 1);
      if (!mounted.isDestroyed) cause = 'no listener';
      mounted.destroy();
      await nextTask();
      const remains = [...time.pending, ...stuckGestures(screen), ...(host.firstChild ? ['an element'] : [])];
      if (screen.root) remains.push('an attached view');
      harm.push(...remains.map((what) => `${cause}: left ${what}`));
      time.settle();
    }
  }
  return { tried: [...tried], harm };
}

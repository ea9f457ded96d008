import { mount, type CanvasRoot, type View } from '../../../packages/core/src/index.ts';
import { FrameLayout } from '../../../packages/widgets/src/index.ts';
import { type Action } from '../support/actions.ts';
import { createScreen, DEMOS } from './screen.ts';
import { Session, viewsOf } from './session.ts';
import { nextTask, SteppedTime } from './time.ts';

const DEMOS_PER_SCREEN = 4;
const EVENTS_PER_SCREEN = 6;
const isInput = ({ type }: Action) => !['resize', 'theme', 'display', 'wait'].includes(type);

/**
 * Screens of widgets that come, are used for a moment, and go in the middle of whatever that started. The same
 * screens and input come again after `period` cycles, by when every cache with a limit has all that it will get.
 */
export function cycles(seed: number, period: number) {
  const time = new SteppedTime();
  const host = document.querySelector<HTMLElement>('#app')!;
  host.style.cssText = 'width:800px;height:480px';
  const holder = new FrameLayout();
  const removed = new Set<WeakRef<View>>();
  let lasting: CanvasRoot | undefined;
  let started = 0;

  function nextScreen() {
    const first = (++started % period) * DEMOS_PER_SCREEN;
    const screen = createScreen(Array.from({ length: DEMOS_PER_SCREEN }, (_, i) => DEMOS[(first + i) % DEMOS.length]));
    return screen.set({ layoutParams: { width: 'match_parent', height: 'match_parent' } });
  }

  async function use(root: CanvasRoot, screen: View) {
    time.frame();
    await new Session(root, time, seed * period + (started % period)).run(EVENTS_PER_SCREEN, isInput);
    for (const view of viewsOf(screen)) removed.add(new WeakRef(view));
  }

  return {
    async mountAndDestroy(count: number) {
      for (let cycle = 0; cycle < count; cycle++) {
        const contentView = nextScreen();
        const root = await mount(host, { contentView });
        await use(root, contentView);
        root.destroy();
        await nextTask();
      }
      return time.pending;
    },

    async addAndRemove(count: number) {
      const root = (lasting ??= await mount(host, { contentView: holder }));
      for (let cycle = 0; cycle < count; cycle++) {
        const screen = nextScreen();
        holder.addView(screen);
        await use(root, screen);
        holder.removeView(screen);
        // A dialog belongs to the root, so it outlasts the button that opened it.
        if (root.windowGroup.modalWindow)
          await new Session(root, time, 0).perform({ type: 'key', key: 'Escape', modifiers: [] });
        await nextTask();
      }
      // Converted colors are cached up to a fixed number, which takes thousands of screens to reach. This empties that.
      root.gamutMapping = 'css';
      root.gamutMapping = 'clip';
      time.settle();
      return time.pending;
    },

    /** Makes the mistake that the census is there to find: a root that is taken off the page and not destroyed. */
    async abandonRoot() {
      const contentView = nextScreen();
      const root = await mount(host, { contentView });
      await use(root, contentView);
      root.element.remove();
    },

    /** The removed views that garbage collection has not taken. */
    survivors() {
      const names = [...removed].flatMap((view) => view.deref()?.constructor.name ?? []);
      removed.clear();
      return names;
    },
  };
}

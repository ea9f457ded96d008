import { ColorSpace, type RgbName } from '../../../packages/colors/src/index.ts';
import { systemClock, Theme, type CanvasRoot } from '../../../packages/core/src/index.ts';
import type { Action, Modifier, Point, Pointer, Random } from '../support/actions.ts';

const CONTROLS = '[tabindex], input, textarea, [role=option], [role^=menuitem], [role=tab], [role=slider]';

/** Mostly a point in one of the controls that the page shows, and otherwise any point. */
export function aim(root: CanvasRoot, random: Random): Point {
  const page = root.element.getBoundingClientRect();
  const inside = (box: DOMRect) => ({ x: box.x + box.width * random(), y: box.y + box.height * random() });
  const controls = random() < 0.85 ? [...root.element.querySelectorAll(CONTROLS)] : [];
  const reachable = controls.filter((control) => !control.closest('[inert]'));
  for (let tries = 0; tries < 8 && reachable.length > 0; tries++) {
    const point = inside(reachable[Math.floor(random() * reachable.length)].getBoundingClientRect());
    if (point.x > page.left && point.x < page.right && point.y > page.top && point.y < page.bottom) return point;
  }
  return inside(page);
}

const flags = (modifiers: Modifier[]) => ({
  shiftKey: modifiers.includes('Shift'),
  ctrlKey: modifiers.includes('Control'),
  altKey: modifiers.includes('Alt'),
});

/** Performs actions as DOM events, many times faster than the browser takes real input. */
export class Player {
  readonly #root: CanvasRoot;
  readonly #fingers = new Set<number>();

  constructor(root: CanvasRoot) {
    this.#root = root;
  }

  perform(action: Exclude<Action, { type: 'wait' }>) {
    const root = this.#root;
    switch (action.type) {
      case 'wheel': {
        const { at, deltaX, deltaY } = action;
        return this.#send(this.#elementAt(at), WheelEvent, 'wheel', { clientX: at.x, clientY: at.y, deltaX, deltaY });
      }
      case 'key':
        return this.#key(action.key, action.modifiers);
      case 'text':
        return this.#edit('insertText', action.text);
      case 'resize':
        return Object.assign(root.element.parentElement?.style ?? {}, {
          width: `${action.width}px`,
          height: `${action.height}px`,
        });
      case 'theme':
        root.layoutDirection = action.rtl ? 'rtl' : 'ltr';
        root.theme = Theme.fromSeed(`oklch(0.6 0.2 ${action.hue})`, {
          dark: action.dark,
          highContrast: action.highContrast,
        });
        return;
      case 'display':
        root.display = action.space === 'auto' ? 'auto' : ColorSpace.get(action.space as RgbName);
        root.gamutMapping = action.css ? 'css' : 'clip';
        root.proof = action.proof;
        return;
      default:
        return this.#point(action.type, action.pointer, action.modifiers);
    }
  }

  #point(type: string, { id, kind, button, x, y }: Pointer, modifiers: Modifier[]) {
    const isEnd = type === 'up' || type === 'cancel';
    const [number, bit] = { left: [0, 1], middle: [1, 4], right: [2, 2] }[button];
    const init = {
      ...flags(modifiers),
      pointerId: id,
      pointerType: kind,
      isPrimary: kind !== 'touch' || this.#fingers.size === 0,
      clientX: x,
      clientY: y,
      button: type === 'down' || type === 'up' ? number : -1,
      buttons: isEnd || type === 'hover' ? 0 : bit,
      pressure: isEnd ? 0 : 0.5,
    };
    if (kind === 'touch') this.#fingers[isEnd ? 'delete' : 'add'](id);
    const target = this.#elementAt({ x, y });
    this.#send(target, PointerEvent, `pointer${type === 'hover' ? 'move' : type}`, init);
    if (type === 'down' && button === 'right') this.#send(target, PointerEvent, 'contextmenu', init);
  }

  #key(key: string, modifiers: Modifier[]) {
    // A person who has tabbed out of the page comes back.
    if (!this.#root.element.contains(document.activeElement) && !this.#root.isDestroyed) this.#root.focus();
    const init = { key, ...flags(modifiers) };
    if (this.#send(document.activeElement!, KeyboardEvent, 'keydown', init)) {
      if (init.ctrlKey && key === 'a') this.#edit('selectAll');
      else if (key === 'Backspace') this.#edit('delete');
      else if (key.length === 1 && modifiers.length === 0) this.#edit('insertText', key);
    }
    this.#send(document.activeElement!, KeyboardEvent, 'keyup', init);
  }

  /** Only this command edits a field as the keyboard does. */
  #edit(command: string, text?: string) {
    // oxlint-disable-next-line typescript/no-deprecated
    if (document.activeElement?.matches('input, textarea')) document.execCommand(command, false, text);
  }

  #elementAt({ x, y }: Point) {
    return document.elementFromPoint(x, y) ?? document.body;
  }

  #send<Init>(target: Element, Kind: new (name: string, init: Init) => Event, name: string, init: Init) {
    const event = new Kind(name, { bubbles: true, cancelable: true, composed: true, ...init });
    return target.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: systemClock.now() }));
  }
}

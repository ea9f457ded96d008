import type { CDPSession, Page } from 'playwright';
import type { Action, Modifier, Pointer } from './actions.ts';

const MODIFIER_BITS = { Alt: 1, Control: 2, Shift: 8 };
const BUTTON_BITS = { left: 1, right: 2, middle: 4 };
const MOUSE_EVENTS = {
  down: 'mousePressed',
  move: 'mouseMoved',
  hover: 'mouseMoved',
  up: 'mouseReleased',
  cancel: 'mouseReleased',
} as const;
const TOUCH_EVENTS = {
  down: 'touchStart',
  move: 'touchMove',
  hover: 'touchMove',
  up: 'touchEnd',
  cancel: 'touchCancel',
} as const;

/** Sends actions through the browser, so that they are trusted and have their default effects. */
export class RealInput {
  readonly #page: Page;
  readonly #protocol: CDPSession;
  readonly #fingers = new Map<number, { id: number; x: number; y: number }>();

  constructor(page: Page, protocol: CDPSession) {
    this.#page = page;
    this.#protocol = protocol;
  }

  /** Returns false for an action that is not input. */
  async perform(action: Action) {
    const { keyboard } = this.#page;
    if (action.type === 'key') await keyboard.press([...action.modifiers, action.key].join('+'));
    else if (action.type === 'text') await keyboard.insertText(action.text);
    else if (action.type === 'wheel') {
      const { at, deltaX, deltaY } = action;
      await this.#protocol.send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...at, deltaX, deltaY });
    } else if ('pointer' in action) await this.#point(action.type, action.pointer, action.modifiers);
    else return false;
    return true;
  }

  async #point(type: keyof typeof MOUSE_EVENTS, { id, kind, button, x, y }: Pointer, held: Modifier[]) {
    const modifiers = held.reduce((bits, name) => bits | MODIFIER_BITS[name], 0);
    if (kind !== 'touch') {
      const buttons = type === 'down' || type === 'move' ? BUTTON_BITS[button] : 0;
      const params = {
        x,
        y,
        modifiers,
        buttons,
        pointerType: kind,
        button: type === 'hover' ? 'none' : button,
        clickCount: 1,
      } as const;
      await this.#protocol.send('Input.dispatchMouseEvent', { type: MOUSE_EVENTS[type], ...params });
    } else if (type === 'down' || this.#fingers.has(id)) {
      // A cancel is for every finger, so the others have no more events after it.
      if (type === 'cancel') this.#fingers.clear();
      else this.#fingers.set(id, { id, x, y });
      const touchPoints = type === 'up' ? [{ id, x, y }] : [...this.#fingers.values()];
      if (type === 'up') this.#fingers.delete(id);
      await this.#protocol.send('Input.dispatchTouchEvent', { type: TOUCH_EVENTS[type], touchPoints, modifiers });
    }
  }
}

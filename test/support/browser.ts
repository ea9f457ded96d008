import { cdp } from 'vitest/browser';
import { onTestFinished } from 'vitest';
import { mount, type CanvasRoot, type MountOptions, type Point, type View } from '../../packages/core/src/index.ts';

/** An element of the test page, removed when the test ends. */
export function addHost(css = 'width:400px;height:400px'): HTMLElement {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = css;
  onTestFinished(() => host.remove());
  return host;
}

/** Mounts a view for one test, which fails if a view throws. */
export async function mountView(
  contentView: View,
  { host = addHost(), ...options }: MountOptions & { host?: HTMLElement } = {},
): Promise<CanvasRoot> {
  const root = await mount(host, { contentView, ...options });
  onTestFinished(() => root.destroy());
  return root;
}

/** A point of the test page, or the middle of an element. */
export type Place = Point | Element;

/** The test page is a frame that may be scaled, and the protocol counts from the top page. */
function toScreen(place: Place): Point {
  const box = place instanceof Element ? place.getBoundingClientRect() : new DOMRect(place.x, place.y);
  const frame = window.frameElement?.getBoundingClientRect() ?? new DOMRect(0, 0, innerWidth, innerHeight);
  const scale = frame.width / innerWidth;
  return { x: frame.x + (box.x + box.width / 2) * scale, y: frame.y + (box.y + box.height / 2) * scale };
}

/** Sends a command of the Chrome DevTools Protocol. */
export async function protocol(method: string, params: object): Promise<void> {
  await (cdp() as unknown as { send(method: string, params: object): Promise<unknown> }).send(method, params);
}

let heldButtons = 0;

async function sendMouse(type: string, place: Place, params: object = {}): Promise<void> {
  const button = heldButtons ? 'left' : 'none';
  await protocol('Input.dispatchMouseEvent', { type, ...toScreen(place), button, buttons: heldButtons, ...params });
}

/** Real mouse input. `params` are the protocol's, such as `{ pointerType: 'pen', force: 0.5 }`. */
export const mouse = {
  move: (place: Place, params?: object): Promise<void> => sendMouse('mouseMoved', place, params),
  async down(place: Place, params?: object): Promise<void> {
    await sendMouse('mouseMoved', place, { ...params, button: 'none' });
    heldButtons = 1;
    await sendMouse('mousePressed', place, { clickCount: 1, ...params });
  },
  async up(place: Place, params?: object): Promise<void> {
    heldButtons = 0;
    await sendMouse('mouseReleased', place, { button: 'left', clickCount: 1, ...params });
  },
  async click(place: Place, params?: object): Promise<void> {
    await mouse.down(place, params);
    await mouse.up(place, params);
  },
  /** Resolves once the page has had the event. */
  async wheel(place: Place, deltaX: number, deltaY: number): Promise<void> {
    const arrived = new Promise((resolve) => addEventListener('wheel', resolve, { once: true }));
    await sendMouse('mouseWheel', place, { deltaX, deltaY });
    await arrived;
  },
};

async function sendTouch(type: string, fingers: Readonly<Record<number, Place>>): Promise<void> {
  const touchPoints = Object.entries(fingers).map(([id, place]) => ({ id: Number(id), ...toScreen(place) }));
  await protocol('Input.dispatchTouchEvent', { type, touchPoints });
  // Chromium holds moves back until the next frame.
  await new Promise(requestAnimationFrame);
}

/** Real touch input. `down` and `move` take every finger that is down, by id; `up` takes those to lift, or all. */
export const touch = {
  down: (fingers: Readonly<Record<number, Place>>): Promise<void> => sendTouch('touchStart', fingers),
  move: (fingers: Readonly<Record<number, Place>>): Promise<void> => sendTouch('touchMove', fingers),
  up: (fingers: Readonly<Record<number, Place>> = {}): Promise<void> => sendTouch('touchEnd', fingers),
  cancel: (): Promise<void> => sendTouch('touchCancel', {}),
};

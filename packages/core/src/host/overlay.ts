import { MotionEvent } from '../input/motion-event.ts';
import type { OverlaySurface } from '../render/overlay-surface.ts';
import type { PixiApplication } from '../render/surface-types.ts';
import { describeValue } from '../support/checks.ts';
import { CanvasRoot, type MountOptions } from './canvas-root.ts';
import { listen } from './listen.ts';
import { CONTAINER_STYLE } from './mount.ts';
import { inputRegion } from './overlay-region.ts';

/** The options of a root that is drawn over a PixiJS application. */
export interface MountOverlayOptions extends MountOptions {
  /**
   * Lets the root tag the application's canvas as Display P3 when the display calls for it. The application's own colors
   * are then read as P3 too, and look more saturated. Off by default: colors are shown within the canvas's own space.
   */
  tagCanvas?: boolean;
}

/**
 * Puts views on top of the stage of a running PixiJS application. They are drawn by its renderer and laid out over its
 * whole canvas, in CSS pixels, with no background. Input that no view uses goes to the application.
 */
export async function mountOverlay(app: PixiApplication, options: MountOverlayOptions = {}): Promise<CanvasRoot> {
  const { OverlaySurface } = await import('../render/overlay-surface.ts');
  if (!app?.renderer || !app.stage) {
    throw new TypeError(`mountOverlay needs a PixiJS application, got ${describeValue(app)}. Await app.init() first.`);
  }
  const { canvas } = app.renderer;
  const page = canvas.isConnected ? canvas.ownerDocument.defaultView : null;
  if (!page) throw new Error("The application's canvas is not in a page. Append app.canvas before mountOverlay.");

  let root: CanvasRoot | undefined = undefined;
  const surface = new OverlaySurface(app, {
    tagsCanvas: Boolean(options.tagCanvas),
    onNeedsFrame: () => root?._frame.request(),
    onRendererDestroy: () => root?.destroy(),
  });
  const lifetime = new AbortController();
  try {
    const element = cover(canvas, page, lifetime.signal);
    root = new OverlayRoot(element, page, surface, lifetime, { ...options, background: options.background ?? null });
  } catch (error) {
    lifetime.abort();
    surface.destroy();
    throw error;
  }
  root.flush();
  return root;
}

/** Adds an element that keeps the place and size of the canvas's picture until `signal` aborts. */
function cover(canvas: HTMLCanvasElement, page: Window, signal: AbortSignal): HTMLElement {
  const element = page.document.createElement('div');
  element.style.cssText = `${CONTAINER_STYLE};inset:auto`;
  canvas.after(element);
  const follow = (): void => {
    const style = page.getComputedStyle(canvas);
    const [top, right, bottom, left] = [
      style.paddingTop,
      style.paddingRight,
      style.paddingBottom,
      style.paddingLeft,
    ].map(parseFloat);
    Object.assign(element.style, {
      position: style.position === 'fixed' ? 'fixed' : 'absolute',
      left: `${canvas.offsetLeft + canvas.clientLeft + left}px`,
      top: `${canvas.offsetTop + canvas.clientTop + top}px`,
      width: `${canvas.clientWidth - left - right}px`,
      height: `${canvas.clientHeight - top - bottom}px`,
      transform: style.transform,
      transformOrigin: style.transformOrigin,
      translate: style.translate,
      zIndex: style.zIndex,
    });
  };
  follow();
  const observer = new ResizeObserver(follow);
  for (const watched of [canvas, canvas.parentElement]) if (watched) observer.observe(watched);
  listen(page, 'resize', signal, follow);
  // Nothing tells of an element that has only moved, so it is looked for again before input can arrive.
  for (const target of [canvas, element]) listen(target, 'pointerover', signal, follow);
  listen(page.document, 'scroll', signal, (event) => (event.target as Node).contains(canvas) && follow(), {
    capture: true,
  });
  const undo = (): void => {
    observer.disconnect();
    element.remove();
  };
  signal.addEventListener('abort', undo, { once: true });
  return element;
}

/**
 * Its element is clipped to the views, so the browser itself sends the canvas whatever happens between them. A press or a
 * wheel that lands on a view and is not used is passed on.
 */
class OverlayRoot extends CanvasRoot {
  readonly #surface: OverlaySurface;
  #isPressUnused = false;
  #region = '';

  constructor(
    element: HTMLElement,
    page: Window,
    surface: OverlaySurface,
    lifetime: AbortController,
    options: MountOptions,
  ) {
    super(element, page, surface, lifetime, options);
    this.#surface = surface;
    const { signal } = lifetime;
    const { canvas } = surface.renderer;
    listen(element, 'pointerdown', signal, (event) => {
      if (!this.#isPressUnused) return;
      this.#isPressUnused = false;
      event.stopPropagation();
      canvas.dispatchEvent(new PointerEvent(event.type, event));
      // Capture makes the canvas the target of the rest of the gesture.
      if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    });
    const passWheel = (event: WheelEvent): void => {
      event.stopPropagation();
      if (!event.defaultPrevented && !canvas.dispatchEvent(new WheelEvent(event.type, event))) event.preventDefault();
    };
    listen(element, 'wheel', signal, passWheel, { passive: false });
    // Games listen on the window. They still hear every key come up, so that none stays held.
    listen(element, 'keydown', signal, (event) => {
      if (event.defaultPrevented || (event.target as Element).matches('input, textarea')) event.stopPropagation();
    });
  }

  override get pixelRatio(): number {
    return this.#surface.ratio;
  }

  override dispatchMotionEvent(event: MotionEvent): boolean {
    const isDown = event.action === MotionEvent.ACTION_DOWN;
    const isUsed = super.dispatchMotionEvent(event);
    if (isDown) this.#isPressUnused = !isUsed;
    return isUsed;
  }

  protected override present(hasNewSemantics: boolean): number {
    const region = inputRegion(this.windowGroup);
    if (region !== this.#region) this.element.style.clipPath = this.#region = region;
    return super.present(hasNewSemantics);
  }
}

import { describeValue } from '../support/checks.ts';
import { CanvasRoot, type MountOptions } from './canvas-root.ts';

export const CONTAINER_STYLE =
  'position:absolute;inset:0;overflow:clip;outline:none;cursor:default;touch-action:none;' +
  'user-select:none;-webkit-user-select:none;-webkit-tap-highlight-color:transparent';

/**
 * Fills an element with a canvas for views, which follows the element's size. Give the element a height of its own.
 * Rejects, and leaves the element as it was, if the browser has no WebGL 2.
 */
export async function mount(host: Element, options: MountOptions = {}): Promise<CanvasRoot> {
  const page = host?.ownerDocument?.defaultView;
  if (!page || !('style' in host)) {
    throw new TypeError(`mount needs an element of a page, got ${describeValue(host)}. Check the selector.`);
  }
  const { createSurface } = await import('../render/surface.ts');
  const container = page.document.createElement('div');
  const canvas = container.appendChild(page.document.createElement('canvas'));
  container.style.cssText = CONTAINER_STYLE;
  canvas.style.cssText = 'position:absolute;left:0;top:0;width:100%;height:100%';
  canvas.setAttribute('aria-hidden', 'true');

  let root: CanvasRoot | undefined = undefined;
  const surface = await createSurface(canvas, { onNeedsFrame: () => root?._frame.request() });
  const lifetime = new AbortController();
  lifetime.signal.addEventListener('abort', occupy(host as HTMLElement, container, page), { once: true });
  try {
    root = new CanvasRoot(container, page, surface, lifetime, options);
  } catch (error) {
    lifetime.abort();
    surface.destroy();
    throw error;
  }
  root.flush();
  return root;
}

/** Puts the container into the host, and returns the undoing. */
function occupy(host: HTMLElement, container: HTMLElement, page: Window): () => void {
  const hadStyle = host.hasAttribute('style');
  const { position } = page.getComputedStyle(host);
  // Out of the page, there is no telling what position the style sheets will give it. Containment overrides none.
  const [property, value] = position === '' ? (['contain', 'layout'] as const) : (['position', 'relative'] as const);
  const before = host.style[property];
  const needsAnchor = position === '' || position === 'static';
  if (needsAnchor) host.style[property] = value;
  host.append(container);
  return () => {
    container.remove();
    if (needsAnchor) host.style[property] = before;
    if (!hadStyle && host.getAttribute('style') === '') host.removeAttribute('style');
  };
}

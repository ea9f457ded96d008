import { SYSTEM_COLOR_NAMES } from '../theme/color-roles.ts';
import type { SystemColors } from '../theme/system-colors.ts';
import type { ThemeEnvironment } from '../theme/theme.ts';
import { listen } from './listen.ts';

/** What the page's surroundings are like. */
export interface Environment {
  readonly theme: ThemeEnvironment;
  readonly screenIsWide: boolean;
}

/** Returns the environment, and calls back with each new one. */
export function watchEnvironment(
  element: HTMLElement,
  page: Window,
  signal: AbortSignal,
  onChange: (environment: Environment) => void,
): Environment {
  const queries = ['prefers-color-scheme: dark', 'prefers-contrast: more', 'forced-colors: active', 'color-gamut: p3'];
  const lists = queries.map((query) => page.matchMedia(`(${query})`));
  const read = (): Environment => {
    const [dark, highContrast, isForced, screenIsWide] = lists.map((list) => list.matches);
    return { theme: { dark, highContrast, forcedColors: isForced && readSystemColors(element, page) }, screenIsWide };
  };
  for (const list of lists) listen(list, 'change', signal, () => onChange(read()));
  return read();
}

function readSystemColors(element: HTMLElement, page: Window): SystemColors {
  const probe = element.appendChild(page.document.createElement('span'));
  probe.style.forcedColorAdjust = 'none';
  const entries = SYSTEM_COLOR_NAMES.map((name) => {
    probe.style.color = name;
    return [name, page.getComputedStyle(probe).color];
  });
  probe.remove();
  return Object.fromEntries(entries) as SystemColors;
}

/** An element's size in CSS pixels, fractions included, and in the device pixels that it covers. */
export interface ElementSize {
  readonly width: number;
  readonly height: number;
  readonly ratio: number;
  readonly deviceWidth: number;
  readonly deviceHeight: number;
}

/** Returns the element's size, and calls back when that or the zoom changes. */
export function watchSize(
  element: HTMLElement,
  page: Window,
  signal: AbortSignal,
  onChange: (size: ElementSize) => void,
): ElementSize {
  const read = (exact?: ResizeObserverSize): ElementSize => {
    const style = page.getComputedStyle(element);
    const [width, height] = [parseFloat(style.width) || 0, parseFloat(style.height) || 0];
    const ratio = page.devicePixelRatio;
    // Chromium's device emulation reports the real screen's pixels here, so they count only if they agree.
    const choose = (reported: number | undefined, css: number): number =>
      reported !== undefined && Math.abs(reported - css * ratio) <= 1 ? reported : Math.round(css * ratio);
    const deviceWidth = choose(exact?.inlineSize, width);
    return { width, height, ratio, deviceWidth, deviceHeight: choose(exact?.blockSize, height) };
  };
  const observer = new ResizeObserver(([entry]) => onChange(read(entry.devicePixelContentBoxSize?.[0])));
  // Safari has no device-pixel box, and throws if asked for it.
  const hasDeviceBox = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype;
  observer.observe(element, { box: hasDeviceBox ? 'device-pixel-content-box' : 'content-box' });
  signal.addEventListener('abort', () => observer.disconnect(), { once: true });
  const watchRatio = (): void => {
    const onRatio = (): void => {
      watchRatio();
      onChange(read());
    };
    listen(page.matchMedia(`(resolution: ${page.devicePixelRatio}dppx)`), 'change', signal, onRatio, { once: true });
  };
  watchRatio();
  return read();
}

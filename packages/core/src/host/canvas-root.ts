import type { ColorInfo, Rgb } from '@chromaview/colors';
import { systemClock } from '../animation/clock.ts';
import type { DisplayInfo, GamutMapping, PixelReadout, ProofOptions } from '../render/surface.ts';
import type { Surface, SurfaceSettings } from '../render/surface.ts';
import type { PixiApplication } from '../render/surface-types.ts';
import { defaultTextMeasurer } from '../text/measurer.ts';
import { ViewRoot, type RootOptions } from '../view/root/view-root.ts';
import { watchEnvironment, watchSize, type ElementSize, type Environment } from './environment.ts';
import { FocusBridge } from './focus-bridge.ts';
import { listen } from './listen.ts';
import { Mirror } from './mirror.ts';
import { PointerInput } from './pointer-input.ts';

/** The options of `mount`. */
export interface MountOptions extends RootOptions {
  /** The space to draw for. `'auto'`, the default, follows the screen. */
  display?: 'auto' | Rgb;
  /** What becomes of a color that the display cannot show: `'clip'`, the default, or `'css'` to reduce its chroma. */
  gamutMapping?: GamutMapping;
  /** The first value of `root.proof`. */
  proof?: ProofOptions | null;
}

/** A tree of views on a canvas in a page. `mount` makes one. */
export class CanvasRoot extends ViewRoot {
  /** The element that holds the canvas and the accessibility mirror. */
  readonly element: HTMLElement;
  readonly #surface: Surface;
  readonly #lifetime: AbortController;
  readonly #focus: FocusBridge;
  #settings: SurfaceSettings = { display: 'auto', screenIsWide: false, gamutMapping: 'clip', proof: null };
  #size: ElementSize = { width: 0, height: 0, ratio: 0, deviceWidth: 0, deviceHeight: 0 };

  /** @internal `lifetime` is aborted by `destroy`. */
  constructor(element: HTMLElement, page: Window, surface: Surface, lifetime: AbortController, options: MountOptions) {
    super(systemClock, defaultTextMeasurer);
    this.element = element;
    this.#surface = surface;
    this.#lifetime = lifetime;
    const { signal } = lifetime;
    // This also stops the frames of a root whose options turn out to be bad.
    signal.addEventListener('abort', () => super.destroy(), { once: true });
    const { display = 'auto', gamutMapping = 'clip', proof = null } = options;
    this.#configure({ display, gamutMapping, proof });

    const mirror = new Mirror(page.document, this.windowGroup);
    element.append(mirror.element);
    this.#focus = new FocusBridge(element, this, mirror, signal);
    const followMirror = (): void => {
      if (mirror.pullScroll()) this.flush();
    };
    listen(element, 'scroll', signal, followMirror, { capture: true });
    const afterPress = (event: PointerEvent): void => this.#focus.afterPress(event);
    new PointerInput(element, this, { size: () => this.#size, beforeInput: followMirror, afterPress }, signal);

    this._focus.hasTouchscreen = page.navigator.maxTouchPoints > 0;
    listen(page.document, 'visibilitychange', signal, () => this._surroundings.setWindowVisible(!page.document.hidden));
    listen(page.document.fonts, 'loadingdone', signal, () => this.refreshFonts());
    this.#adapt(watchEnvironment(element, page, signal, (environment) => this.#adapt(environment)));
    const followSize = (size: ElementSize): void => {
      const wasEmpty = this.#size.width === 0 || this.#size.height === 0;
      // Resizing clears the canvas, so the frame has to come before the browser paints.
      if (this.#resize(size)) this.flush();
      if (wasEmpty) mirror.restoreScroll();
    };
    this.#resize(watchSize(element, page, signal, followSize));
    this._start(options);
  }

  /** The space to draw for, or `'auto'` for the screen's. A change converts the paints again and lays nothing out. */
  get display(): 'auto' | Rgb {
    return this.#settings.display;
  }
  set display(display: 'auto' | Rgb) {
    this.#configure({ display });
  }

  /** What becomes of a paint outside the display's gamut: it is clipped, or with `'css'` loses chroma. */
  get gamutMapping(): GamutMapping {
    return this.#settings.gamutMapping;
  }
  set gamutMapping(gamutMapping: GamutMapping) {
    this.#configure({ gamutMapping });
  }

  /** Ways to inspect the target; null for none. */
  get proof(): ProofOptions | null {
    return this.#settings.proof;
  }
  set proof(proof: ProofOptions | null) {
    this.#configure({ proof: proof && { ...proof } });
  }

  /** Of the target surface. */
  get colorInfo(): ColorInfo {
    return this.#surface.colorInfo;
  }

  /** How the target reaches the screen, and what this browser lacks. */
  get displayInfo(): DisplayInfo {
    return this.#surface.displayInfo;
  }

  /** The PixiJS renderer that draws the views. */
  get renderer(): PixiApplication['renderer'] {
    return this.#surface.renderer;
  }

  /** Device pixels for each CSS pixel. */
  get pixelRatio(): number {
    return this.#size.ratio;
  }

  /** Unpremultiplied RGBA on 0..1, in the target's space, of a rectangle in device pixels. A pending frame runs first. */
  readPixels(x: number, y: number, width: number, height: number): PixelReadout {
    if (this.isDestroyed) throw new Error('This root has been destroyed, so it has no pixels to read.');
    if (!this.isIdle) this.flush();
    return this.#surface.readPixels(x, y, width, height);
  }

  /** Brings the page's keyboard focus into the root, so that keys and shortcuts reach it. */
  focus(): void {
    this.#focus.take();
  }

  /** Measures and draws all text again. Call it after adding a `FontFace` that had already loaded, which fires no event. */
  refreshFonts(): void {
    defaultTextMeasurer.reset();
    this.#surface.fontsChanged();
    this._surroundings.noteFontsChanged();
  }

  override destroy(): void {
    if (this.isDestroyed) return;
    super.destroy();
    this.#lifetime.abort();
    this.#surface.destroy();
  }

  /** @internal */
  override _showPointerIcon(cursor: string | null): void {
    this.element.style.cursor = cursor ?? 'default';
  }

  /** @internal */
  protected override present(hasNewSemantics: boolean): number {
    // The mirror comes first, because moving focus may call listeners that destroy the root.
    if (hasNewSemantics) this.#focus.updateMirror();
    const isEmpty = this.isDestroyed || this.#size.deviceWidth === 0 || this.#size.deviceHeight === 0;
    return isEmpty ? 0 : this.#surface.render(this.windowGroup._node).drawCalls;
  }

  /** @internal */
  protected override reportUnhandled(error: unknown): void {
    globalThis.reportError(error);
  }

  #configure(changes: Partial<SurfaceSettings>): void {
    if (this.isDestroyed) return;
    this.#surface.configure(changes);
    this.#settings = { ...this.#settings, ...changes };
    this._surroundings.setDisplaySpace(this.#surface.displayInfo.target);
  }

  #adapt({ theme, screenIsWide }: Environment): void {
    this.#configure({ screenIsWide });
    this._surroundings.setEnvironment(theme);
  }

  /** Returns whether anything changed. */
  #resize(size: ElementSize): boolean {
    if (JSON.stringify(size) === JSON.stringify(this.#size)) return false;
    this.#size = size;
    this.#surface.resize(size.width, size.height, size.ratio, size.deviceWidth, size.deviceHeight);
    this._surroundings.resize(size.width, size.height);
    return true;
  }
}

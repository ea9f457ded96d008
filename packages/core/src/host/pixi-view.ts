import { drawContainer, type Canvas } from '../graphics/canvas.ts';
import type { PixiContainer } from '../render/surface-types.ts';
import { describeValue } from '../support/checks.ts';
import type { ViewProps } from '../view/view-props.ts';
import { View } from '../view/view.ts';

/** The writable properties of `PixiView`, where each is described. */
export interface PixiViewProps extends ViewProps {
  container?: PixiContainer | null;
  live?: boolean;
}

/**
 * Shows a PixiJS container in a layout, with its origin at the top left inside the padding. It is clipped, scrolled and
 * transformed like any view, and its colors, which PixiJS gives in sRGB, are converted to the display. Call `invalidate()`
 * after changing the container, or `requestLayout()` if the view wraps it and its size has changed.
 */
export class PixiView extends View {
  declare readonly $props: PixiViewProps;
  #container: PixiContainer | null = null;
  #live = false;

  constructor(props?: PixiViewProps) {
    super();
    this.set(props);
  }

  /** It stays yours: PixiJS keeps its buffers until you destroy it. It should not also be on a stage. */
  get container(): PixiContainer | null {
    return this.#container;
  }
  set container(container: PixiContainer | null) {
    if (container !== null && typeof container?.updateLocalTransform !== 'function') {
      throw new TypeError(`container must be a PixiJS Container or null, got ${describeValue(container)}.`);
    }
    if (container === this.#container) return;
    this.#container = container;
    this.requestLayout();
    this.invalidate();
  }

  /** Draws the container again in every frame, for one that animates by itself. The root is then never idle. */
  get live(): boolean {
    return this.#live;
  }
  set live(isLive: boolean) {
    this.#live = isLive;
    this.invalidate();
  }

  /** It wants the room from the container's origin to the far edges of what is in it. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const container = this.#container;
    if (!container || container.destroyed) return super.onMeasure(widthSpec, heightSpec);
    container.updateLocalTransform();
    const bounds = container.getLocalBounds().clone();
    bounds.applyMatrix(container.localTransform);
    this.setContentSize(Math.max(0, bounds.maxX), Math.max(0, bounds.maxY), widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    if (!this.#container) return;
    const { left, top, right, bottom } = this.padding;
    drawContainer(canvas, this.#container, { left, top, right: this.width - right, bottom: this.height - bottom });
    if (this.#live && this.isShown) this.invalidate();
  }

  protected override onVisibilityChanged(): void {
    if (this.#live) this.invalidate();
  }
}

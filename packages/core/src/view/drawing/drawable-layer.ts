import type { Drawable, DrawableCallback } from '../../drawable/drawable.ts';
import type { DrawableState } from '../../drawable/state-spec.ts';
import type { RectLike } from '../../geometry/base-rect.ts';
import { drawNode, type Canvas } from '../../graphics/canvas.ts';
import { RenderNode } from '../../graphics/render-node.ts';
import type { View } from '../view.ts';

/**
 * A drawable that moves and fades within a view without the view being drawn again, as a scroll bar's thumb does. Call
 * `show` and `draw` whenever the view is drawn, and `show` alone in between.
 */
export class DrawableLayer {
  readonly #view: View;
  readonly #node = new RenderNode();
  #drawable: Drawable | null = null;
  /** Whether the next `show` has to record the drawable. */
  #isStale = true;

  constructor(view: View) {
    this.#view = view;
  }

  /** What it shows from the next `show` on. It is given the view's theme and direction, but not its state. */
  get drawable(): Drawable | null {
    return this.#drawable;
  }
  set drawable(drawable: Drawable | null) {
    if (this.#drawable) this.#view.unscheduleDrawable(this.#drawable);
    if (this.#drawable) this.#drawable.callback = null;
    this.#drawable = drawable;
    this.#isStale = true;
    if (drawable) drawable.callback = this.#makeCallback();
  }

  /** Puts it in a box of the view, in a state and at an opacity. The drawable is drawn again only if it has changed. */
  show({ left, top, right, bottom }: RectLike, state: readonly DrawableState[], alpha = 1): void {
    const drawable = this.#drawable;
    if (!drawable) return this.hide();
    const node = this.#node;
    const { resolvedTheme: theme, resolvedLayoutDirection: layoutDirection } = this.#view;
    const [width, height] = [right - left, bottom - top];
    const { revision, ops } = node;
    const isResized = width !== node.width || height !== node.height;
    const isRestyled = theme !== drawable.theme || layoutDirection !== drawable.layoutDirection;
    if (this.#isStale || isResized || isRestyled || state.join() !== drawable.state.join()) {
      this.#isStale = true;
      drawable.applyTheme(theme);
      drawable.set({ layoutDirection, state }).setBounds(0, 0, width, height);
      node.record((canvas) => drawable.draw(canvas));
      this.#isStale = false;
    }
    node.setBounds(left, top, width, height);
    node.alpha = alpha;
    node.visible = true;
    if (node.revision !== revision || node.ops !== ops) this.#present();
  }

  /** Shows nothing until the next `show`. */
  hide(): void {
    if (!this.#node.visible) return;
    this.#node.visible = false;
    this.#present();
  }

  /** Records a reference to the layer, which is then seen wherever `show` puts it. */
  draw(canvas: Canvas): void {
    drawNode(canvas, this.#node);
  }

  /** A view that is being drawn, or is waiting to be, has its frame already. */
  #present(): void {
    if (!this.#view._isDirty) this.#view.root?._frame.request();
  }

  #makeCallback(): DrawableCallback {
    const view = this.#view;
    return {
      clock: view.clock,
      invalidateDrawable: () => {
        if (!this.#isStale) view.invalidate();
        this.#isStale = true;
      },
      scheduleDrawable: (who, action, when) => view.scheduleDrawable(who, action, when),
      unscheduleDrawable: (who, action) => view.unscheduleDrawable(who, action),
    };
  }
}

import { Rect, type Point, type RectLike, type View, type ViewRoot } from '@chromaview/core';
import { clamp, requireFinite, requireOneOf } from '@chromaview/core/kit';
import { Overlay, type OverlayProps } from './overlay.ts';
import type { AnchoredStyle, OverlayMotion } from './overlay-style.ts';
import { placeBeside, type PopupAlign, type PopupSide } from './placement.ts';

/** The writable properties that `Popup` and `Menu` share. */
export interface AnchoredOverlayProps extends OverlayProps {
  side?: PopupSide;
  align?: PopupAlign;
  gap?: number;
}

/** An overlay that stays beside its anchor, and closes when that is hidden or scrolled out of sight. */
export abstract class AnchoredOverlay extends Overlay {
  declare readonly $props: AnchoredOverlayProps;

  #side: PopupSide = 'bottom';
  #align: PopupAlign = 'start';
  #gap: number | null = null;
  #point: Point | null = null;

  /** The side of the anchor that it takes if there is room; `'bottom'` at first. */
  get side(): PopupSide {
    return this.#side;
  }
  set side(side: PopupSide) {
    this.#side = requireOneOf('side', side, ['top', 'bottom', 'start', 'end']);
    this.requestLayout();
  }

  /** Which of its edges lines up with the anchor's; `'start'` at first. */
  get align(): PopupAlign {
    return this.#align;
  }
  set align(align: PopupAlign) {
    this.#align = requireOneOf('align', align, ['start', 'center', 'end']);
    this.requestLayout();
  }

  /** Pixels between it and the anchor. At first it is the style's, which is 4 by default. */
  get gap(): number {
    return this.#gap ?? this.anchoredStyle.gap;
  }
  set gap(pixels: number | null) {
    this.#gap = pixels === null ? null : requireFinite('gap', pixels);
    this.requestLayout();
  }

  /** Shows it beside a view or, with `at`, at a point in that view's coordinates. */
  override show(anchor: View | ViewRoot, at?: Point): this {
    this.#point = at ? { x: requireFinite('at.x', at.x), y: requireFinite('at.y', at.y) } : null;
    return super.show(anchor);
  }

  /** @internal */
  protected abstract get anchoredStyle(): AnchoredStyle;

  protected override get motion(): OverlayMotion {
    return this.anchoredStyle;
  }

  /** @internal The box to stay beside, in the root's coordinates, given the part of the anchor that is in sight. */
  protected anchorBox(anchor: View, visible: Rect): RectLike {
    if (!this.#point) return visible;
    const { x, y } = anchor.mapPointToRoot(this.#point.x, this.#point.y);
    return new Rect(x, y, x, y);
  }

  protected override onPlace(anchor: View, width: number, height: number): void {
    const visible = anchor.width * anchor.height === 0 ? anchor.boundsInRoot : anchor.visibleBoundsInRoot;
    if (!visible || !anchor.isShown) return this.close('anchor');
    const box = this.anchorBox(anchor, visible);
    const { side, align, gap, resolvedLayoutDirection: direction } = this;
    placeBeside(this, { anchor: box, side, align, gap, margin: this.anchoredStyle.margin, direction }, width, height);
    // It grows out of the point that is nearest to its anchor.
    this.pivotX = clamp((box.left + box.right) / 2 - this.left, 0, this.width);
    this.pivotY = clamp((box.top + box.bottom) / 2 - this.top, 0, this.height);
  }
}

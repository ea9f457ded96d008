import { MeasureSpec, ViewGroup, type LayoutParams, type LayoutSize, type Theme, type View } from '@chromaview/core';
import { alignBetween, exactly, requireOneOf, resolveGravity } from '@chromaview/core/kit';
import { ScrollAnchor } from './scroll-anchor.ts';
import { ScrollContainer, type ScrollContainerProps } from './scroll-container.ts';

/** The axes on which a `ScrollView` lets its content be larger than itself. */
export type ScrollOrientation = 'vertical' | 'horizontal' | 'both';

/** The writable properties of `ScrollView`, where each is described. */
export interface ScrollViewProps extends ScrollContainerProps {
  content?: View | null;
  orientation?: ScrollOrientation;
  fillViewport?: boolean;
}

/** Shows a part of one view that is larger than itself. For many rows of the same kind, use a `ListView`. */
export class ScrollView extends ScrollContainer {
  declare readonly $props: ScrollViewProps;

  #orientation: ScrollOrientation = 'vertical';
  #fillViewport = false;
  /** The focused view, if it was in sight before a change of size, as when a phone's keyboard comes up. */
  #keepInSight: View | null = null;
  readonly #anchorX = new ScrollAnchor(this, 'horizontal');
  readonly #anchorY = new ScrollAnchor(this, 'vertical');
  /** The theme that the present layout is right for. Null if a view inside has taken another since. */
  #laidOutTheme: Theme | null = null;

  constructor(props?: ScrollViewProps) {
    super();
    this.descendantFocusability = 'after';
    this.set(props);
  }

  /** The only child. It fills an axis that does not scroll, unless its `layoutParams` give it a size there. */
  get content(): View | null {
    return this.childCount > 0 ? this.getChildAt(0) : null;
  }
  set content(view: View | null) {
    this.children = view ? [view] : [];
  }

  override get children(): readonly View[] {
    return super.children;
  }
  override set children(children: readonly View[]) {
    if (children.length > 1) throw this.#tooManyChildren();
    super.children = children;
  }

  /** `'vertical'` at first. */
  get orientation(): ScrollOrientation {
    return this.#orientation;
  }
  set orientation(orientation: ScrollOrientation) {
    this.#orientation = requireOneOf('orientation', orientation, ['vertical', 'horizontal', 'both']);
    this.requestLayout();
  }

  /** Stretches content that is shorter than the view to its length, so that weights inside have room to share. */
  get fillViewport(): boolean {
    return this.#fillViewport;
  }
  set fillViewport(fills: boolean) {
    this.#fillViewport = fills;
    this.requestLayout();
  }

  protected override attachViewToParent(child: View, index?: number, params?: LayoutParams): void {
    if (this.childCount > 0 && child !== this.content) throw this.#tooManyChildren();
    super.attachViewToParent(child, index, params);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { content, padding } = this;
    if (!content || content.visibility === 'gone') return this.setContentSize(0, 0, widthSpec, heightSpec);
    const { margins, layoutParams: params } = content;
    const marginX = margins.left + margins.right;
    const marginY = margins.top + margins.bottom;
    const usedX = marginX + padding.left + padding.right;
    const usedY = marginY + padding.top + padding.bottom;
    const scrollsX = this.#orientation !== 'vertical';
    const scrollsY = this.#orientation !== 'horizontal';
    let childWidth = specFor(widthSpec, usedX, params.width, scrollsX);
    let childHeight = specFor(heightSpec, usedY, params.height, scrollsY);
    content.measure(childWidth, childHeight);
    this.setContentSize(content.measuredWidth + marginX, content.measuredHeight + marginY, widthSpec, heightSpec);

    const fills = (size: LayoutSize): boolean => this.#fillViewport || size === 'match_parent';
    const roomX = this.measuredWidth - usedX;
    const roomY = this.measuredHeight - usedY;
    if (scrollsX && fills(params.width) && content.measuredWidth < roomX) {
      content.measure((childWidth = exactly(roomX)), childHeight);
    }
    if (scrollsY && fills(params.height) && content.measuredHeight < roomY) childHeight = exactly(roomY);
    content.measure(childWidth, childHeight);
  }

  protected override onLayout(): void {
    const { content, padding, width, height } = this;
    const keepsPlace = this.#laidOutTheme !== this.resolvedTheme;
    this.#laidOutTheme = this.resolvedTheme;
    if (!content || content.visibility === 'gone') return this.setScrollRange(0, 0);
    if (keepsPlace) this.#anchorX.mark();
    if (keepsPlace) this.#anchorY.mark();
    const { margins, measuredWidth, measuredHeight } = content;
    const overX = padding.left + margins.left + measuredWidth + margins.right + padding.right - width;
    const overY = padding.top + margins.top + measuredHeight + margins.bottom + padding.bottom - height;
    const maxX = this.#orientation === 'vertical' ? 0 : Math.max(0, overX);
    const maxY = this.#orientation === 'horizontal' ? 0 : Math.max(0, overY);
    const direction = this.resolvedLayoutDirection;
    const { horizontal, vertical } = resolveGravity(content.layoutParams.gravity ?? 'start', direction);
    const right = width + maxX - padding.right;
    const bottom = height + maxY - padding.bottom;
    const left = alignBetween(horizontal, padding.left, right, measuredWidth, margins.left, margins.right);
    const top = alignBetween(vertical, padding.top, bottom, measuredHeight, margins.top, margins.bottom);
    content.layout(left, top, left + measuredWidth, top + measuredHeight);
    // Right to left, the content starts at the right, so that is the edge to keep a distance from.
    const x = direction === 'rtl' && maxX !== this.maxScrollX ? this.scrollX + maxX - this.maxScrollX : undefined;
    if (keepsPlace)
      this.setScrollRange(maxX, maxY, this.#anchorX.place(maxX, maxY) ?? x, this.#anchorY.place(maxX, maxY));
    else this.setScrollRange(maxX, maxY, x);
    this.#anchorX.noteLayout();
    this.#anchorY.noteLayout();
  }

  protected override onThemeApplied(changedView: View): void {
    if (changedView !== this && this.isLayoutRequested) this.#laidOutTheme = null;
    else if (this.root && !this.isLayoutRequested) this.#laidOutTheme = this.resolvedTheme;
  }

  protected override onScrollChanged(_x: number, _y: number, _oldX: number, _oldY: number): void {
    this.#anchorX.check();
    this.#anchorY.check();
  }

  protected override onLayoutDirectionChanged(): void {
    this.setScrollRange(this.maxScrollX, this.maxScrollY, this.maxScrollX - this.scrollX);
  }

  protected override onSizeChanged(_width: number, _height: number, oldWidth: number, oldHeight: number): void {
    const focused = this.focusedChild?.findFocus();
    const box =
      focused &&
      this.offsetDescendantRectToMyCoords(focused, { left: 0, top: 0, right: focused.width, bottom: focused.height });
    this.#keepInSight =
      box && box.bottom > 0 && box.top < oldHeight && box.right > 0 && box.left < oldWidth ? focused : null;
  }

  override layout(left: number, top: number, right: number, bottom: number): void {
    super.layout(left, top, right, bottom);
    const view = this.#keepInSight;
    this.#keepInSight = null;
    if (view?.isFocused && view.height <= this.height) view.requestRectangleOnScreen(undefined, true);
  }

  #tooManyChildren(): Error {
    return new Error(`${this.toString()} holds one view. Put the views in a layout, and make that its content.`);
  }
}

function specFor(parentSpec: number, used: number, size: LayoutSize, scrolls: boolean): number {
  if (!scrolls || typeof size === 'number')
    return ViewGroup.getChildMeasureSpec(parentSpec, used, size === 'wrap_content' ? 'match_parent' : size);
  return MeasureSpec.makeMeasureSpec(MeasureSpec.getSize(parentSpec) - used, MeasureSpec.UNSPECIFIED);
}

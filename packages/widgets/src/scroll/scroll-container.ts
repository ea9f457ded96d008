import { MotionEvent, Rect, ViewGroup } from '@chromaview/core';
import type { Canvas, Insets, KeyEvent, Point, ScrollAxes, ScrollType, View, ViewGroupProps } from '@chromaview/core';
import { clamp, requireFinite, requireOneOf, Styler } from '@chromaview/core/kit';
import { scrollBarStyle } from './scroll-bar-style.ts';
import { ScrollDrag } from './scroll-drag.ts';
import { distanceForKey } from './scroll-keys.ts';
import { ScrollMotion } from './scroll-motion.ts';
import { distanceToShow, hasAxis } from './scroll-range.ts';
import { ScrollState } from './scroll-state.ts';
import { Scrollbars, type ScrollbarMode } from './scrollbars.ts';

/** Which pointers drag the content. `'touch'` is fingers and pens. */
export type DragToScroll = 'all' | 'touch' | 'none';

/** The writable properties of `ScrollContainer`, where each is described. */
export interface ScrollContainerProps extends ViewGroupProps {
  scrollbars?: ScrollbarMode;
  overscroll?: boolean;
  dragToScroll?: DragToScroll;
  keyboardScrolling?: boolean;
}

/**
 * What `ScrollView` and the lists share: drags, flings, the wheel, keys, scrollbars and nested scrolling. A subclass
 * lays its children out in content coordinates and then calls `setScrollRange`.
 */
export abstract class ScrollContainer extends ViewGroup {
  declare readonly $props: ScrollContainerProps;

  /** False leaves the arrow and page keys, Home, End and Space to the ancestors. */
  keyboardScrolling = true;

  readonly #state = new ScrollState(this, () => this.#commit());
  readonly #styler = new Styler(this, scrollBarStyle);
  readonly #motion = new ScrollMotion(this.#state, this.#styler);
  readonly #drag = new ScrollDrag(this, this.#state, this.#motion);
  readonly #bars = new Scrollbars(this.#state, this.#styler);
  #dragToScroll: DragToScroll = 'all';
  #focusable: boolean | null = null;
  /** A position that was asked for while the range was about to change. */
  #wanted: Point | null = null;
  /** The scroller inside whose fling this one is sharing. */
  #flinger: View | null = null;
  #isCommitting = false;

  /** `'visible'` shows a thin bar on each axis that overflows. That is the default, unless the style's bars fade. */
  get scrollbars(): ScrollbarMode {
    return this.#bars.mode;
  }
  set scrollbars(mode: ScrollbarMode | null) {
    this.#bars.givenMode =
      mode === null ? null : requireOneOf<ScrollbarMode>('scrollbars', mode, ['visible', 'fading', 'none']);
    this.invalidate();
  }

  /** Whether drags and flings carry the content past its edge, from where it springs back. True at first. */
  get overscroll(): boolean {
    return this.#state.allowsOverscroll;
  }
  set overscroll(allows: boolean) {
    this.#state.allowsOverscroll = allows;
  }

  /** `'all'` at first, so a mouse drags the content as a finger does. */
  get dragToScroll(): DragToScroll {
    return this.#dragToScroll;
  }
  set dragToScroll(pointers: DragToScroll) {
    this.#dragToScroll = requireOneOf('dragToScroll', pointers, ['all', 'touch', 'none']);
  }

  /** True during a drag, a fling, a spring back or a smooth scroll. */
  get isScrolling(): boolean {
    return this.#drag.phase === 'dragging' || this.#bars.isHeld || this.#motion.isRunning;
  }

  override get maxScrollX(): number {
    return this.#state.x.max;
  }

  override get maxScrollY(): number {
    return this.#state.y.max;
  }

  /** Until it is set, whether the keyboard has something to do here. */
  override get focusable(): boolean {
    return this.#focusable ?? (this.wantsFocus || super.focusable);
  }
  override set focusable(focusable: boolean | null) {
    super.focusable = focusable;
    this.#focusable = focusable;
  }

  protected override get isViewport(): boolean {
    return true;
  }

  override get shouldDelayChildPressedState(): boolean {
    return this.#state.axes !== 'none';
  }

  /** Stops any motion and jumps to a position, kept in range. While a layout is pending, that is the new range. */
  override scrollTo(x: number, y: number): void {
    requireFinite('x', x);
    requireFinite('y', y);
    this.#motion.hold();
    this.#state.x.over = this.#state.y.over = 0;
    this.#wanted = this.isLayoutRequested ? { x, y } : null;
    this.#state.moveTo(x, y);
  }

  override get scrollX(): number {
    return super.scrollX;
  }
  override set scrollX(x: number) {
    this.scrollTo(x, this.#wanted?.y ?? this.scrollY);
  }

  override get scrollY(): number {
    return super.scrollY;
  }
  override set scrollY(y: number) {
    this.scrollTo(this.#wanted?.x ?? this.scrollX, y);
  }

  /** Eases to a position, or jumps if the user prefers reduced motion. */
  smoothScrollTo(x: number, y: number): void {
    requireFinite('x', x);
    requireFinite('y', y);
    const target = (): Point => ({ x: clamp(x, 0, this.maxScrollX), y: clamp(y, 0, this.maxScrollY) });
    this.smoothScrollToward(target, () => this.scrollTo(x, y));
  }

  /** As `smoothScrollTo`, by a distance. */
  smoothScrollBy(dx: number, dy: number): void {
    this.smoothScrollTo(this.scrollX + requireFinite('dx', dx), this.scrollY + requireFinite('dy', dy));
  }

  /** Sets the content gliding, in pixels a second. Positive velocities raise the scroll position. */
  fling(velocityX: number, velocityY: number): void {
    this.#motion.release(requireFinite('velocityX', velocityX), requireFinite('velocityY', velocityY));
  }

  /** Ends a fling or a smooth scroll where it is. */
  stopScrolling(): void {
    this.#motion.stop();
  }

  // For subclasses

  /** @internal The default of `focusable`. */
  protected get wantsFocus(): boolean {
    return this.keyboardScrolling && this.#state.axes !== 'none';
  }

  /** @internal The vertical position that is about to be shown, without overscroll. */
  protected get restingScrollY(): number {
    return this.#state.y.position;
  }

  /** @internal The edges of the view that a rectangle has to keep clear of to count as in sight. */
  protected get scrollInsets(): Insets {
    return this.padding;
  }

  /** Sets how far the content reaches past the view. A position given with it does not disturb a drag or a fling. */
  protected setScrollRange(maxX: number, maxY: number, x = this.#state.x.position, y = this.#state.y.position): void {
    const state = this.#state;
    const { axes } = state;
    state.x.max = Math.max(0, maxX);
    state.y.max = Math.max(0, maxY);
    if (state.axes !== axes) this.invalidateSemantics();
    state.moveTo(x, y);
  }

  /** The position has changed and is about to be shown. It may be corrected here, with `setScrollRange`. */
  protected onViewportChanged(): void {}

  /** @internal Eases toward a position that may change on the way, and ends by calling `arrive`, which must go there. */
  protected smoothScrollToward(target: () => Point, arrive: () => void): void {
    this.#wanted = null;
    this.#motion.easeTo(target, arrive);
  }

  /** @internal Whether a drag by this event's pointer scrolls. */
  protected scrollsByDrag(event: MotionEvent): boolean {
    const isMouse = event.getToolType(0) === MotionEvent.TOOL_TYPE_MOUSE;
    return this.enabled && (this.#dragToScroll === 'all' || (this.#dragToScroll === 'touch' && !isMouse));
  }

  #commit(): void {
    if (this.#isCommitting) return;
    const { x, y } = this.#state;
    this.#isCommitting = true;
    try {
      this.onViewportChanged();
    } finally {
      this.#isCommitting = false;
    }
    if (x.position + x.over !== this.scrollX || y.position + y.over !== this.scrollY) this.#bars.wake();
    this.#bars.update();
    super.scrollTo(x.position + x.over, y.position + y.over);
  }

  override layout(left: number, top: number, right: number, bottom: number): void {
    super.layout(left, top, right, bottom);
    const wanted = this.#wanted;
    this.#wanted = null;
    if (wanted) this.#state.moveTo(wanted.x, wanted.y);
  }

  override requestChildRectangleOnScreen(child: View, rect: Rect, immediate: boolean): boolean {
    const box = this.offsetDescendantRectToMyCoords(child, new Rect(rect).offset(-child.scrollX, -child.scrollY));
    const { left, top, right, bottom } = this.scrollInsets;
    const x = clamp(this.scrollX + distanceToShow(box.left, box.right, left, this.width - right), 0, this.maxScrollX);
    const y = clamp(this.scrollY + distanceToShow(box.top, box.bottom, top, this.height - bottom), 0, this.maxScrollY);
    if (x === this.scrollX && y === this.scrollY) return false;
    if (immediate) this.scrollTo(x, y);
    else this.smoothScrollTo(x, y);
    return true;
  }

  protected override onDrawForeground(canvas: Canvas): void {
    this.#bars.draw(canvas);
    super.onDrawForeground(canvas);
  }

  protected override onDetachedFromWindow(): void {
    this.#drag.end();
    this.#motion.stop();
    this.#bars.reset();
  }

  // Input

  override dispatchTouchEvent(event: MotionEvent): boolean {
    const isDown = event.action === MotionEvent.ACTION_DOWN;
    const isHandled = super.dispatchTouchEvent(event);
    if (isDown) this.#stopFlinger();
    if (event.isGestureEnd || (isDown && !isHandled)) {
      this.#drag.end();
      this.#bars.release();
    }
    return isHandled;
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    if (event.action !== MotionEvent.ACTION_DOWN) this.#drag.track(event);
    else if (this.#bars.grab(event)) this.#motion.stop();
    else if (this.#state.axes !== 'none' && this.scrollsByDrag(event)) this.#drag.begin(event);
    else this.#motion.stop();
    return this.#bars.isHeld || this.#drag.phase === 'dragging';
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (this.#bars.isHeld) {
      this.#bars.track(event);
      return true;
    }
    if (this.#drag.phase === 'idle') return super.onTouchEvent(event);
    if (event.action === MotionEvent.ACTION_DOWN) this.startNestedScroll(this.#state.axes);
    else this.#drag.track(event);
    // A scroller that is itself clickable is not clicked by a drag.
    const own = event.copy();
    if (this.#drag.phase === 'dragging') own.cancel();
    super.onTouchEvent(own);
    return true;
  }

  override onGenericMotionEvent(event: MotionEvent): boolean {
    // Ctrl with the wheel, which is also how a touchpad reports a pinch, zooms the page.
    const isZoom = event.modifiers.includes('ctrl') || event.isCtrlPressed;
    if (event.action !== MotionEvent.ACTION_SCROLL || isZoom || !this.enabled) return false;
    this.#stopFlinger();
    this.#motion.stop();
    return this.#state.step(event.deltaX, event.deltaY);
  }

  protected override dispatchHoverEvent(event: MotionEvent): boolean {
    const isOnBar = this.#bars.hover(event);
    return super.dispatchHoverEvent(event) || isOnBar;
  }

  override onInterceptHoverEvent(event: MotionEvent): boolean {
    return this.#bars.isHit(event, true);
  }

  override onResolvePointerIcon(event: MotionEvent): string | null {
    return this.#bars.isHit(event, true) ? 'default' : super.onResolvePointerIcon(event);
  }

  override onKeyDown(event: KeyEvent): boolean {
    if (super.onKeyDown(event)) return true;
    const distance = this.enabled && this.keyboardScrolling ? distanceForKey(this, event) : null;
    if (!distance) return false;
    const { x, y } = this.#state;
    const hasRoom = x.allows(distance.x) || y.allows(distance.y);
    const isToEnd = !Number.isFinite(distance.x + distance.y);
    if (!hasRoom) return !isToEnd && this.#state.step(distance.x, distance.y);
    const limit = Number.MAX_SAFE_INTEGER;
    if (isToEnd) this.smoothScrollBy(clamp(distance.x, -limit, limit), clamp(distance.y, -limit, limit));
    else this.#motion.easeBy(distance.x, distance.y);
    return true;
  }

  // As a nested parent, it takes what a scroller inside could not use, and passes the rest up.

  override onStartNestedScroll(_child: View, _target: View, axes: ScrollAxes): boolean {
    const { x, y } = this.#state;
    return this.enabled && ((x.max > 0 && hasAxis(axes, 'horizontal')) || (y.max > 0 && hasAxis(axes, 'vertical')));
  }

  override onNestedScrollAccepted(child: View, target: View, axes: ScrollAxes, type: ScrollType): void {
    super.onNestedScrollAccepted(child, target, axes, type);
    if (type === 'non_touch') {
      this.#motion.stop();
      this.#flinger = target;
    }
    this.startNestedScroll(axes, type);
  }

  override onStopNestedScroll(target: View, type: ScrollType): void {
    if (type === 'non_touch') this.#flinger = null;
    // A scroller inside lets go of its gesture when this one takes it over, which still needs its own parents.
    const isDragging = type === 'touch' && this.#drag.phase === 'dragging';
    super.onStopNestedScroll(target, type);
    if (isDragging) this.startNestedScroll(this.#state.axes);
  }

  override onNestedScroll(
    target: View,
    usedX: number,
    usedY: number,
    restX: number,
    restY: number,
    type: ScrollType,
    consumed: Point,
  ): void {
    const x = this.#state.x.move(restX);
    const y = this.#state.y.move(restY);
    if (x !== 0 || y !== 0) this.#commit();
    consumed.x += x;
    consumed.y += y;
    super.onNestedScroll(target, usedX + x, usedY + y, restX - x, restY - y, type, consumed);
  }

  #stopFlinger(): void {
    const flinger = this.#flinger;
    if (!(flinger instanceof ScrollContainer)) return;
    flinger.#stopFlinger();
    flinger.stopScrolling();
  }
}

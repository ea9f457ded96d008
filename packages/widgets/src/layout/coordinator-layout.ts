import { MotionEvent, ViewGroup } from '@chromaview/core';
import type { Gravity, LayoutParams, Point, Rect, ScrollAxes, ScrollType } from '@chromaview/core';
import type { View, ViewGroupProps } from '@chromaview/core';
import { requireGravity, describeValue } from '@chromaview/core/kit';
import { placeAtAnchor } from './anchor.ts';
import { behaviorOf, type Behavior, type NestedScroll } from './behavior.ts';
import { outerLength, placeByGravity, takesRoom } from './box.ts';
import { inDependencyOrder } from './dependency-order.ts';
import { requireSibling, siblingFinder, type Sibling } from './sibling.ts';

declare module '@chromaview/core' {
  interface LayoutParams {
    /** How the view reacts to what else happens in its `CoordinatorLayout`. */
    readonly behavior?: Behavior;
    /** A sibling in a `CoordinatorLayout` that the view stays attached to. `gravity` then says on which side. */
    readonly anchor?: Sibling;
    /** The point of the anchor that the view is attached to; `'start|top'` by default. */
    readonly anchorGravity?: Gravity;
  }
}

interface Participant {
  readonly child: View;
  readonly behavior: Behavior;
}

/** Stacks its children as a `FrameLayout` does, and lets each react to the others through a `Behavior` or an anchor. */
export class CoordinatorLayout extends ViewGroup {
  /** What each child depends on. Its order is that of layout. */
  #dependencies = new Map<View, readonly View[]>();
  #isPlacing = false;
  #touchOwner: Participant | undefined;
  readonly #sharing: Record<ScrollType, Participant[]> = { touch: [], non_touch: [] };
  readonly #onChildMoved = (child: View): void => this.dispatchDependentViewsChanged(child);

  constructor(props?: ViewGroupProps) {
    super();
    this.set(props);
  }

  /** The siblings that a child is anchored to or that its behavior depends on, as of the last measure. */
  getDependencies(child: View): readonly View[] {
    return this.#dependencies.get(child) ?? [];
  }

  /** Updates what depends on a child. `child.layout` does so by itself; call this after changing its translation. */
  dispatchDependentViewsChanged(child: View): void {
    if (this.#isPlacing || this.isLayoutRequested) return;
    const changed = new Set([child]);
    this.#place((view) => this.getDependencies(view).some((each) => changed.has(each)) && Boolean(changed.add(view)));
  }

  /** Measures a child as if it had no behavior, in the parent's specs less `heightUsed`. */
  measureChildByDefault(child: View, widthSpec: number, heightSpec: number, heightUsed = 0): void {
    this.measureChildWithMargins(child, widthSpec, 0, heightSpec, heightUsed);
  }

  /** Places a child as if it had no behavior: at its anchor, or else by its gravity. */
  layoutChildByDefault(child: View): void {
    const { anchor: wanted } = child.layoutParams;
    const anchor = wanted === undefined ? undefined : siblingFinder(this.getDependencies(child))(wanted);
    if (anchor && takesRoom(anchor)) placeAtAnchor(this, child, anchor);
    else placeByGravity(this, child);
  }

  protected override checkLayoutParams({ behavior, anchor, anchorGravity }: LayoutParams): void {
    if (behavior !== undefined && (typeof behavior !== 'object' || behavior === null)) {
      throw new TypeError(`layoutParams.behavior must be an object of hooks, got ${describeValue(behavior)}.`);
    }
    if (anchor !== undefined) requireSibling('layoutParams.anchor', anchor);
    if (anchorGravity !== undefined) requireGravity(anchorGravity);
  }

  protected override onViewAdded(child: View): void {
    child.on('layoutChange', this.#onChildMoved);
  }

  protected override onViewRemoved(removed: View): void {
    removed.off('layoutChange', this.#onChildMoved);
    this.#dependencies.delete(removed);
    if (this.#touchOwner?.child === removed) this.#touchOwner = undefined;
    for (const [child, dependencies] of this.#dependencies) {
      if (!dependencies.includes(removed)) continue;
      this.#dependencies.set(child, dependencies.toSpliced(dependencies.indexOf(removed), 1));
      behaviorOf(child)?.onDependencyRemoved?.(child, removed, this);
    }
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.#findDependencies();
    let width = 0;
    let height = 0;
    for (const child of [...this.#dependencies.keys()].filter(takesRoom)) {
      const behavior = behaviorOf(child);
      if (behavior?.onMeasureChild) behavior.onMeasureChild(child, widthSpec, heightSpec, this);
      else this.measureChildByDefault(child, widthSpec, heightSpec);
      width = Math.max(width, outerLength(child, false));
      height = Math.max(height, outerLength(child, true));
    }
    this.setContentSize(width, height, widthSpec, heightSpec);
  }

  #findDependencies(): void {
    const { children } = this;
    const find = siblingFinder(children);
    const found = new Map<View, View[]>();
    for (const child of children) {
      const anchor = find(child.layoutParams.anchor);
      const behavior = behaviorOf(child);
      const dependsOn = (other: View): boolean =>
        other === anchor || (other !== child && Boolean(behavior?.dependsOn?.(child, other)));
      found.set(child, anchor || behavior ? children.filter(dependsOn) : []);
    }
    const dependenciesOf = (child: View): View[] => found.get(child) ?? [];
    const order = inDependencyOrder(children, dependenciesOf, () => `The anchors and behaviors in ${this.toString()}`);
    this.#dependencies = new Map(order.map((child) => [child, dependenciesOf(child)]));
  }

  protected override onLayout(): void {
    this.#place(() => true);
  }

  #place(needsPlacing: (child: View) => boolean): void {
    this.#isPlacing = true;
    try {
      for (const [child, dependencies] of this.#dependencies) {
        if (!takesRoom(child) || !needsPlacing(child)) continue;
        const behavior = behaviorOf(child);
        if (behavior?.onLayoutChild) behavior.onLayoutChild(child, this);
        else this.layoutChildByDefault(child);
        for (const dependency of dependencies) behavior?.onDependencyChanged?.(child, dependency, this);
      }
    } finally {
      this.#isPlacing = false;
    }
  }

  /** The children that have a behavior, in order. */
  get #participants(): Participant[] {
    return this.children.filter(takesRoom).flatMap((child) => {
      const behavior = behaviorOf(child);
      return behavior ? { child, behavior } : [];
    });
  }

  override onInterceptTouchEvent(event: MotionEvent): boolean {
    this.#touchOwner = this.#participants.findLast(({ child, behavior }) =>
      behavior.onInterceptTouchEvent?.(child, event, this),
    );
    return this.#touchOwner !== undefined;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const offer = ({ child, behavior }: Participant): boolean => behavior.onTouchEvent?.(child, event, this) ?? false;
    if (this.#touchOwner) offer(this.#touchOwner);
    else if (event.action === MotionEvent.ACTION_DOWN) this.#touchOwner = this.#participants.findLast(offer);
    const isOwned = this.#touchOwner !== undefined;
    if (event.isGestureEnd) this.#touchOwner = undefined;
    return isOwned || super.onTouchEvent(event);
  }

  override requestChildRectangleOnScreen(child: View, rect: Rect, immediate: boolean): boolean {
    return behaviorOf(child)?.onRequestRectangleOnScreen?.(child, rect, immediate, this) ?? false;
  }

  override onStartNestedScroll(_child: View, target: View, axes: ScrollAxes, type: ScrollType): boolean {
    const sharing = this.#participants.filter(({ child, behavior }) =>
      behavior.onStartNestedScroll?.(child, target, axes, type),
    );
    if (sharing.length > 0) this.#sharing[type] = sharing;
    return sharing.length > 0;
  }

  override onNestedScrollAccepted(child: View, target: View, axes: ScrollAxes, type: ScrollType): void {
    super.onNestedScrollAccepted(child, target, axes, type);
    this.startNestedScroll(axes, type);
  }

  override onNestedPreScroll(target: View, dx: number, dy: number, consumed: Point, type: ScrollType): void {
    const outer = this.dispatchNestedPreScroll(dx, dy, type);
    const scroll = { target, type, dx: dx - outer.x, dy: dy - outer.y, usedX: 0, usedY: 0 };
    const rest = this.#offer('onNestedPreScroll', scroll);
    consumed.x += dx - rest.dx;
    consumed.y += dy - rest.dy;
  }

  override onNestedScroll(
    target: View,
    usedX: number,
    usedY: number,
    dx: number,
    dy: number,
    type: ScrollType,
    consumed: Point,
  ): void {
    const rest = this.#offer('onNestedScroll', { target, type, dx, dy, usedX, usedY });
    const [x, y] = [dx - rest.dx, dy - rest.dy];
    const outer = this.dispatchNestedScroll(usedX + x, usedY + y, rest.dx, rest.dy, type);
    consumed.x += x + outer.x;
    consumed.y += y + outer.y;
  }

  /** Offers each behavior what those before it have left, and returns the remainder. */
  #offer(hook: 'onNestedPreScroll' | 'onNestedScroll', scroll: NestedScroll): NestedScroll {
    return this.#sharers(scroll.type).reduce((rest, { child, behavior }) => {
      const { x = 0, y = 0 } = behavior[hook]?.(child, rest) ?? {};
      return { ...rest, dx: rest.dx - x, dy: rest.dy - y };
    }, scroll);
  }

  #sharers(type: ScrollType): Participant[] {
    return this.#sharing[type].filter(({ child }) => child.parent === this);
  }

  override onNestedPreFling(target: View, velocityX: number, velocityY: number): boolean {
    return (
      super.onNestedPreFling(target, velocityX, velocityY) ||
      this.#sharers('touch').some(({ child, behavior }) =>
        behavior.onNestedPreFling?.(child, target, velocityX, velocityY),
      )
    );
  }

  override onNestedFling(target: View, velocityX: number, velocityY: number, consumed: boolean): boolean {
    const takers = this.#sharers('touch').filter(({ child, behavior }) =>
      behavior.onNestedFling?.(child, target, velocityX, velocityY, consumed),
    );
    return super.onNestedFling(target, velocityX, velocityY, consumed || takers.length > 0) || takers.length > 0;
  }

  override onStopNestedScroll(target: View, type: ScrollType): void {
    const sharers = this.#sharers(type);
    this.#sharing[type] = [];
    super.onStopNestedScroll(target, type);
    for (const { child, behavior } of sharers) behavior.onStopNestedScroll?.(child, target, type);
  }
}

import type { MotionEvent, Point, Rect, ScrollAxes, ScrollType, View } from '@chromaview/core';
import type { CoordinatorLayout } from './coordinator-layout.ts';

/** A step of a scroll inside a `CoordinatorLayout`. Positive distances move towards the end of the content. */
export interface NestedScroll {
  /** The view that scrolls. */
  readonly target: View;
  /** Whether a pointer drives the scroll. */
  readonly type: ScrollType;
  /** What is on offer: before the target scrolls, all that is left; afterwards, what it could not use. */
  readonly dx: number;
  /** As `dx`, downward. */
  readonly dy: number;
  /** How far the target has just scrolled. Both are 0 before it does. */
  readonly usedX: number;
  /** As `usedX`, downward. */
  readonly usedY: number;
}

/** How a child of a `CoordinatorLayout` reacts to its siblings, to scrolling and to pointers. Every hook is optional. */
export interface Behavior {
  /** Return true to be measured and laid out after `sibling`, and told when it changes. */
  dependsOn?(child: View, sibling: View): boolean;
  /** A dependency has been laid out or has moved. */
  onDependencyChanged?(child: View, dependency: View, parent: CoordinatorLayout): void;
  /** A dependency has left the parent. */
  onDependencyRemoved?(child: View, dependency: View, parent: CoordinatorLayout): void;

  /** Takes the place of `parent.measureChildByDefault`. The specs are the parent's. */
  onMeasureChild?(child: View, widthSpec: number, heightSpec: number, parent: CoordinatorLayout): void;
  /** Takes the place of `parent.layoutChildByDefault`. It runs again whenever a dependency moves. */
  onLayoutChild?(child: View, parent: CoordinatorLayout): void;

  /** Sees the parent's gestures, in the parent's coordinates. Return true to take one from the view that has it. */
  onInterceptTouchEvent?(child: View, event: MotionEvent, parent: CoordinatorLayout): boolean;
  /** Gets a gesture that it has intercepted. It is also offered a down that no view took; return true to have the rest. */
  onTouchEvent?(child: View, event: MotionEvent, parent: CoordinatorLayout): boolean;

  /** Return true to get the hooks below for the scroll that `target` is starting. */
  onStartNestedScroll?(child: View, target: View, axes: ScrollAxes, type: ScrollType): boolean;
  /** Comes before the target scrolls. Return what you take. */
  onNestedPreScroll?(child: View, scroll: NestedScroll): Partial<Point> | void;
  /** Comes after the target has scrolled. Return what you take of the rest. */
  onNestedScroll?(child: View, scroll: NestedScroll): Partial<Point> | void;
  /** Return true to take the fling from the target. */
  onNestedPreFling?(child: View, target: View, velocityX: number, velocityY: number): boolean;
  /** The target has been flung; `consumed` says whether it moves. Return true if you move too. */
  onNestedFling?(child: View, target: View, velocityX: number, velocityY: number, consumed: boolean): boolean;
  /** The scroll is over. */
  onStopNestedScroll?(child: View, target: View, type: ScrollType): void;

  /** `rect`, in the child's content, should be in sight. Return whether anything moved. */
  onRequestRectangleOnScreen?(child: View, rect: Rect, immediate: boolean, parent: CoordinatorLayout): boolean;
}

/** `layoutParams.behavior`, or else the view's own `defaultBehavior` if its class has one. */
export function behaviorOf(child: View & { readonly defaultBehavior?: Behavior }): Behavior | undefined {
  return child.layoutParams.behavior ?? child.defaultBehavior;
}

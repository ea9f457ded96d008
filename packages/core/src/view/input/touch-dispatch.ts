import { MotionEvent } from '../../input/motion-event.ts';
import { childrenAt, type Layered, type Pile } from '../tree/child-order.ts';
import { eventToChild } from '../tree/coordinates.ts';
import { guard, type Guarded } from '../tree/guard.ts';

/** A view, as one that takes gestures. */
interface Touched extends Layered, Guarded {
  dispatchTouchEvent(event: MotionEvent): boolean;
}

/** A group, as one that routes them. */
interface TouchGroup<V> extends Pile<V>, Guarded {
  readonly motionEventSplittingEnabled: boolean;
  onInterceptTouchEvent(event: MotionEvent): boolean;
}

interface Target<V> {
  readonly child: V;
  pointerIds: number[];
}

/** Routes a group's gestures. Every child that takes a down gets exactly one up or cancel. */
export class TouchDispatcher<V extends Touched> {
  disallowsIntercept = false;
  readonly #group: TouchGroup<V>;
  readonly #deliverToGroup: (event: MotionEvent) => boolean;
  #targets: Target<V>[] = [];
  #lastEvent: MotionEvent | null = null;

  constructor(group: TouchGroup<V>, deliverToGroup: (event: MotionEvent) => boolean) {
    this.#group = group;
    this.#deliverToGroup = deliverToGroup;
  }

  /** The child that has the gesture's first pointer. */
  get firstTarget(): V | undefined {
    return this.#targets[0]?.child;
  }

  dispatch(event: MotionEvent): boolean {
    const action = event.actionMasked;
    const isDown = action === MotionEvent.ACTION_DOWN;
    if (isDown) this.cancelAll();
    this.#lastEvent = event;
    const isIntercepted = isDown || this.#targets.length > 0 ? this.#intercepts(event) : true;
    const addsPointer = isDown || action === MotionEvent.ACTION_POINTER_DOWN;
    const newTarget = addsPointer && !isIntercepted ? this.#assignPointer(event) : null;
    const isHandled =
      this.#targets.length > 0 || newTarget
        ? this.#deliverToTargets(event, isIntercepted, newTarget)
        : this.#deliverToGroup(event);
    if (event.isGestureEnd) this.disallowsIntercept = false;
    return isHandled;
  }

  /** Ends the child's gesture, if it has one. */
  cancel(child: V): void {
    const target = this.#targets.find((each) => each.child === child);
    if (target && this.#lastEvent) this.#send(target, this.#lastEvent, true);
  }

  cancelAll(): void {
    for (const { child } of this.#targets) this.cancel(child);
    this.disallowsIntercept = false;
  }

  #intercepts(event: MotionEvent): boolean {
    return !this.disallowsIntercept && guard(this.#group, () => this.#group.onInterceptTouchEvent(event.copy()));
  }

  /** Finds the child for a pointer that has gone down. Returns it if it is a new target, which has had the event. */
  #assignPointer(event: MotionEvent): Target<V> | null {
    const group = this.#group;
    const index = event.actionIndex;
    const id = event.getPointerId(index);
    if (this.#targets.length === 0 || group.motionEventSplittingEnabled) {
      for (const child of childrenAt(group, event.getX(index), event.getY(index))) {
        const known = this.#targets.find((each) => each.child === child);
        if (known) {
          known.pointerIds.push(id);
          return null;
        }
        if (child.parent !== group) continue;
        // It counts as a target during its down, so that it is canceled if a listener removes it.
        const target = { child, pointerIds: [id] };
        this.#targets = [...this.#targets, target];
        if (this.#send(target, event, false)) return target;
        this.#drop(target);
      }
    }
    this.#targets[0]?.pointerIds.push(id);
    return null;
  }

  #deliverToTargets(event: MotionEvent, isIntercepted: boolean, served: Target<V> | null): boolean {
    let isHandled = served !== null;
    for (const target of this.#targets) {
      if (target === served || !this.#targets.includes(target)) continue;
      if (this.#send(target, event, isIntercepted)) isHandled = true;
    }
    return isHandled;
  }

  #send(target: Target<V>, event: MotionEvent, cancels: boolean): boolean {
    const part = event.split(target.pointerIds);
    if (!part && !cancels && !event.isGestureEnd) return false;
    const local = eventToChild(this.#group, target.child, part ?? event);
    if (cancels || !part) local.cancel();
    if (local.isGestureEnd) this.#drop(target);
    else if (local.actionMasked === MotionEvent.ACTION_POINTER_UP) {
      target.pointerIds = target.pointerIds.filter((id) => id !== local.getPointerId(local.actionIndex));
    }
    return guard(target.child, () => target.child.dispatchTouchEvent(local));
  }

  #drop(target: Target<V>): void {
    this.#targets = this.#targets.filter((each) => each !== target);
  }
}

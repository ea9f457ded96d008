import type { Clock } from '../../animation/clock.ts';
import { MotionEvent } from '../../input/motion-event.ts';
import { childrenAt, type Layered, type Pile } from '../tree/child-order.ts';
import { eventToChild } from '../tree/coordinates.ts';
import { guard, type Guarded } from '../tree/guard.ts';

const { ACTION_HOVER_ENTER: ENTER, ACTION_HOVER_MOVE: MOVE, ACTION_HOVER_EXIT: EXIT } = MotionEvent;

/** The protected member of a view that its parent sends hover to. */
export interface HoverHooks<V> {
  dispatchHoverEvent(view: V, event: MotionEvent): boolean;
}

/** A view, as one that is hovered. */
interface Hovered extends Layered, Guarded {
  readonly _hooks: HoverHooks<Hovered>;
}

/** A group, as one that routes hover. */
interface HoverGroup extends Pile<Hovered>, Guarded {
  readonly clock: Clock;
  onInterceptHoverEvent(event: MotionEvent): boolean;
}

type Receiver = (event: MotionEvent) => boolean;

/** Keeps track of which of a group's children the pointer is over, and sends each its enter and its exit. */
export class HoverDispatcher {
  readonly #group: HoverGroup;
  readonly #deliverToGroup: Receiver;
  #hovered: Hovered[] = [];
  #isGroupHovered = false;
  #wasIntercepting = false;

  constructor(group: HoverGroup, deliverToGroup: Receiver) {
    this.#group = group;
    this.#deliverToGroup = deliverToGroup;
  }

  dispatch(event: MotionEvent): boolean {
    const group = this.#group;
    const isIntercepting = guard(group, () => group.onInterceptHoverEvent(event.copy()));
    const under = isIntercepting || event.action === EXIT ? [] : childrenAt(group, event.x, event.y);
    // A group that stops intercepting gives the hover up before the child takes it.
    if (this.#wasIntercepting && under.length > 0) this.#leaveGroup(event);
    this.#wasIntercepting = isIntercepting;

    const former = new Set(this.#hovered);
    let isHandled = false;
    for (const child of under) {
      const isNew = !former.delete(child);
      this.#hovered = [...this.#hovered.filter((each) => each !== child), child];
      isHandled = arrive(this.#receiverFor(child), event, isNew);
      if (isHandled) break;
    }
    for (const child of former) {
      if (this.#forget(child) && depart(this.#receiverFor(child), event, true)) isHandled = true;
    }

    if (isHandled || event.action === EXIT || event.hoverExitPending) return this.#leaveGroup(event) || isHandled;
    const isNew = !this.#isGroupHovered;
    this.#isGroupHovered = true;
    return arrive(this.#deliverToGroup, event, isNew);
  }

  /** Sends an exit to a child that is hovered, as it is removed or hidden. */
  exit(child: Hovered): void {
    if (!this.#forget(child)) return;
    const event = new MotionEvent({ action: EXIT, eventTime: this.#group.clock.now() });
    guard(child, () => child._hooks.dispatchHoverEvent(child, event));
  }

  #forget(child: Hovered): boolean {
    const wasHovered = this.#hovered.includes(child);
    if (wasHovered) this.#hovered = this.#hovered.filter((each) => each !== child);
    return wasHovered;
  }

  #leaveGroup(event: MotionEvent): boolean {
    if (!this.#isGroupHovered) return false;
    this.#isGroupHovered = false;
    return depart(this.#deliverToGroup, event, false);
  }

  #receiverFor(child: Hovered): Receiver {
    return (event) =>
      guard(child, () => child._hooks.dispatchHoverEvent(child, eventToChild(this.#group, child, event)));
  }
}

function withAction(event: MotionEvent, action: number, hoverExitPending = event.hoverExitPending): MotionEvent {
  return Object.assign(event.copy(), { action, hoverExitPending });
}

function arrive(receiver: Receiver, event: MotionEvent, isNew: boolean): boolean {
  if (!isNew) return receiver(event.copy());
  const tookEnter = receiver(withAction(event, ENTER));
  return (event.action === MOVE && receiver(event.copy())) || tookEnter;
}

/** Only a real exit counts as handled. The ones made up here do not. */
function depart(receiver: Receiver, event: MotionEvent, marksMove: boolean): boolean {
  if (event.action === EXIT) return receiver(event.copy());
  if (event.action === MOVE) receiver(withAction(event, MOVE, marksMove || event.hoverExitPending));
  receiver(withAction(event, EXIT));
  return false;
}

import { MotionEvent } from '../../input/motion-event.ts';
import { childrenAt, eventToChild } from '../tree/coordinates.ts';
import type { ViewGroup } from '../view-group.ts';
import type { View } from '../view.ts';

const { ACTION_HOVER_ENTER: ENTER, ACTION_HOVER_MOVE: MOVE, ACTION_HOVER_EXIT: EXIT } = MotionEvent;

type Receiver = (event: MotionEvent) => boolean;

/** Keeps track of which of a group's children the pointer is over, and sends each its enter and its exit. */
export class HoverDispatcher {
  readonly #group: ViewGroup;
  readonly #deliverToGroup: Receiver;
  #hovered: View[] = [];
  #isGroupHovered = false;
  #wasIntercepting = false;

  constructor(group: ViewGroup, deliverToGroup: Receiver) {
    this.#group = group;
    this.#deliverToGroup = deliverToGroup;
  }

  dispatch(event: MotionEvent): boolean {
    const group = this.#group;
    const isIntercepting = group._guard(() => group.onInterceptHoverEvent(event.copy()));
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
  exit(child: View): void {
    if (!this.#forget(child)) return;
    const event = new MotionEvent({ action: EXIT, eventTime: this.#group.clock.now() });
    child._guard(() => child['dispatchHoverEvent'](event));
  }

  #forget(child: View): boolean {
    const wasHovered = this.#hovered.includes(child);
    if (wasHovered) this.#hovered = this.#hovered.filter((each) => each !== child);
    return wasHovered;
  }

  #leaveGroup(event: MotionEvent): boolean {
    if (!this.#isGroupHovered) return false;
    this.#isGroupHovered = false;
    return depart(this.#deliverToGroup, event, false);
  }

  #receiverFor(child: View): Receiver {
    return (event) => child._guard(() => child['dispatchHoverEvent'](eventToChild(this.#group, child, event)));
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

import type { Matrix } from '../geometry/matrix.ts';
import { requireFinite, requireIndex } from '../support/checks.ts';
import { InputEvent, type InputEventInit, type Modifier } from './input-event.ts';
import { createPointer, transformPointer, type Pointer, type PointerInit, type PointerSample } from './pointer.ts';

/** What a `MotionEvent` is made from. */
export interface MotionEventInit extends InputEventInit {
  /** One of `MotionEvent.ACTION_*`. */
  action: number;
  /** For `ACTION_POINTER_DOWN` and `ACTION_POINTER_UP`, the index of the pointer that changed. */
  actionIndex?: number;
  /** With `y` and `toolType`, a short way to give a single pointer. */
  x?: number;
  /** The y of a single pointer; 0 by default. */
  y?: number;
  /** The `TOOL_TYPE_*` of a single pointer. */
  toolType?: number;
  /** Every pointer, in place of `x`, `y` and `toolType`. */
  pointers?: readonly PointerInit[];
  /** When the gesture began. The default is `eventTime`. */
  downTime?: number;
  /** The times of the samples between the previous event and this one, oldest first. */
  historicalTimes?: readonly number[];
  /** The `BUTTON_*` that a button press or release is about. */
  actionButton?: number;
  /** The `BUTTON_*` bits of the buttons that are held. */
  buttonState?: number;
  /** Pixels to scroll to the right. */
  deltaX?: number;
  /** Pixels to scroll down. */
  deltaY?: number;
  /** 0, or `FLAG_HOVER_EXIT_PENDING`. */
  flags?: number;
}

/** How many pixels of scrolling make one unit of `AXIS_VSCROLL` and `AXIS_HSCROLL`: about a notch of a wheel. */
const PIXELS_PER_NOTCH = 100;

const ACTION_NAMES = (
  'DOWN UP MOVE CANCEL OUTSIDE POINTER_DOWN POINTER_UP HOVER_MOVE SCROLL HOVER_ENTER HOVER_EXIT ' +
  'BUTTON_PRESS BUTTON_RELEASE'
).split(' ');
const BUTTON_NAMES = ['PRIMARY', 'SECONDARY', 'TERTIARY', 'BACK', 'FORWARD'];

/**
 * The state of every pointer at one moment: fingers, a pen or a mouse. Coordinates are CSS pixels from the top-left of
 * the view that receives it. Each view gets a copy of its own, which it may keep.
 */
export class MotionEvent extends InputEvent {
  /** An id that no pointer has. */
  static readonly INVALID_POINTER_ID = -1;

  /** The first pointer has gone down, which begins a gesture. */
  static readonly ACTION_DOWN = 0;
  /** The last pointer has come up, which ends the gesture. */
  static readonly ACTION_UP = 1;
  /** A pointer that is down has moved. */
  static readonly ACTION_MOVE = 2;
  /** The gesture was taken away. End it without acting on it. */
  static readonly ACTION_CANCEL = 3;
  /** A press outside the bounds of the receiver. */
  static readonly ACTION_OUTSIDE = 4;
  /** A further pointer, the one at `actionIndex`, has gone down. */
  static readonly ACTION_POINTER_DOWN = 5;
  /** The pointer at `actionIndex` has come up, and others are still down. */
  static readonly ACTION_POINTER_UP = 6;
  /** A pointer that is not down has moved. */
  static readonly ACTION_HOVER_MOVE = 7;
  /** A wheel or a touchpad asks to scroll by `deltaX` and `deltaY`. */
  static readonly ACTION_SCROLL = 8;
  /** A pointer that is not down has entered the view. */
  static readonly ACTION_HOVER_ENTER = 9;
  /** A pointer no longer hovers over the view. */
  static readonly ACTION_HOVER_EXIT = 10;
  /** `actionButton` was pressed. */
  static readonly ACTION_BUTTON_PRESS = 11;
  /** `actionButton` was released. */
  static readonly ACTION_BUTTON_RELEASE = 12;
  /** The bits of `action` that hold the action itself. */
  static readonly ACTION_MASK = 0xff;
  /** The bits of `action` that hold the pointer index. */
  static readonly ACTION_POINTER_INDEX_MASK = 0xff00;
  /** How far left the pointer index is shifted in `action`. */
  static readonly ACTION_POINTER_INDEX_SHIFT = 8;

  /** The flag that sets `hoverExitPending`. */
  static readonly FLAG_HOVER_EXIT_PENDING = 0x4;

  /** The main mouse button, usually the left. */
  static readonly BUTTON_PRIMARY = 1;
  /** The context-menu button, usually the right. */
  static readonly BUTTON_SECONDARY = 2;
  /** The middle mouse button. */
  static readonly BUTTON_TERTIARY = 4;
  /** The mouse's back button. */
  static readonly BUTTON_BACK = 8;
  /** The mouse's forward button. */
  static readonly BUTTON_FORWARD = 16;

  /** A pointer of no known kind. */
  static readonly TOOL_TYPE_UNKNOWN = 0;
  /** A finger on a touch screen. */
  static readonly TOOL_TYPE_FINGER = 1;
  /** The tip of a pen. */
  static readonly TOOL_TYPE_STYLUS = 2;
  /** A mouse or a touchpad. */
  static readonly TOOL_TYPE_MOUSE = 3;
  /** The eraser end of a pen. */
  static readonly TOOL_TYPE_ERASER = 4;

  /** The axis of `x`. */
  static readonly AXIS_X = 0;
  /** The axis of `y`. */
  static readonly AXIS_Y = 1;
  /** The axis of `pressure`. */
  static readonly AXIS_PRESSURE = 2;
  /** The axis of vertical scrolling, in notches of a wheel. */
  static readonly AXIS_VSCROLL = 9;
  /** The axis of horizontal scrolling, in notches of a wheel. */
  static readonly AXIS_HSCROLL = 10;

  /** The action, with a pointer index in its upper bits. Most code wants `actionMasked`. */
  action: number;
  /** How far `ACTION_SCROLL` asks to scroll, in pixels. As in the DOM, positive is right and down. */
  deltaX: number;
  /** How far `ACTION_SCROLL` asks to scroll down, in pixels. */
  deltaY: number;
  /** When the gesture began, in milliseconds. */
  readonly downTime: number;
  /** The button that `ACTION_BUTTON_PRESS` or `ACTION_BUTTON_RELEASE` is about. */
  readonly actionButton: number;
  /** The `BUTTON_*` bits of the buttons that are held. A finger or a pen's tip sets none. */
  readonly buttonState: number;
  /** True on a hover move that a hover exit follows at once. */
  hoverExitPending: boolean;

  #pointers: readonly Pointer[];
  readonly #historicalTimes: readonly number[];
  #offsetX = 0;
  #offsetY = 0;

  /** Makes an event, or a copy of one. */
  constructor(init: MotionEventInit | MotionEvent) {
    super(init);
    this.deltaX = requireFinite('deltaX', init.deltaX ?? 0);
    this.deltaY = requireFinite('deltaY', init.deltaY ?? 0);
    this.downTime = init.downTime ?? this.eventTime;
    this.actionButton = init.actionButton ?? 0;
    this.buttonState = init.buttonState ?? 0;
    if (init instanceof MotionEvent) {
      this.action = init.action;
      this.hoverExitPending = init.hoverExitPending;
      this.#pointers = init.#pointers;
      this.#historicalTimes = init.#historicalTimes;
      this.#offsetX = init.#offsetX;
      this.#offsetY = init.#offsetY;
      return;
    }
    const { x = 0, y = 0, toolType, pointers = [{ x, y, toolType }], historicalTimes = [], flags = 0 } = init;
    this.action = requireFinite('action', init.action) | ((init.actionIndex ?? 0) << 8);
    this.hoverExitPending = (flags & MotionEvent.FLAG_HOVER_EXIT_PENDING) !== 0;
    this.#pointers = pointers.map((pointer, index) => createPointer(pointer, index, historicalTimes.length));
    this.#historicalTimes = historicalTimes;
    requireIndex('The index of the acting pointer', this.actionIndex, pointers.length);
  }

  /** Makes an event with one pointer. The constructor offers everything else. */
  static obtain(eventTime: number, action: number, x: number, y: number, modifiers?: readonly Modifier[]): MotionEvent {
    return new MotionEvent({ eventTime, action, x, y, modifiers });
  }

  /** The name of an action's constant, with the pointer index where it has one. */
  static actionToString(action: number): string {
    const masked = action & MotionEvent.ACTION_MASK;
    if (masked === MotionEvent.ACTION_POINTER_DOWN || masked === MotionEvent.ACTION_POINTER_UP) {
      return `ACTION_${ACTION_NAMES[masked]}(${action >> MotionEvent.ACTION_POINTER_INDEX_SHIFT})`;
    }
    return action in ACTION_NAMES ? `ACTION_${ACTION_NAMES[action]}` : String(action);
  }

  /** The names of the `BUTTON_*` constants whose bits are set. */
  static buttonStateToString(buttonState: number): string {
    const names: string[] = [];
    for (let bit = 0; bit < 32; bit++) {
      if (((buttonState >>> bit) & 1) === 0) continue;
      names.push(bit in BUTTON_NAMES ? `BUTTON_${BUTTON_NAMES[bit]}` : `0x${(2 ** bit).toString(16).padStart(8, '0')}`);
    }
    return names.join('|') || '0';
  }

  /** The action without the pointer index: one of the `ACTION_*` constants. */
  get actionMasked(): number {
    return this.action & MotionEvent.ACTION_MASK;
  }

  /** The index of the pointer that went down or up. */
  get actionIndex(): number {
    return (this.action & MotionEvent.ACTION_POINTER_INDEX_MASK) >> MotionEvent.ACTION_POINTER_INDEX_SHIFT;
  }

  /** True for the events of a gesture, and false for hover, scroll and button events. */
  get isTouchEvent(): boolean {
    return this.actionMasked <= MotionEvent.ACTION_POINTER_UP;
  }

  /** True for `ACTION_UP` and `ACTION_CANCEL`. */
  get isGestureEnd(): boolean {
    return this.action === MotionEvent.ACTION_UP || this.action === MotionEvent.ACTION_CANCEL;
  }

  /** True if all of the given `BUTTON_*` bits are held. */
  isButtonPressed(button: number): boolean {
    return button !== 0 && (this.buttonState & button) === button;
  }

  /** How many pointers the event holds. */
  get pointerCount(): number {
    return this.#pointers.length;
  }

  /** The id that a pointer keeps while it is down, whereas its index may change. */
  getPointerId(pointerIndex: number): number {
    return this.#pointer(pointerIndex).id;
  }

  /** The index that the pointer with this id has in this event, or -1. */
  findPointerIndex(pointerId: number): number {
    return this.#pointers.findIndex(({ id }) => id === pointerId);
  }

  /** The `TOOL_TYPE_*` of a pointer. */
  getToolType(pointerIndex: number): number {
    return this.#pointer(pointerIndex).toolType;
  }

  /** The x of the first pointer. */
  get x(): number {
    return this.getX(0);
  }

  /** The y of the first pointer. */
  get y(): number {
    return this.getY(0);
  }

  /** The pressure of the first pointer. */
  get pressure(): number {
    return this.getPressure(0);
  }

  /** The first pointer's place in the root, whichever view has the event. */
  get rawX(): number {
    return this.getRawX(0);
  }

  /** The y of the first pointer, in the root's coordinates. */
  get rawY(): number {
    return this.getRawY(0);
  }

  /** The x of a pointer. */
  getX(pointerIndex: number): number {
    return this.#pointer(pointerIndex).x + this.#offsetX;
  }

  /** The y of a pointer. */
  getY(pointerIndex: number): number {
    return this.#pointer(pointerIndex).y + this.#offsetY;
  }

  /** How hard a pointer presses, from 0 to 1. */
  getPressure(pointerIndex: number): number {
    return this.#pointer(pointerIndex).pressure;
  }

  /** The x of a pointer, in the root's coordinates. */
  getRawX(pointerIndex: number): number {
    return this.#pointer(pointerIndex).rawX;
  }

  /** The y of a pointer, in the root's coordinates. */
  getRawY(pointerIndex: number): number {
    return this.#pointer(pointerIndex).rawY;
  }

  /** How many samples the device took between the previous event and this one. */
  get historySize(): number {
    return this.#historicalTimes.length;
  }

  /** The time of an earlier sample. Position 0 is the oldest. */
  getHistoricalEventTime(position: number): number {
    return this.#historicalTimes[requireIndex('position', position, this.historySize)];
  }

  /** The x of a pointer in an earlier sample. */
  getHistoricalX(pointerIndex: number, position: number): number {
    return this.#sample(pointerIndex, position).x + this.#offsetX;
  }

  /** The y of a pointer in an earlier sample. */
  getHistoricalY(pointerIndex: number, position: number): number {
    return this.#sample(pointerIndex, position).y + this.#offsetY;
  }

  /** The pressure of a pointer in an earlier sample. */
  getHistoricalPressure(pointerIndex: number, position: number): number {
    return this.#sample(pointerIndex, position).pressure;
  }

  /** The value of an `AXIS_*`, or 0 for an axis that the event does not have. */
  getAxisValue(axis: number, pointerIndex = 0): number {
    switch (axis) {
      case MotionEvent.AXIS_X:
        return this.getX(pointerIndex);
      case MotionEvent.AXIS_Y:
        return this.getY(pointerIndex);
      case MotionEvent.AXIS_PRESSURE:
        return this.getPressure(pointerIndex);
      case MotionEvent.AXIS_VSCROLL:
        return 0 - this.deltaY / PIXELS_PER_NOTCH;
      case MotionEvent.AXIS_HSCROLL:
        return this.deltaX / PIXELS_PER_NOTCH;
      default:
        return 0;
    }
  }

  /** Sets the value of one of the `AXIS_*` axes. */
  setAxisValue(axis: number, value: number): void {
    requireFinite('value', value);
    if (axis === MotionEvent.AXIS_X) this.setLocation(value, this.y);
    else if (axis === MotionEvent.AXIS_Y) this.setLocation(this.x, value);
    else if (axis === MotionEvent.AXIS_VSCROLL) this.deltaY = 0 - value * PIXELS_PER_NOTCH;
    else if (axis === MotionEvent.AXIS_HSCROLL) this.deltaX = value * PIXELS_PER_NOTCH;
    else if (axis === MotionEvent.AXIS_PRESSURE) {
      this.#pointers = this.#pointers.with(0, { ...this.#pointers[0], pressure: value });
    } else throw new RangeError(`axis must be one of MotionEvent.AXIS_*, got ${axis}.`);
  }

  /** Moves every pointer. The raw coordinates stay. */
  offsetLocation(deltaX: number, deltaY: number): void {
    this.#offsetX += requireFinite('deltaX', deltaX);
    this.#offsetY += requireFinite('deltaY', deltaY);
  }

  /** Moves the first pointer to this place, and the others with it. */
  setLocation(x: number, y: number): void {
    this.offsetLocation(x - this.x, y - this.y);
  }

  /** Maps every pointer through a matrix. The raw coordinates stay. */
  transform(matrix: Matrix): void {
    this.#pointers = this.#pointers.map((pointer) => transformPointer(pointer, this.#offsetX, this.#offsetY, matrix));
    this.#offsetX = this.#offsetY = 0;
  }

  /** Turns this event into `ACTION_CANCEL`. */
  cancel(): void {
    this.action = MotionEvent.ACTION_CANCEL;
  }

  /** An event with the same values, which can be changed without changing this one. */
  copy(): MotionEvent {
    return new MotionEvent(this);
  }

  /**
   * A copy for a view that owns only these pointers: another pointer's going down or up is a move to it, and its own
   * first and last are `ACTION_DOWN` and `ACTION_UP`. Null if the event has none of them.
   */
  split(pointerIds: readonly number[]): MotionEvent | null {
    const pointers = this.#pointers.filter(({ id }) => pointerIds.includes(id));
    if (pointers.length === 0) return null;
    const part = this.copy();
    part.#pointers = pointers;
    const action = this.actionMasked;
    if (action === MotionEvent.ACTION_POINTER_DOWN || action === MotionEvent.ACTION_POINTER_UP) {
      const index = pointers.indexOf(this.#pointers[this.actionIndex]);
      if (index < 0) part.action = MotionEvent.ACTION_MOVE;
      else if (pointers.length > 1) part.action = action | (index << MotionEvent.ACTION_POINTER_INDEX_SHIFT);
      else part.action = action === MotionEvent.ACTION_POINTER_UP ? MotionEvent.ACTION_UP : MotionEvent.ACTION_DOWN;
    }
    return part;
  }

  /** The action and the pointers, for messages. */
  override toString(): string {
    const places = this.#pointers.map(({ id }, index) => `${id}: ${this.getX(index)}, ${this.getY(index)}`);
    return `MotionEvent(${MotionEvent.actionToString(this.action)}; ${places.join('; ')})`;
  }

  #pointer(index: number): Pointer {
    return this.#pointers[requireIndex('pointerIndex', index, this.#pointers.length)];
  }

  #sample(pointerIndex: number, position: number): PointerSample {
    return this.#pointer(pointerIndex).history[requireIndex('position', position, this.historySize)];
  }
}

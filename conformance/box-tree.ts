import { MotionEvent, View, ViewGroup, type DescendantFocusability, type Visibility } from '@chromaview/core';
import { checkEqual, checkNear, UnknownOperation, type VectorCase } from './suite.ts';

type Pair = readonly [number, number];

/** A node of the trees of fixed boxes in the touch, hover and focus vectors. */
export interface BoxNode {
  readonly id: number;
  readonly frame: readonly [number, number, number, number];
  readonly children?: readonly BoxNode[];
  readonly visibility?: Visibility;
  readonly direction?: 'ltr' | 'rtl';
  readonly scroll?: Pair;
  readonly translation?: Pair;
  readonly scale?: Pair;
  readonly pivot?: Pair;
  readonly rotation?: number;
  readonly z?: number;
  readonly focusable?: boolean;
  readonly enabled?: boolean;
  readonly descendantFocusability?: DescendantFocusability;
  readonly consume?: boolean | readonly number[];
  readonly interceptAt?: readonly number[];
  readonly disallowAt?: readonly number[];
  readonly allowAt?: readonly number[];
}

/** A group whose children keep the places that they were given. */
class Boxes extends ViewGroup {
  protected override onLayout(): void {}
}

function buildBoxes(node: BoxNode, prepare?: (view: View, node: BoxNode) => void): View {
  const children = node.children?.map((child) => buildBoxes(child, prepare));
  const view = children ? new Boxes({ children, descendantFocusability: node.descendantFocusability }) : new View();
  view.set({
    id: node.id,
    visibility: node.visibility,
    layoutDirection: node.direction,
    scrollX: node.scroll?.[0],
    scrollY: node.scroll?.[1],
    translationX: node.translation?.[0],
    translationY: node.translation?.[1],
    scaleX: node.scale?.[0],
    scaleY: node.scale?.[1],
    pivotX: node.pivot?.[0],
    pivotY: node.pivot?.[1],
    rotation: node.rotation,
    elevation: node.z,
    focusable: node.focusable,
    enabled: node.enabled,
  });
  prepare?.(view, node);
  return view;
}

/** Builds the tree, and then lays it out: a direction that comes down the tree asks for a new layout. */
export function layOutBoxes(node: BoxNode, prepare?: (view: View, node: BoxNode) => void): View {
  const root = buildBoxes(node, prepare);
  const place = ({ id, frame: [left, top, width, height], children = [] }: BoxNode): void => {
    viewWithId(root, id).layout(left, top, left + width, top + height);
    children.forEach(place);
  };
  place(node);
  return root;
}

export function viewWithId(root: View, id: number): View {
  const view = root.findViewById(id);
  if (!view) throw new Error(`there is no node ${id}`);
  return view;
}

type LogEntry = readonly [id: number, callback: string, action: string, x?: number, y?: number];

export interface PointerCase extends VectorCase {
  readonly root: BoxNode;
  readonly steps: readonly (readonly [action: string, xOrId: number, y?: number])[];
  readonly expect: readonly { readonly handled?: boolean; readonly log: readonly LogEntry[] }[];
}

const ACTIONS = new Map<string, number>([
  ['down', MotionEvent.ACTION_DOWN],
  ['move', MotionEvent.ACTION_MOVE],
  ['up', MotionEvent.ACTION_UP],
  ['cancel', MotionEvent.ACTION_CANCEL],
  ['hover_enter', MotionEvent.ACTION_HOVER_ENTER],
  ['hover_move', MotionEvent.ACTION_HOVER_MOVE],
  ['hover_exit', MotionEvent.ACTION_HOVER_EXIT],
]);
const COORDINATE_TOLERANCE = 0.01;

/** Runs a touch or hover case, comparing every callback. */
export function runPointerCase({ root: tree, steps, expect }: PointerCase): void {
  let step = 0;
  let log: LogEntry[] = [];
  const root = layOutBoxes(tree, (view, node) => {
    const note = (callback: string, event: MotionEvent): void => {
      const action = MotionEvent.actionToString(event.action).replace('ACTION_', '').toLowerCase();
      log.push([node.id, callback, action, event.x, event.y]);
    };
    const consumes = (): boolean => (typeof node.consume === 'object' ? node.consume.includes(step) : !!node.consume);
    view.onTouchEvent = (event) => {
      note('touch', event);
      if (node.disallowAt?.includes(step)) view.parent?.requestDisallowInterceptTouchEvent(true);
      if (node.allowAt?.includes(step)) view.parent?.requestDisallowInterceptTouchEvent(false);
      return consumes();
    };
    view.onHoverEvent = (event) => {
      note('hover', event);
      return consumes();
    };
    if (!(view instanceof ViewGroup)) return;
    view.onInterceptTouchEvent = view.onInterceptHoverEvent = (event) => {
      note('intercept', event);
      return node.interceptAt?.includes(step) ?? false;
    };
  });

  for (const [name, x, y = 0] of steps) {
    log = [];
    if (name === 'remove') {
      const view = viewWithId(root, x);
      view.parent?.removeView(view);
    } else {
      const action = ACTIONS.get(name);
      if (action === undefined) throw new UnknownOperation(name);
      const event = new MotionEvent({ action, x, y });
      const handled = event.isTouchEvent ? root.dispatchTouchEvent(event) : root.dispatchGenericMotionEvent(event);
      checkEqual(`step ${step} handled`, handled, expect[step].handled);
    }
    checkLog(`step ${step}`, log, expect[step].log);
    step++;
  }
}

function checkLog(what: string, got: readonly LogEntry[], want: readonly LogEntry[]): void {
  const calls = (log: readonly LogEntry[]): string[] => log.map((entry) => entry.slice(0, 3).join(' '));
  checkEqual(`${what} log`, calls(got), calls(want));
  want.forEach(([id, callback, , x, y], index) => {
    if (x === undefined || y === undefined) return;
    checkNear(`${what} ${callback} of ${id}, x`, got[index][3] ?? NaN, x, COORDINATE_TOLERANCE);
    checkNear(`${what} ${callback} of ${id}, y`, got[index][4] ?? NaN, y, COORDINATE_TOLERANCE);
  });
}

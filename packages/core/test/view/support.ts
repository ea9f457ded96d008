import { MeasureSpec, MotionEvent, View, ViewGroup, type ViewGroupProps, type ViewProps } from '@chromaview/core';

const exactly = (size) => MeasureSpec.makeMeasureSpec(size, MeasureSpec.EXACTLY);
const frames = new WeakMap<View, number[]>();

/** Gives a view the place that a `Board` will put it in. */
export function at<V extends View>(left, top, width, height, view: V): V {
  frames.set(view, [left, top, width, height]);
  view.parent?.requestLayout();
  return view;
}

export const box = (left, top, width, height, props?: ViewProps) => at(left, top, width, height, new View(props));

export const board = (left, top, width, height, props?: ViewGroupProps) =>
  at(left, top, width, height, new Board(props));

/** Lays each child out where `at` says. */
export class Board extends ViewGroup {
  protected override onLayout() {
    for (const child of this.children) {
      const [left, top, width, height] = frames.get(child) ?? [0, 0, 10, 10];
      child.measure(exactly(width), exactly(height));
      child.layout(left, top, left + width, top + height);
    }
  }
}

/** Stacks its children at their measured sizes. */
export class Column extends ViewGroup {
  protected override onMeasure(widthSpec, heightSpec) {
    this.measureChildren(widthSpec, heightSpec);
    const shown = this.children.filter((child) => child.visibility !== 'gone');
    const height = shown.reduce((sum, child) => sum + child.measuredHeight, 0);
    this.setContentSize(Math.max(0, ...shown.map((child) => child.measuredWidth)), height, widthSpec, heightSpec);
  }

  protected override onLayout() {
    let top = 0;
    for (const child of this.children) {
      if (child.visibility !== 'gone') child.layout(0, top, child.measuredWidth, (top += child.measuredHeight));
    }
  }
}

export const actionName = (event: MotionEvent) => MotionEvent.actionToString(event.action).replace('ACTION_', '');

/** Takes every touch, and returns the list that it notes them in. */
export function logTouches(view: View) {
  const log: MotionEvent[] = [];
  view.on('touch', (event) => {
    log.push(event.copy());
    event.consume();
  });
  return log;
}

/** The views whose display lists a group's own refers to, in order. */
export function drawnBy(group: ViewGroup, candidates: View[]) {
  return group._node.ops.flatMap((op) =>
    op.kind === 'node' ? candidates.filter((view) => view._node === op.node) : [],
  );
}

import { ViewGroup } from '../view/view-group.ts';
import type { View } from '../view/view.ts';
import type { WindowGroup } from '../view/root/window-group.ts';

const POINTER_EVENTS = ['touch', 'hover', 'genericMotion', 'contextMenu'] as const;

/** Whether a view does no more than arrange its children, so that a pointer between them means nothing to it. */
function isMereLayout(view: View): boolean {
  return (
    view instanceof ViewGroup &&
    view.onTouchEvent === ViewGroup.prototype.onTouchEvent &&
    !(view.clickable || view.longClickable || view.maxScrollX > 0 || view.maxScrollY > 0) &&
    POINTER_EVENTS.every((name) => view.listenerCount(name) === 0)
  );
}

function outline(view: View): string {
  if (view.visibility !== 'visible') return '';
  if (isMereLayout(view)) return view._children.map(outline).join('');
  const box = view.visibleBoundsInRoot;
  return box ? `M${box.left} ${box.top}H${box.right}V${box.bottom}H${box.left}Z` : '';
}

/** The part of a root where its views may want a pointer, as a CSS `clip-path`, which also decides hit testing. */
export function inputRegion(top: WindowGroup): string {
  if (top._watchesAllPresses) return 'none';
  return `path('M0 0${top._children.map(outline).join('')}')`;
}

import { collectSemantics, type Semantics } from '../view/semantics/semantics.ts';
import type { View } from '../view/view.ts';

/** What the accessibility mirror would say of a view. */
export function semanticsOf(view: View): Semantics {
  return collectSemantics(view);
}

/** One line for each view, indented by depth: its class and id, its place and size, its text and its state. */
export function dumpTree(view: View): string {
  const { text } = collectSemantics(view);
  const parts = [
    view.toString(),
    view.visibility === 'gone' ? '' : `${view.left},${view.top} ${view.width}×${view.height}`,
    text === undefined ? '' : JSON.stringify(text),
    view.visibility === 'visible' ? '' : view.visibility,
    view.enabled ? '' : 'disabled',
    ...view.drawableState.filter((state) => state !== 'enabled'),
  ];
  const inside = view.visibility === 'gone' ? [] : view._children.map((child) => dumpTree(child).replace(/^/gm, '  '));
  return [parts.filter(Boolean).join(' '), ...inside].join('\n');
}

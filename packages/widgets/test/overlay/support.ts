import { View, type Gravity } from '@chromaview/core';
import { semanticsOf, TestRoot, type TestRootOptions } from '@chromaview/core/testing';
import { FrameLayout, LinearLayout } from '@chromaview/widgets';

export function button(label: string, gravity?: Gravity) {
  return new View({ label, clickable: true, layoutParams: { width: 60, height: 40, gravity } });
}

/** A root with the views one above another. */
export function stage(children: View[], options: TestRootOptions = {}) {
  const column = new LinearLayout({ orientation: 'vertical', padding: 20, children });
  return new TestRoot({ width: 800, height: 600, contentView: column, ...options });
}

/** A root of 400 by 300 with a button where `gravity` says. */
export function cornered(gravity: Gravity, options: TestRootOptions = {}) {
  const anchor = button('Anchor', gravity);
  const root = new TestRoot({
    width: 400,
    height: 300,
    contentView: new FrameLayout({ children: [anchor] }),
    ...options,
  });
  return { root, anchor };
}

export function nameOf(view: View | null | undefined) {
  return view ? (semanticsOf(view).label ?? semanticsOf(view).text) : undefined;
}

/** The views that have a role which starts with `role`. */
export function allWithRole(root: TestRoot, role: string) {
  const found: View[] = [];
  root.windowGroup.findView((view) => {
    if (semanticsOf(view).role?.startsWith(role) && view.isShown) found.push(view);
    return false;
  });
  return found;
}

export function named(root: TestRoot, role: string, name: string) {
  const view = allWithRole(root, role).find((each) => nameOf(each) === name);
  if (!view) throw new Error(`There is no ${role} named ${name}.`);
  return view;
}

export function edges(view: View) {
  return [view.left, view.top, view.right, view.bottom];
}

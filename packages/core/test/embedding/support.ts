import { ColorDrawable, View, ViewGroup, type ViewProps } from '@chromaview/core';
import { onTestFinished } from 'vitest';

/** Leaves each child where the test puts it. */
export class Board extends ViewGroup {
  put(child: View, left: number, top: number, width: number, height: number) {
    this.addView(child);
    child.layout(left, top, left + width, top + height);
    return this;
  }

  protected override onLayout() {}
}

export const colored = (color: string, props: ViewProps = {}) =>
  new View({ background: new ColorDrawable({ color }), ...props });

export function pageElement(style: string) {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.cssText = style;
  onTestFinished(() => element.remove());
  return element;
}

import { View, ViewGroup } from '@chromaview/core';
import { atMost } from '@chromaview/core/kit';

const BUTTON_GAP = 8;

/** Buttons at the end of a row or, if that is too narrow, one above another. */
export class ButtonRow extends ViewGroup {
  #rowWidth = 0;

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { children } = this;
    const room = View.resolveSize(Infinity, widthSpec);
    for (const child of children) child.measure(atMost(room), atMost(Infinity));
    this.#rowWidth = children.reduce((sum, child) => sum + child.measuredWidth + BUTTON_GAP, -BUTTON_GAP);
    const rows = this.#rowWidth > room ? children.length : 1;
    const height = rows * ((children[0]?.measuredHeight ?? 0) + BUTTON_GAP) - BUTTON_GAP;
    this.setContentSize(this.#rowWidth, height, widthSpec, heightSpec);
  }

  protected override onLayout(): void {
    const isStacked = this.#rowWidth > this.width;
    let fromEnd = 0;
    let top = 0;
    for (const child of this.children.toReversed()) {
      const { measuredWidth: width, measuredHeight: height } = child;
      const left = this.resolvedLayoutDirection === 'rtl' ? fromEnd : this.width - fromEnd - width;
      child.layout(left, top, left + width, top + height);
      if (isStacked) top += height + BUTTON_GAP;
      else fromEnd += width + BUTTON_GAP;
    }
  }
}

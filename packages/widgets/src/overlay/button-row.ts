import { View, ViewGroup } from '@chromaview/core';
import { atMost } from '@chromaview/core/kit';

/** Buttons at the end of a row or, if that is too narrow, one above another. */
export class ButtonRow extends ViewGroup {
  #gap = 0;
  #rowWidth = 0;

  set gap(pixels: number) {
    this.#gap = Math.round(pixels);
    this.requestLayout();
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { children } = this;
    const gap = this.#gap;
    const room = View.resolveSize(Infinity, widthSpec);
    for (const child of children) child.measure(atMost(room), atMost(Infinity));
    this.#rowWidth = children.reduce((sum, child) => sum + child.measuredWidth + gap, -gap);
    const rows = this.#rowWidth > room ? children.length : 1;
    const height = rows * ((children[0]?.measuredHeight ?? 0) + gap) - gap;
    this.setContentSize(this.#rowWidth, height, widthSpec, heightSpec);
  }

  protected override onLayout(): void {
    const gap = this.#gap;
    const isStacked = this.#rowWidth > this.width;
    let fromEnd = 0;
    let top = 0;
    for (const child of this.children.toReversed()) {
      const { measuredWidth: width, measuredHeight: height } = child;
      const left = this.resolvedLayoutDirection === 'rtl' ? fromEnd : this.width - fromEnd - width;
      child.layout(left, top, left + width, top + height);
      if (isStacked) top += height + gap;
      else fromEnd += width + gap;
    }
  }
}

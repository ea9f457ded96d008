import { MeasureSpec, View, type LayoutParams } from '@chromaview/core';

export const exactly = (size: number) => MeasureSpec.makeMeasureSpec(size, MeasureSpec.EXACTLY);
export const atMost = (size: number) => MeasureSpec.makeMeasureSpec(size, MeasureSpec.AT_MOST);

export const box = (width: number, height: number, params: LayoutParams = {}, id?: string) =>
  new View({ id, layoutParams: { width, height, ...params } });

/** Like text: it wraps its `length` into lines of `lineHeight`, centered in any spare height, and has a baseline. */
export class Words extends View {
  length: number;
  lineHeight: number;
  #height = 0;

  constructor(length: number, lineHeight: number, layoutParams: LayoutParams = {}) {
    super({ layoutParams });
    this.length = length;
    this.lineHeight = lineHeight;
  }

  override get baseline() {
    return ((this.measuredHeight - Math.min(this.#height, this.measuredHeight)) >> 1) + this.lineHeight - 4;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number) {
    const width = View.resolveSize(this.length, widthSpec);
    this.#height = this.lineHeight * Math.max(1, Math.ceil(this.length / Math.max(10, width)));
    this.setContentSize(width, this.#height, widthSpec, heightSpec);
  }
}

export function layOut<Laid extends View>(view: Laid, widthSpec = atMost(1000), heightSpec = atMost(1000)) {
  view.measure(widthSpec, heightSpec);
  view.layout(0, 0, view.measuredWidth, view.measuredHeight);
  return view;
}

export const frameOf = (view: View) => [view.left, view.top, view.width, view.height];
export const framesIn = (group: { children: readonly View[] }) => group.children.map(frameOf);

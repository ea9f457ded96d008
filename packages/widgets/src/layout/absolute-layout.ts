import { ViewGroup, type LayoutParams, type ViewGroupProps } from '@chromaview/core';
import { requireFinite } from '@chromaview/core/kit';
import { place, takesRoom } from './box.ts';

declare module '@chromaview/core' {
  interface LayoutParams {
    /** Pixels from the left padding of an `AbsoluteLayout`. */
    readonly x?: number;
    /** Pixels from the top padding of an `AbsoluteLayout`. */
    readonly y?: number;
  }
}

/** Puts each child at its `layoutParams.x` and `y`, whatever its margins and the layout direction. */
export class AbsoluteLayout extends ViewGroup {
  constructor(props?: ViewGroupProps) {
    super();
    this.set(props);
  }

  protected override checkLayoutParams({ x = 0, y = 0 }: LayoutParams): void {
    requireFinite('layoutParams.x', x);
    requireFinite('layoutParams.y', y);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.measureChildren(widthSpec, heightSpec);
    let right = 0;
    let bottom = 0;
    for (const child of this.children.filter(takesRoom)) {
      const { x = 0, y = 0 } = child.layoutParams;
      right = Math.max(right, Math.round(x) + child.measuredWidth);
      bottom = Math.max(bottom, Math.round(y) + child.measuredHeight);
    }
    this.setContentSize(right, bottom, widthSpec, heightSpec);
  }

  protected override onLayout(): void {
    const { left, top } = this.padding;
    for (const child of this.children.filter(takesRoom)) {
      const { x = 0, y = 0 } = child.layoutParams;
      place(child, left + Math.round(x), top + Math.round(y));
    }
  }
}

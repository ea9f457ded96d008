import { MeasureSpec, ViewGroup, type View, type ViewGroupProps } from '@chromaview/core';
import { exactly } from '@chromaview/core/kit';
import { outerLength, placeByGravity, takesRoom } from './box.ts';

/** Stacks its children. Each sits where its `layoutParams.gravity` says, by default at the start and the top. */
export class FrameLayout extends ViewGroup {
  constructor(props?: ViewGroupProps) {
    super();
    this.set(props);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    let width = 0;
    let height = 0;
    for (const child of this.children) {
      if (!takesRoom(child)) continue;
      this.measureChildWithMargins(child, widthSpec, 0, heightSpec, 0);
      width = Math.max(width, outerLength(child, false));
      height = Math.max(height, outerLength(child, true));
    }
    this.setContentSize(width, height, widthSpec, heightSpec);

    if (isExact(widthSpec) && isExact(heightSpec)) return;
    const matching = this.children.filter(matchesParent);
    // As in the reference, a lone one keeps the size that it measured to.
    if (matching.length < 2) return;
    for (const child of matching) {
      const params = child.layoutParams;
      const across = params.width === 'match_parent' ? exactly(this.measuredWidth) : widthSpec;
      const down = params.height === 'match_parent' ? exactly(this.measuredHeight) : heightSpec;
      this.measureChildWithMargins(child, across, 0, down, 0);
    }
  }

  protected override onLayout(): void {
    for (const child of this.children) if (takesRoom(child)) placeByGravity(this, child);
  }
}

function isExact(spec: number): boolean {
  return MeasureSpec.getMode(spec) === MeasureSpec.EXACTLY;
}

function matchesParent(child: View): boolean {
  const { width, height } = child.layoutParams;
  return takesRoom(child) && (width === 'match_parent' || height === 'match_parent');
}

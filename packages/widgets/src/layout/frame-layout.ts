import { MeasureSpec, ViewGroup, type ViewGroupProps } from '@chromaview/core';
import { alignBetween, childMeasureSpec, exactly, resolveGravity } from '@chromaview/core/internal';

/** Stacks its children. Each sits where its `layoutParams.gravity` says, by default at the start and the top. */
export class FrameLayout extends ViewGroup {
  constructor(props?: ViewGroupProps) {
    super();
    this.set(props);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const children = this.children.filter((child) => child.visibility !== 'gone');
    let width = 0;
    let height = 0;
    for (const child of children) {
      this.measureChildWithMargins(child, widthSpec, 0, heightSpec, 0);
      width = Math.max(width, child.measuredWidth + child.margins.left + child.margins.right);
      height = Math.max(height, child.measuredHeight + child.margins.top + child.margins.bottom);
    }
    this.setContentSize(width, height, widthSpec, heightSpec);

    if ([widthSpec, heightSpec].every((spec) => MeasureSpec.getMode(spec) === MeasureSpec.EXACTLY)) return;
    const matching = children.filter(({ layoutParams }) =>
      [layoutParams.width, layoutParams.height].includes('match_parent'),
    );
    // As in the reference, a lone one keeps the size that it measured to.
    if (matching.length < 2) return;
    const { padding } = this;
    for (const child of matching) {
      const { margins, layoutParams: params } = child;
      const across = padding.left + padding.right + margins.left + margins.right;
      const down = padding.top + padding.bottom + margins.top + margins.bottom;
      child.measure(
        childMeasureSpec(
          params.width === 'match_parent' ? exactly(this.measuredWidth) : widthSpec,
          across,
          params.width,
        ),
        childMeasureSpec(
          params.height === 'match_parent' ? exactly(this.measuredHeight) : heightSpec,
          down,
          params.height,
        ),
      );
    }
  }

  protected override onLayout(): void {
    const { padding, width, height } = this;
    for (const child of this.children) {
      if (child.visibility === 'gone') continue;
      const { margins, measuredWidth, measuredHeight } = child;
      const { horizontal, vertical } = resolveGravity(
        child.layoutParams.gravity ?? 'start',
        this.resolvedLayoutDirection,
      );
      const left = alignBetween(
        horizontal,
        padding.left,
        width - padding.right,
        measuredWidth,
        margins.left,
        margins.right,
      );
      const top = alignBetween(
        vertical,
        padding.top,
        height - padding.bottom,
        measuredHeight,
        margins.top,
        margins.bottom,
      );
      child.layout(left, top, left + measuredWidth, top + measuredHeight);
    }
  }
}

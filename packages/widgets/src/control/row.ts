import { MeasureSpec, type View, type ViewGroup } from '@chromaview/core';
import { exactly } from '@chromaview/core/kit';
import { isRtl } from './style.ts';

/** The size that each view takes when nothing limits it. */
export function naturalSizes(views: readonly View[]): { widths: number[]; height: number } {
  const free = MeasureSpec.makeMeasureSpec(0, MeasureSpec.UNSPECIFIED);
  for (const view of views) view.measure(free, free);
  return {
    widths: views.map((view) => view.measuredWidth),
    height: Math.max(0, ...views.map((view) => view.measuredHeight)),
  };
}

/** Gives the views whole widths that add up to `total`: equal if each then has its natural width, else in proportion. */
export function shareWidth(views: readonly View[], natural: readonly number[], total: number, height: number): void {
  const weights = Math.max(...natural) * natural.length <= total ? natural.map(() => 1) : natural;
  const sum = weights.reduce((first, second) => first + second, 0);
  let before = 0;
  views.forEach((view, index) => {
    const start = Math.round((total * before) / sum);
    before += weights[index];
    view.measure(exactly(Math.round((total * before) / sum) - start), exactly(height));
  });
}

/** Puts a group's measured children side by side, in the direction of the text. */
export function layOutRow(group: ViewGroup): void {
  const total = group.children.reduce((sum, child) => sum + child.measuredWidth, 0);
  let left = isRtl(group) ? group.width - group.padding.right - total : group.padding.left;
  for (const child of isRtl(group) ? group.children.toReversed() : group.children) {
    child.layout(left, group.padding.top, left + child.measuredWidth, group.padding.top + child.measuredHeight);
    left += child.measuredWidth;
  }
}

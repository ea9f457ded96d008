import type { Rect, View } from '@chromaview/core';
import type { Behavior } from './behavior.ts';
import { placeByGravity, span, takesRoom } from './box.ts';
import { CollapsingHeader } from './collapsing-header.ts';
import type { CoordinatorLayout } from './coordinator-layout.ts';

/**
 * Keeps a view under the `CollapsingHeader` of its `CoordinatorLayout`. The view gets the height that the collapsed
 * header leaves, so that collapsing only moves it.
 */
export class BelowHeaderBehavior implements Behavior {
  dependsOn(_child: View, sibling: View): boolean {
    return sibling instanceof CollapsingHeader;
  }

  onMeasureChild(child: View, widthSpec: number, heightSpec: number, parent: CoordinatorLayout): void {
    const header = headerOf(child, parent);
    const used = header ? header.measuredHeight - header.collapseRange + span(header.margins, true) : 0;
    parent.measureChildByDefault(child, widthSpec, heightSpec, used);
  }

  onLayoutChild(child: View, parent: CoordinatorLayout): void {
    const header = headerOf(child, parent);
    placeByGravity(parent, child, header ? header.bottom + header.margins.bottom - parent.padding.top : 0);
  }

  onRequestRectangleOnScreen(child: View, rect: Rect, immediate: boolean, parent: CoordinatorLayout): boolean {
    const header = headerOf(child, parent);
    const bottom = child.top + Math.min(child.height, rect.bottom - child.scrollY);
    // A rectangle as tall as the view, such as the scroller itself taking focus, is not worth the header.
    const isCutOff = bottom > parent.height - parent.padding.bottom && rect.height < child.height;
    if (!header || header.collapsedFraction === 1 || !isCutOff) return false;
    header.setExpanded(false, !immediate);
    return true;
  }
}

function headerOf(child: View, parent: CoordinatorLayout): CollapsingHeader | undefined {
  return parent
    .getDependencies(child)
    .filter(takesRoom)
    .find((view) => view instanceof CollapsingHeader);
}

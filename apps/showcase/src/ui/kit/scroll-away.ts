import { MeasureSpec, type View } from '@chromaview/core';
import { BelowHeaderBehavior, CollapsingHeader, CoordinatorLayout } from '@chromaview/widgets';
import { FILL, WIDE } from './layout.ts';

/** A header that leaves the body less than this makes way for it. */
const MIN_BODY_HEIGHT = 380;

class Header extends CollapsingHeader {
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    // It may be taller than the window, since it can be scrolled through.
    super.onMeasure(widthSpec, MeasureSpec.makeMeasureSpec(0, MeasureSpec.UNSPECIFIED));
    const stays = MeasureSpec.getSize(heightSpec) - this.measuredHeight >= MIN_BODY_HEIGHT;
    const collapsedHeight = stays ? this.measuredHeight : 0;
    if (collapsedHeight === this.collapsedHeight) return;
    this.collapsedHeight = collapsedHeight;
    if (stays) this.expanded = true;
  }
}

/** A header over a body. In a short window, as at 400% zoom, the header scrolls away with the body's content. */
export function withScrollAwayHeader(header: View, body: View): View {
  body.layoutParams = { ...FILL, behavior: new BelowHeaderBehavior() };
  const bar = new Header({ background: null, layoutParams: WIDE, children: [header] });
  return new CoordinatorLayout({ children: [bar, body], layoutParams: FILL });
}

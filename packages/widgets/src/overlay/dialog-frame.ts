import { MeasureSpec, type View } from '@chromaview/core';
import { atMost } from '@chromaview/core/kit';
import { LinearLayout } from '../layout/linear-layout.ts';

/** A body that would get less than this between the title and the buttons is too short to scroll by itself. */
const MIN_BODY_HEIGHT = 120;

/**
 * The title, the body and the buttons of a dialog, inside a scroller. The body alone gives way in a short root. In a very
 * short one the frame takes its full height, so that the title and the buttons scroll away too.
 */
export class DialogFrame extends LinearLayout {
  readonly #body: View;

  constructor(title: View, body: View, buttons: View) {
    super({ orientation: 'vertical', layoutParams: { width: 'match_parent' }, children: [title, body, buttons] });
    this.#body = body.set({ layoutParams: { width: 'match_parent', weight: 1 } });
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    // The scroller sets no limit, and gives its own height as a hint.
    const room = MeasureSpec.getSize(heightSpec);
    const excess = this.measuredHeight - room;
    if (excess > 0 && this.#body.measuredHeight - excess >= MIN_BODY_HEIGHT) super.onMeasure(widthSpec, atMost(room));
  }
}

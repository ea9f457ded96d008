import { MeasureSpec, ViewGroup, type Gravity, type LayoutParams, type ViewGroupProps } from '@chromaview/core';
import { requireGravity, exactly, resolveGravity } from '@chromaview/core/kit';
import { place, span, takesRoom } from './box.ts';
import { RelativeAxis } from './relative-axis.ts';
import { requireRules, type RelativeRules } from './relative-rules.ts';

declare module '@chromaview/core' {
  interface LayoutParams {
    /** Ties the view's edges to those of its siblings or of its `RelativeLayout`. */
    readonly rules?: RelativeRules;
    /** Makes the `RelativeLayout` stand in for a sibling in `rules` that is gone or missing. */
    readonly alignWithParent?: boolean;
  }
}

/** The writable properties of `RelativeLayout`, where each is described. */
export interface RelativeLayoutProps extends ViewGroupProps {
  gravity?: Gravity;
}

/** Places its children by their `layoutParams.rules`: beside, above or in line with one another or with itself. */
export class RelativeLayout extends ViewGroup {
  declare readonly $props: RelativeLayoutProps;

  #gravity: Gravity = 'start|top';
  /** Null after rules that could not be solved. */
  #solution: { across: RelativeAxis; down: RelativeAxis } | null = null;

  constructor(props?: RelativeLayoutProps) {
    super();
    this.set(props);
  }

  /** Moves all the children together, after the rules have placed them. */
  get gravity(): Gravity {
    return this.#gravity;
  }
  set gravity(gravity: Gravity) {
    this.#gravity = requireGravity(gravity);
    this.requestLayout();
  }

  protected override checkLayoutParams({ rules }: LayoutParams): void {
    if (rules !== undefined) requireRules(rules);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.#solution = null;
    const { horizontal, vertical } = resolveGravity(this.#gravity, this.resolvedLayoutDirection);
    const across = new RelativeAxis(this, false, widthSpec);
    const down = new RelativeAxis(this, true, heightSpec);
    const isBounded = MeasureSpec.getMode(heightSpec) !== MeasureSpec.UNSPECIFIED;
    const roughHeightSpec = isBounded ? exactly(MeasureSpec.getSize(heightSpec)) : MeasureSpec.UNSPECIFIED;
    across.solve(this.suggestedMinimumWidth, horizontal, (child, spec) => {
      const used = span(this.padding, true) + span(child.margins, true);
      child.measure(spec, ViewGroup.getChildMeasureSpec(roughHeightSpec, used, child.layoutParams.height));
    });
    down.solve(this.suggestedMinimumHeight, vertical, (child, spec) =>
      child.measure(exactly(across.lengthOf(child)), spec),
    );
    this.#solution = { across, down };
    this.setMeasuredDimension(across.size, down.size);
  }

  protected override onLayout(): void {
    if (!this.#solution) return;
    const { across, down } = this.#solution;
    for (const child of this.children.filter(takesRoom)) place(child, across.positionOf(child), down.positionOf(child));
  }
}

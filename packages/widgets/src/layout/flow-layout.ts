import { MeasureSpec, View, ViewGroup, type Gravity, type ViewGroupProps } from '@chromaview/core';
import { alignBetween, requireGravity, exactly, resolveGravity } from '@chromaview/core/kit';
import { requireNonNegative } from '@chromaview/core/kit';
import { outerLength, place, shareOf, span, takesRoom } from './box.ts';

/** The writable properties of `FlowLayout`, where each is described. */
export interface FlowLayoutProps extends ViewGroupProps {
  gravity?: Gravity;
  gap?: number;
  rowGap?: number | null;
}

/** Its sizes include the children's margins and the gaps. */
interface Line {
  readonly children: View[];
  width: number;
  height: number;
}

/**
 * Puts its children in a row, and starts a new line where the next one does not fit, like words in a paragraph.
 * Children with a `layoutParams.weight` share what is left of their line.
 */
export class FlowLayout extends ViewGroup {
  declare readonly $props: FlowLayoutProps;

  #gravity: Gravity = 'start|top';
  #gap = 0;
  #rowGap: number | null = null;
  #lines: Line[] = [];

  constructor(props?: FlowLayoutProps) {
    super();
    this.set(props);
  }

  /** Places each line across the layout, and up or down in its line each child that has no gravity of its own. */
  get gravity(): Gravity {
    return this.#gravity;
  }
  set gravity(gravity: Gravity) {
    this.#gravity = requireGravity(gravity);
    this.requestLayout();
  }

  /** Pixels between neighbors in a line. */
  get gap(): number {
    return this.#gap;
  }
  set gap(gap: number) {
    this.#gap = Math.round(requireNonNegative('gap', gap));
    this.requestLayout();
  }

  /** Pixels between lines. Null, as at first, makes it follow `gap`. */
  get rowGap(): number {
    return this.#rowGap ?? this.#gap;
  }
  set rowGap(gap: number | null) {
    this.#rowGap = gap === null ? null : Math.round(requireNonNegative('rowGap', gap));
    this.requestLayout();
  }

  /** How many lines there are, once it is laid out. */
  get rowCount(): number {
    return this.#lines.length;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const across = span(this.padding, false);
    const lines = (this.#lines = this.#breakLines(widthSpec, heightSpec));
    const widest = lines.reduce((width, line) => Math.max(width, line.width), 0);
    const room = View.resolveSize(Math.max(widest + across, this.suggestedMinimumWidth), widthSpec) - across;
    let height = this.rowGap * Math.max(0, lines.length - 1);
    for (const line of lines) {
      this.#grow(line, room, heightSpec);
      line.height = line.children.reduce((tallest, child) => Math.max(tallest, outerLength(child, true)), 0);
      for (const child of line.children) {
        if (child.layoutParams.height !== 'match_parent') continue;
        child.measure(exactly(child.measuredWidth), exactly(line.height - span(child.margins, true)));
      }
      height += line.height;
    }
    this.setContentSize(widest, height, widthSpec, heightSpec);
  }

  #breakLines(widthSpec: number, heightSpec: number): Line[] {
    const across = span(this.padding, false);
    const isBounded = MeasureSpec.getMode(widthSpec) !== MeasureSpec.UNSPECIFIED;
    const room = isBounded ? MeasureSpec.getSize(widthSpec) - across : Infinity;
    const lines: Line[] = [];
    for (const child of this.children.filter(takesRoom)) {
      const spec = ViewGroup.getChildMeasureSpec(
        widthSpec,
        across + span(child.margins, false),
        child.layoutParams.width,
      );
      this.#measure(child, spec, heightSpec);
      const width = outerLength(child, false);
      const line = lines.at(-1);
      if (line && line.width + this.#gap + width <= room) {
        line.children.push(child);
        line.width += this.#gap + width;
      } else lines.push({ children: [child], width, height: 0 });
    }
    return lines;
  }

  #grow(line: Line, room: number, heightSpec: number): void {
    let weights = line.children.reduce((sum, child) => sum + child.layoutParams.weight, 0);
    for (const child of line.children) {
      const { weight } = child.layoutParams;
      if (weight === 0 || line.width >= room) continue;
      const share = shareOf(room - line.width, weight, weights);
      weights -= weight;
      line.width += share;
      this.#measure(child, exactly(child.measuredWidth + share), heightSpec);
    }
  }

  /** A child that matches its parent's height matches its line's, which is not known yet. */
  #measure(child: View, widthSpec: number, parentHeightSpec: number): void {
    const { height } = child.layoutParams;
    const used = span(this.padding, true) + span(child.margins, true);
    child.measure(
      widthSpec,
      ViewGroup.getChildMeasureSpec(parentHeightSpec, used, height === 'match_parent' ? 'wrap_content' : height),
    );
  }

  protected override onLayout(): void {
    const { padding, resolvedLayoutDirection: direction } = this;
    const own = resolveGravity(this.#gravity, direction);
    const horizontal = own.horizontal ?? (direction === 'rtl' ? 'far' : 'near');
    let top = padding.top;
    for (const line of this.#lines) {
      let left = alignBetween(horizontal, padding.left, this.width - padding.right, line.width, 0, 0);
      for (const child of direction === 'rtl' ? line.children.toReversed() : line.children) {
        const { margins, layoutParams } = child;
        const vertical = resolveGravity(layoutParams.gravity ?? this.#gravity, direction).vertical ?? own.vertical;
        const y = alignBetween(vertical, top, top + line.height, child.measuredHeight, margins.top, margins.bottom);
        place(child, left + margins.left, y);
        left += outerLength(child, false) + this.#gap;
      }
      top += line.height + this.rowGap;
    }
  }
}

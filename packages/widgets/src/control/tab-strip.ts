import { Drawable, ViewGroup, type Canvas } from '@chromaview/core';
import { clamp, lerp, type StyleDefinition, type Styler } from '@chromaview/core/kit';
import { Button } from './button.ts';
import { drawPlaced } from './parts.ts';
import { layOutRow, naturalSizes, shareWidth } from './row.ts';
import { tabStyle, type TabLayoutStyle, type TabStyle } from './tab-layout-style.ts';
import { Transition } from './transition.ts';

/** One tab. `activated` is whether it is the selected one. */
export class Tab extends Button {
  /** @internal */
  protected override get styleDefinition(): StyleDefinition<TabStyle> {
    return tabStyle;
  }

  override get sideInset(): number {
    return super.sideInset;
  }
}

/** The row of tabs that a `TabLayout` scrolls, with the indicator under the selected one. */
export class TabStrip extends ViewGroup {
  /** Where the indicator is, in tabs. */
  readonly position = new Transition(this, () => this.#styler.style.duration);
  /** Whether the tabs share the spare width. */
  stretches = true;
  #contentWidths: readonly number[] = [];
  readonly #styler: Styler<TabLayoutStyle>;
  #indicator: Drawable | null = null;

  /** `styler` is that of the `TabLayout`. */
  constructor(styler: Styler<TabLayoutStyle>) {
    super();
    this.#styler = styler;
  }

  /** Call it with each new style. */
  restyle(): void {
    this.#indicator = this.replaceDrawable(this.#indicator, this.#styler.make('indicator'));
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const tabs = this.children as readonly Tab[];
    const { widths, height } = naturalSizes(tabs);
    const total = widths.reduce((sum, width) => sum + width, 0);
    this.#contentWidths = widths.map((width, index) => width - 2 * tabs[index].sideInset);
    this.setContentSize(total, height, widthSpec, heightSpec);
    if (this.stretches) return shareWidth(tabs, widths, this.measuredWidth, this.measuredHeight);
    tabs.forEach((tab, index) => shareWidth([tab], [1], widths[index], this.measuredHeight));
  }

  protected override onLayout(): void {
    layOutRow(this);
    this.invalidate();
  }

  protected override onDrawForeground(canvas: Canvas): void {
    const { children, height } = this;
    if (children.length === 0) return;
    const position = clamp(this.position.value, 0, children.length - 1);
    const between = (read: (index: number) => number): number =>
      lerp(read(Math.floor(position)), read(Math.ceil(position)), position % 1);
    const middle = between((index) => (children[index].left + children[index].right) / 2);
    const { indicatorHeight, minIndicatorWidth } = this.#styler.style;
    const least = Math.min(
      minIndicatorWidth,
      between((index) => children[index].width),
    );
    const exactWidth = Math.max(
      least,
      between((index) => this.#contentWidths[index] ?? 0),
    );
    const width = Math.max(1, Math.ceil(exactWidth));
    const state = children[Math.round(position)].enabled ? ['enabled'] : [];
    // Bounds are whole pixels, and the indicator glides between them.
    const count = canvas.save();
    canvas.translate(middle - exactWidth / 2, height - indicatorHeight);
    const level = (exactWidth / width) * Drawable.MAX_LEVEL;
    drawPlaced(canvas, this.#indicator, { left: 0, top: 0, width, height: indicatorHeight, level, state });
    canvas.restoreToCount(count);
  }

  protected override dispatchSetActivated(): void {}

  protected override onDetachedFromWindow(): void {
    this.position.jumpTo();
  }
}

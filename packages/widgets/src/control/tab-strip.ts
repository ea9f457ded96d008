import { ViewGroup, type Canvas } from '@chromaview/core';
import { clamp, lerp } from '@chromaview/core/kit';
import type { ButtonLook } from './button-look.ts';
import { Button } from './button.ts';
import { layOutRow, naturalSizes, shareWidth } from './row.ts';
import { DISABLED_CONTENT, fillOf } from './style.ts';
import { Transition } from './transition.ts';

const INDICATOR_HEIGHT = 3;
const MIN_INDICATOR_WIDTH = 24;

/** One tab. `activated` is whether it is the selected one. */
export class Tab extends Button {
  /** @internal */
  protected override get look(): ButtonLook {
    return { container: null, content: this.activated ? 'primary' : 'onSurfaceVariant', border: null };
  }

  override get sideInset(): number {
    return this.size === 'compact' ? 12 : 16;
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    // The base class may change its state before it has its colors.
    if (this.parent) this.refreshLook();
  }
}

/** The row of tabs that a `TabLayout` scrolls, with the indicator under the selected one. */
export class TabStrip extends ViewGroup {
  /** Where the indicator is, in tabs. */
  readonly position = new Transition(this, 250);
  /** Whether the tabs share the spare width. */
  stretches = true;
  #contentWidths: readonly number[] = [];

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
    const half =
      Math.max(
        MIN_INDICATOR_WIDTH,
        between((index) => this.#contentWidths[index] ?? 0),
      ) / 2;
    const paint = fillOf(this, children[Math.round(position)].enabled ? 'primary' : DISABLED_CONTENT);
    const radius = INDICATOR_HEIGHT;
    canvas.drawRoundRect(
      middle - half,
      height - INDICATOR_HEIGHT,
      middle + half,
      height,
      [radius, radius, 0, 0],
      paint,
    );
  }

  protected override dispatchSetActivated(): void {}

  protected override onDetachedFromWindow(): void {
    this.position.jumpTo();
  }
}

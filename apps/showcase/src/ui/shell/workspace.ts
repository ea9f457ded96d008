import { MeasureSpec, Rect, ShapeDrawable, ViewGroup, type View } from '@chromaview/core';
import { exactly, Styler } from '@chromaview/core/kit';
import { FrameLayout, TabLayout } from '@chromaview/widgets';
import { editorStyle } from '../kit/editor-style.ts';
import { cardBackground, divider, FILL, fill, shapeOf } from '../kit/layout.ts';

const REGIONS = { Swatches: 'Palette', Color: 'Selected color', Tools: 'Tools and history', Display: 'Display' };
export type PanelName = keyof typeof REGIONS;
const NAMES = Object.keys(REGIONS) as PanelName[];

/** The panels that share one place behind tabs, in a window of this size. */
function tabbedIn(width: number, height: number): PanelName[] {
  if (shapeOf(width, height).isNarrow) return ['Swatches', 'Color', 'Display', 'Tools'];
  if (width < 1120) return ['Color', 'Display', 'Tools'];
  return height < 760 ? ['Color', 'Tools'] : [];
}

/**
 * The four panels in one, two or three columns. A panel that stays in sight is never taken out of the tree, so a resize
 * leaves its focus, its draft, its scroll position and any drag alone. One that is behind a tab is detached.
 */
export class Workspace extends ViewGroup {
  readonly #cards: Record<PanelName, View>;
  readonly #bar = new TabLayout({
    label: 'Panels',
    clipToOutline: true,
    onChange: (index) => this.select(this.#tabbed[index]),
  });
  readonly #styler = new Styler(this, editorStyle);
  readonly #line = divider();
  #tabbed: readonly PanelName[] = [];
  /** The panels by when they were last chosen or typed in, the latest first. */
  #recent = NAMES;
  #shape = shapeOf(Infinity, Infinity);

  constructor(panels: Record<PanelName, View>) {
    super();
    const cardOf = (panel: View): View =>
      new FrameLayout({
        children: [panel.set({ layoutParams: FILL })],
        clipToOutline: true,
        keyboardNavigationCluster: true,
      });
    this.#cards = Object.fromEntries(NAMES.map((name) => [name, cardOf(panels[name])])) as Record<PanelName, View>;
  }

  /** Whether the tabs lie at the foot of the window, where a thumb reaches them. */
  get hasTabsBelow(): boolean {
    return this.#shape.isNarrow && !this.#shape.isShort;
  }

  shows(name: PanelName): boolean {
    return this.#cards[name].parent === this;
  }

  /** Brings a panel into sight. */
  select(name: PanelName): void {
    this.#recent = [...new Set([name, ...this.#recent])];
    const chosen = this.#recent.find((each) => this.#tabbed.includes(each));
    const cards = NAMES.filter((each) => each === chosen || !this.#tabbed.includes(each)).map(
      (each) => this.#cards[each],
    );
    if (chosen) this.#bar.selectedIndex = this.#tabbed.indexOf(chosen);
    // The bar lies over the top of its card, and so comes after it.
    this.children = [...cards, ...(chosen ? [this.#bar] : []), ...(this.hasTabsBelow ? [this.#line] : [])];
  }

  /** Adapts to the size of the window. */
  arrange(width: number, height: number): void {
    const [tabbed, shape] = [tabbedIn(width, height), shapeOf(width, height)];
    const isSame = String(tabbed) === String(this.#tabbed) && shape.isShort === this.#shape.isShort;
    if (isSame && this.childCount > 0) return;
    if (String(tabbed) !== String(this.#tabbed)) this.#bar.tabs = tabbed;
    this.#tabbed = tabbed;
    this.#shape = shape;
    this.#bar.size = shape.isShort ? 'compact' : 'default';
    this.onThemeChanged();
    for (const name of NAMES) {
      this.#cards[name].set({
        background: shape.isNarrow ? fill('surface', 0) : cardBackground(),
        semantics: tabbed.includes(name) ? { role: 'tabpanel', label: name } : { role: 'region', label: REGIONS[name] },
      });
    }
    this.select(NAMES.find((name) => this.#cards[name].hasFocus) ?? this.#recent[0]);
  }

  /** The bar's corners are those of the card that it lies on. */
  protected override onThemeChanged(): void {
    const { isNarrow } = this.#shape;
    const corner = isNarrow ? 0 : this.resolvedTheme.shape.medium;
    this.#bar.background = new ShapeDrawable({
      color: isNarrow ? 'surface' : 'transparent',
      cornerRadius: [corner, corner, 0, 0],
    });
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.setMeasuredDimension(MeasureSpec.getSize(widthSpec), MeasureSpec.getSize(heightSpec));
  }

  protected override onLayout(): void {
    const { isNarrow, isShort } = this.#shape;
    const { panelGap: gap, colorPanelHeight, paletteWidth, displayWidth } = this.#styler.style;
    const tabbed = this.#tabbed;
    const bottom = this.height - (isNarrow ? 0 : isShort ? gap / 2 : gap);
    const palette = new Rect(
      gap,
      0,
      gap + (tabbed.includes('Display') ? Math.min(300, paletteWidth) : paletteWidth),
      bottom,
    );
    const display = new Rect(this.width - gap - displayWidth, 0, this.width - gap, bottom);
    const right = (tabbed.includes('Display') ? this.width : display.left) - gap;
    const middle = isNarrow ? new Rect(0, 0, this.width, bottom) : new Rect(palette.right + gap, 0, right, bottom);
    const boxes: Record<PanelName, Rect> = {
      Swatches: palette,
      Color: new Rect(middle.left, 0, right, colorPanelHeight),
      Tools: new Rect(middle.left, colorPanelHeight + gap, right, bottom),
      Display: display,
    };
    const barHeight = tabbed.length > 0 ? this.#placeBar(middle) : 0;
    const border = isNarrow ? 0 : 1;
    for (const name of NAMES.filter((each) => this.shows(each))) {
      const isTabbed = tabbed.includes(name);
      const top = isTabbed && !this.hasTabsBelow ? barHeight : border;
      this.#cards[name].padding = { horizontal: border, top, bottom: border };
      place(this.#cards[name], isTabbed ? middle : boxes[name]);
    }
  }

  /** Returns its height. Below the panel, it takes its room out of `box`. */
  #placeBar(box: Rect): number {
    const bar = this.#bar;
    bar.measure(exactly(box.width), MeasureSpec.makeMeasureSpec(0, MeasureSpec.UNSPECIFIED));
    const top = this.hasTabsBelow ? box.bottom - bar.measuredHeight : 0;
    bar.layout(box.left, top, box.right, top + bar.measuredHeight);
    if (!this.hasTabsBelow) return bar.height;
    box.bottom = top - 1;
    place(this.#line, new Rect(box.left, top - 1, box.right, top));
    return bar.height;
  }
}

function place(view: View, box: Rect): void {
  view.measure(exactly(box.width), exactly(box.height));
  view.layout(box.left, box.top, box.right, box.bottom);
}

import { MotionEvent, Paint, SpringAnimator, TextLayout } from '@chromaview/core';
import type { Canvas, LayoutParams, Semantics, ThemedColor } from '@chromaview/core';
import type { ViewGroupEvents, ViewGroupProps } from '@chromaview/core';
import { clamp, describeValue, requireThemedColor, requireNonNegative, requireOneOf } from '@chromaview/core/kit';
import { requireFinite, resolveStatefulColor, Styler } from '@chromaview/core/kit';
import type { Behavior } from './behavior.ts';
import { placeByGravity, takesRoom } from './box.ts';
import { collapsingHeaderStyle, type CollapsingHeaderStyle } from './collapsing-header-style.ts';
import { FrameLayout } from './frame-layout.ts';
import { HeaderBehavior } from './header-behavior.ts';
import { stiffnessFor } from './spring.ts';

declare module '@chromaview/core' {
  interface LayoutParams {
    /** In a `CollapsingHeader`: whether the view scrolls away (the default), does so at half speed, or stays in sight. */
    readonly collapseMode?: 'scroll' | 'parallax' | 'pin';
  }
}

/** The events of a `CollapsingHeader`. */
export interface CollapsingHeaderEvents extends ViewGroupEvents {
  /** The header has moved. It gives `collapsedFraction`. */
  collapse: number;
}

/** The writable properties of `CollapsingHeader`, where each is described. */
export interface CollapsingHeaderProps extends ViewGroupProps {
  title?: string;
  titleColor?: ThemedColor;
  titleInset?: number;
  collapsedHeight?: number;
  expanded?: boolean;
  enterAlways?: boolean;
  snap?: boolean;
  onCollapse?: (fraction: number) => void;
}

/**
 * The top of a `CoordinatorLayout`, which slides away to a bar as the content scrolls. Give the content a
 * `BelowHeaderBehavior`. It is as high as its style says and as wide as its parent until it gets other `layoutParams`.
 */
export class CollapsingHeader extends FrameLayout {
  declare readonly $props: CollapsingHeaderProps;
  declare readonly $events: CollapsingHeaderEvents;

  /** Whether it comes back on any scroll towards the top, and not only once the content has got there. */
  enterAlways = false;
  /** Whether it goes on to one end when scrolling leaves it halfway. */
  snap = false;

  readonly #behavior = new HeaderBehavior(this);
  readonly #styler: Styler<CollapsingHeaderStyle> = new Styler(this, collapsingHeaderStyle, {
    onChange: (style) => this.#restyle(style),
  });
  /** What `layoutParams` is until the app assigns it. */
  #styledParams = this.layoutParams;
  #title = '';
  #titleColor: ThemedColor | null = null;
  #titleInset: number | null = null;
  /** By whether it is the large one. */
  readonly #titleLayouts = new Map<boolean, TextLayout>();
  #collapsedHeight: number | null = null;
  #range = 0;
  #offset = 0;
  /** It outlives a change of size, and is what a header that is not yet measured remembers. */
  #fraction = 0;
  #spring: SpringAnimator | null = null;

  constructor(props?: CollapsingHeaderProps) {
    super();
    this.#styler.start();
    this.set(props);
  }

  /** What a `CoordinatorLayout` uses unless `layoutParams.behavior` is set. */
  get defaultBehavior(): Behavior {
    return this.#behavior;
  }

  /** Large at the bottom of the expanded header, and small in the bar. It also names the header. */
  get title(): string {
    return this.#title;
  }
  set title(title: string) {
    if (typeof title !== 'string') throw new TypeError(`title must be a string, got ${describeValue(title)}.`);
    this.#title = title;
    this.#dropTitleLayouts();
    this.invalidateSemantics();
  }

  /** The style's at first, which is `'onSurface'` by default. */
  get titleColor(): ThemedColor {
    return this.#titleColor ?? this.#styler.style.textColor;
  }
  set titleColor(color: ThemedColor | null) {
    this.#titleColor = color === null ? null : requireThemedColor('titleColor', color);
    this.invalidate();
  }

  /** Pixels that the small title leaves free at each side, for pinned buttons; the style's 16 at first. */
  get titleInset(): number {
    return this.#titleInset ?? this.#styler.style.sidePadding;
  }
  set titleInset(inset: number | null) {
    this.#titleInset = inset === null ? null : requireNonNegative('titleInset', inset);
    this.#dropTitleLayouts();
  }

  /** The height of the bar that stays; the style's 64 at first. With 0 the header leaves altogether. */
  get collapsedHeight(): number {
    return this.#collapsedHeight ?? Math.round(this.#styler.style.collapsedHeight);
  }
  set collapsedHeight(height: number | null) {
    this.#collapsedHeight = height === null ? null : Math.round(requireNonNegative('collapsedHeight', height));
    this.requestLayout();
  }

  /** How many pixels it can slide away, once measured. */
  get collapseRange(): number {
    return this.#range;
  }

  /** How many pixels it has slid away. */
  get collapseOffset(): number {
    return this.#offset;
  }

  /** From 0 when expanded to 1 when collapsed. */
  get collapsedFraction(): number {
    return this.#fraction;
  }

  /** Whether all of it shows. Assigning jumps to one end. */
  get expanded(): boolean {
    return this.#fraction === 0;
  }
  set expanded(expanded: boolean) {
    this.setExpanded(expanded, false);
  }

  /** Expands or collapses it all the way. */
  setExpanded(expanded: boolean, animate = true): void {
    const to = expanded ? 0 : 1;
    const moveTo = (fraction: number): void => this.#moveTo(fraction * this.#range, fraction);
    this.#halt();
    const { duration } = this.#styler.style;
    if (!animate || !this.root || duration === 0) return moveTo(to);
    const stiffness = stiffnessFor(duration);
    this.#spring = new SpringAnimator({
      clock: this.clock,
      from: this.#fraction,
      to,
      stiffness,
      onUpdate: moveTo,
    }).start();
  }

  /** Collapses it by some pixels, or with a negative distance expands it. Returns how far it could. */
  collapseBy(distance: number): number {
    const old = this.#offset;
    const offset = clamp(old + requireFinite('distance', distance), 0, this.#range);
    if (offset === old) return 0;
    this.#halt();
    this.#moveTo(offset, offset / this.#range);
    return offset === old + distance ? distance : offset - old;
  }

  #restyle({ height }: CollapsingHeaderStyle): void {
    this.#styler.dress({ background: this.#styler.make('background') });
    this.#dropTitleLayouts();
    if (this.layoutParams !== this.#styledParams) return;
    this.layoutParams = { width: 'match_parent', height };
    this.#styledParams = this.layoutParams;
  }

  #halt(): void {
    this.#behavior.halt();
    this.#spring?.cancel();
    this.#spring = null;
  }

  #moveTo(offset: number, fraction: number): void {
    if (fraction === this.#fraction) return;
    const shift = Math.round(this.#offset) - Math.round(offset);
    this.#offset = offset;
    this.#fraction = fraction;
    if (this.#title) this.invalidate();
    if (this.isLaidOut && !this.isLayoutRequested) {
      this.onLayout();
      this.layout(this.left, this.top + shift, this.right, this.bottom + shift);
    }
    this.emit('collapse', fraction);
  }

  protected override checkLayoutParams({ collapseMode = 'scroll' }: LayoutParams): void {
    requireOneOf('layoutParams.collapseMode', collapseMode, ['scroll', 'parallax', 'pin']);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    super.onMeasure(widthSpec, heightSpec);
    const range = Math.max(0, this.measuredHeight - this.collapsedHeight);
    if (range === this.#range) return;
    this.#range = range;
    this.#offset = this.#fraction * range;
    this.invalidate();
  }

  protected override onLayout(): void {
    const offset = Math.round(this.#offset);
    for (const child of this.children.filter(takesRoom)) {
      const { collapseMode } = child.layoutParams;
      placeByGravity(this, child, collapseMode === 'parallax' ? offset >> 1 : 0);
      const roomBelow = this.height - child.bottom - child.margins.bottom;
      if (collapseMode === 'pin') child.offsetTopAndBottom(Math.max(0, Math.min(offset, roomBelow)));
    }
  }

  /** The large title fades out in the first half of the way, and the small one in during the second. */
  protected override onDrawForeground(canvas: Canvas): void {
    const isLarge = this.#fraction < 0.5 && this.#range > 0;
    if (this.#title) {
      const { sidePadding, bottomPadding } = this.#styler.style;
      const inset = isLarge ? sidePadding : this.titleInset;
      const text = this.#titleLayout(isLarge, inset);
      const top = isLarge
        ? this.height - bottomPadding - text.height
        : Math.round(this.#offset) + (Math.min(this.height, this.collapsedHeight) - text.height) / 2;
      const color = resolveStatefulColor(this.titleColor, this.drawableState, this.resolvedTheme);
      const alpha = color.alpha * Math.abs(1 - 2 * this.#fraction);
      text.draw(canvas, inset, Math.round(top), new Paint({ color: color.withAlpha(alpha) }), this.resolvedTheme);
    }
    super.onDrawForeground(canvas);
  }

  #titleLayout(isLarge: boolean, inset: number): TextLayout {
    const { textStyle, collapsedTextStyle } = this.#styler.style;
    const { font, lineHeight } = this.resolvedTheme.type[isLarge ? textStyle : collapsedTextStyle];
    const layout =
      this.#titleLayouts.get(isLarge) ??
      new TextLayout({
        text: this.#title,
        font,
        lineHeight,
        width: Math.max(0, this.width - 2 * inset),
        align: this.resolvedLayoutDirection === 'rtl' ? 'right' : 'left',
        maxLines: 1,
        ellipsize: 'end',
        measurer: this.textMeasurer,
      });
    this.#titleLayouts.set(isLarge, layout);
    return layout;
  }

  #dropTitleLayouts(): void {
    this.#titleLayouts.clear();
    this.invalidate();
  }

  protected override onSizeChanged(): void {
    this.#dropTitleLayouts();
  }

  protected override onThemeChanged(): void {
    this.#dropTitleLayouts();
  }

  protected override onLayoutDirectionChanged(): void {
    this.#dropTitleLayouts();
  }

  protected override onFontsChanged(): void {
    this.#dropTitleLayouts();
  }

  protected override onDetachedFromWindow(): void {
    this.#spring?.end();
    this.#halt();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    if (this.#title) Object.assign(semantics, { role: 'region', label: this.#title });
  }

  override onGenericMotionEvent(event: MotionEvent): boolean {
    // Ctrl with the wheel zooms the page.
    return event.action === MotionEvent.ACTION_SCROLL && !event.isCtrlPressed && this.#behavior.onWheel(event.deltaY);
  }
}

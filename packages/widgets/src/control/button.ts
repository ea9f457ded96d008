import { ColorStateList, IconDrawable, Paint, RippleDrawable, ShapeDrawable, View } from '@chromaview/core';
import type { Canvas, CornerRadius, Drawable, Semantics, StatefulColor, TextLayout } from '@chromaview/core';
import type { ViewProps } from '@chromaview/core';
import {
  requireBoolean,
  requireOneOf,
  requireStatefulColor,
  requireText,
  resolveStatefulColor,
} from '@chromaview/core/kit';
import { BUTTON_VARIANTS, buttonLook, type ButtonLook, type ButtonVariant } from './button-look.ts';
import { Caption, roomIn } from './caption.ts';
import { requireSize, controlHeight, dimmedWhenDisabled, isRtl } from './style.ts';
import { DISABLED_CONTAINER, toIconDrawable, type ControlSize, type IconLike } from './style.ts';

/** The writable properties of `Button`, where each is described. */
export interface ButtonProps extends ViewProps {
  text?: string;
  icon?: IconLike | null;
  iconPosition?: 'start' | 'end';
  variant?: ButtonVariant;
  size?: ControlSize;
  danger?: boolean;
  textColor?: StatefulColor | null;
  cornerRadius?: CornerRadius;
}

/** A button with one line of text, an icon or both. Listen to `'click'`. */
export class Button extends View {
  declare readonly $props: ButtonProps;

  readonly #caption = new Caption(this, 1);
  readonly #shape = new ShapeDrawable({ cornerRadius: 'full' });
  readonly #ripple = new RippleDrawable({ content: this.#shape });
  #icon: IconLike | null = null;
  #iconDrawable: Drawable | null = null;
  #iconPosition: 'start' | 'end' = 'start';
  #variant: ButtonVariant = 'filled';
  #size: ControlSize = 'default';
  #danger = false;
  #textColor: StatefulColor | null = null;
  #contentColor: StatefulColor = 'onPrimary';

  constructor(props?: ButtonProps) {
    super();
    this.set({ clickable: true, pointerIcon: 'pointer', background: this.#ripple });
    // Not `this.look`, which a subclass may compute from fields that it does not have yet.
    this.#applyLook(buttonLook('filled', false));
    this.set(props);
  }

  /** It ends in an ellipsis where there is too little room. */
  get text(): string {
    return this.#caption.text;
  }
  set text(text: string) {
    if (requireText('text', text) === this.text) return;
    this.#caption.text = text;
    this.#resize();
  }

  /** Path text and an `IconDrawable` take the color of the text. Other drawables keep their own. */
  get icon(): IconLike | null {
    return this.#icon;
  }
  set icon(icon: IconLike | null) {
    if (icon === this.#icon) return;
    this.#iconDrawable = this.replaceDrawable(this.#iconDrawable, toIconDrawable(icon));
    this.#icon = icon;
    this.refreshLook();
    this.#resize();
  }

  /** The side of the text that the icon is on; `'start'` at first. */
  get iconPosition(): 'start' | 'end' {
    return this.#iconPosition;
  }
  set iconPosition(position: 'start' | 'end') {
    this.#iconPosition = requireOneOf('iconPosition', position, ['start', 'end']);
    this.invalidate();
  }

  /** `'filled'` at first. */
  get variant(): ButtonVariant {
    return this.#variant;
  }
  set variant(variant: ButtonVariant) {
    this.#variant = requireOneOf('variant', variant, BUTTON_VARIANTS);
    this.refreshLook();
    this.#resize();
  }

  /** 40 pixels high by default, and 32 when `'compact'`. */
  get size(): ControlSize {
    return this.#size;
  }
  set size(size: ControlSize) {
    this.#size = requireSize(size);
    this.#resize();
  }

  /** Takes the theme's error colors, for an action that destroys something. */
  get danger(): boolean {
    return this.#danger;
  }
  set danger(isDanger: boolean) {
    this.#danger = requireBoolean('danger', isDanger);
    this.refreshLook();
  }

  /** Replaces the variant's color for the text and the icon. */
  get textColor(): StatefulColor | null {
    return this.#textColor;
  }
  set textColor(color: StatefulColor | null) {
    this.#textColor = color === null ? null : requireStatefulColor('textColor', color);
    this.refreshLook();
  }

  /** `'full'` at first. */
  get cornerRadius(): CornerRadius {
    return this.#shape.cornerRadius;
  }
  set cornerRadius(radius: CornerRadius) {
    this.#shape.cornerRadius = radius;
  }

  override get baseline(): number {
    if (!this.#showsText) return -1;
    const layout = this.#layoutIn(this.measuredWidth);
    return Math.round(this.#topOf(layout.height, this.measuredHeight) + layout.baseline);
  }

  /** @internal The colors while enabled. A subclass that overrides it calls `refreshLook` when they change. */
  protected get look(): ButtonLook {
    return buttonLook(this.#variant, this.#danger);
  }

  /** @internal The room at each side of the text, which `padding` adds to. */
  protected get sideInset(): number {
    if (this.#variant === 'text') return this.#size === 'compact' ? 10 : 12;
    return this.#size === 'compact' ? 14 : this.#icon ? 20 : 24;
  }

  /** @internal Reads `look` again. */
  protected refreshLook(): void {
    this.#applyLook(this.look);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const height = controlHeight(this.#size);
    if (!this.#showsText) return this.setContentSize(height, height, widthSpec, heightSpec);
    const layout = this.#layoutIn(roomIn(widthSpec));
    const width = Math.ceil(layout.width) + this.#iconRoom + 2 * this.sideInset;
    this.setContentSize(Math.max(width, height), Math.max(height, layout.height + 8), widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    const layout = this.#showsText ? this.#layoutIn(this.width) : null;
    const iconSize = this.#iconSize;
    const contentWidth = layout ? Math.ceil(layout.width) + this.#iconRoom : iconSize;
    const left = Math.round((this.width + this.padding.left - this.padding.right - contentWidth) / 2);
    const isIconLeft = (this.#iconPosition === 'start') !== isRtl(this);
    if (this.#iconDrawable) {
      const x = isIconLeft ? left : left + contentWidth - iconSize;
      const y = this.#topOf(iconSize, this.height);
      this.#iconDrawable.setBounds(x, y, x + iconSize, y + iconSize);
      this.#iconDrawable.draw(canvas);
    }
    if (!layout) return;
    const paint = new Paint({
      color: resolveStatefulColor(this.#contentColor, this.drawableState, this.resolvedTheme),
    });
    layout.draw(canvas, isIconLeft ? left + this.#iconRoom : left, this.#topOf(layout.height, this.height), paint);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = 'button';
    if (this.text) semantics[this.#showsText ? 'text' : 'label'] = this.text;
  }

  protected override onThemeChanged(): void {
    this.refreshLook();
    if (this.#caption.isStale('labelLarge')) this.requestLayout();
  }

  protected override onFontsChanged(): void {
    this.#caption.forget();
    this.requestLayout();
  }

  get #showsText(): boolean {
    return this.text !== '' && !(this.#variant === 'icon' && this.#icon !== null);
  }

  get #iconSize(): number {
    return this.#showsText ? 18 : this.#size === 'compact' ? 20 : 24;
  }

  get #iconRoom(): number {
    return this.#icon === null ? 0 : this.#iconSize + (this.#size === 'compact' ? 6 : 8);
  }

  #layoutIn(width: number): TextLayout {
    // A tight button gives up the room at its sides before any of its text.
    const taken = this.padding.left + this.padding.right + this.#iconRoom + 2 * Math.min(8, this.sideInset);
    return this.#caption.layout('labelLarge', width - taken);
  }

  #topOf(contentHeight: number, height: number): number {
    return Math.round((height + this.padding.top - this.padding.bottom - contentHeight) / 2);
  }

  #applyLook({ container, content, border }: ButtonLook): void {
    // Forced colors make the containers alike, so the edge has to show the button.
    const edge = border ?? (container && this.resolvedTheme.isForcedColors ? 'outline' : null);
    this.#shape.set({
      color: container && dimmedWhenDisabled(container, DISABLED_CONTAINER),
      strokeWidth: edge ? 1 : 0,
      strokeColor: dimmedWhenDisabled(edge ?? 'outline', DISABLED_CONTAINER),
    });
    const color = this.#textColor ?? content;
    this.#ripple.color = this.#contentColor = color instanceof ColorStateList ? color : dimmedWhenDisabled(color);
    if (this.#iconDrawable instanceof IconDrawable) this.#iconDrawable.color = this.#contentColor;
    this.invalidate();
  }

  #resize(): void {
    this.requestLayout();
    this.invalidate();
    this.invalidateSemantics();
  }
}

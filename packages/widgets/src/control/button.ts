import { ColorStateList, IconDrawable, Paint, RippleDrawable, View } from '@chromaview/core';
import type { Canvas, CornerRadius, Drawable, Semantics, StatefulColor, TextLayout } from '@chromaview/core';
import type { ViewProps } from '@chromaview/core';
import {
  requireBoolean,
  requireCornerRadius,
  requireOneOf,
  requireStatefulColor,
  type StylerOptions,
} from '@chromaview/core/kit';
import { requireText, resolveStatefulColor, Styler, type StyleDefinition } from '@chromaview/core/kit';
import { buttonStyle, type ButtonStyle } from './button-style.ts';
import { Caption, heightAround, roomIn } from './caption.ts';
import { dimmedWhenDisabled, isRtl, requireSize, toIconDrawable, type ControlSize, type IconLike } from './style.ts';

/** From the most emphasis to the least. `'icon'` shows only the icon, and uses the text as its accessible name. */
export type ButtonVariant = 'filled' | 'tonal' | 'outlined' | 'text' | 'icon';

const BUTTON_VARIANTS: readonly ButtonVariant[] = ['filled', 'tonal', 'outlined', 'text', 'icon'];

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
  readonly #ripple = new RippleDrawable();
  static readonly #styling: StylerOptions<ButtonStyle> = {
    variants: (view) => {
      const button = view as Button;
      return [
        button.#variant,
        button.#danger && 'danger',
        button.#size === 'compact' && 'compact',
        button.#icon !== null && (button.#showsText ? 'withIcon' : 'iconOnly'),
      ];
    },
    own: (view) => ({ textColor: (view as Button).#textColors, cornerRadius: (view as Button).#cornerRadius }),
    onChange: (style, view) => (view as Button).#applyStyle(style),
  };

  readonly #styler: Styler<ButtonStyle> = new Styler(this, this.styleDefinition, Button.#styling);
  #icon: IconLike | null = null;
  #iconDrawable: Drawable | null = null;
  #iconPosition: 'start' | 'end' = 'start';
  #variant: ButtonVariant = 'filled';
  #size: ControlSize = 'default';
  #danger = false;
  #textColor: StatefulColor | null = null;
  /** `#textColor` for every state. */
  #textColors: ColorStateList | null = null;
  #cornerRadius: CornerRadius | null = null;

  constructor(props?: ButtonProps) {
    super();
    this.set({ clickable: true, pointerIcon: 'pointer' });
    this.set(props);
    this.#styler.start();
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
    this.#resize();
    this.#colorIcon();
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
    this.#styler.refresh();
  }

  /** Replaces the variant's color for the text and the icon. */
  get textColor(): StatefulColor | null {
    return this.#textColor;
  }
  set textColor(color: StatefulColor | null) {
    const own = color === null ? null : requireStatefulColor('textColor', color);
    if (own === this.#textColor) return;
    this.#textColor = own;
    this.#textColors = own === null || own instanceof ColorStateList ? own : dimmedWhenDisabled(own);
    this.#styler.refresh();
  }

  /** Its style's at first, which is `'full'` by default. */
  get cornerRadius(): CornerRadius {
    return this.#styler.style.cornerRadius;
  }
  set cornerRadius(radius: CornerRadius | null) {
    this.#cornerRadius = radius === null ? null : requireCornerRadius(radius);
    this.#styler.refresh();
  }

  override get baseline(): number {
    if (!this.#showsText) return -1;
    const layout = this.#layoutIn(this.measuredWidth);
    return Math.round(this.#topOf(layout.height, this.measuredHeight) + layout.baseline);
  }

  /** @internal It is read before a subclass has its fields. */
  protected get styleDefinition(): StyleDefinition<ButtonStyle> {
    return buttonStyle;
  }

  /** @internal The room at each side of the text, which `padding` adds to. */
  protected get sideInset(): number {
    return this.#styler.style.padding;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { height, minWidth, padding } = this.#styler.style;
    // A `minWidth` above this acts as the view's `minimumWidth`, so that the app's own replaces it.
    const leastWidth = Math.min(minWidth ?? height, height);
    if (!this.#showsText) return this.setContentSize(leastWidth, height, widthSpec, heightSpec);
    const layout = this.#layoutIn(roomIn(widthSpec));
    const width = Math.ceil(layout.width) + this.#iconRoom + 2 * padding;
    this.setContentSize(Math.max(width, leastWidth), heightAround(layout.height, height), widthSpec, heightSpec);
  }

  protected override onDraw(canvas: Canvas): void {
    const layout = this.#showsText ? this.#layoutIn(this.width) : null;
    const { iconSize, textColor, pressOffset } = this.#styler.style;
    const sunk = this.pressed && this.enabled ? pressOffset : 0;
    const contentWidth = layout ? Math.ceil(layout.width) + this.#iconRoom : iconSize;
    const left = Math.round((this.width + this.padding.left - this.padding.right - contentWidth) / 2);
    const isIconLeft = (this.#iconPosition === 'start') !== isRtl(this);
    if (this.#iconDrawable) {
      const x = isIconLeft ? left : left + contentWidth - iconSize;
      const y = this.#topOf(iconSize, this.height) + sunk;
      this.#iconDrawable.setBounds(x, y, x + iconSize, y + iconSize);
      this.#iconDrawable.draw(canvas);
    }
    if (!layout) return;
    const paint = new Paint({ color: resolveStatefulColor(textColor, this.drawableState, this.resolvedTheme) });
    layout.draw(
      canvas,
      isIconLeft ? left + this.#iconRoom : left,
      this.#topOf(layout.height, this.height) + sunk,
      paint,
    );
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = 'button';
    if (this.text) semantics[this.#showsText ? 'text' : 'label'] = this.text;
  }

  protected override onThemeChanged(): void {
    if (this.#caption.isStale(this.#styler.style.textStyle)) this.requestLayout();
  }

  protected override onFontsChanged(): void {
    this.#caption.forget();
    this.requestLayout();
  }

  get #showsText(): boolean {
    return this.text !== '' && !(this.#variant === 'icon' && this.#icon !== null);
  }

  get #iconRoom(): number {
    const { iconSize, gap } = this.#styler.style;
    return this.#icon === null ? 0 : iconSize + gap;
  }

  #layoutIn(width: number): TextLayout {
    const { padding, minPadding, textStyle } = this.#styler.style;
    const taken = this.padding.left + this.padding.right + this.#iconRoom + 2 * Math.min(minPadding, padding);
    return this.#caption.layout(textStyle, width - taken);
  }

  #topOf(contentHeight: number, height: number): number {
    return Math.round((height + this.padding.top - this.padding.bottom - contentHeight) / 2);
  }

  #applyStyle({ textColor, pressColor, pressEffect, cornerRadius, elevation, minWidth }: ButtonStyle): void {
    const ripple = this.#ripple;
    const content = (ripple.content = this.#styler.make('background'));
    ripple.color = pressColor ?? textColor;
    ripple.effect = pressEffect;
    ripple.cornerRadius = content?.outline ? null : cornerRadius;
    this.#styler.dress({ background: ripple, elevation, minimumWidth: minWidth ?? 0 });
    this.#colorIcon();
  }

  #colorIcon(): void {
    if (this.#iconDrawable instanceof IconDrawable) this.#iconDrawable.color = this.#styler.style.textColor;
  }

  #resize(): void {
    this.#styler.refresh();
    this.requestLayout();
    this.invalidate();
    this.invalidateSemantics();
  }
}

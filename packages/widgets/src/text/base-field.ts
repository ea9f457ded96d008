import { IconDrawable, ValueAnimator, View } from '@chromaview/core';
import type { Canvas, DrawableState, FocusDirection, Rect, Theme, ViewProps } from '@chromaview/core';
import { requireFinite, requireOneOf, requireText, type StylerOptions } from '@chromaview/core/kit';
import { requireSize, toIconDrawable, type ControlSize, type IconLike } from '../control/style.ts';
import { FieldFrame, type FieldStyler, type FrameContent } from './field-frame.ts';
import { LABEL_POSITIONS, type FieldStyle, type LabelPosition } from './field-style.ts';

/** The writable properties that `EditText`, `NumberField` and `Spinner` share. */
export interface BaseFieldProps extends ViewProps {
  hint?: string;
  error?: string | null;
  helperText?: string;
  icon?: IconLike | null;
  size?: ControlSize;
  labelPosition?: LabelPosition;
}

/** What `EditText`, `NumberField` and `Spinner` share: a box with a label, and a message under it. */
export abstract class BaseField extends View {
  declare readonly $props: BaseFieldProps;

  static readonly #styling: Pick<StylerOptions<FieldStyle>, 'variants' | 'onChange'> = {
    variants: (view) => [(view as BaseField).#size === 'compact' && 'compact'],
    onChange: (style, view) => (view as BaseField).#onStyle(style),
  };

  /** @internal */
  protected readonly frame: FieldFrame = new FieldFrame(this, {
    styler: () => this.fieldStyler,
    endInset: () => this.endInset,
  });
  /** @internal Made with `fieldStyling`. */
  protected abstract readonly fieldStyler: FieldStyler;
  #size: ControlSize = 'default';
  #isStyled = false;
  /** That of the last theme. A change of colors alone keeps it, and needs no layout. */
  #typeScale: Theme['type'] | null = null;
  #icon: IconLike | null = null;
  #labelMotion: ValueAnimator | null = null;
  #liftTarget = 0;

  /** The name of the field, which it also shows. */
  override get label(): string {
    return super.label;
  }
  override set label(label: string) {
    if (label === super.label) return;
    super.label = label;
    this.reflow();
  }

  /** Shown while the field is empty. */
  get hint(): string {
    return this.frame.hint;
  }
  set hint(value: string) {
    this.setFrame('hint', requireText('hint', value));
  }

  /** Shown under the field in place of `helperText`, and marks it as invalid. Empty or null for none. */
  get error(): string {
    return this.frame.error;
  }
  set error(value: string | null) {
    const wasInvalid = this.error !== '';
    this.setFrame('error', requireText('error', value ?? ''));
    if (wasInvalid !== (this.error !== '')) this.refreshDrawableState();
  }

  /** Shown under the field. */
  get helperText(): string {
    return this.frame.helperText;
  }
  set helperText(value: string) {
    this.setFrame('helperText', requireText('helperText', value));
  }

  /** Shown at the start of the box. */
  get icon(): IconLike | null {
    return this.#icon;
  }
  set icon(icon: IconLike | null) {
    this.setFrame('icon', this.replaceDrawable(this.frame.icon, toIconDrawable(icon)));
    this.#icon = icon;
    this.#colorIcon();
  }

  /** `'compact'` is one step denser than the theme: by default a box 40 pixels high instead of 56. */
  get size(): ControlSize {
    return this.#size;
  }
  set size(value: ControlSize) {
    this.#size = requireSize(value);
    this.fieldStyler.refresh();
  }

  /** At first the style's: by default `'floating'`, which takes 8 pixels above the box, or in a dense theme `'above'`. */
  get labelPosition(): LabelPosition {
    return this.frame.labelPosition ?? this.frame.style.labelPosition;
  }
  set labelPosition(value: LabelPosition | null) {
    this.setFrame('labelPosition', value === null ? null : requireOneOf('labelPosition', value, LABEL_POSITIONS));
  }

  /** Adds `'invalid'` while there is an `error`. */
  protected override onCreateDrawableState(): DrawableState[] {
    const state = super.onCreateDrawableState();
    return this.error ? [...state, 'invalid'] : state;
  }

  /** The box shows focus, unless a theme has made it the same in every state. */
  protected override onDrawFocusRing(canvas?: Canvas): void {
    const { background, box } = this.frame;
    if (!canvas || background?.isStateful) return;
    const { left, top, right, bottom } = box;
    super.onDrawFocusRing(canvas, background?.outline ?? { left, top, right, bottom, radius: 0 });
  }

  protected override onFocusChanged(isFocused: boolean, direction: FocusDirection | null, from: Rect | null): void {
    super.onFocusChanged(isFocused, direction, from);
    this.moveLabel();
  }

  protected override onDetachedFromWindow(): void {
    this.#labelMotion?.end();
  }

  protected override onThemeChanged(): void {
    const { type } = this.resolvedTheme;
    if (type !== this.#typeScale) this.reflow();
    this.#typeScale = type;
  }

  protected override onLayoutDirectionChanged(): void {
    this.reflow();
  }

  protected override onFontsChanged(): void {
    this.reflow();
  }

  /** @internal Whether there is nothing in the box, which leaves room for the label or the hint. */
  protected abstract get isEmpty(): boolean;

  /** @internal The room at the end of the box that a subclass draws in. */
  protected get endInset(): number {
    return 0;
  }

  /** @internal */
  protected get fieldStyling(): Pick<StylerOptions<FieldStyle>, 'variants' | 'onChange'> {
    return BaseField.#styling;
  }

  /** @internal */
  protected setFrame<Name extends keyof FrameContent>(name: Name, value: FieldFrame[Name]): void {
    if (this.frame[name] === value) return;
    this.frame[name] = value;
    this.reflow();
  }

  /** @internal Something that the size or the look depends on has changed. */
  protected reflow(): void {
    this.requestLayout();
    this.invalidate();
    this.invalidateSemantics();
  }

  /** @internal To be called when `isEmpty` may have changed. */
  protected moveLabel(): void {
    const { frame } = this;
    const target = this.isFocused || !this.isEmpty ? 1 : 0;
    if (target === this.#liftTarget) return;
    this.#liftTarget = target;
    this.#labelMotion?.cancel();
    const onUpdate = (lift: number): void => {
      frame.lift = lift;
      this.invalidate();
    };
    // Text that is already there would show through a label on its way up.
    const moves = this.isEmpty && this.isShown && this.isLaidOut && frame.labelPlace === 'floating';
    const duration = moves ? frame.style.duration : 0;
    if (duration === 0) return onUpdate(target);
    const options = { from: frame.lift, to: target, duration, clock: this.clock, onUpdate };
    this.#labelMotion = new ValueAnimator(options).start();
  }

  #onStyle({ labelPosition, padding }: FieldStyle): void {
    // The first style is taken while measuring, when nothing is out of date.
    if (this.#isStyled) this.reflow();
    this.#isStyled = true;
    this.#colorIcon();
    try {
      requireOneOf('Field.labelPosition', labelPosition, LABEL_POSITIONS);
      requireFinite('Field.padding', padding);
    } catch (error) {
      this.reportError(error);
    }
  }

  #colorIcon(): void {
    const { icon } = this.frame;
    if (typeof this.#icon === 'string' && icon instanceof IconDrawable) icon.color = this.frame.style.iconColor;
  }
}

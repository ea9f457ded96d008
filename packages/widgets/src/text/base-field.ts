import { ValueAnimator, View } from '@chromaview/core';
import type { FocusDirection, Rect, ViewProps } from '@chromaview/core';
import { requireOneOf, requireText } from '@chromaview/core/kit';
import { requireSize, toIconDrawable, type ControlSize, type IconLike } from '../control/style.ts';
import { FieldFrame, type FrameContent, type LabelPosition } from './field-frame.ts';

const LABEL_MOTION_MS = 150;

/** The writable properties that `EditText`, `NumberField` and `Spinner` share. */
export interface BaseFieldProps extends ViewProps {
  hint?: string;
  error?: string | null;
  helperText?: string;
  icon?: IconLike | null;
  size?: ControlSize;
  labelPosition?: LabelPosition;
}

/** What `EditText`, `NumberField` and `Spinner` share: an outlined box with a label, and a message under it. */
export abstract class BaseField extends View {
  declare readonly $props: BaseFieldProps;

  /** @internal */
  protected readonly frame: FieldFrame = new FieldFrame(this);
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
    this.setFrame('error', requireText('error', value ?? ''));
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
  }

  /** `'default'` is a box 56 pixels high, and `'compact'` one of 40. */
  get size(): ControlSize {
    return this.frame.size;
  }
  set size(value: ControlSize) {
    this.setFrame('size', requireSize(value));
  }

  /** `'floating'` at first, which takes 8 pixels above the box. */
  get labelPosition(): LabelPosition {
    return this.frame.labelPosition;
  }
  set labelPosition(value: LabelPosition) {
    this.setFrame('labelPosition', requireOneOf('labelPosition', value, ['floating', 'start', 'hidden']));
  }

  /** The outline shows focus. */
  protected override onDrawFocusRing(): void {}

  protected override onFocusChanged(isFocused: boolean, direction: FocusDirection | null, from: Rect | null): void {
    super.onFocusChanged(isFocused, direction, from);
    this.moveLabel();
  }

  protected override onDetachedFromWindow(): void {
    this.#labelMotion?.end();
  }

  protected override onThemeChanged(): void {
    this.reflow();
  }

  protected override onLayoutDirectionChanged(): void {
    this.reflow();
  }

  protected override onFontsChanged(): void {
    this.reflow();
  }

  /** @internal Whether there is nothing in the box, which leaves room for the label or the hint. */
  protected abstract get isEmpty(): boolean;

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
    if (!this.isEmpty || !frame.hasFloatingLabel || !this.isShown || !this.isLaidOut) return onUpdate(target);
    const options = { from: frame.lift, to: target, duration: LABEL_MOTION_MS, clock: this.clock, onUpdate };
    this.#labelMotion = new ValueAnimator(options).start();
  }
}

import { MotionEvent, ViewConfiguration } from '@chromaview/core';
import type { Cancel, Canvas, FocusDirection, KeyEvent, Point, Rect, Semantics } from '@chromaview/core';
import { clamp, requireFinite, requirePositive, Styler } from '@chromaview/core/kit';
import { BaseEditText } from './base-edit-text.ts';
import type { BaseEditTextProps, EditTextEvents } from './edit-text-props.ts';
import { numberFieldStyle, type NumberFieldStyle } from './number-field-style.ts';
import { addSteps, formatNumber, parseNumber } from './number-text.ts';
import { drawPartAt } from './painting.ts';

const REPEAT_INTERVAL = 60;
const STEPS_BY_KEY = new Map(Object.entries({ ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }));

/**
 * An edit is one typed number, or one press of a key or a stepper, however long it is held. As with a slider, it sends
 * `changeStart`, a `change` for each new value, and then either `changeEnd` or `changeCancel`.
 */
export interface NumberFieldEvents extends EditTextEvents<number> {
  /** The value before the edit. */
  changeStart: number;
  /** The final value. */
  changeEnd: number;
  /** Escape or the system ended the edit. The first value is back, and a `change` has said so. */
  changeCancel: number;
}

/** The writable properties of `NumberField`, where each is described. */
export interface NumberFieldProps extends BaseEditTextProps<number> {
  value?: number;
  min?: number;
  max?: number;
  step?: number;
  showSteppers?: boolean;
  onChangeStart?: (value: number) => void;
  onChangeEnd?: (value: number) => void;
  onChangeCancel?: (value: number) => void;
}

/** A field for a number, which can also be stepped by key and by two small buttons. Each step fires `change`. */
export class NumberField extends BaseEditText<number> {
  declare readonly $props: NumberFieldProps;
  declare readonly $events: NumberFieldEvents;

  /** @internal */
  protected override readonly fieldStyler: Styler<NumberFieldStyle> = new Styler(
    this,
    numberFieldStyle,
    this.fieldStyling,
  );
  #value = 0;
  #min = -Infinity;
  #max = Infinity;
  #step = 1;
  #showSteppers = false;
  /** 1 or -1 while a stepper is held. */
  #held = 0;
  #cancelRepeat: Cancel | null = null;
  /** `key` is null for a stepper and for typed text. */
  #edit: { readonly startValue: number; key: string | null } | null = null;
  /** The value that the text stands for, unless it is a draft. */
  #shown = 0;

  constructor(props?: NumberFieldProps) {
    super();
    this.set({ text: '0', spellcheck: false, selectAllOnFocus: true, showSteppers: true });
    this.set(props);
  }

  /** It reads within `min` and `max`. What is being typed counts once it is committed, and only another value replaces it. */
  get value(): number {
    return clamp(this.#value, this.#min, Math.max(this.#min, this.#max));
  }
  set value(value: number) {
    this.#value = requireFinite('value', value);
    this.#follow();
  }

  /** No limit at first. */
  get min(): number {
    return this.#min;
  }
  set min(min: number) {
    this.#min = min === -Infinity ? min : requireFinite('min', min);
    // The decimal keypad of iOS has no minus sign.
    this.inputMode = min >= 0 ? 'decimal' : 'text';
    this.#follow();
  }

  /** No limit at first. */
  get max(): number {
    return this.#max;
  }
  set max(max: number) {
    this.#max = max === Infinity ? max : requireFinite('max', max);
    this.#follow();
  }

  /** What an arrow key or a stepper adds; 1 at first. A typed value need not be a multiple of it. */
  get step(): number {
    return this.#step;
  }
  set step(step: number) {
    this.#step = requirePositive('step', step);
  }

  /** Whether the two buttons are shown; true at first. */
  get showSteppers(): boolean {
    return this.#showSteppers;
  }
  set showSteppers(shows: boolean) {
    if (shows === this.#showSteppers) return;
    this.#showSteppers = shows;
    this.reflow();
  }

  /** True from `changeStart` until `changeEnd` or `changeCancel`. */
  get isChanging(): boolean {
    return this.#edit !== null;
  }

  override commit(): void {
    super.commit();
    this.#show();
  }

  override onKeyDown(event: KeyEvent): boolean {
    const steps = STEPS_BY_KEY.get(event.key);
    if (steps && (event.hasModifiers() || event.hasModifiers('shift'))) {
      this.#stepBy(event.isShiftPressed ? 10 * steps : steps, event.key);
    } else if (event.key === 'Escape' && this.#edit) this.#cancelEdit();
    else if (event.matches('Escape') && this.text !== formatNumber(this.value)) this.#show();
    else return super.onKeyDown(event);
    return true;
  }

  override onKeyUp(event: KeyEvent): boolean {
    if (this.#edit?.key !== event.key) return super.onKeyUp(event);
    this.#endEdit();
    return true;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (event.action === MotionEvent.ACTION_DOWN) {
      const sign = this.#stepperAt(event);
      this.#endEdit();
      if (sign) {
        if (!this.isFocused) this.root?.commitDraft(); // A finger has not moved focus yet.
        this.#hold(sign);
        this.#repeat(ViewConfiguration.longPressTimeout);
        return true; // Even if a listener has removed the field, which lets go of the stepper.
      }
    }
    if (!this.#held) return super.onTouchEvent(event);
    if (event.action === MotionEvent.ACTION_CANCEL) this.#cancelEdit();
    if (event.isGestureEnd) this.#endEdit();
    return true;
  }

  override onResolvePointerIcon(event: MotionEvent): string | null {
    return this.#stepperAt(event) ? 'pointer' : super.onResolvePointerIcon(event);
  }

  /** @internal */
  protected override get payload(): number {
    return this.value;
  }

  /** @internal */
  protected override get endInset(): number {
    return this.#showSteppers ? this.fieldStyler.style.stepperWidth : 0;
  }

  /** @internal Text that is no number gives way to the last value. */
  protected override onCommit(): void {
    const typed = parseNumber(this.text) ?? this.value;
    this.#show();
    this.#change(typed, null);
    this.#endEdit();
  }

  /** @internal A number in range stays as it is typed, so that "1." can go on to "1.5". No number stays a draft. */
  protected override onDraftWanted(): void {
    if (!this.hasDraft) return this.acceptText();
    const typed = parseNumber(this.text);
    if (typed === null) return;
    this.#shown = typed;
    this.acceptText();
    this.#change(typed, null);
    this.#endEdit();
  }

  protected override onFocusChanged(isFocused: boolean, direction: FocusDirection | null, from: Rect | null): void {
    super.onFocusChanged(isFocused, direction, from);
    if (!isFocused && this.#edit?.key) this.#endEdit();
  }

  protected override onWindowFocusChanged(): void {
    super.onWindowFocusChanged();
    if (!this.root?.hasWindowFocus && this.#edit?.key) this.#endEdit();
  }

  protected override onDrawForeground(canvas: Canvas): void {
    super.onDrawForeground(canvas);
    if (!this.#showSteppers) return;
    const { centerY, height } = this.frame.box;
    const half = Math.floor(height / 2);
    const shared = this.drawableState.filter((name) => name !== 'enabled' && name !== 'pressed');
    for (const sign of [1, -1]) {
      const part = this.fieldStyler.borrow(sign > 0 ? 'increment' : 'decrement');
      const canStep = this.enabled && !this.readOnly && this.value !== (sign > 0 ? this.#max : this.#min);
      if (part) part.state = shared.concat(canStep ? 'enabled' : [], this.#held === sign ? 'pressed' : []);
      drawPartAt(canvas, part, this.#stepperLeft, sign > 0 ? centerY - half : centerY, this.endInset, half);
    }
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    super.onProvideSemantics(semantics);
    semantics.role = 'spinbutton';
    semantics.value = this.value;
    if (this.#min > -Infinity) semantics.min = this.#min;
    if (this.#max < Infinity) semantics.max = this.#max;
    if (this.suffix) semantics.valueText = `${formatNumber(this.value)} ${this.suffix}`;
  }

  protected override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.#endEdit();
  }

  get #stepperLeft(): number {
    return this.resolvedLayoutDirection === 'rtl' ? this.frame.box.left : this.frame.box.right - this.endInset;
  }

  #stepperAt({ x, y }: Point): number {
    const { top, bottom, centerY } = this.frame.box;
    const isInside = x >= this.#stepperLeft && x < this.#stepperLeft + this.endInset && y >= top && y < bottom;
    if (!isInside || !this.#showSteppers || !this.enabled || this.readOnly) return 0;
    return y < centerY ? 1 : -1;
  }

  #hold(sign: number): void {
    this.#cancelRepeat?.();
    this.#held = sign;
    this.invalidate();
  }

  #repeat(delay: number): void {
    this.#cancelRepeat = this.clock.setTimer(() => this.#repeat(REPEAT_INTERVAL), delay);
    this.#stepBy(this.#held, null);
  }

  #stepBy(steps: number, key: string | null): void {
    if (this.readOnly || !this.enabled) return;
    const from = parseNumber(this.text) ?? this.value;
    this.#show();
    this.#change(addSteps(from, steps, this.#step), key);
  }

  /** Starts an edit, unless one is under way or the value stays the same. */
  #change(wanted: number, key: string | null): void {
    const value = clamp(wanted, this.#min, Math.max(this.#min, this.#max));
    if (this.#edit && !this.#held) this.#edit.key = key;
    if (value === this.value) return this.#follow();
    if (!this.#edit) {
      this.#edit = { startValue: this.value, key };
      this.emit('changeStart', this.value);
    }
    this.value = value;
    this.emit('change', value);
  }

  #endEdit(event: 'changeEnd' | 'changeCancel' = 'changeEnd'): void {
    this.#hold(0);
    if (!this.#edit) return;
    this.#edit = null;
    this.emit(event, this.value);
  }

  #cancelEdit(): void {
    if (this.#edit) this.#change(this.#edit.startValue, null);
    this.#endEdit('changeCancel');
  }

  /** Shows the value, unless that would only wipe out what is being typed over the same one. */
  #follow(): void {
    const isTyped = this.hasDraft || (this.isFocused && parseNumber(this.text) === this.value);
    if (this.value !== this.#shown || !isTyped) this.#show();
    this.invalidate();
    this.invalidateSemantics();
  }

  #show(): void {
    this.text = formatNumber((this.#shown = this.value));
    this.acceptText();
  }
}

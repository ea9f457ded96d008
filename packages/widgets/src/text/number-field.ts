import { MotionEvent, Paint, ViewConfiguration } from '@chromaview/core';
import type { Cancel, Canvas, KeyEvent, Point, Semantics } from '@chromaview/core';
import { clamp, requireFinite, requirePositive } from '@chromaview/core/internal';
import { BaseEditText } from './base-edit-text.ts';
import type { BaseEditTextProps } from './edit-text-props.ts';

const STEPPER_WIDTH = 28;
const REPEAT_INTERVAL = 60;
const STEPS_BY_KEY = new Map(Object.entries({ ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }));

/** The writable properties of `NumberField`, where each is described. */
export interface NumberFieldProps extends BaseEditTextProps<number> {
  value?: number;
  min?: number;
  max?: number;
  step?: number;
  showSteppers?: boolean;
}

/** A field for a number, which can also be stepped by key and by two small buttons. Each step fires `change`. */
export class NumberField extends BaseEditText<number> {
  declare readonly $props: NumberFieldProps;

  #value = 0;
  #min = -Infinity;
  #max = Infinity;
  #step = 1;
  #showSteppers = false;
  /** 1 or -1 while a stepper is held. */
  #held = 0;
  #cancelRepeat: Cancel | null = null;

  constructor(props?: NumberFieldProps) {
    super();
    this.set({ text: '0', spellcheck: false, selectAllOnFocus: true, showSteppers: true });
    this.set(props);
  }

  /** It reads within `min` and `max`. What is being typed counts once it is committed. */
  get value(): number {
    return clamp(this.#value, this.#min, Math.max(this.#min, this.#max));
  }
  set value(value: number) {
    this.#value = requireFinite('value', value);
    this.#show();
  }

  /** No limit at first. */
  get min(): number {
    return this.#min;
  }
  set min(min: number) {
    this.#min = min === -Infinity ? min : requireFinite('min', min);
    // The decimal keypad of iOS has no minus sign.
    this.inputMode = min >= 0 ? 'decimal' : 'text';
    this.#show();
  }

  /** No limit at first. */
  get max(): number {
    return this.#max;
  }
  set max(max: number) {
    this.#max = max === Infinity ? max : requireFinite('max', max);
    this.#show();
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
    this.#showSteppers = shows;
    this.setFrame('endInset', shows ? STEPPER_WIDTH : 0);
  }

  override onKeyDown(event: KeyEvent): boolean {
    const steps = STEPS_BY_KEY.get(event.key);
    if (steps && (event.hasModifiers() || event.hasModifiers('shift'))) {
      this.#stepBy(event.isShiftPressed ? 10 * steps : steps);
    } else if (event.matches('Escape') && this.text !== format(this.value)) this.#show();
    else return super.onKeyDown(event);
    return true;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (event.action === MotionEvent.ACTION_DOWN) {
      this.#hold(this.#stepperAt(event));
      if (this.#held) {
        this.#repeat(ViewConfiguration.longPressTimeout);
        return true; // Even if a listener has removed the field, which lets go of the stepper.
      }
    }
    if (!this.#held) return super.onTouchEvent(event);
    if (event.isGestureEnd) this.#hold(0);
    return true;
  }

  override onResolvePointerIcon(event: MotionEvent): string | null {
    return this.#stepperAt(event) ? 'pointer' : super.onResolvePointerIcon(event);
  }

  /** @internal */
  protected override get payload(): number {
    return this.value;
  }

  /** @internal Text that is no number gives way to the last value. */
  protected override onCommit(): void {
    this.#change(parse(this.text) ?? this.value);
  }

  protected override onDrawForeground(canvas: Canvas): void {
    super.onDrawForeground(canvas);
    if (!this.#showSteppers) return;
    const { colors } = this.resolvedTheme;
    const x = this.#stepperLeft + STEPPER_WIDTH / 2;
    for (const sign of [1, -1]) {
      const canStep = this.enabled && !this.readOnly && this.value !== (sign > 0 ? this.#max : this.#min);
      const color = this.#held === sign ? colors.primary : colors.onSurfaceVariant;
      const paint = new Paint({ color, alpha: canStep ? 1 : 0.38, strokeWidth: 1.5, strokeCap: 'round' });
      const y = this.frame.box.centerY - 9 * sign;
      for (const side of [-4, 4]) canvas.drawLine(x, y, x + side, y + 4 * sign, paint);
    }
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    super.onProvideSemantics(semantics);
    semantics.role = 'spinbutton';
    semantics.value = this.value;
    if (this.#min > -Infinity) semantics.min = this.#min;
    if (this.#max < Infinity) semantics.max = this.#max;
    if (this.suffix) semantics.valueText = `${format(this.value)} ${this.suffix}`;
  }

  protected override onDetachedFromWindow(): void {
    super.onDetachedFromWindow();
    this.#hold(0);
  }

  get #stepperLeft(): number {
    return this.resolvedLayoutDirection === 'rtl' ? this.frame.box.left : this.frame.box.right - STEPPER_WIDTH;
  }

  #stepperAt({ x, y }: Point): number {
    const { top, bottom, centerY } = this.frame.box;
    const isInside = x >= this.#stepperLeft && x < this.#stepperLeft + STEPPER_WIDTH && y >= top && y < bottom;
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
    this.#stepBy(this.#held);
  }

  #stepBy(steps: number): void {
    if (this.readOnly || !this.enabled) return;
    const from = parse(this.text) ?? this.value;
    // Rounding keeps 0.1 + 0.2 at 0.3, and 0.3 - 3 * 0.1 at 0.
    const decimals = Math.max(countDecimals(from), countDecimals(this.#step));
    this.#change(Number((from + steps * this.#step).toFixed(Math.min(decimals, 100))));
  }

  #change(value: number): void {
    const before = this.value;
    this.value = clamp(value, this.#min, Math.max(this.#min, this.#max));
    if (this.value !== before) super.onCommit();
  }

  #show(): void {
    this.text = format(this.value);
    this.invalidate();
    this.invalidateSemantics();
  }
}

function format(value: number): string {
  return String(Number(value.toPrecision(15)));
}

function countDecimals(value: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

/**
 * Takes a point or a comma before the fraction, and the wide digits that an input method gives. It refuses "1,000",
 * which is a thousand to some and one to others.
 */
function parse(text: string): number | null {
  const plain = text.normalize('NFKC').trim().replace('−', '-');
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return null;
  const value = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : null;
}

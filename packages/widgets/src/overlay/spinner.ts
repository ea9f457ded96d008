import { Drawable, MeasureSpec, ValueAnimator } from '@chromaview/core';
import type { Canvas, KeyEvent, Rect, Semantics, ViewEvents } from '@chromaview/core';
import { describeValue, Styler } from '@chromaview/core/kit';
import { BaseField, type BaseFieldProps } from '../text/base-field.ts';
import { drawFrame } from '../text/frame-drawing.ts';
import { drawPartAt, paintFor } from '../text/painting.ts';
import { ItemKeys } from './item-keys.ts';
import { OptionList } from './option-list.ts';
import { readOptions, type ResolvedOption, type SpinnerOption } from './spinner-option.ts';
import { spinnerStyle, type SpinnerStyle } from './spinner-style.ts';

/** The events of a `Spinner`. */
export interface SpinnerEvents<Value> extends ViewEvents {
  /** The user has chosen another option. */
  change: Value;
}

/** The writable properties of `Spinner`, where each is described. */
export interface SpinnerProps<Value = string> extends BaseFieldProps {
  options?: readonly SpinnerOption<Value>[];
  value?: NoInfer<Value> | null;
  selectedIndex?: number;
  onChange?: (value: NoInfer<Value>) => void;
}

/** A drop-down that chooses one of a list of options, with the keys of the WAI-ARIA select-only combobox. */
export class Spinner<Value = string> extends BaseField {
  declare readonly $props: SpinnerProps<Value>;
  declare readonly $events: SpinnerEvents<Value>;

  /** @internal */
  protected override readonly fieldStyler: Styler<SpinnerStyle> = new Styler(this, spinnerStyle, this.fieldStyling);
  readonly #keys = new ItemKeys({ wraps: false });
  #given: readonly SpinnerOption<Value>[] = [];
  #options: readonly ResolvedOption<Value>[] = [];
  /** What was asked for last. It is kept apart from the options, so that the two can be set in either order. */
  #wanted: { readonly value: Value | null } | { readonly index: number } = { value: null };
  #list: OptionList | null = null;
  #arrowLevel = 0;
  #arrowTurn: ValueAnimator | null = null;

  constructor(props?: SpinnerProps<Value>) {
    super({ pointerIcon: 'pointer' });
    this.on('click', () => (this.#list ? this.close() : this.open()));
    this.set(props);
  }

  /** Strings, or objects with a text and a value. Replacing them closes the list, and keeps `value`. */
  get options(): readonly SpinnerOption<Value>[] {
    return this.#given;
  }
  set options(options: readonly SpinnerOption<Value>[]) {
    const checked = readOptions(options);
    if (this.selectedIndex >= 0) this.#wanted = { value: this.value };
    this.#options = checked;
    this.#given = [...options];
    this.close();
    this.#refresh();
  }

  /** That of the chosen option; null if there is none, or if no option has the value that was assigned. */
  get value(): Value | null {
    return this.#options[this.selectedIndex]?.value ?? null;
  }
  set value(value: Value | null) {
    this.#wanted = { value };
    this.#refresh();
  }

  /** -1 if no option is chosen. */
  get selectedIndex(): number {
    const wanted = this.#wanted;
    if ('index' in wanted) return wanted.index < this.#options.length ? wanted.index : -1;
    return this.#options.findIndex((option) => option.value === wanted.value);
  }
  set selectedIndex(index: number) {
    if (!Number.isInteger(index) || index < -1) {
      throw new RangeError(`selectedIndex must be a whole number, or -1 for none, got ${describeValue(index)}.`);
    }
    this.#wanted = { index };
    this.#refresh();
  }

  /** Whether the list is showing. */
  get isOpen(): boolean {
    return this.#list !== null;
  }

  override get baseline(): number {
    return this.frame.baselineIn(this.#arrange());
  }

  /** Shows the list, unless the spinner is disabled or has no options. */
  open(): void {
    if (this.#list || !this.enabled || this.#options.length === 0) return;
    const { root } = this;
    const list = new OptionList(this.#options, this.selectedIndex, (index) => this.#choose(index));
    this.requestFocus();
    // A listener has removed it.
    if (this.root !== root) return;
    list.set({ label: this.label, minimumWidth: this.width, onClose: () => this.#setList(null) }).show(this);
    if (list.isShowing) this.#setList(list);
  }

  /** Hides the list, and leaves the value as it is. */
  close(): void {
    this.#list?.close();
  }

  override onKeyDown(event: KeyEvent): boolean {
    const list = this.#list;
    const now = this.clock.now();
    if (!this.#keys.isTyping(event, now)) {
      const accepts = ['Enter', 'Space', 'Alt+ArrowUp', 'Tab', 'Shift+Tab'].some((keys) => event.matches(keys));
      const opens = ['ArrowDown', 'ArrowUp', 'Alt+ArrowDown', 'Enter', 'Space'].some((keys) => event.matches(keys));
      if (list ? accepts : opens) {
        if (event.isRepeat) return true;
        if (list) this.#choose(list.activeIndex);
        else this.open();
        return event.key !== 'Tab';
      }
    }
    if (!list && event.key.startsWith('Page')) return false;
    const index = this.#keys.find(event, this.#options, list?.activeIndex ?? this.selectedIndex, now);
    // While the list is open, the other arrows must not take focus away.
    if (index === null) return list !== null && event.key.startsWith('Arrow');
    this.open();
    this.#list?.moveTo(index);
    return true;
  }

  /** It is as wide as its longest option, so that a choice moves nothing around it. */
  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { frame, padding } = this;
    const { font } = frame.textStyle;
    const measure = (text: string): number => this.textMeasurer.measure(text, font);
    const width = frame.widthFor(
      this.#options.reduce((most, { text }) => Math.max(most, measure(text)), measure(this.hint)),
    );
    this.setContentSize(width, 0, widthSpec, MeasureSpec.makeMeasureSpec(0, MeasureSpec.UNSPECIFIED));
    const height = frame.heightFor(Math.max(0, this.measuredWidth - padding.left - padding.right), 1);
    this.setContentSize(width, height, widthSpec, heightSpec);
  }

  protected override onLayout(): void {
    this.#arrange();
  }

  protected override onDraw(canvas: Canvas): void {
    const { frame } = this;
    const viewport = this.#arrange();
    const { arrowWidth, arrowSize: size, textColor } = this.fieldStyler.style;
    drawFrame(canvas, frame, viewport, this.isEmpty, frame.startSide);
    const line = frame.cutLine(this.#text ?? '', frame.textStyle, viewport.width);
    line.draw(canvas, viewport.left, viewport.top, paintFor(this, textColor));
    const arrow = this.fieldStyler.part('arrow');
    if (arrow) arrow.level = this.#arrowLevel;
    const left = frame.leftOf(frame.box.width - (arrowWidth + size) / 2, size);
    drawPartAt(canvas, arrow, left, frame.box.centerY - size / 2, size, size);
  }

  protected override onDetachedFromWindow(): void {
    this.#arrowTurn?.end();
    super.onDetachedFromWindow();
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    if (!this.enabled) this.close();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    const list = this.#list;
    semantics.role = 'combobox';
    semantics.text = this.#text ?? this.hint;
    semantics.description = this.frame.message || undefined;
    semantics.invalid = this.error !== '' || undefined;
    semantics.hasPopup = 'listbox';
    semantics.expanded = list !== null;
    semantics.controls = list;
    semantics.activeDescendant = list?.activeRow ?? null;
  }

  /** @internal */
  protected override get isEmpty(): boolean {
    return this.selectedIndex < 0;
  }

  /** @internal */
  protected override get endInset(): number {
    return this.fieldStyler.style.arrowWidth;
  }

  get #text(): string | undefined {
    return this.#options[this.selectedIndex]?.text;
  }

  /** Returns the place of the text. */
  #arrange(): Rect {
    return this.frame.arrange(this.measuredWidth, this.measuredHeight, false);
  }

  #choose(index: number): void {
    const option = this.#options[index] as ResolvedOption<Value> | undefined;
    const isNew = index !== this.selectedIndex;
    this.#list?.close('action');
    if (!option?.enabled || !isNew) return;
    this.selectedIndex = index;
    (this as Spinner<Value>).emit('change', option.value);
  }

  #setList(list: OptionList | null): void {
    this.#list = list;
    this.activated = list !== null;
    this.#arrowTurn?.cancel();
    const onUpdate = (level: number): void => {
      this.#arrowLevel = level;
      this.fieldStyler.part('arrow')?.set({ level });
      this.invalidate();
    };
    const { arrowDuration: duration } = this.fieldStyler.style;
    const options = { from: this.#arrowLevel, to: list ? Drawable.MAX_LEVEL : 0, duration, onUpdate };
    this.#arrowTurn = new ValueAnimator({ ...options, clock: this.clock }).start();
    if (!this.isShown || duration === 0) this.#arrowTurn.end();
    this.invalidateSemantics();
  }

  #refresh(): void {
    this.moveLabel();
    this.reflow();
  }
}

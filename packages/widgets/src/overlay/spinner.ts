import { ColorStateList, PropertyAnimator, RippleDrawable, ShapeDrawable } from '@chromaview/core';
import type { Canvas, KeyEvent, Semantics, ViewGroupEvents, ViewProps } from '@chromaview/core';
import { describeValue } from '@chromaview/core/internal';
import { checkSize, checkText, dimmedWhenDisabled, type ControlSize } from '../control/style.ts';
import { ItemKeys } from './item-keys.ts';
import { CHEVRON_DOWN, iconView, lineIcon } from './icons.ts';
import { LinearLayout } from '../layout/linear-layout.ts';
import { rowText } from './item-row.ts';
import { OptionList } from './option-list.ts';
import { readOptions, type ResolvedOption, type SpinnerOption } from './spinner-option.ts';

export interface SpinnerEvents<Value> extends ViewGroupEvents {
  /** The user has chosen another option. */
  change: Value;
}

export interface SpinnerProps<Value = string> extends ViewProps {
  options?: readonly SpinnerOption<Value>[];
  value?: NoInfer<Value> | null;
  selectedIndex?: number;
  hint?: string;
  size?: ControlSize;
  onChange?: (value: NoInfer<Value>) => void;
}

/** A drop-down that chooses one of a list of options, with the keys of the WAI-ARIA select-only combobox. */
export class Spinner<Value = string> extends LinearLayout {
  declare readonly $props: SpinnerProps<Value>;
  declare readonly $events: SpinnerEvents<Value>;

  readonly #caption = rowText('', 'onSurfaceVariant').set({ textStyle: 'bodySmall' });
  readonly #shown = rowText('', 'onSurface');
  readonly #arrow = iconView(lineIcon(CHEVRON_DOWN));
  readonly #frame = new ShapeDrawable({ cornerRadius: 'small', strokeWidth: 1 });
  readonly #keys = new ItemKeys({ wraps: false });
  #given: readonly SpinnerOption<Value>[] = [];
  #options: readonly ResolvedOption<Value>[] = [];
  /** What was asked for last. It is kept apart from the options, so that the two can be set in either order. */
  #wanted: { readonly value: Value | null } | { readonly index: number } = { value: null };
  #hint = '';
  #size: ControlSize = 'default';
  #list: OptionList | null = null;

  constructor(props?: SpinnerProps<Value>) {
    super();
    this.#frame.strokeColor = new ColorStateList({
      '!enabled': { role: 'onSurface', alpha: 0.12 },
      activated: 'primary',
      hovered: 'onSurface',
      default: 'outline',
    });
    const texts = new LinearLayout({
      orientation: 'vertical',
      duplicateParentState: true,
      layoutParams: { weight: 1 },
      children: [this.#caption, this.#shown],
    });
    this.children = [texts, this.#arrow];
    this.background = new RippleDrawable({ content: this.#frame });
    this.gravity = 'center_vertical';
    this.gap = 8;
    this.pointerIcon = 'pointer';
    this.size = 'default';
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

  /** Shown while no option is chosen. */
  get hint(): string {
    return this.#hint;
  }
  set hint(text: string) {
    this.#hint = checkText('hint', text);
    this.#refresh();
  }

  /** `'default'` is 56 pixels high and shows its label. `'compact'` is 40, and only screen readers get the label. */
  get size(): ControlSize {
    return this.#size;
  }
  set size(size: ControlSize) {
    const isCompact = (this.#size = checkSize(size)) === 'compact';
    this.minimumHeight = isCompact ? 40 : 56;
    this.padding = { start: isCompact ? 12 : 16, end: isCompact ? 8 : 12, vertical: 4 };
    this.#shown.textStyle = isCompact ? 'bodyMedium' : 'bodyLarge';
    this.#refresh();
  }

  /** The accessible name, which the default size also shows. */
  override get label(): string {
    return super.label;
  }
  override set label(label: string) {
    super.label = label;
    this.#refresh();
  }

  /** Whether the list is showing. */
  get isOpen(): boolean {
    return this.#list !== null;
  }

  /** Shows the list, unless the spinner is disabled or has no options. */
  open(): void {
    if (this.#list || !this.enabled || this.#options.length === 0) return;
    const list = new OptionList(this.#options, this.selectedIndex, (index) => this.#choose(index));
    this.requestFocus();
    list.set({ label: this.label, minimumWidth: this.width, onClose: () => this.#setList(null) }).show(this);
    this.#setList(list);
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
    const { font } = this.resolvedTheme.type[this.#shown.textStyle];
    const widest = this.#options.reduce((width, { text }) => Math.max(width, this.textMeasurer.measure(text, font)), 0);
    if (Math.ceil(widest) !== this.#shown.minimumWidth) this.#shown.minimumWidth = Math.ceil(widest);
    super.onMeasure(widthSpec, heightSpec);
  }

  /** While the list is open, the ring is on its active row. */
  protected override onDrawFocusRing(canvas: Canvas): void {
    if (!this.#list?.activeRow) super.onDrawFocusRing(canvas);
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    if (!this.enabled) this.close();
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    const list = this.#list;
    semantics.role = 'combobox';
    semantics.text = this.#shown.text;
    semantics.hasPopup = 'listbox';
    semantics.expanded = list !== null;
    semantics.controls = list;
    semantics.activeDescendant = list?.activeRow ?? null;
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
    this.#frame.strokeWidth = list ? 2 : 1;
    const rotation = list ? 180 : 0;
    const turn = new PropertyAnimator(this.#arrow, { to: { rotation }, duration: 180 }).start();
    if (!this.isShown) turn.end();
    this.invalidateSemantics();
  }

  #refresh(): void {
    const text = this.#options[this.selectedIndex]?.text;
    const isCaptioned = this.#size === 'default' && this.label !== '';
    this.#caption.set({ text: this.label, visibility: isCaptioned ? 'visible' : 'gone' });
    this.#shown.text = text ?? this.#hint;
    this.#shown.textColor = dimmedWhenDisabled(text === undefined ? 'onSurfaceVariant' : 'onSurface');
    this.requestLayout();
    this.invalidateSemantics();
  }
}

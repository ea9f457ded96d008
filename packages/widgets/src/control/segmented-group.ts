import { ViewGroup } from '@chromaview/core';
import type { Canvas, KeyEvent, Semantics, View, ViewGroupEvents, ViewProps } from '@chromaview/core';
import { describeValue, requireBoolean, Styler, type StyleDefinition } from '@chromaview/core/kit';
import { Button } from './button.ts';
import { drawPlaced, radiusIn } from './parts.ts';
import { itemAfterKey, keepOneTabStop } from './roving-focus.ts';
import { layOutRow, naturalSizes, shareWidth } from './row.ts';
import {
  segmentedGroupStyle,
  segmentStyle,
  type SegmentedGroupStyle,
  type SegmentStyle,
} from './segmented-group-style.ts';
import { isRtl, requireSize } from './style.ts';
import type { ControlSize, IconLike } from './style.ts';

/** One segment. Give one that has only an icon a `label`. */
export interface SegmentOption<Value = string> {
  /** What the group's `value` is while this is chosen. */
  readonly value: Value;
  /** The visible words. */
  readonly text?: string;
  /** Shown with the text, or alone. Alone, it needs a `label`. */
  readonly icon?: IconLike;
  /** The accessible name, in place of the text. */
  readonly label?: string;
  /** True by default. */
  readonly enabled?: boolean;
}

/** The events of `SegmentedGroup`. */
export interface SegmentedGroupEvents<Value> extends ViewGroupEvents {
  /** The value that the user has chosen or, with `multiple`, turned on or off. */
  change: Value;
}

/** The writable properties of `SegmentedGroup`, where each is described. */
export interface SegmentedGroupProps<Value = string> extends ViewProps {
  options?: readonly ((Value & string) | SegmentOption<Value>)[];
  value?: NoInfer<Value> | null;
  values?: readonly NoInfer<Value>[];
  multiple?: boolean;
  size?: ControlSize;
  onChange?: (value: Value) => void;
}

/** More than half of any segment's height. Corners shrink to fit, and a power of two does so exactly. */
const ROUNDEST = 4096;

class Segment extends Button {
  protected override get styleDefinition(): StyleDefinition<SegmentStyle> {
    return segmentStyle;
  }

  show(isChosen: boolean, isMultiple: boolean): void {
    this.activated = isChosen;
    this.semantics = isMultiple ? { pressed: isChosen } : { role: 'radio', checked: isChosen };
  }
}

/** A row of joined buttons for choosing one of a few options, or several. Name it with `label`. */
export class SegmentedGroup<Value = string> extends ViewGroup {
  declare readonly $props: SegmentedGroupProps<Value>;
  declare readonly $events: SegmentedGroupEvents<Value>;

  readonly #styler: Styler<SegmentedGroupStyle> = new Styler(this, segmentedGroupStyle, {
    variants: () => [this.#size === 'compact' && 'compact'],
    onChange: () => {
      this.#styler.dress({ background: this.#styler.make('background') });
      for (const segment of this.#segments) segment.styleName = this.styleName;
      this.#roundEnds();
    },
  });
  #options: readonly SegmentOption<Value>[] = [];
  #segments: readonly Segment[] = [];
  /** As given, so that they may be assigned before the options. */
  #values: readonly Value[] = [];
  #multiple = false;
  #size: ControlSize = 'default';

  constructor(props?: SegmentedGroupProps<Value>) {
    super();
    this.set(props);
    this.#styler.start();
  }

  /** A string is both the value and the text. */
  get options(): readonly SegmentOption<Value>[] {
    return this.#options;
  }
  set options(given: readonly ((Value & string) | SegmentOption<Value>)[]) {
    const options = requireOptions(given);
    const segments = options.map(({ value, text, icon, label }) => {
      const { styleName, size } = this;
      return new Segment({ text, styleName, size, icon, label, onClick: () => this.#choose(value) });
    });
    const hadFocus = this.hasFocus;
    this.#options = options;
    this.children = this.#segments = segments;
    this.#roundEnds();
    this.#sync();
    if (hadFocus) segments.find((segment) => segment.tabStop)?.requestFocus();
  }

  /** The chosen value, or the first of several. Null while no option has the value that was assigned. */
  get value(): Value | null {
    return this.values[0] ?? null;
  }
  set value(value: Value | null) {
    this.values = value === null ? [] : [value];
  }

  /** The chosen values, in the order of the options. */
  get values(): readonly Value[] {
    const chosen = this.#options.map(({ value }) => value).filter((value) => this.#values.includes(value));
    return this.#multiple ? chosen : chosen.slice(0, 1);
  }
  set values(values: readonly Value[]) {
    if (!Array.isArray(values)) throw new TypeError(`values must be an array, got ${describeValue(values)}.`);
    this.#values = [...(values as readonly Value[])];
    this.#sync();
  }

  /** Lets the user turn each segment on and off by itself. */
  get multiple(): boolean {
    return this.#multiple;
  }
  set multiple(multiple: boolean) {
    this.#multiple = requireBoolean('multiple', multiple);
    this.#sync();
    this.invalidateSemantics();
  }

  /** 40 pixels high by default, and 32 when `'compact'`. */
  get size(): ControlSize {
    return this.#size;
  }
  set size(size: ControlSize) {
    this.#size = requireSize(size);
    for (const segment of this.#segments) segment.size = size;
    this.#styler.refresh();
  }

  override get baseline(): number {
    const baseline = Math.max(-1, ...this.#segments.map((segment) => segment.baseline));
    return baseline < 0 ? -1 : this.padding.top + baseline;
  }

  override onKeyDown(event: KeyEvent): boolean {
    const next = itemAfterKey(this.#segments, event, { usesUpAndDown: !this.#multiple });
    if (!next) return super.onKeyDown(event);
    next.requestFocus();
    if (!this.#multiple) next.performClick(event);
    return true;
  }

  override requestChildFocus(child: View, focused: View): void {
    super.requestChildFocus(child, focused);
    keepOneTabStop(this.#segments, child);
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const { widths, height } = naturalSizes(this.#segments);
    this.setContentSize(Math.max(0, ...widths) * widths.length, height, widthSpec, heightSpec);
    const { left, top, right, bottom } = this.padding;
    const [across, down] = [this.measuredWidth - left - right, this.measuredHeight - top - bottom];
    shareWidth(this.#segments, widths, Math.max(0, across), Math.max(0, down));
  }

  protected override onLayout(): void {
    layOutRow(this);
    this.invalidate();
  }

  protected override onDrawForeground(canvas: Canvas): void {
    const { left, top, right, bottom } = this.padding;
    const line = this.#styler.style.borderWidth;
    for (const segment of this.#segments) {
      if (segment.left <= left) continue;
      const box = { left: segment.left, top: segment.top + line, width: line, height: segment.height - 2 * line };
      drawPlaced(canvas, this.#styler.part('divider'), box);
    }
    const box = { left, top, width: this.width - right - left, height: this.height - bottom - top };
    if (this.#segments.length > 0) drawPlaced(canvas, this.#styler.part('border'), box);
    super.onDrawForeground(canvas);
  }

  protected override onThemeChanged(): void {
    this.#roundEnds();
  }

  protected override onLayoutDirectionChanged(): void {
    this.#roundEnds();
  }

  protected override drawableStateChanged(): void {
    super.drawableStateChanged();
    this.#sync();
  }

  protected override dispatchSetActivated(): void {}

  protected override onProvideSemantics(semantics: Semantics): void {
    semantics.role = this.#multiple ? 'toolbar' : 'radiogroup';
  }

  #choose(value: Value): void {
    const { values } = this;
    const isChosen = values.includes(value);
    if (!this.#multiple && isChosen) return;
    if (!this.#multiple) this.value = value;
    else this.values = isChosen ? values.filter((each) => each !== value) : [...values, value];
    (this as SegmentedGroup<unknown>).emit('change', value);
  }

  #sync(): void {
    const { values } = this;
    this.#segments.forEach((segment, index) => {
      const { value, enabled = true } = this.#options[index];
      segment.enabled = enabled && this.enabled;
      segment.show(values.includes(value), this.#multiple);
    });
    keepOneTabStop(this.#segments, this.focusedChild ?? this.#segments.find((segment) => segment.activated));
  }

  #roundEnds(): void {
    const segments = isRtl(this) ? this.#segments.toReversed() : this.#segments;
    const { cornerRadius } = this.#styler.style;
    segments.forEach((segment, index) => {
      const corner = (at: number, isOuter: boolean): number =>
        isOuter
          ? radiusIn(this.resolvedTheme, typeof cornerRadius === 'object' ? cornerRadius[at] : cornerRadius, ROUNDEST)
          : 0;
      const [isFirst, isLast] = [index === 0, index === segments.length - 1];
      const radii = [corner(0, isFirst), corner(1, isLast), corner(2, isLast), corner(3, isFirst)] as const;
      const wanted = radii.some((radius) => radius > 0) ? radii : 0;
      // New corners make the segment's background again, which a change of colors alone must not.
      if (String(wanted) !== String(segment.cornerRadius)) segment.cornerRadius = wanted;
    });
  }
}

function requireOptions<Value>(given: readonly ((Value & string) | SegmentOption<Value>)[]): SegmentOption<Value>[] {
  const isList: boolean = Array.isArray(given);
  if (!isList) throw new TypeError(`options must be an array, got ${describeValue(given)}.`);
  const seen = new Set<Value>();
  return given.map((entry) => {
    const option = typeof entry === 'string' ? { value: entry, text: entry } : entry;
    if (option?.value === undefined || option.value === null) {
      throw new TypeError(`An option must be a string or { value, text }, got ${describeValue(entry)}.`);
    }
    if (seen.has(option.value)) {
      throw new RangeError(`Two options have the value ${describeValue(option.value)}. Give each its own.`);
    }
    seen.add(option.value);
    return { ...option };
  });
}

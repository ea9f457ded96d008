import { Color, type ColorLike, type Rgb } from '@chromaview/colors';
import { View } from '@chromaview/core';
import type { Semantics, ViewGroupEvents } from '@chromaview/core';
import { exactly, requireBoolean, Styler } from '@chromaview/core/kit';
import type { SliderEvents } from '../control/seek-bar.ts';
import { LinearLayout } from '../layout/linear-layout.ts';
import { ChannelRow } from './channel-row.ts';
import { ChromaPlane } from './chroma-plane.ts';
import type { ColorEditProps } from './color-control.ts';
import { requireModel, gamutOfModel, initialColor, ModelColor, type PickerModel } from './color-models.ts';
import { colorPickerStyle, type ColorPickerStyle } from './color-picker-style.ts';
import { HueRing } from './hue-ring.ts';

/** One drag, tap or press of a key is one edit, as for a slider, whichever part it is on. */
export interface ColorPickerEvents extends ViewGroupEvents, SliderEvents<Color> {}

/** The writable properties of `ColorPicker`, where each is described. */
export interface ColorPickerProps extends ColorEditProps {
  model?: PickerModel;
  outlines?: readonly Rgb[];
  showPlane?: boolean;
  showRing?: boolean;
  showSliders?: boolean;
  showAlpha?: boolean;
}

interface State {
  readonly color: Color;
  /** For the sliders. */
  readonly inModel: ModelColor;
  /** For the plane and the ring. */
  readonly inOklch: ModelColor;
}

/** Edits a color with a lightness and chroma plane, a hue ring, a slider for each channel of a model, and alpha. */
export class ColorPicker extends LinearLayout {
  declare readonly $props: ColorPickerProps;
  declare readonly $events: ColorPickerEvents;

  readonly #plane = new ChromaPlane({ layoutParams: { width: 0, height: 'match_parent', weight: 1 } });
  readonly #ring = new HueRing();
  readonly #surfaces = new LinearLayout({ gravity: 'center', children: [this.#plane, this.#ring] });
  readonly #channelRows = ([0, 1, 2] as const).map((channel) => new ChannelRow(channel));
  readonly #alphaRow = new ChannelRow('alpha');
  readonly #rows = [...this.#channelRows, this.#alphaRow];
  readonly #styler = new Styler(this, colorPickerStyle, { onChange: (style) => this.#restyle(style) });
  #state: State;
  /** Several fingers can each hold a part, and make one edit together. */
  #edit: { readonly start: State; holds: number } | null = null;

  constructor(props?: ColorPickerProps) {
    super();
    const initial = initialColor();
    this.#state = { color: initial.color, inModel: initial, inOklch: initial };
    this.orientation = 'vertical';
    this.children = [this.#surfaces, ...this.#rows];
    for (const surface of [this.#plane, this.#ring]) {
      surface.set({ ...this.#editListeners, onChange: (color: Color) => this.#changeOnSurface(color) });
    }
    for (const { slider } of this.#rows) {
      slider.set({ ...this.#editListeners, onChange: () => this.#changeInModel(slider.color) });
    }
    this.#showState();
    this.set(props);
    this.#styler.start();
  }

  /**
   * As assigned, until the user changes it; then written in `model`. A gray with no hue keeps the hue before it. During
   * an edit the controls stay with the user, so a listener may assign a rounded or converted color back.
   */
  get color(): Color {
    return this.#state.color;
  }
  set color(color: ColorLike) {
    const checked = Color.from(color);
    if (checked === this.color) return;
    this.#state = { ...this.#state, color: checked };
    if (!this.#edit) this.#followColor();
  }

  /** What the sliders edit; `'oklch'` at first. In HSL and RGB, the plane and the ring stay in that model's gamut. */
  get model(): PickerModel {
    return this.#state.inModel.model;
  }
  set model(model: PickerModel) {
    if (requireModel(model) === this.model) return;
    const { color, inOklch } = this.#state;
    this.#state = { color, inOklch, inModel: model === 'oklch' ? inOklch : ModelColor.of(color, model) };
    this.#showState();
  }

  /** The gamut that the parts show. Null, as at first, follows `root.displaySpace`. */
  get gamut(): Rgb | null {
    return this.#plane.gamut;
  }
  set gamut(gamut: Rgb | null) {
    for (const part of [this.#plane, this.#ring, ...this.#rows.map((row) => row.slider)]) part.gamut = gamut;
  }

  /** The gamuts that the plane outlines; sRGB and Display P3 at first. */
  get outlines(): readonly Rgb[] {
    return this.#plane.outlines;
  }
  set outlines(gamuts: readonly Rgb[]) {
    this.#plane.outlines = gamuts;
  }

  /** Whether the lightness and chroma plane shows. Every part does at first. */
  get showPlane(): boolean {
    return this.#plane.visibility === 'visible';
  }
  set showPlane(shows: boolean) {
    this.#plane.visibility = visibilityOf('showPlane', shows);
    this.#fitSurfaces();
  }

  /** Whether the hue ring shows, with the color inside it. */
  get showRing(): boolean {
    return this.#ring.visibility === 'visible';
  }
  set showRing(shows: boolean) {
    this.#ring.visibility = visibilityOf('showRing', shows);
    this.#fitSurfaces();
  }

  /** Whether the model's three sliders show. */
  get showSliders(): boolean {
    return this.#channelRows[0].visibility === 'visible';
  }
  set showSliders(shows: boolean) {
    for (const row of this.#channelRows) row.visibility = visibilityOf('showSliders', shows);
  }

  /** Whether the alpha slider shows. Without it the color keeps its alpha. */
  get showAlpha(): boolean {
    return this.#alphaRow.visibility === 'visible';
  }
  set showAlpha(shows: boolean) {
    this.#alphaRow.visibility = visibilityOf('showAlpha', shows);
  }

  /** True from `changeStart` until `changeEnd` or `changeCancel`. */
  get isChanging(): boolean {
    return this.#edit !== null;
  }

  /** It passes on to every part. */
  override get enabled(): boolean {
    return super.enabled;
  }
  override set enabled(enabled: boolean) {
    super.enabled = enabled;
    for (const part of [this.#plane, this.#ring, ...this.#rows.flatMap((row) => [row, row.slider])])
      part.enabled = enabled;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    const wanted = Math.max(this.#styler.style.width + this.padding.left + this.padding.right, this.minimumWidth);
    super.onMeasure(exactly(View.resolveSize(wanted, widthSpec)), heightSpec);
  }

  protected override onProvideSemantics(semantics: Semantics): void {
    Object.assign(semantics, { role: 'group', label: 'Color picker' });
  }

  get #editListeners(): Record<'onChangeStart' | 'onChangeEnd' | 'onChangeCancel', () => void> {
    return {
      onChangeStart: () => this.#hold(),
      onChangeEnd: () => this.#release(false),
      onChangeCancel: () => this.#release(true),
    };
  }

  #hold(): void {
    this.#edit ??= { start: this.#state, holds: 0 };
    if (++this.#edit.holds === 1) this.emit('changeStart', this.color);
  }

  #release(isCanceled: boolean): void {
    const edit = this.#edit;
    if (!edit || --edit.holds > 0) return;
    if (isCanceled && this.color !== edit.start.color) {
      const { start } = edit;
      this.#change(
        start.inModel.model === this.model ? start : { ...start, inModel: ModelColor.of(start.color, this.model) },
      );
    }
    this.#edit = null;
    this.#followColor();
    this.emit(isCanceled ? 'changeCancel' : 'changeEnd', this.color);
  }

  #changeInModel(color: Color): void {
    const { inModel, inOklch } = this.#state;
    this.#change({ color, inModel: inModel.movedTo(color), inOklch: inOklch.movedTo(color) });
  }

  #changeOnSurface(color: Color): void {
    const inOklch = this.#state.inOklch.movedTo(color);
    const inModel = this.#state.inModel.movedTo(color);
    this.#change({ color: inModel.color, inModel, inOklch });
  }

  #change(state: State): void {
    this.#state = state;
    this.#showState();
    this.emit('change', state.color);
  }

  /** Moves the controls to `color`, unless they stand for it already. */
  #followColor(): void {
    const { color, inModel, inOklch } = this.#state;
    if (color.equals(inModel.color) && color.notation === inModel.color.notation) return;
    this.#state = { color, inModel: inModel.movedTo(color), inOklch: inOklch.movedTo(color) };
    this.#showState();
  }

  #showState(): void {
    const { inModel, inOklch } = this.#state;
    for (const surface of [this.#plane, this.#ring])
      surface.set({ color: inOklch.color, limit: gamutOfModel(inModel.model) });
    for (const row of this.#rows) {
      row.slider.model = inModel.model;
      row.show(inModel.color);
    }
  }

  #restyle(style: ColorPickerStyle): void {
    const { gap, surfaceHeight } = style;
    this.#surfaces.set({
      gap,
      layoutParams: { width: 'match_parent', height: surfaceHeight, margin: { bottom: gap } },
    });
    this.#fitSurfaces();
    for (const row of this.#rows) row.restyle(style);
  }

  #fitSurfaces(): void {
    const { ringWidth, surfaceHeight } = this.#styler.style;
    this.#surfaces.visibility = this.showPlane || this.showRing ? 'visible' : 'gone';
    this.#ring.layoutParams = { width: this.showPlane ? ringWidth : surfaceHeight, height: 'match_parent' };
  }
}

function visibilityOf(name: string, shows: boolean): 'visible' | 'gone' {
  return requireBoolean(name, shows) ? 'visible' : 'gone';
}

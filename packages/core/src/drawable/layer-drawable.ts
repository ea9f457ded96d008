import { NO_INSETS, type Insets } from '../geometry/insets.ts';
import type { Rect2i } from '../geometry/rect2i.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { describeValue, requireIndex, requireOneOf } from '../support/checks.ts';
import { addInsets, requireIntrinsicSize, largerInsets, mirrorInsets, toInsets } from './box.ts';
import { CompoundDrawable } from './compound-drawable.ts';
import { Drawable, type DrawableProps, type Outline } from './drawable.ts';
import { requireGravity, place, type DrawableGravity } from './placement.ts';

/** One drawable of a `LayerDrawable`, and where it lies. */
export interface DrawableLayer {
  /** What the layer draws. */
  readonly drawable: Drawable;
  /** A name to find it by. */
  readonly id?: string;
  /** Left and right change sides when mirrored. */
  readonly inset?: number | Partial<Insets>;
  /** By default the intrinsic width if `gravity` places it, and otherwise all that there is. */
  readonly width?: number;
  /** Like `width`. */
  readonly height?: number;
  /** On an axis that is not named, it fills the room, or starts at the top left if it was given a size. */
  readonly gravity?: DrawableGravity;
}

/** `'nest'` puts each layer inside the padding of those beneath it; `'stack'` gives all layers the same box. */
export type LayerPaddingMode = 'nest' | 'stack';

/** The writable properties of `LayerDrawable`, where each is described. */
export interface LayerDrawableProps extends DrawableProps {
  layers?: readonly (Drawable | DrawableLayer)[];
  paddingMode?: LayerPaddingMode;
}

/** @inline */
interface Slot {
  readonly id: string | undefined;
  readonly inset: Insets;
  readonly width: number;
  readonly height: number;
  readonly gravity: DrawableGravity | undefined;
}

/** Draws several drawables, the first at the back. */
export class LayerDrawable extends CompoundDrawable<{ slots: readonly Slot[]; paddingMode: LayerPaddingMode }> {
  declare readonly $props: LayerDrawableProps;

  constructor(props?: LayerDrawableProps) {
    super({ slots: [], paddingMode: 'nest' });
    this.set(props);
  }

  /** A copy: assign it to make a change. */
  get layers(): readonly DrawableLayer[] {
    return this.shared.slots.map((slot, index) => ({ ...slot, drawable: this.children[index] }));
  }
  set layers(value: readonly (Drawable | DrawableLayer)[]) {
    if (!Array.isArray(value)) throw new TypeError(`layers must be an array, got ${describeValue(value)}.`);
    const layers = value.map((layer: Drawable | DrawableLayer) =>
      layer instanceof Drawable ? { drawable: layer } : layer,
    );
    const drawables = layers.map((layer) => layer?.drawable);
    if (drawables.some((drawable, index) => drawable && drawables.indexOf(drawable) < index)) {
      throw new RangeError('A drawable can be only one layer. Make another with constantState.newDrawable().');
    }
    const slots = layers.map(toSlot);
    this.setChildren(drawables, { slots });
  }

  /** `'nest'` by default. */
  get paddingMode(): LayerPaddingMode {
    return this.shared.paddingMode;
  }
  set paddingMode(value: LayerPaddingMode) {
    this.setShared('paddingMode', requireOneOf('paddingMode', value, ['nest', 'stack']));
  }

  /** The length of `layers`. */
  get numberOfLayers(): number {
    return this.children.length;
  }

  /** Adds a layer in front, and returns its index. */
  addLayer(layer: Drawable | DrawableLayer): number {
    this.layers = [...this.layers, layer];
    return this.numberOfLayers - 1;
  }

  /** The drawable of a layer, counted from the back. */
  getDrawable(index: number): Drawable {
    return this.children[requireIndex('index', index, this.numberOfLayers)];
  }

  /** Replaces the drawable of a layer, and keeps its place. */
  setDrawable(index: number, drawable: Drawable): void {
    requireIndex('index', index, this.numberOfLayers);
    this.layers = this.layers.map((layer, at) => (at === index ? { ...layer, drawable } : layer));
  }

  /** The drawable of the frontmost layer with this id, or null. */
  findDrawableByLayerId(id: string): Drawable | null {
    return this.children[this.shared.slots.findLastIndex((slot) => slot.id === id)] ?? null;
  }

  override get padding(): Insets {
    const combine = this.paddingMode === 'nest' ? addInsets : largerInsets;
    return this.children.reduce((sum, child) => combine(sum, child.padding), NO_INSETS);
  }

  override get intrinsicWidth(): number {
    return this.#mapLayers((child, slot, { left, right }) => {
      const width = slot.width < 0 ? child.intrinsicWidth : slot.width;
      return width < 0 ? -1 : width + left + right;
    }).reduce((a, b) => Math.max(a, b), -1);
  }

  override get intrinsicHeight(): number {
    return this.#mapLayers((child, slot, { top, bottom }) => {
      const height = slot.height < 0 ? child.intrinsicHeight : slot.height;
      return height < 0 ? -1 : height + top + bottom;
    }).reduce((a, b) => Math.max(a, b), -1);
  }

  /** That of the hindmost layer that has one. */
  override get outline(): Outline | null {
    return this.children.find((child) => child.outline)?.outline ?? null;
  }

  draw(canvas: Canvas): void {
    for (const child of this.children) child.draw(canvas);
  }

  protected override layOutChildren(bounds: Readonly<Rect2i>): void {
    const { isMirrored } = this;
    const isRtl = this.layoutDirection === 'rtl';
    this.#mapLayers((child, { width, height, gravity = null }, inset) => {
      const box = bounds.clone().inset(inset);
      const where = { gravity, isRtl, isMirrored };
      const sized = place(box, { ...where, width, height, otherwise: 0 });
      const { intrinsicWidth, intrinsicHeight } = child;
      const natural = place(box, { ...where, width: intrinsicWidth, height: intrinsicHeight, otherwise: 'fill' });
      const [x, y] = [width < 0 ? natural : sized, height < 0 ? natural : sized];
      child.setBounds(x.left, y.top, x.right, y.bottom);
    });
  }

  /** `inset` is the layer's own together with the padding that it is nested in. */
  #mapLayers<T>(visit: (child: Drawable, slot: Slot, inset: Insets) => T): T[] {
    let nested = NO_INSETS;
    return this.shared.slots.map((slot, index) => {
      const child = this.children[index];
      const result = visit(child, slot, addInsets(nested, mirrorInsets(slot.inset, this.isMirrored)));
      if (this.paddingMode === 'nest') nested = addInsets(nested, child.padding);
      return result;
    });
  }
}

function toSlot(layer: DrawableLayer): Slot {
  if (!(layer?.drawable instanceof Drawable)) {
    throw new TypeError(`A layer must be a Drawable or { drawable }, got ${describeValue(layer)}.`);
  }
  const { id, inset = 0, width = -1, height = -1, gravity } = layer;
  return {
    id,
    inset: toInsets('inset', inset),
    width: requireIntrinsicSize('width', width),
    height: requireIntrinsicSize('height', height),
    gravity: gravity === undefined ? undefined : requireGravity(gravity),
  };
}

import type { Canvas } from '../graphics/canvas.ts';
import { requireInstance } from '../support/checks.ts';
import { outlineOf } from './box.ts';
import { ColorStateList, requireStatefulColor, type StatefulColor } from './color-state-list.ts';
import { Drawable, type DrawableProps, type Outline } from './drawable.ts';
import { fillPaint } from './scratch-paint.ts';

/** The writable properties of `ColorDrawable`, where each is described. */
export interface ColorDrawableProps extends DrawableProps {
  color?: StatefulColor;
}

/** Fills its bounds with one color. */
export class ColorDrawable extends Drawable<{ color: StatefulColor }> {
  declare readonly $props: ColorDrawableProps;

  constructor(props?: ColorDrawableProps) {
    super({ color: requireStatefulColor('color', 'transparent') });
    this.set(props);
  }

  /** Transparent by default. CSS text reads back as a `Color`. */
  get color(): StatefulColor {
    return this.shared.color;
  }
  set color(value: StatefulColor) {
    this.setShared('color', requireStatefulColor('color', value));
  }

  override get outline(): Outline {
    return outlineOf(this.bounds, 0);
  }

  draw(canvas: Canvas): void {
    const { left, top, right, bottom, isEmpty } = this.bounds;
    const paint = this.applyEffects(fillPaint(this.resolveColor(this.color)));
    if (!isEmpty && (paint.color.alpha > 0 || paint.colorFilter)) canvas.drawRect(left, top, right, bottom, paint);
  }

  protected override get colorsInUse(): readonly StatefulColor[] {
    return [this.color];
  }
}

/** The writable properties of `ColorStateListDrawable`, where each is described. */
export interface ColorStateListDrawableProps extends ColorDrawableProps {
  colorStateList?: ColorStateList;
}

/** A `ColorDrawable` whose color can always be read as a list. */
export class ColorStateListDrawable extends ColorDrawable {
  declare readonly $props: ColorStateListDrawableProps;

  constructor(props?: ColorStateListDrawableProps) {
    super();
    this.set(props);
  }

  /** `color` as a list. */
  get colorStateList(): ColorStateList {
    return ColorStateList.from(this.color);
  }
  set colorStateList(value: ColorStateList) {
    this.color = requireInstance('colorStateList', value, ColorStateList);
  }
}

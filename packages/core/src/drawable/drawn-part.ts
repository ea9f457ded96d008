import type { Color } from '@chromaview/colors';
import type { Rect2i } from '../geometry/rect2i.ts';
import type { Canvas } from '../graphics/canvas.ts';
import { Paint } from '../graphics/paint.ts';
import type { Theme } from '../theme/theme.ts';
import type { StatefulColor } from './color-state-list.ts';
import { Drawable } from './drawable.ts';
import type { DrawableState } from './state-spec.ts';

/** What the function of a `drawnPart` draws with. */
export interface PartPainter {
  /** Where the part is. */
  readonly bounds: Readonly<Rect2i>;
  /** The drawable's `level`, from 0 to 1: how far on a switch is, or how full a bar. */
  readonly fraction: number;
  /** The theme in force. */
  readonly theme: Theme;
  /** Whether the layout runs from right to left. */
  readonly isRtl: boolean;
  /** Whether the widget is in a state, such as `'pressed'` or `'checked'`. */
  has(state: DrawableState): boolean;
  /** A color as it is in this state and theme. */
  colorOf(color: StatefulColor): Color;
  /** A new paint that fills with a color, under the drawable's alpha and tint. */
  fill(color: StatefulColor): Paint;
  /** As `fill`, for a line with round ends and corners. */
  stroke(color: StatefulColor, width: number): Paint;
}

type Draw = (canvas: Canvas, part: PartPainter) => void;

class DrawnPart extends Drawable implements PartPainter {
  readonly #draw: Draw;

  constructor(draw: Draw) {
    super();
    this.#draw = draw;
  }

  get fraction(): number {
    return this.level / Drawable.MAX_LEVEL;
  }

  get isRtl(): boolean {
    return this.layoutDirection === 'rtl';
  }

  override get isStateful(): boolean {
    return true;
  }

  override get canApplyTheme(): boolean {
    return true;
  }

  has(state: DrawableState): boolean {
    return this.state.includes(state);
  }

  colorOf(color: StatefulColor): Color {
    return this.resolveColor(color);
  }

  fill(color: StatefulColor): Paint {
    const paint = new Paint();
    paint.color = this.resolveColor(color);
    return this.applyEffects(paint);
  }

  stroke(color: StatefulColor, strokeWidth: number): Paint {
    const paint = this.fill(color);
    paint.style = 'stroke';
    paint.strokeWidth = strokeWidth;
    paint.strokeCap = 'round';
    paint.strokeJoin = 'round';
    return paint;
  }

  draw(canvas: Canvas): void {
    this.#draw(canvas, this);
  }

  protected override onStateChange(): boolean {
    return true;
  }

  protected override onLevelChange(): boolean {
    return true;
  }

  protected override onLayoutDirectionChanged(): boolean {
    return true;
  }
}

export function isDrawnPart(drawable: Drawable | null): boolean {
  return drawable instanceof DrawnPart;
}

/** A drawable from a function, for a part that no built-in one can draw. It is drawn again when its state or level changes. */
export function drawnPart(draw: (canvas: Canvas, part: PartPainter) => void): Drawable {
  return new DrawnPart(draw);
}

import { Color, ColorInfo, ColorSpace } from '@chromaview/colors';
import { Canvas, Image, ShapeDrawable, type Drawable, type ShapeDrawableProps } from '@chromaview/core';
import type { DisplayOp } from '../../src/graphics/display-list.ts';
import { FakeClock } from '../../src/testing/fake-clock.ts';

export const [RED, GREEN, BLUE] = ['#ff0000', '#00ff00', '#0000ff'].map((css) => Color.parse(css));

export function record(draw: (canvas: Canvas) => void) {
  const canvas = new Canvas();
  draw(canvas);
  return canvas.finish();
}

export function opsOfKind<Kind extends DisplayOp['kind']>(ops: readonly DisplayOp[], kind: Kind) {
  return ops.filter((op): op is DisplayOp & { kind: Kind } => op.kind === kind);
}

export function edges({ left, top, right, bottom }: { left: number; top: number; right: number; bottom: number }) {
  return [left, top, right, bottom];
}

export const box = (props?: ShapeDrawableProps) => new ShapeDrawable({ color: RED, ...props });

/** An sRGB image; `colorAt` gives RGBA bytes. */
export function imageOf(width: number, height: number, colorAt = (_x: number, _y: number) => [255, 0, 0, 255]) {
  const pixels = Array.from({ length: width * height }, (_, at) => colorAt(at % width, Math.floor(at / width)));
  const info = new ColorInfo(ColorInfo.CT_RGBA_8888, ColorInfo.AT_UNPREMUL, ColorSpace.get('SRGB'));
  return Image.fromPixels({ info, data: Uint8Array.from(pixels.flat()) }, width, height);
}

/** Stands in for a view: it gives a drawable bounds and a clock, and draws it again in the frame after it asks. */
export class Owner<T extends Drawable> {
  readonly clock = new FakeClock();
  invalidations = 0;
  ops: readonly DisplayOp[] = [];
  readonly drawable: T;
  #isDirty = false;
  readonly #scheduled = new Map<() => void, () => void>();

  constructor(drawable: T, width = 100, height = 40) {
    this.drawable = drawable;
    drawable.setBounds(0, 0, width, height);
    drawable.callback = this;
    this.draw();
  }

  get boxes() {
    return opsOfKind(this.draw(), 'box');
  }

  get isIdle() {
    return this.clock.pendingFrames + this.clock.pendingTimers === 0;
  }

  draw() {
    this.#isDirty = false;
    return (this.ops = record((canvas) => this.drawable.draw(canvas)));
  }

  advance(milliseconds: number) {
    for (let passed = 0; passed < milliseconds; passed++) {
      this.clock.advance(1);
      if (this.#isDirty) this.draw();
    }
  }

  /** Whether `change` makes the drawable ask to be drawn again. */
  notices(change: (drawable: T) => unknown) {
    const before = this.invalidations;
    change(this.drawable);
    return this.invalidations > before;
  }

  invalidateDrawable() {
    this.invalidations++;
    this.#isDirty = true;
  }

  scheduleDrawable(_who: Drawable, action: () => void, when: number) {
    this.#scheduled.set(action, this.clock.setTimer(action, when - this.clock.now()));
  }

  unscheduleDrawable(_who: Drawable, action?: () => void) {
    for (const [scheduled, cancel] of this.#scheduled) if (!action || action === scheduled) cancel();
  }
}

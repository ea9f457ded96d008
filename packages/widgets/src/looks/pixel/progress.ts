import { ColorStateList, LinearIndeterminateDrawable, Paint } from '@chromaview/core';
import type { Canvas, RectLike, StatefulColor, ThemeStyles } from '@chromaview/core';
import { drawnPart } from '@chromaview/core/kit';
import type { ProgressBarStyle } from '@chromaview/widgets';
import { centered, DOT, drawSunken, fillBox, hasRelief, inset, shine, type Painter } from './boxes.ts';
import { dimmed, DISABLED_EDGE, WELL_EDGE, WELL_FILL } from './colors.ts';
import { BROKEN_PICTURE, spritePart } from './sprites.ts';

/** From the start of one block of a bar to the next. */
const PITCH = 4 * DOT;
const STEP_MS = 90;
/** How many blocks run along a bar that has no value. */
const TRAIN = 5;
/** The column and the row of each block around a square of four by four, clockwise. */
const CIRCUIT = '00 10 20 30 31 32 33 23 13 03 02 01'.split(' ').map((cell) => cell.split('').map(Number));
const UNLIT = { role: 'outline', alpha: 0.3 } as const;

type DrawStep = (canvas: Canvas, part: Painter, box: RectLike, step: number, isRtl: boolean) => void;

/** Moves in whole steps. Its base keeps the time, and slows it for a user who prefers less motion. */
class SteppedDrawable extends LinearIndeterminateDrawable {
  readonly #drawStep: DrawStep;

  constructor(color: StatefulColor, drawStep: DrawStep) {
    super({ color });
    this.#drawStep = drawStep;
  }

  protected override drawAt(canvas: Canvas, elapsed: number): void {
    const part: Painter = {
      theme: this.theme,
      has: (state) => this.state.includes(state),
      fill: (color) => this.applyEffects(new Paint({ color: this.resolveColor(color) })),
    };
    this.#drawStep(canvas, part, this.bounds, Math.floor(elapsed / STEP_MS), this.isMirrored);
  }

  /** A copy would lack the function that draws. */
  override get constantState(): null {
    return null;
  }
}

function colorOf({ color, disabledColor }: ProgressBarStyle): StatefulColor {
  return color instanceof ColorStateList ? color : dimmed(color, disabledColor);
}

function drawTrack(canvas: Canvas, part: Painter, box: RectLike, color: StatefulColor): void {
  // A bar that its layout has made thin has no room for an outline.
  if (box.bottom - box.top < 4 * DOT) return fillBox(canvas, box, part.fill(UNLIT));
  drawSunken(canvas, part, box, { color, borderColor: WELL_EDGE, borderWidth: DOT }, 0);
}

/** The room for blocks inside a track. */
function channelOf(box: RectLike): RectLike {
  const height = box.bottom - box.top;
  return inset(box, height < 4 * DOT ? 0 : height < 6 * DOT ? DOT : 2 * DOT);
}

/** Draws the blocks from `first` up to `end`, counted from the start of the channel, as far as they lie in it. */
function drawBlocks(
  canvas: Canvas,
  part: Painter,
  { left, top, right, bottom }: RectLike,
  color: StatefulColor,
  isRtl: boolean,
  [first, end] = [0, Infinity],
): void {
  const [paint, gleam] = [part.fill(color), part.fill(shine(part.theme))];
  for (let index = Math.max(0, first); index < end && index * PITCH < right - left; index++) {
    const [from, to] = [index * PITCH, Math.min((index + 1) * PITCH - DOT, right - left)];
    const block = { left: isRtl ? right - to : left + from, top, right: isRtl ? right - from : left + to, bottom };
    fillBox(canvas, block, paint);
    if (hasRelief(part) && bottom - top > 2 * DOT) fillBox(canvas, { ...block, bottom: top + DOT }, gleam);
  }
}

function drawCircuit(
  canvas: Canvas,
  part: Painter,
  box: RectLike,
  color: StatefulColor,
  isOn: (index: number) => boolean,
): void {
  const side = Math.min(box.right - box.left, box.bottom - box.top);
  const gap = side < 12 * DOT ? DOT / 2 : DOT;
  const pitch = Math.floor((side + gap) / 4);
  const origin = centered(box, 4 * pitch - gap);
  const [on, off] = [part.fill(color), part.fill(UNLIT)];
  CIRCUIT.forEach(([column, row], index) => {
    const [left, top] = [origin.left + column * pitch, origin.top + row * pitch];
    fillBox(canvas, { left, top, right: left + pitch - gap, bottom: top + pitch - gap }, isOn(index) ? on : off);
  });
}

function chase(color: StatefulColor): SteppedDrawable {
  const { length } = CIRCUIT;
  return new SteppedDrawable(color, (canvas, part, box, step) =>
    drawCircuit(canvas, part, box, color, (index) => (index + length - (step % length)) % length < length / 3),
  );
}

function train(style: ProgressBarStyle): SteppedDrawable {
  const color = colorOf(style);
  return new SteppedDrawable(color, (canvas, part, bounds, step, isRtl) => {
    const box = centered(bounds, bounds.right - bounds.left, Math.min(style.thickness, bounds.bottom - bounds.top));
    const channel = channelOf(box);
    const stops = Math.max(0, Math.ceil((channel.right - channel.left) / PITCH)) + TRAIN;
    // It starts in view, so that a bar that is never animated still shows blocks.
    const head = ((step + TRAIN) % stops) + 1;
    drawTrack(canvas, part, box, style.trackColor);
    drawBlocks(canvas, part, channel, color, isRtl, [head - TRAIN, head]);
  });
}

export const progressStyles: ThemeStyles = {
  ProgressBar: ({ byDensity }) => ({
    thickness: byDensity(20, 16, 12),
    cornerRadius: 0,
    disabledColor: DISABLED_EDGE,
    trackColor: WELL_FILL,
    duration: 0,
    track: ({ trackColor }) => drawnPart((canvas, part) => drawTrack(canvas, part, part.bounds, trackColor)),
    fill: (style) => {
      const color = colorOf(style);
      return drawnPart((canvas, part) => {
        const channel = channelOf(part.bounds);
        // Blocks appear whole, and only a full bar has one that is cut to fit.
        const count = part.fraction < 1 ? Math.floor((channel.right - channel.left + DOT) / PITCH) : Infinity;
        drawBlocks(canvas, part, channel, color, part.isRtl, [0, Math.max(1, count)]);
      });
    },
    ring: (style) => {
      const color = colorOf(style);
      return drawnPart((canvas, part) =>
        drawCircuit(canvas, part, part.bounds, color, (index) => index + 0.5 <= part.fraction * CIRCUIT.length),
      );
    },
    indeterminateBar: train,
    indeterminateRing: (style) => chase(colorOf(style)),
  }),
  ImageView: {
    loadingIcon: () => chase('primary'),
    errorIcon: () => spritePart(BROKEN_PICTURE, 'onSurfaceVariant'),
  },
};

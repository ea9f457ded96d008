import type { RectLike } from '../../geometry/base-rect.ts';
import type { PathData } from '../../graphics/path-data.ts';
import { largestRadius, radiusAt, type Radii } from '../../graphics/radii.ts';
import type { Pass } from './batch.ts';
import { Box } from './box.ts';
import { Frame } from './frame.ts';

const scratch = new Box();

/** Where drawing goes, under what transform and within what clip. */
export class DrawState {
  /** From canvas coordinates to device pixels. */
  readonly frame = new Frame();
  /** Whole device pixels. Quads are cut to it, so a rectangular clip costs no shader work and breaks no batch. */
  readonly clip = new Box();
  /** The innermost clip that `clip` only bounds. */
  outline: ClipOutline | null = null;
  /** Multiplies each paint. */
  alpha = 1;
  pass: Pass;

  constructor(pass: Pass) {
    this.pass = pass;
  }

  copy(other: DrawState): this {
    this.frame.copy(other.frame);
    this.clip.copy(other.clip);
    this.outline = other.outline;
    this.alpha = other.alpha;
    this.pass = other.pass;
    return this;
  }

  /** Moves the origin back by a scroll position. Whole device pixels keep the contents rigid and their text cached. */
  scroll(x: number, y: number): void {
    const { frame } = this;
    if (!frame.keepsAxes) {
      frame.translate(-x, -y);
      return;
    }
    frame.tx -= Math.round(frame.a * x + frame.b * y);
    frame.ty -= Math.round(frame.c * x + frame.d * y);
  }

  clipBox(box: RectLike, radii: Radii): void {
    const { frame } = this;
    const isRound = largestRadius(radii) > 0;
    const isOnGrid = isRound ? frame.gridScale > 0 : frame.keepsAxes;
    frame.mapBox(scratch.copyFinite(box), scratch);
    this.clip.intersect(isOnGrid ? scratch.round() : scratch.grow(1).roundOut());
    if (this.clip.isEmpty || (isOnGrid && !isRound)) return;
    const outline = (this.outline = new ClipOutline(this, null));
    if (isOnGrid) outline.setOnGrid(scratch, radii);
    else outline.setWarped(box, radii);
  }

  clipPath(path: PathData): void {
    this.clip.intersect(this.frame.mapBox(path, scratch).grow(1).roundOut());
    if (!this.clip.isEmpty) this.outline = new ClipOutline(this, path);
  }
}

/** How far past an outline a corner may lie and still count as inside, in the outline's units. */
const SLACK = 1e-3;

/** A clip that is not a rectangle of pixels: a rounded or turned box, or a path. It costs only the quads that it cuts. */
export class ClipOutline {
  /** The state that it was made in, whose `outline` is the next clip out. */
  readonly state: DrawState;
  readonly path: PathData | null;
  readonly box = new Box();
  radii: Radii = 0;
  /** Whether `box` and `radii` are in device pixels, and so can travel in a quad's vertices. */
  isOnGrid = false;
  /** The coverage of this clip and those around it, once a quad has needed it. */
  mask: Pass | null = null;
  #fromDevice: Frame | null = null;

  constructor(state: DrawState, path: PathData | null) {
    this.state = new DrawState(state.pass).copy(state);
    this.path = path;
  }

  setOnGrid(deviceBox: Box, radii: Radii): void {
    const { frame } = this.state;
    const largest = Math.min(deviceBox.right - deviceBox.left, deviceBox.bottom - deviceBox.top) / 2;
    const at = (corner: number): number => Math.min(frame.radiusOn(radii, corner) * frame.gridScale, largest);
    this.radii = typeof radii === 'number' ? at(0) : [at(0), at(1), at(2), at(3)];
    this.box.copy(deviceBox);
    this.isOnGrid = true;
    frame.set(1, 0, 0, 0, 1, 0);
  }

  setWarped(box: RectLike, radii: Radii): void {
    this.box.copyFinite(box);
    this.radii = radii;
    this.#fromDevice = new Frame();
    this.#fromDevice.setInverse(this.state.frame);
  }

  /** Whether the convex shape with these four corners, in device pixels, is known to lie inside. */
  contains(corners: Float64Array): boolean {
    if (this.path) return false;
    const { box, radii } = this;
    const map = this.#fromDevice;
    for (let at = 0; at < 8; at += 2) {
      const x = map ? map.mapX(corners[at], corners[at + 1]) : corners[at];
      const y = map ? map.mapY(corners[at], corners[at + 1]) : corners[at + 1];
      const isLeft = x - box.left < box.right - x;
      const isTop = y - box.top < box.bottom - y;
      const radius = radiusAt(radii, isTop ? (isLeft ? 0 : 1) : isLeft ? 3 : 2);
      const dx = Math.max(0, radius - (isLeft ? x - box.left : box.right - x));
      const dy = Math.max(0, radius - (isTop ? y - box.top : box.bottom - y));
      if (!(Math.sqrt(dx * dx + dy * dy) <= radius + SLACK)) return false;
    }
    return true;
  }
}

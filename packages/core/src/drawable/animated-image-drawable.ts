import type { Canvas } from '../graphics/canvas.ts';
import { Image } from '../graphics/image.ts';
import { describeValue, requireInstance, requirePositive } from '../support/checks.ts';
import { BaseImageDrawable, type BaseImageDrawableProps } from './base-image-drawable.ts';
import { loadAnimation, type ImageFrame } from './image-frames.ts';

/** The writable properties of `AnimatedImageDrawable`, where each is described. */
export interface AnimatedImageDrawableProps extends BaseImageDrawableProps {
  frames?: readonly ImageFrame[];
  repeatCount?: number;
  autoPlay?: boolean;
}

const LONGEST_CATCH_UP_MS = 1000;

/** Shows images in turn. It wakes only when the next frame is due, and rests while it is hidden or not drawn. */
export class AnimatedImageDrawable extends BaseImageDrawable<{
  frames: readonly ImageFrame[];
  repeatCount: number;
  autoPlay: boolean;
}> {
  declare readonly $props: AnimatedImageDrawableProps;

  /** `'unstarted'` leaves the choice to `autoPlay`. */
  #playback: 'unstarted' | 'playing' | 'stopped' | 'ended' = 'unstarted';
  #playedFrames: readonly ImageFrame[] | null = null;
  #frameIndex = 0;
  #repeats = 0;
  /** When the current frame has been shown for long enough; null until it is drawn while playing. */
  #due: number | null = null;

  constructor(props?: AnimatedImageDrawableProps) {
    super({ frames: [], repeatCount: Infinity, autoPlay: true });
    this.set(props);
  }

  /**
   * Decodes a GIF, or an animated PNG, WebP or AVIF, with the file's own timing and repeat count. A browser without
   * `ImageDecoder` gives the first frame. `init` goes to `fetch`.
   */
  static async load(source: string | URL | Blob, init?: RequestInit): Promise<AnimatedImageDrawable> {
    return new AnimatedImageDrawable(await loadAnimation(source, init));
  }

  /** Assigning them goes back to the first. */
  get frames(): readonly ImageFrame[] {
    return this.shared.frames;
  }
  set frames(value: readonly ImageFrame[]) {
    if (!Array.isArray(value)) {
      throw new TypeError(`frames must be an array of { image, duration }, got ${describeValue(value)}.`);
    }
    const frames = value.map((frame: ImageFrame, index) => ({
      image: requireInstance(`frames[${index}].image`, frame?.image, Image as never),
      duration: requirePositive(`frames[${index}].duration`, frame.duration),
    }));
    this.setShared('frames', Object.freeze(frames));
  }

  /** How many times it plays again after the first; `Infinity` by default. It ends on its last frame. */
  get repeatCount(): number {
    return this.shared.repeatCount;
  }
  set repeatCount(value: number) {
    if (value !== Infinity && !(Number.isInteger(value) && value >= 0)) {
      throw new RangeError(`repeatCount must be a whole number from 0 up, or Infinity, got ${describeValue(value)}.`);
    }
    this.setShared('repeatCount', value);
  }

  /** Whether it plays without `start()`, unless the user prefers reduced motion. True by default. */
  get autoPlay(): boolean {
    return this.shared.autoPlay;
  }
  set autoPlay(value: boolean) {
    this.setShared('autoPlay', value);
  }

  /** The index of the frame that is showing. */
  get frameIndex(): number {
    return this.#frameIndex;
  }

  /** Whether it moves on when it is drawn. */
  get isRunning(): boolean {
    if (this.frames.length < 2) return false;
    if (this.#playback === 'unstarted') return this.autoPlay && !this.callback?.clock.prefersReducedMotion;
    return this.#playback === 'playing';
  }

  /** Goes on from where it stopped, or from the beginning if it had ended. */
  start(): void {
    if (this.#playback === 'ended') this.#rewind();
    this.#playback = 'playing';
    this.invalidateSelf();
  }

  /** Holds the current frame. */
  stop(): void {
    if (this.#playback !== 'ended') this.#playback = 'stopped';
    this.#rest();
  }

  override setVisible(visible: boolean, restart = false): boolean {
    if (!visible) this.#rest();
    if (restart) {
      this.#rewind();
      this.invalidateSelf();
    }
    return super.setVisible(visible, restart);
  }

  override draw(canvas: Canvas): void {
    const clock = this.callback?.clock;
    if (clock && this.isVisible && this.isRunning) this.#advance(clock.now());
    super.draw(canvas);
  }

  /** @internal */
  protected get shownImage(): Image | null {
    return this.frames[this.#frameIndex]?.image ?? null;
  }

  protected override onSharedChange(): void {
    if (this.frames !== this.#playedFrames) this.#rewind();
    this.#playedFrames = this.frames;
    super.onSharedChange();
  }

  readonly #wake = (): void => this.invalidateSelf();

  #advance(now: number): void {
    const { frames } = this;
    this.#due ??= now + frames[this.#frameIndex].duration;
    // After a long time out of sight it goes on with the next frame, and does not run through all that it missed.
    if (now - this.#due > LONGEST_CATCH_UP_MS) this.#due = now;
    this.unscheduleSelf(this.#wake);
    while (now >= this.#due) {
      if (this.#frameIndex === frames.length - 1 && this.#repeats++ >= this.repeatCount) {
        this.#playback = 'ended';
        return;
      }
      this.#frameIndex = (this.#frameIndex + 1) % frames.length;
      this.#due += Math.max(1, frames[this.#frameIndex].duration);
    }
    this.watchShownImage();
    this.scheduleSelf(this.#wake, this.#due);
  }

  #rest(): void {
    this.#due = null;
    this.unscheduleSelf(this.#wake);
  }

  #rewind(): void {
    this.#rest();
    this.#frameIndex = this.#repeats = 0;
    if (this.#playback === 'ended') this.#playback = 'playing';
  }
}

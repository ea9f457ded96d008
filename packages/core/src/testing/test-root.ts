import type { Rgb } from '@chromaview/colors';
import { FALLBACK_FRAME_MS } from '../animation/clock.ts';
import type { TextMeasurer } from '../graphics/font.ts';
import { defaultTextMeasurer } from '../text/measurer.ts';
import type { ThemeEnvironment } from '../theme/theme.ts';
import { ViewRoot, type RootOptions } from '../view/root/view-root.ts';
import { FakeClock } from './fake-clock.ts';

/** An animation that is still running after this many milliseconds is taken to be endless. */
const SETTLE_LIMIT = 60_000;

/** The options of a `TestRoot`. */
export interface TestRootOptions extends RootOptions {
  /** 400 by default. */
  width?: number;
  /** 600 by default. */
  height?: number;
  /** Replaces the measurer that text is laid out with. */
  textMeasurer?: TextMeasurer;
}

/**
 * A root with no page and no GPU, on a clock that moves only when told to. What a view throws is thrown from the call
 * that caused it, unless the root has an `'error'` listener.
 */
export class TestRoot extends ViewRoot {
  /** The root's clock, which moves only when the test moves it. */
  readonly fakeClock: FakeClock;
  /** The CSS cursor that a page would show. */
  pointerIcon: string | null = null;

  constructor({ width = 400, height = 600, textMeasurer = defaultTextMeasurer, ...options }: TestRootOptions = {}) {
    const clock = new FakeClock();
    super(clock, textMeasurer);
    this.fakeClock = clock;
    this._surroundings.setWindowFocus(true);
    this._start(options);
    this.resize(width, height);
  }

  /** Changes the size, and runs a frame. */
  resize(width: number, height: number): void {
    this._surroundings.resize(width, height);
    this.flush();
  }

  /** Moves time on, with a frame every 16 ms while one is wanted. */
  advance(milliseconds: number): void {
    this.fakeClock.advance(milliseconds);
  }

  /** Runs frames until none is pending. Throws if that takes more than a minute on the clock. */
  settle(): void {
    for (let waited = 0; !this.isIdle; waited += FALLBACK_FRAME_MS) {
      if (waited > SETTLE_LIMIT) throw new Error('The root is still animating after a minute. Use advance() instead.');
      this.advance(FALLBACK_FRAME_MS);
    }
  }

  /** Acts as if the user's system had these preferences. */
  setEnvironment(environment: ThemeEnvironment): void {
    this._surroundings.setEnvironment(environment);
  }

  /** Acts as if `display` had been set on a mounted root. */
  setDisplaySpace(space: Rgb): void {
    this._surroundings.setDisplaySpace(space);
  }

  /** @internal */
  override _showPointerIcon(cursor: string | null): void {
    this.pointerIcon = cursor;
  }

  /** @internal */
  protected override present(): number {
    return 0;
  }

  /** @internal */
  protected override reportUnhandled(error: unknown): void {
    throw error;
  }
}

import { recordView, type Recorded } from '../drawing/drawing.ts';
import { exactly } from '../layout/measure-spec.ts';
import type { FrameRequests } from '../tree/frame-requests.ts';

/** Views may ask for a layout during one, but this many in a row means that they will never agree. */
const MAX_LAYOUT_PASSES = 10;

/** A root, as a tree of some size to lay out. */
interface FrameOwner {
  readonly windowGroup: {
    readonly isLayoutRequested: boolean;
    measure(widthSpec: number, heightSpec: number): void;
    layout(left: number, top: number, right: number, bottom: number): void;
  };
  readonly width: number;
  readonly height: number;
  readonly isDestroyed: boolean;
  reportError(error: unknown): void;
}

type Queued = Recorded & { readonly root: object | null };

/** Collects what a root's views ask of the next frame, and does its layout and its recording. */
export class FrameWork implements FrameRequests {
  measured = 0;
  readonly #root: FrameOwner;
  readonly #schedule: () => void;
  #isRequested = false;
  #hasMoved = false;
  #hasNewSemantics = false;
  #toRecord: Queued[] = [];
  #layoutPass = 0;
  #firstToAskAgain: { toString(): string } | null = null;

  constructor(root: FrameOwner, schedule: () => void) {
    this.#root = root;
    this.#schedule = schedule;
  }

  get isRequested(): boolean {
    return this.#isRequested;
  }

  get hasMoved(): boolean {
    return this.#hasMoved;
  }

  request(): void {
    this.#isRequested = true;
    this.#schedule();
  }

  queueRecording(view: Queued): void {
    this.#toRecord.push(view);
    this.request();
  }

  noteMoved(): void {
    this.#hasMoved = true;
    this.noteSemanticsChanged();
  }

  noteSemanticsChanged(): void {
    this.#hasNewSemantics = true;
    this.request();
  }

  admitsLayoutRequest(view: { toString(): string }): boolean {
    if (this.#layoutPass > 0) this.#firstToAskAgain ??= view;
    return this.#layoutPass <= MAX_LAYOUT_PASSES;
  }

  /** Measures and lays out until no view asks for more, or reports the one that never stops. */
  layOut(): void {
    const root = this.#root;
    const top = root.windowGroup;
    try {
      while (top.isLayoutRequested && !root.isDestroyed) {
        const culprit = this.#firstToAskAgain;
        this.#firstToAskAgain = null;
        this.#layoutPass++;
        top.measure(exactly(root.width), exactly(root.height));
        top.layout(0, 0, root.width, root.height);
        if (this.#layoutPass <= MAX_LAYOUT_PASSES) continue;
        const advice = 'Do not change sizes or children on every layout.';
        const message = `${String(culprit)} still asks for a layout after ${MAX_LAYOUT_PASSES} in one frame. ${advice}`;
        return root.reportError(new Error(message));
      }
    } finally {
      this.#layoutPass = 0;
      this.#firstToAskAgain = null;
    }
  }

  /** Records the invalidated views. What is asked for from now on, as by an `onDraw` that animates, is for the next frame. */
  record(): { recorded: number; hasNewSemantics: boolean } {
    const hasNewSemantics = this.#hasNewSemantics;
    const views = this.#toRecord;
    this.#isRequested = this.#hasMoved = this.#hasNewSemantics = false;
    this.#toRecord = [];
    let recorded = 0;
    for (const view of views) if (view.root === this.#root && recordView(view)) recorded++;
    return { recorded, hasNewSemantics };
  }

  /** Forgets the views that were waiting to be recorded. */
  clear(): void {
    this.#toRecord = [];
  }
}

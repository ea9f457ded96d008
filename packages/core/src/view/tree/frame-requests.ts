/** What a view and its collaborators tell the root about the next frame. */
export interface FrameRequests {
  /** How many times `onMeasure` has run since the last frame. */
  measured: number;
  /** Asks for a frame. */
  request(): void;
  /** A view has moved, scrolled, come or gone. */
  noteMoved(): void;
  /** False in the last pass of a layout that does not settle. `view` is named in the error. */
  admitsLayoutRequest(view: { toString(): string }): boolean;
}

/** A view, as something that asks for frames while it is attached. */
export interface Framed {
  readonly root: { readonly _frame: FrameRequests } | null;
}

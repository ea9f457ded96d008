/** A distance in from each edge of a box, such as its padding. */
export interface Insets {
  /** The distance in from the left edge. */
  readonly left: number;
  /** The distance in from the top edge. */
  readonly top: number;
  /** The distance in from the right edge. */
  readonly right: number;
  /** The distance in from the bottom edge. */
  readonly bottom: number;
}

/** Zero on every side. */
export const NO_INSETS: Insets = Object.freeze({ left: 0, top: 0, right: 0, bottom: 0 });

/** A distance in from each edge of a box, such as its padding. */
export interface Insets {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const NO_INSETS: Insets = Object.freeze({ left: 0, top: 0, right: 0, bottom: 0 });

/** The distances (CSS pixels), times (milliseconds) and speeds (pixels a second) that tell gestures apart. */
export const ViewConfiguration = Object.freeze({
  /** How far a pointer may wander before a press becomes a drag. */
  touchSlop: 8,
  /** How far apart the two taps of a double tap may be. */
  doubleTapSlop: 32,
  /** How long a finger rests inside a scroller before the view under it looks pressed. */
  tapTimeout: 100,
  doubleTapTimeout: 300,
  longPressTimeout: 500,
  /** How long a tap looks pressed when it ended before `tapTimeout`. */
  pressedStateDuration: 64,
  minimumFlingVelocity: 50,
  maximumFlingVelocity: 8000,
});

/** A critically damped spring has about a thousandth of its way left when its frequency times the time is this. */
const SETTLING_PHASE = 9.26;

/** The stiffness of a spring that comes to rest in about so many milliseconds. */
export function stiffnessFor(duration: number): number {
  return ((1000 * SETTLING_PHASE) / duration) ** 2;
}

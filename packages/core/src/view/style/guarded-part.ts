// Keeps a fault in a theme's part from spoiling its widget.

import type { Drawable } from '../../drawable/drawable.ts';
import type { Canvas } from '../../graphics/canvas.ts';
import { describeValue } from '../../support/checks.ts';

type Make = () => Drawable | null;

/** The parts that each root has been told of, so that a hundred widgets with one fault make one report. */
const failures = new WeakMap<object, WeakSet<object>>();

export function isFirstFailure(root: object, part: object): boolean {
  const known = failures.get(root) ?? new WeakSet();
  if (known.has(part)) return false;
  failures.set(root, known.add(part));
  return true;
}

/** A theme's part. Where making it or drawing it fails, `onFail` is told why and the default takes its place. */
export function makeGuardedPart(make: Make, makeDefault: Make, onFail: (cause: unknown) => void): Drawable | null {
  let part: Drawable | null;
  try {
    part = requireUnowned(make() ?? null);
  } catch (cause) {
    onFail(cause);
    return makeDefault();
  }
  if (part) guardDrawing(part, makeDefault, onFail);
  return part;
}

function requireUnowned(part: Drawable | null): Drawable | null {
  if (part !== null && typeof part.draw !== 'function') {
    throw new TypeError(`It must return a drawable or null, got ${describeValue(part)}.`);
  }
  if (part?.callback) {
    throw new TypeError('It must return a new drawable each time, and this one already belongs to a view.');
  }
  return part;
}

/** The drawable is changed in place, since widgets and apps may rely on its class. */
function guardDrawing(part: Drawable, makeDefault: Make, onFail: (cause: unknown) => void): void {
  const draw = part.draw.bind(part);
  part.draw = (canvas: Canvas): void => {
    const count = canvas.save();
    try {
      draw(canvas);
    } catch (cause) {
      canvas.restoreToCount(count);
      canvas.save();
      onFail(cause);
      const { bounds, state, level, layoutDirection } = part;
      const standIn = makeDefault()?.set({ bounds, state, level, layoutDirection });
      standIn?.applyTheme(part.theme);
      standIn?.jumpToCurrentState();
      standIn?.draw(canvas);
    }
    canvas.restoreToCount(count);
  };
}

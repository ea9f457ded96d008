import type { KeyEvent, View } from '@chromaview/core';
import { isRtl } from './style.ts';

function isAvailable(view: View): boolean {
  return view.enabled && view.visibility === 'visible';
}

/** Makes one item the group's only stop for Tab: the preferred one, or else the first that can take focus. */
export function keepOneTabStop(items: readonly View[], preferred: View | null | undefined): void {
  const stop = preferred && isAvailable(preferred) ? preferred : items.find(isAvailable);
  for (const item of items) item.tabStop = item === stop;
}

/** The item that an arrow, Home or End leads to from the focused one, wrapping around. Null for other keys. */
export function itemAfterKey<Item extends View>(
  items: readonly Item[],
  event: KeyEvent,
  { usesUpAndDown }: { usesUpAndDown: boolean },
): Item | null {
  const available = items.filter(isAvailable);
  const index = available.findIndex((item) => item.isFocused);
  if (index < 0 || !event.hasModifiers()) return null;
  const stepped = (step: number): Item => available[(index + step + available.length) % available.length];
  const rightward = isRtl(available[index]) ? -1 : 1;
  switch (event.key) {
    case 'Home':
      return available[0];
    case 'End':
      return available[available.length - 1];
    case 'ArrowRight':
      return stepped(rightward);
    case 'ArrowLeft':
      return stepped(-rightward);
    case 'ArrowDown':
      return usesUpAndDown ? stepped(1) : null;
    case 'ArrowUp':
      return usesUpAndDown ? stepped(-1) : null;
    default:
      return null;
  }
}

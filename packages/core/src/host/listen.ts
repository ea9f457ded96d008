import type { Modifier } from '../input/input-event.ts';

type DomEvents = HTMLElementEventMap & DocumentEventMap & WindowEventMap & { loadingdone: Event };

/** Adds a listener that lasts until `signal` aborts. */
export function listen<Name extends keyof DomEvents>(
  target: EventTarget,
  name: Name,
  signal: AbortSignal,
  listener: (event: DomEvents[Name]) => void,
  options: AddEventListenerOptions = {},
): void {
  target.addEventListener(name, listener as EventListener, { ...options, signal });
}

const MODIFIER_KEYS: readonly (readonly [Modifier, string])[] = [
  ['shift', 'Shift'],
  ['ctrl', 'Control'],
  ['alt', 'Alt'],
  ['super', 'Meta'],
  ['capsLock', 'CapsLock'],
  ['numLock', 'NumLock'],
];

export function modifiersOf(event: MouseEvent | KeyboardEvent): Modifier[] {
  return MODIFIER_KEYS.filter(([, key]) => event.getModifierState?.(key)).map(([modifier]) => modifier);
}

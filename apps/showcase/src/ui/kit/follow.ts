import type { View } from '@chromaview/core';

interface Source<Name extends string> {
  on(name: Name, listener: () => void): unknown;
  off(name: Name, listener: () => void): unknown;
}

/** Starts calling a listener, and returns what stops it. */
export type Trigger = (listener: () => void) => () => void;

export function events<Name extends string>(source: Source<NoInfer<Name>>, ...names: Name[]): Trigger {
  return (listener) => {
    for (const name of names) source.on(name, listener);
    return () => {
      for (const name of names) source.off(name, listener);
    };
  };
}

/** Runs `refresh` when a view is attached and then at each trigger, so that a panel out of sight costs nothing. */
export function follow(view: View, triggers: readonly Trigger[], refresh: () => void): void {
  let stops: (() => void)[] = [];
  view.on('attach', () => {
    stops = triggers.map((trigger) => trigger(refresh));
    refresh();
  });
  view.on('detach', () => {
    for (const stop of stops) stop();
  });
}

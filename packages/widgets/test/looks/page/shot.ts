import type { View, ViewProps } from '@chromaview/core';
import { at, type Stage } from './stage.ts';

/** One picture of a sheet: some views in a root of their own. */
export interface Shot {
  readonly name: string;
  /** The root's width and height. */
  readonly size: readonly [number, number];
  /** Makes the views, which flow in rows, and gives each a name for reports. */
  create(): { readonly views: Readonly<Record<string, View>>; readonly act?: (stage: Stage) => unknown };
  /** Takes the picture this many milliseconds after the act, in mid-motion. Otherwise all has come to rest. */
  readonly after?: number;
}

/** A shot of one view, after something was done to it. */
export function shot<Subject extends View>(
  name: string,
  size: Shot['size'],
  create: () => Subject,
  act?: (stage: Stage, view: Subject) => unknown,
  after?: number,
): Shot {
  return {
    name,
    size,
    after,
    create() {
      const view = create();
      return { views: { [view.constructor.name]: view }, act: act && ((stage) => act(stage, view)) };
    },
  };
}

export type Makers = Readonly<Record<string, () => View>>;

const STATES = {
  'at rest': {},
  disabled: { enabled: false },
  hovered: { hovered: true },
  pressed: { pressed: true },
} satisfies Record<string, ViewProps>;

/** A shot of all the views together for each state. */
export function inStates(
  name: string,
  size: Shot['size'],
  makers: Makers,
  states = Object.keys(STATES) as (keyof typeof STATES)[],
): Shot[] {
  return states.map((state) => ({
    name: `${name}, ${state}`,
    size,
    create() {
      const views = Object.fromEntries(Object.entries(makers).map(([key, make]) => [key, make()]));
      return { views, act: () => Object.values(views).forEach((view) => view.set(STATES[state])) };
    },
  }));
}

/** A shot of each view with keyboard focus. */
export function focused(size: Shot['size'], makers: Makers): Shot[] {
  return Object.entries(makers).map(([name, make]) =>
    shot(`${name}, focused`, size, make, (stage) => stage.key('Tab')),
  );
}

/** A shot of each view with the mouse held down on it, at these fractions of its size. */
export function held(size: Shot['size'], makers: Makers, x = 0.5, y = 0.5): Shot[] {
  return Object.entries(makers).map(([name, make]) =>
    shot(`${name}, held`, size, make, (stage, view) => {
      stage.hover(at(view, x, y));
      stage.press(at(view, x, y));
    }),
  );
}

/** Each view at both sizes. */
export function inSizes(makers: Readonly<Record<string, (size: 'default' | 'compact') => View>>): Makers {
  return Object.fromEntries(
    Object.entries(makers).flatMap(([name, make]) => [
      [name, () => make('default')],
      [`compact ${name}`, () => make('compact')],
    ]),
  );
}

/** Layout parameters of a fixed size. */
export const sized = (width: number, height?: number) => ({
  layoutParams: { width, height: height ?? ('wrap_content' as const) },
});

export const ICON = 'M12 3 21 20H3Z';

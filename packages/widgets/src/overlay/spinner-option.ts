import type { IconLike } from '../control/style.ts';
import { describeValue } from '@chromaview/core/kit';

/** A choice in a `Spinner`. A string is both the text and the value. */
export type SpinnerOption<Value = string> =
  | (Value & string)
  | {
      readonly text: string;
      readonly value: Value;
      /** A drawable, or SVG path text on a grid of 24. */
      readonly icon?: IconLike;
      /** True by default. */
      readonly enabled?: boolean;
    };

export interface ResolvedOption<Value = unknown> {
  readonly text: string;
  readonly value: Value;
  readonly icon?: IconLike;
  readonly enabled: boolean;
}

export function readOptions<Value>(options: readonly SpinnerOption<Value>[]): ResolvedOption<Value>[] {
  if (!Array.isArray(options)) throw new TypeError(`options must be an array, got ${describeValue(options)}.`);
  return options.map((option: SpinnerOption<Value>, index) => {
    if (typeof option === 'string') return { text: option, value: option, enabled: true };
    if (typeof option?.text !== 'string' || option.value === undefined) {
      throw new TypeError(`options[${index}] must be a string or { text, value }, got ${describeValue(option)}.`);
    }
    return { text: option.text, value: option.value, icon: option.icon, enabled: option.enabled ?? true };
  });
}

import type { IconInput } from '../control/style.ts';
import { describeValue } from '@chromaview/core/internal';

/** A choice in a `Spinner`. A string is both the label and the value. */
export type SpinnerOption<Value = string> =
  | (Value & string)
  | {
      readonly label: string;
      readonly value: Value;
      /** A drawable, or SVG path text on a grid of 24. */
      readonly icon?: IconInput;
      /** True by default. */
      readonly enabled?: boolean;
    };

export interface ResolvedOption<Value = unknown> {
  readonly text: string;
  readonly value: Value;
  readonly icon?: IconInput;
  readonly enabled: boolean;
}

export function readOptions<Value>(options: readonly SpinnerOption<Value>[]): ResolvedOption<Value>[] {
  if (!Array.isArray(options)) throw new TypeError(`options must be an array, got ${describeValue(options)}.`);
  return options.map((option: SpinnerOption<Value>, index) => {
    if (typeof option === 'string') return { text: option, value: option, enabled: true };
    if (typeof option?.label !== 'string' || option.value === undefined) {
      throw new TypeError(`options[${index}] must be a string or { label, value }, got ${describeValue(option)}.`);
    }
    return { text: option.label, value: option.value, icon: option.icon, enabled: option.enabled ?? true };
  });
}

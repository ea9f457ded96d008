import { describeValue } from '../support/checks.ts';

/** A state that a view passes to its drawables. Custom views may add names of their own. */
export type DrawableState =
  | 'enabled'
  | 'pressed'
  | 'hovered'
  | 'focused'
  | 'focus_visible'
  | 'selected'
  | 'activated'
  | 'checked'
  | 'dragged'
  | (string & {});

const TERM = /^!?[a-z_][\w-]*$/i;

/**
 * A condition on states: names with spaces between them, all of which must hold, or not hold if they follow a `!`.
 * `'disabled'` means `'!enabled'`, and `'default'` always holds.
 * @inline
 */
export class StateSpec {
  readonly text: string;
  readonly #wanted: string[] = [];
  readonly #unwanted: string[] = [];

  constructor(text: string) {
    const terms = typeof text === 'string' ? text.trim().split(/\s+/) : [''];
    if (!terms.every((term) => TERM.test(term))) {
      throw new SyntaxError(`States are written like 'checked !pressed' or 'default', got ${describeValue(text)}.`);
    }
    this.text = text;
    for (const term of terms) {
      const isNegated = term.startsWith('!');
      const name = isNegated ? term.slice(1) : term;
      if (name === 'disabled') (isNegated ? this.#wanted : this.#unwanted).push('enabled');
      else if (term !== 'default') (isNegated ? this.#unwanted : this.#wanted).push(name);
    }
  }

  get isDefault(): boolean {
    return this.#wanted.length + this.#unwanted.length === 0;
  }

  get mentionsFocus(): boolean {
    return [...this.#wanted, ...this.#unwanted].some((name) => name === 'focused' || name === 'focus_visible');
  }

  matches(state: readonly DrawableState[]): boolean {
    return this.#wanted.every((name) => state.includes(name)) && !this.#unwanted.some((name) => state.includes(name));
  }
}

/** The index of the first spec that matches, where a default counts only if no other does; -1 if there is none. */
export function findMatch(specs: readonly StateSpec[], state: readonly DrawableState[]): number {
  const index = specs.findIndex((spec) => !spec.isDefault && spec.matches(state));
  return index >= 0 ? index : specs.findIndex((spec) => spec.isDefault);
}

import type { BlendMode } from '../graphics/blend-mode.ts';
import type { ColorFilter } from '../graphics/color-filter.ts';
import type { StatefulColor } from './color-state-list.ts';

/** Makes drawables that share their look: a change to one shows in all, until one calls `mutate()`. */
export interface ConstantState<T> {
  /** Makes another drawable that shares this look. */
  newDrawable(): T;
}

/** The part of the look that every drawable has. */
export interface Effects {
  alpha: number;
  tint: StatefulColor | null;
  tintBlendMode: BlendMode;
  colorFilter: ColorFilter | null;
  autoMirrored: boolean;
}

export const NO_EFFECTS: Readonly<Effects> = Object.freeze({
  alpha: 1,
  tint: null,
  tintBlendMode: 'src_in',
  colorFilter: null,
  autoMirrored: false,
});

/** The look of a drawable, and who else has it. */
export class SharedState<Values extends object, User extends object> implements ConstantState<User> {
  readonly values: Values;
  /** Replaced and never changed, so that the many drawables without effects have one object between them. */
  effects: Readonly<Effects>;
  /** Makes a drawable that has this state. It is set when the state is handed out. */
  create: (() => User) | null = null;
  /** Held weakly, because a state that is kept as a template must not keep every drawable made from it. */
  #users: Set<WeakRef<User>> | null = null;
  #pruneAt = 64;

  constructor(values: Values, effects = NO_EFFECTS) {
    this.values = values;
    this.effects = effects;
  }

  get isShared(): boolean {
    return this.#users !== null;
  }

  newDrawable(): User {
    return this.create!();
  }

  copy(): SharedState<Values, User> {
    return new SharedState({ ...this.values }, this.effects);
  }

  addUser(user: User): void {
    (this.#users ??= new Set()).add(new WeakRef(user));
    if (this.#users.size >= this.#pruneAt) this.#pruneAt = Math.max(64, this.users().length * 2);
  }

  /** Those that are still alive, including any that have since taken a copy. */
  users(): User[] {
    const alive: User[] = [];
    for (const reference of this.#users ?? []) {
      const user = reference.deref();
      if (user) alive.push(user);
      else this.#users!.delete(reference);
    }
    return alive;
  }
}

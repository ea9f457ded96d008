import { describeValue } from '../support/checks.ts';

const dataByOwner = new WeakMap<UndoOwner, unknown>();

/** One of the things, such as a document or a field, whose edits share a history. `UndoManager.getOwner` makes them. */
export class UndoOwner<Data = unknown> {
  /** The name under which the owner's operations are saved. */
  readonly tag: string;

  constructor(tag: string) {
    if (typeof tag !== 'string') throw new TypeError(`An owner's tag must be a string, got ${describeValue(tag)}.`);
    this.tag = tag;
  }

  /** What was given to `getOwner`. An owner that comes from saved state has none until that call is made again. */
  get data(): Data {
    return dataByOwner.get(this) as Data;
  }
}

export function bindOwnerData(owner: UndoOwner, data: unknown): void {
  if (owner.data !== undefined && !Object.is(owner.data, data)) {
    throw new Error(
      `The owner ${describeValue(owner.tag)} already has other data. Pass the same data, or use a new tag.`,
    );
  }
  dataByOwner.set(owner, data);
}

import { Failure } from './builder.ts';

/** Works out one entry's value. It yields each entry that it refers to, and is resumed with that one's value. */
export type Evaluation<Entry, Value> = Generator<Entry, Value | Failure, Value | Failure>;

const CIRCULAR = new Failure('Its aliases lead in a circle.');

/** Evaluates each entry once, on a stack of its own, so that a chain of any length takes linear time. */
export class AliasResolver<Entry, Value extends object> {
  readonly #evaluate: (entry: Entry) => Evaluation<Entry, Value>;
  /** A number is the place on the stack of an entry that is being evaluated. */
  readonly #states = new Map<Entry, Value | Failure | number>();

  constructor(evaluate: (entry: Entry) => Evaluation<Entry, Value>) {
    this.#evaluate = evaluate;
  }

  resolve(start: Entry): Value | Failure {
    const stack: { entry: Entry; evaluation: Evaluation<Entry, Value> }[] = [];
    let wanted = start;
    for (;;) {
      const state = this.#states.get(wanted);
      let value: Value | Failure = CIRCULAR;
      if (state === undefined) {
        this.#states.set(wanted, stack.length);
        stack.push({ entry: wanted, evaluation: this.#evaluate(wanted) });
      } else if (typeof state === 'number') {
        for (const { entry } of stack.splice(state)) this.#states.set(entry, CIRCULAR);
      } else {
        value = state;
      }
      for (;;) {
        const top = stack.at(-1);
        if (!top) return value;
        const step: IteratorResult<Entry, Value | Failure> = top.evaluation.next(value);
        if (!step.done) {
          wanted = step.value;
          break;
        }
        value = step.value;
        this.#states.set(top.entry, value);
        stack.pop();
      }
    }
  }
}

/** Keeps the last result of something that is costly to make, for as long as what it was made from stays the same. */
export class Memo<Value> {
  #last: { readonly inputs: readonly unknown[]; readonly value: Value } | null = null;

  get(inputs: readonly unknown[], make: () => Value): Value {
    const last = this.#last;
    if (last?.inputs.length === inputs.length && inputs.every((input, index) => input === last.inputs[index]))
      return last.value;
    return (this.#last = { inputs, value: make() }).value;
  }
}

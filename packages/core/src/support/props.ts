import { suggest } from './nearest.ts';

/** Entries of `layoutParams`, and what CSS would call them. */
const LAYOUT_NAME =
  /^(width|height|weight|gravity|margin\w*|x|y|left|top|right|bottom|row|column|rules|anchor|anchorGravity|behavior)$/;

/** Assigns one entry of a props object, refusing a name that is not a writable property of `target`. */
export function assignProp(target: object, name: string, value: unknown): void {
  const isMethod = typeof Reflect.get(target, name) === 'function' && !isAccessorOrField(target, name);
  if (!(name in target) || name === '__proto__' || isMethod || !Reflect.set(target, name, value)) {
    throw new TypeError(`${target.constructor.name} has no writable property "${name}".${adviceOn(target, name)}`);
  }
}

function adviceOn(target: object, name: string): string {
  if ('layoutParams' in target && LAYOUT_NAME.test(name)) {
    return " A view's size and place go in layoutParams, as in { layoutParams: { width: 50, margin: 8 } }.";
  }
  if (name in target) return ' It is read-only, or a method.';
  const names: string[] = [];
  for (let owner: object | null = target; owner; owner = Reflect.getPrototypeOf(owner)) {
    names.push(
      ...Object.getOwnPropertyNames(owner).filter((each) => each[0] !== '_' && isAccessorOrField(target, each)),
    );
  }
  return suggest(name, names);
}

function isAccessorOrField(target: object, name: string): boolean {
  for (let owner: object | null = target; owner; owner = Reflect.getPrototypeOf(owner)) {
    const descriptor = Reflect.getOwnPropertyDescriptor(owner, name);
    if (descriptor) return owner === target || descriptor.set !== undefined;
  }
  return false;
}

/** Assigns the entries of `props` in the order written. An entry that is `undefined` counts as absent. */
export function assignProps(target: object, props: object | undefined): void {
  for (const name in props) {
    const value: unknown = Reflect.get(props, name);
    if (value !== undefined) assignProp(target, name, value);
  }
}

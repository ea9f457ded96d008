import { Drawable } from '../drawable/drawable.ts';
import { describeValue } from '../support/checks.ts';
import { assignProp } from '../support/props.ts';
import type { ViewLook } from './style/styler.ts';
import { View } from './view.ts';

type Listener = (payload: unknown) => void;
type ViewClass = new () => View;

const LOOK: readonly string[] = ['background', 'foreground', 'padding', 'minimumWidth', 'minimumHeight', 'elevation'];
/** The booleans that follow the listeners until they are assigned. */
const FOLLOWING: readonly string[] = ['clickable', 'longClickable', 'focusable'];

/** What `updateProps` has subscribed, by prop. */
const subscriptions = /* @__PURE__ */ new WeakMap<View, Map<string, Listener>>();
/** By class and property. */
const defaults = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();
/** The drawables that were made as defaults, which need not be made again. */
const defaultDrawables = /* @__PURE__ */ new WeakSet<object>();

/**
 * Like `view.set(props)`, but it replaces, so it can be called again and again, as in `bindView`. Props that are not
 * named stay as they are.
 *
 * A listener takes the place of the one that an earlier `updateProps` gave for that event, and `undefined` removes that
 * one. Listeners from `on`, `set` and constructors stay, because a widget's own cannot be told from the app's.
 *
 * For a property, `undefined` restores what a new view of the class has, so that what followed the style, the size or
 * the listeners does so again. To learn it, the class is constructed without arguments, once for each property; if that
 * throws, its base class stands in. For a property of your own to follow its style again, have its setter take null.
 */
export function updateProps<Target extends View>(
  view: Target,
  props: { [Name in keyof Target['$props']]?: Target['$props'][Name] | undefined },
): Target {
  if (!(view instanceof View)) throw new TypeError(`updateProps needs a view, got ${describeValue(view)}.`);
  if (typeof props !== 'object' || props === null) {
    throw new TypeError(`props must be an object such as { enabled: false }, got ${describeValue(props)}.`);
  }
  // Without a prototype, so that `set` gets to refuse `__proto__`.
  const values = Object.create(null) as Record<string, unknown>;
  for (const name in props) {
    const value: unknown = props[name];
    if (/^on[A-Z]/.test(name) && !(name in view)) replaceListener(view, name, value);
    else values[name] = value === undefined ? restore(view, name) : value;
  }
  // In one call, because a widget may have an order of its own for them.
  return view.set(values);
}

function replaceListener(view: View, prop: string, listener: unknown): void {
  const event = (prop[2].toLowerCase() + prop.slice(3)) as 'click';
  let listeners = subscriptions.get(view);
  const old = listeners?.get(prop);
  if (listener === undefined) listeners?.delete(prop);
  else {
    // A function of its own, or `off` would also remove the same listener where `on` has added it. `on` refuses the rest.
    const own = (typeof listener === 'function' ? listener.bind(view) : listener) as Listener;
    view.on(event, own);
    if (!listeners) subscriptions.set(view, (listeners = new Map()));
    listeners.set(prop, own);
  }
  // Last, so that a view which is clickable by its listeners stays so throughout.
  if (old) view.off(event, old);
}

/** Returns the value to assign, or undefined if the property has its default now. */
function restore(view: View, name: string): unknown {
  if (!(name in view)) assignProp(view, name, undefined);
  let known = defaults.get(view.constructor);
  if (!known) defaults.set(view.constructor, (known = new Map()));
  if (!known.has(name)) known.set(name, readDefault(view, name));
  const value = known.get(name);
  if (value instanceof Drawable) {
    // A drawable has one owner, so each view needs its own.
    if (defaultDrawables.has(Reflect.get(view, name) as object)) return undefined;
    const drawable = readDefault(view, name) as Drawable;
    defaultDrawables.add(drawable);
    return drawable;
  }
  if (value !== undefined) return copyOf(value);
  if (!LOOK.includes(name)) assignProp(view, name, undefined);
  else if (view._disown(name as keyof ViewLook) !== undefined) {
    for (let styler = view._styler; styler; styler = styler._next) styler._reapply();
  }
  return undefined;
}

/** For a part of the look that the class leaves to its style, it is undefined. */
function readDefault(view: View, name: string): unknown {
  const sample = sampleOf(view, name);
  if (LOOK.includes(name)) return sample._disown(name as keyof ViewLook);
  const value: unknown = Reflect.get(sample, name);
  if ([value].flat().some((each) => each instanceof View)) {
    throw new TypeError(`${view.toString()} makes its own ${name}, which cannot be restored. Give it a value.`);
  }
  // Few boolean setters check their argument, so one that takes null need not mean anything by it.
  if (typeof value === 'boolean' && !FOLLOWING.includes(name)) return value;
  try {
    // A getter shows the value in force. If null leaves that as it is, null is what the property began with.
    // This also takes a drawable from the sample.
    if (Reflect.set(sample, name, null) && Reflect.get(sample, name) === value) return null;
  } catch {
    // It does not take null.
  }
  return value;
}

/** A new view of the nearest class that can be made without arguments. */
function sampleOf(view: View, name: string): View {
  let cause: unknown;
  for (let type = view.constructor as ViewClass; ; type = Reflect.getPrototypeOf(type) as ViewClass) {
    try {
      const sample = new type();
      if (name in sample) return sample;
      break;
    } catch (error) {
      cause ??= error;
    }
  }
  const rule = `a ${view.constructor.name} that is made without arguments`;
  throw new TypeError(`The default of "${name}" is that of ${rule}, and there is none. Give it a value.`, { cause });
}

/** Keeps views from sharing an array or a plain object that one of them may change. */
function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  if (Array.isArray(value)) return [...(value as unknown[])];
  return Reflect.getPrototypeOf(value) === Object.prototype ? { ...value } : value;
}

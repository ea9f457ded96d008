import { EventEmitter } from 'eventemitter3';
import { describeValue } from '../../support/checks.ts';

/** An `onName` prop for each event. Giving one subscribes it. */
export type ListenerProps<Events> = {
  [Name in keyof Events & string as `on${Capitalize<Name>}`]?: (payload: Events[Name]) => void;
};

type AnyListener = (payload: unknown) => void;

/** Typed events with one payload each. The listeners cost nothing until there is one, and cannot stop one another. */
export abstract class Emitter {
  /** Maps event names to their payloads, for `on` and `emit`. It does not exist at run time. */
  declare readonly $events: object;

  #emitter: EventEmitter | null = null;

  /** Calls `listener` with the payload of each such event. */
  on<Name extends keyof this['$events'] & string>(
    name: Name,
    listener: (payload: this['$events'][Name]) => void,
  ): this {
    return this.#subscribe('on', name, listener as AnyListener);
  }

  /** Like `on`, for the next such event only. */
  once<Name extends keyof this['$events'] & string>(
    name: Name,
    listener: (payload: this['$events'][Name]) => void,
  ): this {
    return this.#subscribe('once', name, listener as AnyListener);
  }

  /** Without `listener`, removes every listener of the event. */
  off<Name extends keyof this['$events'] & string>(
    name: Name,
    listener?: (payload: this['$events'][Name]) => void,
  ): this {
    this.#emitter?.off(name, listener);
    this.onListenersChanged(name);
    return this;
  }

  /** How many listeners an event has. */
  listenerCount(name: keyof this['$events'] & string): number {
    return this.#emitter?.listenerCount(name) ?? 0;
  }

  /** Calls the listeners of an event, and returns whether it has any. One that throws is reported. */
  emit<Name extends keyof this['$events'] & string>(name: Name, payload: this['$events'][Name]): boolean {
    const emitter = this.#emitter;
    if (!emitter?.listenerCount(name)) return false;
    for (const listener of emitter.listeners(name) as AnyListener[]) {
      emitter.off(name, listener, undefined, true);
      try {
        listener.call(this, payload);
      } catch (error) {
        this.reportError(error);
      }
    }
    return true;
  }

  /** Hands on an error from users' code that must not stop the frame or the gesture. */
  abstract reportError(error: unknown): void;

  /** @internal */
  protected onListenersChanged(_name: string): void {}

  #subscribe(how: 'on' | 'once', name: string, listener: AnyListener): this {
    if (typeof listener !== 'function') {
      throw new TypeError(`A listener for "${name}" must be a function, got ${describeValue(listener)}.`);
    }
    (this.#emitter ??= new EventEmitter())[how](name, listener);
    this.onListenersChanged(name);
    return this;
  }
}

/** @import { Callbacks, Handle } from "./core.js" */
import * as core from "./core.js";
import { CALLBACKS } from "./options.js";

/** The Java object behind each of ours that can be given back. @type {WeakMap<object, Handle>} */
const handles = new WeakMap();

/** @type {(value: unknown) => Handle | undefined} */
export const handleOf = (value) => handles.get(Object(value));

/**
 * Time that has passed with nothing due, and that the core has yet to hear of. Its times are
 * BigInts, which would make a guest's status poll a hundred times slower.
 */
export class Lag {
  /** In its owner's unit, as are `validUntil` and `due`. */
  now = 0;
  validUntil = -Infinity;
  /** When the next event is. */
  due = Infinity;
  /** What the status port reads meanwhile, or -1 if nobody has asked. */
  status = -1;

  #start = 0;
  #catchUp;

  /** @param {(now: number) => void} catchUp */
  constructor(catchUp) {
    this.#catchUp = catchUp;
  }

  /** @type {(now: number, due: number, limit: number) => void} */
  begin(now, due, limit) {
    this.now = this.#start = now;
    this.due = due;
    this.validUntil = Math.min(due, limit);
  }

  /** Moves to this time if nothing is due by then. @param {number} time */
  skipTo(time) {
    if (typeof time !== "number" || !(time < this.validUntil && time >= this.now)) return false;
    this.now = time;
    return true;
  }

  end() {
    this.validUntil = -Infinity;
    this.status = -1;
    if (this.now !== this.#start) this.#catchUp(this.now);
  }
}

/** The way to one machine in the core, which the generated methods of `calls.js` take. */
export class Link {
  /** @type {Lag | undefined} */
  lag;

  #callbacksUnderWay = 0;
  /** @type {WeakMap<Handle, object>} */
  #wrappers = new WeakMap();

  /** Brings the machine up to date. */
  endLag() {
    const lag = this.lag;
    this.lag = undefined;
    lag?.end();
  }

  /** @type {typeof core.call} */
  call(self, number, args) {
    this.endLag();
    return core.call(self, number, args);
  }

  /** @type {(make: (link: Link, self: Handle) => object, handle: Handle) => object} */
  wrap(make, handle) {
    const wrapper = this.#wrappers.get(handle) ?? make(this, handle);
    this.#wrappers.set(handle, wrapper);
    handles.set(wrapper, handle);
    return wrapper;
  }

  /** The Java object that stands for a probe on this machine, once it has been attached. */
  probes = /** @type {WeakMap<object, Handle>} */ (new WeakMap());

  /** @param {Record<string, unknown>} probe */
  probe(probe) {
    if (!CALLBACKS.Probe.some((name) => probe?.[name])) {
      throw new TypeError(
        `a probe must be an object with the methods ${CALLBACKS.Probe.join(" or ")}`,
      );
    }
    const handle = this.probes.get(probe) ?? core.newProbe(this.callbacks(probe, CALLBACKS.Probe));
    this.probes.set(probe, handle);
    return handle;
  }

  /**
   * Lets time pass outside the core, but not in a callback, whose caller has more to change.
   * From `limit` on, the core must be asked whether the time is in range.
   *
   * @type {(lag: Lag, now: number, due: number, limit: number) => void}
   */
  beginLag(lag, now, due, limit) {
    if (this.#callbacksUnderWay > 0) return;
    this.lag = lag;
    lag.begin(now, due, limit);
  }

  /** The owner's functions of these names. @type {(owner: object, names: string[]) => Callbacks} */
  callbacks(owner, names) {
    return names.map((name) => {
      const callback = Reflect.get(owner, name);
      return callback === undefined ? null : this.#counted(owner, checkFunction(name, callback));
    });
  }

  /** @type {(owner: object, callback: Function) => (args: unknown[]) => unknown} */
  #counted(owner, callback) {
    return (args) => {
      this.#callbacksUnderWay++;
      try {
        return callback.apply(owner, args);
      } catch (error) {
        // TeaVM marks what passes through it.
        throw Object.isExtensible(error) ? error : new Error(String(error), { cause: error });
      } finally {
        this.#callbacksUnderWay--;
      }
    };
  }
}

/** For what belongs to no machine. */
export const statics = new Link();

/** Converts a result that may be undefined or an array. @type {(value: ReturnType<typeof core.call>, convert: (item: unknown) => unknown) => typeof value} */
export function each(value, convert) {
  if (value === undefined) return value;
  return Array.isArray(value) ? value.map(convert) : convert(value);
}

/** @type {<T>(what: string, value: T) => T & Function} */
export function checkFunction(what, value) {
  if (typeof value !== "function") throw new TypeError(`${what} must be a function`);
  return value;
}

/** @type {(options: unknown, table: { name: string }[], callbacks: string[]) => void} */
export function checkOptions(options, table, callbacks) {
  const names = [...table.map(({ name }) => name), ...callbacks];
  if (typeof options !== "object" || !options) throw new TypeError("the options must be an object");
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new RangeError(
      `unknown option ${JSON.stringify(unknown)}; there are ${names.join(", ")}`,
    );
  }
}

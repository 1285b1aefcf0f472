/** @import { Handle } from "./core.js" */
import * as core from "./core.js";

export const STATUS_PORT = 0x64;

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

/** The way to one machine in the core. */
export class Link {
  /** @type {Lag | undefined} */
  lag;

  #handle;
  #callbacksUnderWay = 0;

  /** @param {(link: Link) => Handle} build */
  constructor(build) {
    this.#handle = build(this);
  }

  /** The machine, brought up to date. */
  handle() {
    const lag = this.lag;
    this.lag = undefined;
    lag?.end();
    return this.#handle;
  }

  /** The machine as it stands, for a look at what a lag does not change. */
  peek() {
    return this.#handle;
  }

  /** @type {(name: string, ...args: unknown[]) => ReturnType<typeof core.call>} */
  call(name, ...args) {
    return core.call(this.handle(), name, args);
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

  /**
   * Gives each of the defaults' names the owner's function of that name, if it has one.
   *
   * @template {object} T
   * @param {object} owner
   * @param {T} defaults
   * @returns {T}
   */
  callbacks(owner, defaults) {
    const chosen = Object.keys(defaults)
      .map((name) => [name, Reflect.get(owner, name)])
      .filter(([, callback]) => callback !== undefined)
      .map(([name, callback]) => [name, this.#counted(owner, checkFunction(name, callback))]);
    return { ...defaults, ...Object.fromEntries(chosen) };
  }

  /** @type {(owner: object, callback: Function) => (...args: unknown[]) => unknown} */
  #counted(owner, callback) {
    return (...args) => {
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

/**
 * Methods that only pass their arguments on.
 *
 * @template {string} Name
 * @param {Pick<Link, "call">} link
 * @param {string} prefix
 * @param {Name[]} names
 * @returns {Record<Name, (...args: unknown[]) => ReturnType<typeof core.call>>}
 */
export function forward(link, prefix, names) {
  const methods = names.map((name) => [name, link.call.bind(link, prefix + name)]);
  return Object.fromEntries(methods);
}

/** @type {<T>(what: string, value: T) => T & Function} */
export function checkFunction(what, value) {
  if (typeof value !== "function") throw new TypeError(`${what} must be a function`);
  return value;
}

/** @type {(options: unknown, names: string[]) => void} */
export function checkOptions(options, names) {
  if (typeof options !== "object" || !options) throw new TypeError("the options must be an object");
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new RangeError(
      `unknown option ${JSON.stringify(unknown)}; there are ${names.join(", ")}`,
    );
  }
}

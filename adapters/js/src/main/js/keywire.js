/** @import * as Api from "./index.js" */
/** @import { Handle } from "./core.js" */
import { KeywireCalls } from "./calls.js";
import * as core from "./core.js";
import { attachKeys } from "./dom-keys.js";
import { Lag, Link, checkOptions } from "./link.js";
import { CALLBACKS, PC_OPTIONS } from "./options.js";

const END_OF_TIME = 2 ** 62;

/**
 * For the helpers that work a Keywire from outside.
 *
 * @type {(keywire: unknown) => { link: Link, pc: Handle }}
 */
export let insideOf;

/**
 * The generated methods, with a lag and a shorter way in front of those for time and the ports.
 * A wrong argument goes the long way, which names the mistake.
 *
 * @implements {Api.Keywire}
 */
export class Keywire extends KeywireCalls {
  static NEVER = Infinity;

  #link;
  #pc;
  #statusPort;
  #lag;

  static {
    insideOf = (keywire) => {
      if (!(keywire instanceof Keywire))
        throw new TypeError("a Keywire is needed, and one from this copy of the package");
      return { link: keywire.#link, pc: keywire.#upToDate() };
    };
  }

  /** @param {Api.KeywireOptions} options */
  constructor(options = {}) {
    checkOptions(options, PC_OPTIONS, CALLBACKS.Listener);
    const link = new Link();
    const pc = core.newPc(options, link.callbacks(options, CALLBACKS.Listener));
    super(link, pc);
    this.#link = link;
    this.#pc = pc;
    this.#statusPort = core.statusPort(pc);
    this.#lag = new Lag((now) => core.advanceTo(pc, now));
  }

  /** @param {number} port */
  readPort(port) {
    const lag = this.#lag;
    if (port === this.#statusPort) {
      if (lag.status >= 0) return lag.status;
      if (this.#link.lag === lag) return (lag.status = core.readPort(this.#pc, port));
    }
    return isInt(port) ? core.readPort(this.#upToDate(), port) : super.readPort(port);
  }

  /** @type {Api.Keywire["writePort"]} */
  writePort(port, value) {
    if (isInt(port) && isInt(value)) core.writePort(this.#upToDate(), port, value);
    else super.writePort(port, value);
  }

  /** @param {number} nanos */
  advanceTo(nanos) {
    if (!this.#lag.skipTo(nanos)) this.#run(nanos);
  }

  /** @param {number} nanos */
  #run(nanos) {
    const pc = this.#upToDate();
    if (typeof nanos === "number" && nanos >= 0 && nanos < END_OF_TIME) core.advanceTo(pc, nanos);
    else super.advanceTo(nanos);
    this.#link.beginLag(this.#lag, core.now(pc), core.nextEventTime(pc), END_OF_TIME);
  }

  #upToDate() {
    this.#link.endLag();
    return this.#pc;
  }

  now() {
    return this.#link.lag === this.#lag ? Math.floor(this.#lag.now) : core.now(this.#upToDate());
  }

  nextEventTime() {
    return this.#link.lag === this.#lag ? this.#lag.due : core.nextEventTime(this.#upToDate());
  }

  /** @param {Api.KeySource} element */
  attach(element) {
    return attachKeys(element, super.inbox());
  }
}

/** @param {number} value */
function isInt(value) {
  return typeof value === "number" && value === (value | 0);
}

/** @import * as Api from "./index.js" */
/** @import { Handle } from "./core.js" */
import { KeywireCalls } from "./calls.js";
import * as core from "./core.js";
import { attachKeys } from "./dom-keys.js";
import { Lag, Link, checkOptions, statics } from "./link.js";
import { CALLBACKS, PC_OPTIONS } from "./options.js";

const END_OF_TIME = 2 ** 62;

/**
 * For the helpers that work a Keywire from outside.
 *
 * @type {(keywire: unknown) => { link: Link, pc: Handle }}
 */
export let insideOf;

/**
 * The generated methods, with a lag in front of those for time and the status.
 *
 * @implements {Api.Keywire}
 */
export class Keywire extends KeywireCalls {
  static NEVER = Infinity;

  #link;
  #pc;
  #statusPort;
  #lag;
  /** The same methods, which leave the lag alone. */
  #direct;

  static {
    insideOf = (keywire) => {
      if (!(keywire instanceof Keywire))
        throw new TypeError("a Keywire is needed, and one from this copy of the package");
      keywire.#link.endLag();
      return { link: keywire.#link, pc: keywire.#pc };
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
    this.#direct = new KeywireCalls(statics, pc);
    this.#lag = new Lag((now) => this.#direct.advanceTo(now));
  }

  /** @param {number} port */
  readPort(port) {
    const lag = this.#lag;
    if (port !== this.#statusPort) return super.readPort(port);
    if (lag.status >= 0) return lag.status;
    return this.#link.lag === lag
      ? (lag.status = this.#direct.readPort(port))
      : super.readPort(port);
  }

  /** @param {number} nanos */
  advanceTo(nanos) {
    if (!this.#lag.skipTo(nanos)) this.#run(nanos);
  }

  /** @param {number} nanos */
  #run(nanos) {
    super.advanceTo(nanos);
    this.#link.beginLag(this.#lag, super.now(), super.nextEventTime(), END_OF_TIME);
  }

  now() {
    return this.#link.lag === this.#lag ? Math.floor(this.#lag.now) : super.now();
  }

  nextEventTime() {
    return this.#link.lag === this.#lag ? this.#lag.due : super.nextEventTime();
  }

  /** @param {Api.KeySource} element */
  attach(element) {
    return attachKeys(element, super.inbox());
  }
}

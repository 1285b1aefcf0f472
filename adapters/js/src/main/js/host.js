/** @import * as Api from "./index.js" */
/** @import { Handle } from "./core.js" */
import * as core from "./core.js";
import { linkOf } from "./keywire.js";
import { Lag, STATUS_PORT, checkFunction } from "./link.js";

/** In ticks, of which even the slowest clock has more before time ends. */
const LONGEST_LAG = 2 ** 30;

/** @type {WeakMap<Api.HostClock, Handle>} */
const clocks = new WeakMap();

/** @type {typeof Api.HostClock} */
export const HostClock = {
  ofHertz(crystal, divider = 1) {
    if (Number.isFinite(crystal) && !Number.isInteger(crystal)) {
      throw new RangeError(`the frequency must be whole, not ${crystal}; give a divider too`);
    }
    const handle = core.newClock([crystal, divider]);
    /** @type {Api.HostClock} */
    const clock = {
      nanosAt: (tick) => core.call(handle, "nanosAt", [tick]),
      firstTickAt: (time) => (time === Infinity ? time : core.call(handle, "firstTickAt", [time])),
    };
    clocks.set(clock, handle);
    return clock;
  },
};

/** @type {typeof Api.BiosKeyBuffer} */
export const BiosKeyBuffer = {
  hasRoom: (memory) => core.hasRoom(checkFunction("the memory's reader", memory)),
};

/** @implements {Api.HostAdapter} */
export class HostAdapter {
  #link;
  #ticks;
  #handle;
  #lag;
  /** @type {(ticks: number) => void} */
  #waitStates = () => {};
  #waits = 0;

  /**
   * @param {Api.Keywire} keywire
   * @param {Api.HostClock} clock
   * @param {() => number} ticks
   */
  constructor(keywire, clock, ticks) {
    const hostClock = clocks.get(clock);
    if (!hostClock) throw new TypeError("the clock must come from HostClock.ofHertz");
    this.#link = linkOf(keywire);
    this.#ticks = checkFunction("ticks", ticks);
    const tick = ticks();
    if (typeof tick !== "number")
      throw new TypeError(`the host's tick must be a number, not a ${typeof tick}`);
    if (!Number.isFinite(tick)) throw new RangeError(`the host's tick must be finite, not ${tick}`);
    this.#handle = core.newAdapter(this.#link.handle(), hostClock, tick, (waited) => {
      this.#waits++;
      this.#waitStates(waited);
    });
    this.#lag = new Lag((tick) => core.call(this.#handle, "catchUp", [tick]));
  }

  /** @param {(ticks: number) => void} waitStates */
  patient(waitStates = () => {}) {
    checkFunction("waitStates", waitStates);
    this.#call("patient", this.#ticks());
    this.#waitStates = waitStates;
    return this;
  }

  /** @param {number} port */
  readPort(port) {
    const tick = this.#ticks();
    const lag = this.#lag;
    if (port === STATUS_PORT && lag.status >= 0 && lag.skipTo(tick)) return lag.status;
    const waits = this.#waits;
    const value = this.#call("readPort", tick, port);
    // Each poll for an answer takes time, so it must reach the core.
    if (port === STATUS_PORT && this.#waits === waits && this.#beginLag(tick)) lag.status = value;
    return value;
  }

  /** @type {Api.HostAdapter["writePort"]} */
  writePort(port, value) {
    this.#call("writePort", this.#ticks(), port, value);
  }

  catchUp() {
    const tick = this.#ticks();
    if (this.#lag.skipTo(tick)) return;
    this.#call("catchUp", tick);
    this.#beginLag(tick);
  }

  nextEventTick() {
    const tick = this.#ticks();
    const lagging = this.#link.lag === this.#lag && tick >= this.#lag.now;
    return lagging ? this.#lag.due : this.#call("nextEventTick", tick);
  }

  save() {
    return this.#call("save", this.#ticks());
  }

  /** @param {Uint8Array} snapshot */
  restore(snapshot) {
    this.#call("restore", this.#ticks(), snapshot);
  }

  /** @param {number} tick */
  #beginLag(tick) {
    this.#link.beginLag(this.#lag, tick, this.#call("nextEventTick", tick), tick + LONGEST_LAG);
    return this.#link.lag === this.#lag;
  }

  /** @type {(name: string, tick: number, ...args: unknown[]) => ReturnType<typeof core.call>} */
  #call(name, ...args) {
    this.#link.handle();
    return core.call(this.#handle, name, args);
  }
}

/** @import * as Api from "./index.js" */
import { HostAdapterCalls } from "./calls.js";
import * as core from "./core.js";
import { insideOf } from "./keywire.js";
import { Lag, checkFunction, handleOf } from "./link.js";

/** In ticks, of which even the slowest clock has more before time ends. */
const LONGEST_LAG = 2 ** 30;

/**
 * The generated methods, with a lag in front of those that a host calls all the time. The core
 * takes the host's tick ahead of each method's own arguments.
 *
 * @implements {Api.HostAdapter}
 */
export class HostAdapter extends HostAdapterCalls {
  #link;
  #ticks;
  #handle;
  #statusPort;
  #lag;
  /** The same methods, at `#tick`, so that the host's clock is read once for each call. */
  #direct;
  #tick = 0;
  /** @type {(ticks: number) => void} */
  #waitStates = () => {};
  #waits = 0;

  /**
   * @param {Api.Keywire} keywire
   * @param {Api.HostClock} clock
   * @param {() => number} ticks
   */
  constructor(keywire, clock, ticks) {
    const hostClock = "nanosAt" in Object(clock) && handleOf(clock);
    if (!hostClock) throw new TypeError("the clock must come from HostClock.ofHertz");
    const { link, pc } = insideOf(keywire);
    const tick = checkFunction("ticks", ticks)();
    if (typeof tick !== "number")
      throw new TypeError(`the host's tick must be a number, not a ${typeof tick}`);
    if (!Number.isFinite(tick)) throw new RangeError(`the host's tick must be finite, not ${tick}`);
    const handle = core.newAdapter(pc, hostClock, tick, (waited) => {
      this.#waits++;
      this.#waitStates(waited);
    });
    /** @type {(to: Pick<typeof core, "call">, tick: () => number) => Pick<typeof core, "call">} */
    const ticked = (to, tick) => ({
      call: (self, number, args) => to.call(self, number, [tick(), ...args]),
    });
    super(ticked(link, ticks), handle);
    this.#link = link;
    this.#ticks = ticks;
    this.#handle = handle;
    this.#statusPort = core.statusPort(pc);
    this.#direct = new HostAdapterCalls(
      ticked(core, () => this.#tick),
      handle,
    );
    this.#lag = new Lag((tick) => this.#at(tick).catchUp());
  }

  /** @param {(ticks: number) => void} waitStates */
  patient(waitStates = () => {}) {
    checkFunction("waitStates", waitStates);
    this.#link.endLag();
    core.patient(this.#handle);
    this.#waitStates = waitStates;
    return this;
  }

  /** @param {number} port */
  readPort(port) {
    const tick = this.#ticks();
    const lag = this.#lag;
    const isStatus = port === this.#statusPort;
    if (isStatus && lag.status >= 0 && lag.skipTo(tick)) return lag.status;
    const waits = this.#waits;
    const value = this.#at(tick).readPort(port);
    // Each poll for an answer takes time, so it must reach the core.
    if (isStatus && this.#waits === waits && this.#beginLag(tick)) lag.status = value;
    return value;
  }

  catchUp() {
    const tick = this.#ticks();
    if (this.#lag.skipTo(tick)) return;
    this.#at(tick).catchUp();
    this.#beginLag(tick);
  }

  nextEventTick() {
    const tick = this.#ticks();
    const lagging = this.#link.lag === this.#lag && tick >= this.#lag.now;
    return lagging ? this.#lag.due : this.#at(tick).nextEventTick();
  }

  /** @param {number} tick */
  #beginLag(tick) {
    this.#link.beginLag(this.#lag, tick, this.#at(tick).nextEventTick(), tick + LONGEST_LAG);
    return this.#link.lag === this.#lag;
  }

  /** @param {number} tick */
  #at(tick) {
    this.#link.endLag();
    this.#tick = tick;
    return this.#direct;
  }
}

/** @import { Controller, Pins } from "./device.js" */
/** @import { KeywireOptions } from "../target/keywire/index.js" */
import { HostAdapter, HostClock, Key, Keywire } from "../target/keywire/index.js";
import { Clock, SOON } from "./clock.js";
import { DATA_PORT, STATUS_PORT } from "./device.js";

const NANOSECONDS = HostClock.ofHertz(1e9);
const START = "self-tested";

/**
 * Keywire in this process.
 *
 * @implements {Controller}
 */
export class LocalController {
  clock = new Clock();
  keywire;

  /** @type {Pins | undefined} */
  #pins;
  #adapter;
  #atStart;
  /** The clock, when it was last looked at. That costs more than all the rest of a poll. */
  #time = 0;
  #due = Infinity;
  #busy = false;
  #typingPaused = false;

  /**
   * @param {KeywireOptions} parts
   * @param {(lights: number) => void} onLeds
   */
  constructor(parts, onLeds) {
    this.keywire = new Keywire({
      ...parts,
      start: START,
      onLeds,
      onIrq: (line, raised) => this.#pins?.irq(line, raised),
      onReset: (asserted) => asserted && this.#pins?.resetCpu(),
      readyForTyping: () => !this.#typingPaused,
      onInputWaiting: () => {
        // The input has made the next event now, so the time since the last would pass for a stall.
        this.#time = this.clock.nowNear(Math.max(this.#due, this.#time));
        this.tick();
        this.#pins?.wake();
      },
    });
    this.#adapter = new HostAdapter(this.keywire, NANOSECONDS, () => this.#time).patient();
    this.#atStart = this.keywire.save();
  }

  /** @param {Pins} pins */
  connect(pins) {
    this.#pins = pins;
    return this;
  }

  readStatus() {
    if (this.#busy) this.#readClock();
    return this.#adapter.readPort(STATUS_PORT);
  }

  readData() {
    this.#readClock();
    this.#busy = true;
    return this.#adapter.readPort(DATA_PORT);
  }

  /** @type {Controller["write"]} */
  write(port, value) {
    this.#readClock();
    this.#busy = true;
    if (port === DATA_PORT) this.clock.expectReply(this.#time);
    this.#adapter.writePort(port, value);
  }

  tick() {
    this.#readClock();
    this.#adapter.catchUp();
    this.#due = this.#adapter.nextEventTick();
    const wait = this.#due - this.#time;
    this.#busy = wait < SOON;
    return wait / 1e6;
  }

  /** @type {Controller["key"]} */
  key(makeCode, down) {
    const key = Key.fromSet1(makeCode);
    if (key) this.keywire.inbox()[down ? "keyDown" : "keyUp"](key);
  }

  /** @type {Controller["mouseButton"]} */
  mouseButton(name, down) {
    this.keywire.inbox().mouseButton(name, down);
  }

  /** @type {Controller["moveMouse"]} */
  moveMouse(dx, dy, dz) {
    this.keywire.inbox().moveMouse(dx | 0, dy | 0, dz | 0);
  }

  /** @param {boolean} pause */
  pauseTyping(pause) {
    this.#typingPaused = pause;
  }

  powerCycle() {
    // A state that the other entry point saved has brought its own start with it.
    if (this.keywire.configuration().start !== START) this.keywire.restore(this.#atStart);
    this.keywire.powerCycle();
  }

  save() {
    return this.#adapter.save();
  }

  /** @type {Controller["restore"]} */
  restore(snapshot, restoreV86) {
    this.#adapter.restore(snapshot);
    restoreV86();
    this.#pins?.wake();
  }

  #readClock() {
    this.#time = this.clock.nowNear(Math.max(this.#adapter.nextEventTick(), this.#time));
  }
}

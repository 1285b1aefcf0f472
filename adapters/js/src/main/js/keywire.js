/** @import * as Api from "./index.js" */
import * as core from "./core.js";
import { attachKeys } from "./dom-keys.js";
import { inboxOf, typeInto } from "./input.js";
import { Lag, Link, STATUS_PORT, checkOptions } from "./link.js";
import { workbenchOf } from "./workbench.js";

const END_OF_TIME = 2 ** 62;

const CALLBACKS = {
  onIrq() {},
  onA20() {},
  onA20Written() {},
  onReset() {},
  onLeds() {},
  onInputWaiting() {},
  readMemory: () => 0,
  isInRealOrV86Mode: () => true,
  readyForTyping: () => true,
};

/** For the helpers that work a Keywire from outside. @type {(keywire: unknown) => Link} */
export let linkOf;

/** @implements {Api.Keywire} */
export class Keywire {
  static NEVER = Infinity;

  #link;
  #lag;
  #inbox;
  #workbench;

  static {
    linkOf = (keywire) => {
      if (!(keywire instanceof Keywire))
        throw new TypeError("a Keywire is needed, and one from this copy of the package");
      return keywire.#link;
    };
  }

  /** @param {Api.KeywireOptions} options */
  constructor(options = {}) {
    checkOptions(options, [...core.pcOptions(), ...Object.keys(CALLBACKS)]);
    const link = new Link((link) => core.newPc(options, link.callbacks(options, CALLBACKS)));
    this.#link = link;
    this.#lag = new Lag((now) => core.advanceTo(link.peek(), now));
    this.#inbox = inboxOf(link);
    this.#workbench = workbenchOf(link);
  }

  /** @param {number} port */
  readPort(port) {
    const lag = this.#lag;
    if (port === STATUS_PORT && lag.status >= 0) return lag.status;
    const link = this.#link;
    if (port === STATUS_PORT && link.lag === lag) {
      return (lag.status = core.readPort(link.peek(), port));
    }
    // What is wrong goes the slow way, which names the mistake.
    return isInt(port) ? core.readPort(link.handle(), port) : link.call("readPort", port);
  }

  /** @type {Api.Keywire["writePort"]} */
  writePort(port, value) {
    if (isInt(port) && isInt(value)) core.writePort(this.#link.handle(), port, value);
    else this.#link.call("writePort", port, value);
  }

  /** @param {number} nanos */
  advanceTo(nanos) {
    if (!this.#lag.skipTo(nanos)) this.#run(nanos);
  }

  /** @param {number} nanos */
  #run(nanos) {
    const link = this.#link;
    const pc = link.handle();
    if (typeof nanos === "number" && nanos >= 0 && nanos < END_OF_TIME) core.advanceTo(pc, nanos);
    else link.call("advanceTo", nanos);
    link.beginLag(this.#lag, core.now(pc), core.nextEventTime(pc), END_OF_TIME);
  }

  now() {
    const link = this.#link;
    return link.lag === this.#lag ? Math.floor(this.#lag.now) : core.now(link.handle());
  }

  nextEventTime() {
    const link = this.#link;
    return link.lag === this.#lag ? this.#lag.due : core.nextEventTime(link.handle());
  }

  /** @param {string} key */
  keyDown(key) {
    this.#link.call("keyDown", key);
  }

  /** @param {string} key */
  keyUp(key) {
    this.#link.call("keyUp", key);
  }

  /** @param {string} chord */
  tap(chord) {
    this.#link.call("tap", chord);
  }

  releaseAll() {
    this.#link.call("releaseAll");
  }

  /** @type {Api.Input["type"]} */
  type(text, layout) {
    typeInto(this.#link, "", text, layout);
  }

  cancelTyping() {
    this.#link.call("cancelTyping");
  }

  isTyping() {
    return this.#link.call("isTyping");
  }

  isReadyForKeys() {
    return this.#link.call("isReadyForKeys");
  }

  /** @type {Api.Input["moveMouse"]} */
  moveMouse(dx, dy, dz = 0) {
    this.#link.call("moveMouse", dx, dy, dz);
  }

  /** @type {Api.Input["mouseButton"]} */
  mouseButton(button, down) {
    this.#link.call("mouseButton", button, down);
  }

  inbox() {
    return this.#inbox;
  }

  /** @param {Api.KeySource} element */
  attach(element) {
    return attachKeys(element, this.#inbox);
  }

  save() {
    return this.#link.call("save");
  }

  /** @param {Uint8Array} snapshot */
  restore(snapshot) {
    this.#link.call("restore", snapshot);
  }

  powerCycle() {
    this.#link.call("powerCycle");
  }

  configuration() {
    const part = (/** @type {string} */ name) => this.#link.call(`configuration.${name}`);
    const text = part("toString");
    return {
      machine: part("machine"),
      keyboard: part("keyboard"),
      timing: part("timing"),
      mouse: part("mouse"),
      hasThermometer: part("hasThermometer"),
      controllerRom: part("controllerRom"),
      inputPort: part("inputPort"),
      switches: part("switches"),
      amiMode: part("amiMode"),
      a20: part("a20"),
      start: part("start"),
      incompatibility: part("incompatibility"),
      toString: () => text,
    };
  }

  workbench() {
    return this.#workbench;
  }
}

/** @param {number} value */
function isInt(value) {
  return typeof value === "number" && value === (value | 0);
}

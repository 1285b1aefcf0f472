/** @import * as Api from "./index.js" */
import * as core from "./core.js";
import { attachKeys } from "./dom-keys.js";
import { Link, checkOptions } from "./link.js";

const CALLBACKS = {
  onClock() {},
  onInterrupt() {},
  onDisplay() {},
  onStateChanged() {},
  onScanned() {},
  onKeystroke() {},
  onReleased() {},
};

/** @satisfies {(keyof Api.Z88)[]} */
const METHODS = [
  "readPort",
  "writePort",
  "halt",
  "wake",
  "setHostInterrupt",
  "setFlapOpen",
  "advanceTo",
  "now",
  "nextEventTime",
  "keyDown",
  "keyUp",
  "releaseAll",
  "type",
  "cancelTyping",
  "isTyping",
  "setContact",
  "isClosed",
  "isGhost",
  "addressLines",
  "dataLines",
  "cpuState",
  "isInterruptRaised",
  "isDisplayOn",
  "typedText",
  "save",
  "restore",
  "powerCycle",
];

export class Z88 {
  static NEVER = Infinity;

  #link;

  static {
    // Each only passes its arguments on.
    for (const name of METHODS) {
      /** @type {(this: Z88, ...args: unknown[]) => unknown} */
      const value = function (...args) {
        return this.#link.call(name, ...args);
      };
      Object.defineProperty(this.prototype, name, { value, writable: true, configurable: true });
    }
  }

  /** @param {Api.Z88Options} options */
  constructor(options = {}) {
    checkOptions(options, [...core.z88Options(), ...Object.keys(CALLBACKS)]);
    this.#link = new Link((link) => core.newZ88(options, link.callbacks(options, CALLBACKS)));
  }

  /** @type {(this: Api.Z88, element: Api.KeySource) => () => void} */
  attach(element) {
    return attachKeys(element, this);
  }
}

/** @import * as Api from "./index.js" */
import { Z88Calls } from "./calls.js";
import * as core from "./core.js";
import { attachKeys } from "./dom-keys.js";
import { Link, checkOptions } from "./link.js";
import { CALLBACKS, Z88_OPTIONS } from "./options.js";

/** @implements {Api.Z88} */
export class Z88 extends Z88Calls {
  static NEVER = Infinity;

  /** @param {Api.Z88Options} options */
  constructor(options = {}) {
    checkOptions(options, Z88_OPTIONS, CALLBACKS.Z88Listener);
    const link = new Link();
    super(link, core.newZ88(options, link.callbacks(options, CALLBACKS.Z88Listener)));
  }

  /** @param {Api.KeySource} element */
  attach(element) {
    return attachKeys(element, this);
  }
}

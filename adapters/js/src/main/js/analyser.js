/** @import * as Api from "./index.js" */
import * as core from "./core.js";
import { linkOf } from "./keywire.js";

/** @implements {Api.Analyser} */
export class Analyser {
  #link;
  #handle;

  /** @param {Api.Keywire} keywire */
  constructor(keywire) {
    this.#link = linkOf(keywire);
    this.#handle = core.newAnalyser(this.#link.handle());
  }

  take() {
    this.#link.handle();
    /** @type {Api.Frame[]} */
    const frames = core.call(this.#handle, "take", []);
    return frames.sort((a, b) => a.time - b.time);
  }

  detach() {
    this.#link.handle();
    core.call(this.#handle, "detach", []);
  }
}

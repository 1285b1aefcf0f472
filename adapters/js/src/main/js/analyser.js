/** @import * as Api from "./index.js" */
import * as core from "./core.js";
import { insideOf } from "./keywire.js";

/** @implements {Api.Analyser} */
export class Analyser {
  #link;
  #handle;

  /** @param {Api.Keywire} keywire */
  constructor(keywire) {
    const { link, pc } = insideOf(keywire);
    this.#link = link;
    this.#handle = core.newAnalyser(pc);
  }

  take() {
    this.#link.endLag();
    return core.takeFrames(this.#handle).sort((a, b) => a.time - b.time);
  }

  detach() {
    this.#link.endLag();
    core.detachAnalyser(this.#handle);
  }
}

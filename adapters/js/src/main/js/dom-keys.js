/** @import * as Api from "./index.js" */
import { Key } from "./catalogue.js";
import * as core from "./core.js";
import { checkFunction } from "./link.js";

/** A little longer than the filter holds a left Ctrl back. */
const CONTROL_DELAY_MS = 35;

/** @implements {Api.AltGrFilter} */
export class AltGrFilter {
  #handle;

  /**
   * @param {(key: string) => void} press
   * @param {(key: string) => void} release
   */
  constructor(press, release) {
    checkFunction("press", press);
    checkFunction("release", release);
    this.#handle = core.newAltGrFilter(press, release);
  }

  /** @type {Api.AltGrFilter["keyDown"]} */
  keyDown(key, now) {
    core.call(this.#handle, "keyDown", [key, now]);
  }

  /** @param {string} key */
  keyUp(key) {
    core.call(this.#handle, "keyUp", [key]);
  }

  /** @param {number} now */
  poll(now) {
    core.call(this.#handle, "poll", [now]);
  }

  clear() {
    core.call(this.#handle, "clear", []);
  }
}

/** @typedef {Pick<Api.Input, "keyDown" | "keyUp" | "releaseAll">} Keyboard */

/** @type {(element: Api.KeySource, keyboard: Keyboard) => () => void} */
export function attachKeys(element, keyboard) {
  if (typeof element?.addEventListener !== "function") {
    throw new TypeError("keys must come from an element, a document or a window");
  }
  const source = /** @type {HTMLElement} */ (element);
  if (source.tabIndex < 0 && !source.hasAttribute("tabindex")) source.tabIndex = 0;
  const keys = new DomKeys(keyboard);
  const attached = new AbortController();
  const options = { signal: attached.signal };
  source.addEventListener("keydown", (event) => keys.down(event), options);
  source.addEventListener("keyup", (event) => keys.up(event), options);
  source.addEventListener("focusout", () => keys.letGo(), options);
  // An element hears of its window's loss of focus, but a document does not.
  const view = Reflect.get(source, "defaultView") ?? source;
  view.addEventListener("blur", () => keys.letGo(), options);
  return () => {
    attached.abort();
    keys.letGo();
  };
}

/** Makes a browser's key events into what fingers do. */
class DomKeys {
  #keyboard;
  #filter;
  /** @type {Set<string>} */
  #held = new Set();
  #isMac = /^(Mac|iP)/.test(globalThis.navigator?.platform ?? "");

  /** @param {Keyboard} keyboard */
  constructor(keyboard) {
    this.#keyboard = keyboard;
    this.#filter = new AltGrFilter(
      (key) => keyboard.keyDown(key),
      (key) => keyboard.keyUp(key),
    );
  }

  /** @param {KeyboardEvent} event */
  down(event) {
    const key = Key.find(event.code ?? "");
    if (!key || isForAField(event)) return;
    event.preventDefault();
    // The filter needs AltGr's repeats, to drop the Ctrl ahead of each.
    if (event.repeat && !(key === "AltRight" && this.#held.has(key))) return;
    this.#press(key);
    if (this.#isLatching(key)) this.#release(key);
  }

  /** @param {KeyboardEvent} event */
  up(event) {
    const key = Key.find(event.code ?? "");
    if (!key) return;
    if (!this.#held.has(key)) {
      // Windows reports only the release of Print Screen.
      if (isForAField(event) || !(key === "PrintScreen" || this.#isLatching(key))) return;
      this.#press(key);
    }
    event.preventDefault();
    this.#release(key);
    if (this.#isMac && key.startsWith("Meta")) {
      // macOS reports no release of an ordinary key while Command is down.
      [...this.#held]
        .filter((other) => !/^(Shift|Control|Alt|Meta)/.test(other))
        .forEach((other) => this.#release(other));
    }
  }

  letGo() {
    this.#filter.clear();
    this.#held.clear();
    this.#keyboard.releaseAll();
  }

  /** On macOS, Caps Lock's events follow its light, so each is a whole stroke. @param {string} key */
  #isLatching(key) {
    return this.#isMac && key === "CapsLock";
  }

  /** @param {string} key */
  #press(key) {
    this.#held.add(key);
    this.#filter.keyDown(key, performance.now() * 1e6);
    if (key === "ControlLeft") {
      setTimeout(() => this.#filter.poll(performance.now() * 1e6), CONTROL_DELAY_MS);
    }
  }

  /** @param {string} key */
  #release(key) {
    this.#held.delete(key);
    this.#filter.keyUp(key);
  }
}

/** The page's own text fields keep their keys. @param {KeyboardEvent} event */
function isForAField(event) {
  const target = /** @type {HTMLElement} */ (event.composedPath()[0]);
  const isField = target.isContentEditable || target.matches?.("input, textarea, select");
  return isField && target !== event.currentTarget;
}

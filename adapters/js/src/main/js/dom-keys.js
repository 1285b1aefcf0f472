/** @import * as Api from "./index.js" */
import { AltGrFilterCalls } from "./calls.js";
import * as core from "./core.js";
import { Fingers } from "./dom-fingers.js";
import { hostSystem } from "./dom-key-names.js";
import { checkFunction, statics } from "./link.js";

/** A little longer than the filter holds a left Ctrl back. */
const CONTROL_DELAY_MS = 35;

/** @implements {Api.AltGrFilter} */
export class AltGrFilter extends AltGrFilterCalls {
  /**
   * @param {(key: string) => void} press
   * @param {(key: string) => void} release
   */
  constructor(press, release) {
    super(
      statics,
      core.newAltGrFilter(checkFunction("press", press), checkFunction("release", release)),
    );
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
  const system = hostSystem();
  const filtered = system === "windows" ? withoutFalseControl(keyboard) : undefined;
  const fingers = new Fingers(filtered ?? keyboard, system);
  const lift = () => {
    filtered?.clear();
    fingers.lift();
  };
  const letGo = () => {
    lift();
    keyboard.releaseAll();
  };

  const attached = new AbortController();
  const options = { signal: attached.signal };
  source.addEventListener("keydown", (event) => fingers.down(event), options);
  source.addEventListener("keyup", (event) => fingers.up(event), options);
  source.addEventListener("contextmenu", (event) => fingers.contextMenu(event), options);
  source.addEventListener("focusout", letGo, options);
  // An element hears of its window's loss of focus, but a document does not.
  windowOr(source).addEventListener("blur", letGo, options);

  const view = windowOr(source.ownerDocument ?? source);
  view.addEventListener("keyup", (event) => fingers.upElsewhere(event), options);
  view.addEventListener("pagehide", lift, options);
  view.addEventListener("visibilitychange", lift, options);
  // The guest's mouse must not get a click while a stale modifier is still down.
  const early = { ...options, capture: true };
  view.addEventListener("pointerdown", (event) => fingers.point(event), early);
  view.addEventListener("pointermove", (event) => fingers.point(event), early);
  return () => {
    attached.abort();
    letGo();
  };
}

/** A document's window, or else the target itself. @type {(target: EventTarget) => Window} */
function windowOr(target) {
  return Reflect.get(target, "defaultView") ?? target;
}

/** Puts an `AltGrFilter` ahead of the keyboard, and gives it the time. @param {Keyboard} keyboard */
function withoutFalseControl(keyboard) {
  const filter = new AltGrFilter(
    (key) => keyboard.keyDown(key),
    (key) => keyboard.keyUp(key),
  );
  const now = () => performance.now() * 1e6;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  return {
    /** @param {string} key */
    keyDown(key) {
      clearTimeout(timer);
      filter.keyDown(key, now());
      // A coarse clock could make the wait look too short, and leave the Ctrl waiting.
      const due = now() + CONTROL_DELAY_MS * 1e6;
      if (key === "ControlLeft") timer = setTimeout(() => filter.poll(due), CONTROL_DELAY_MS);
    },
    /** @param {string} key */
    keyUp: (key) => filter.keyUp(key),
    clear() {
      clearTimeout(timer);
      filter.clear();
    },
  };
}

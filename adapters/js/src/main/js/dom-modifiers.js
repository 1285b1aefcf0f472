/** @import { System } from "./dom-key-names.js" */

/** @type {Record<string, (event: KeyboardEvent | MouseEvent) => boolean | undefined>} */
const FLAGS = {
  Shift: (event) => event.shiftKey,
  Control: (event) => event.ctrlKey,
  Alt: (event) => event.altKey,
  Meta: (event) => event.metaKey,
  AltGraph: (event) => event.getModifierState?.("AltGraph"),
};

/** @param {string} key */
export function isModifier(key) {
  return /^(Shift|Control|Alt|Meta)/.test(key);
}

/** Finds the modifiers whose release never came, by the flags of later events. */
export class ModifierWatch {
  #system;
  /**
   * Each key is down only while one of its flags is. A script's events and the user's say nothing
   * of each other's keys.
   *
   * @type {Map<string, { flags: string[], isTrusted: boolean }>}
   */
  #watched = new Map();

  /** @param {System} system */
  constructor(system) {
    this.#system = system;
  }

  /** @type {(key: string, press: KeyboardEvent) => void} */
  watch(key, press) {
    const flags = this.#flagsOf(key, press);
    // On Linux a flag can lag behind its key. A script's events may have no flags at all, and a
    // layout may have given the key another job.
    const setsAFlag = press.isTrusted && Object.hasOwn(FLAGS, press.key);
    if (setsAFlag || flags.some((flag) => FLAGS[flag](press))) {
      this.#watched.set(key, { flags, isTrusted: press.isTrusted });
    }
  }

  /** @param {string} key */
  forget(key) {
    this.#watched.delete(key);
  }

  /**
   * The watched keys that this event shows to be up.
   *
   * @param {KeyboardEvent | MouseEvent} event
   * @param {string} [releasedKey]
   */
  staleKeys(event, releasedKey) {
    // On Linux, Chromium clears a flag with the release of one key, though its twin is still down.
    const unsure = this.#system === "other" && releasedKey ? this.#flagsOf(releasedKey, event) : [];
    /** @param {string} flag */
    const mayBeSet = (flag) => unsure.includes(flag) || FLAGS[flag](event);
    return [...this.#watched]
      .filter(([, { flags, isTrusted }]) => isTrusted === event.isTrusted && !flags.some(mayBeSet))
      .map(([key]) => key);
  }

  /** @type {(key: string, event: KeyboardEvent | MouseEvent) => string[]} */
  #flagsOf(key, event) {
    const byPlace = key.replace(/Left|Right/, "");
    const byLayout = "key" in event ? event.key : "";
    // Windows's browsers put AltGraph in place of any Ctrl and Alt that are down together.
    const mayBeAltGraph =
      key === "AltRight" || (this.#system === "windows" && /^(Control|Alt)$/.test(byPlace));
    const names = [byPlace, byLayout, mayBeAltGraph ? "AltGraph" : ""];
    return names.filter((name) => Object.hasOwn(FLAGS, name));
  }
}

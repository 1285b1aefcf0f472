/** @import { System } from "./dom-key-names.js" */
import { isBareCharacter, keyOf, needsShift } from "./dom-key-names.js";
import { ModifierWatch, isModifier } from "./dom-modifiers.js";

/** @typedef {{ keyDown(key: string): void, keyUp(key: string): void }} KeySink */

/** The `keyCode` of a key that an input method has taken. */
const KEY_CODE_COMPOSING = 229;
const RIGHT_BUTTON = 2;

/** The `key` of those that switch a Japanese or Korean input method. */
const INPUT_MODES =
  /^(Zenkaku|Hankaku|Hiragana|Katakana|Romaji|Alphanumeric|Eisu|(Kana|Kanji|Hangul|Hanja)Mode)/;

/** Works out what the fingers did from a browser's events: one press and one release for each key. */
export class Fingers {
  #sink;
  #system;
  #modifiers;
  /** @type {Set<string>} */
  #held = new Set();
  /** Keys that were released with their press, whose own release may still come. @type {Set<string>} */
  #tapped = new Set();
  #tookMenuKey = false;

  /**
   * @param {KeySink} sink
   * @param {System} system
   */
  constructor(sink, system) {
    this.#sink = sink;
    this.#system = system;
    this.#modifiers = new ModifierWatch(system);
  }

  /** @param {KeyboardEvent} event */
  down(event) {
    this.#releaseAll(this.#modifiers.staleKeys(event));
    const key = keyOf(event, this.#system);
    if (!key || isForAField(event)) return;
    event.preventDefault();
    if (key === "F10" || key === "ContextMenu") this.#tookMenuKey = true;
    if (isBareCharacter(event)) {
      this.#type(key, needsShift(event));
    } else if (!event.repeat) {
      this.#press(key, event);
    } else if (key === "AltRight" && this.#held.has(key)) {
      // The filter needs AltGr's repeats, to drop the Ctrl ahead of each.
      this.#sink.keyDown(key);
    }
    if (this.#isUnderCommand(event)) {
      this.#releaseAll([...this.#held].filter((other) => !isModifier(other)));
    }
  }

  /** @param {KeyboardEvent} event */
  up(event) {
    const key = keyOf(event, this.#system);
    this.#releaseAll(this.#modifiers.staleKeys(event, key).filter((other) => other !== key));
    if (!key) return;
    const wasTapped = this.#tapped.delete(key);
    if (this.#held.has(key)) {
      this.#release(key);
    } else if (isForAField(event)) {
      return;
    } else if (this.#isLatching(key) || (!wasTapped && this.#mayHaveNoPress(key))) {
      this.#tap(key);
    } else if (!wasTapped) {
      return;
    }
    event.preventDefault();
  }

  /** A release anywhere in the page, as after the focused element was removed. @param {KeyboardEvent} event */
  upElsewhere(event) {
    const key = keyOf(event, this.#system);
    if (key) this.#release(key);
  }

  /** @param {PointerEvent} event */
  point(event) {
    if (event.type === "pointerdown") this.#tookMenuKey = false;
    this.#releaseAll(this.#modifiers.staleKeys(event));
  }

  /** Firefox opens its menu for a key that was prevented, and keeps the release. @param {MouseEvent} event */
  contextMenu(event) {
    if (this.#tookMenuKey && event.button !== RIGHT_BUTTON) event.preventDefault();
  }

  lift() {
    this.#releaseAll([...this.#held]);
    this.#tapped.clear();
    this.#tookMenuKey = false;
  }

  /** @type {(key: string, event: KeyboardEvent) => void} */
  #press(key, event) {
    // A new press shows that a release was lost. Windows repeats AltGr's two keys as new presses.
    if (!isModifier(key)) this.#release(key);
    if (this.#mayHaveNoRelease(key, event)) {
      this.#tap(key);
      this.#tapped.add(key);
    } else {
      this.#held.add(key);
      this.#modifiers.watch(key, event);
      this.#sink.keyDown(key);
    }
  }

  /** A character's release may name another key, or never come. @type {(key: string, shifted: boolean) => void} */
  #type(key, shifted) {
    const addsShift = shifted && !this.#held.has("ShiftLeft") && !this.#held.has("ShiftRight");
    if (addsShift) this.#sink.keyDown("ShiftLeft");
    this.#tap(key);
    if (addsShift) this.#sink.keyUp("ShiftLeft");
  }

  /** @param {string} key */
  #tap(key) {
    this.#sink.keyDown(key);
    this.#sink.keyUp(key);
  }

  /** @param {string} key */
  #release(key) {
    this.#modifiers.forget(key);
    if (this.#held.delete(key)) this.#sink.keyUp(key);
  }

  /** @param {string[]} keys */
  #releaseAll(keys) {
    keys.forEach((key) => this.#release(key));
  }

  /** @type {(key: string, event: KeyboardEvent) => boolean} */
  #mayHaveNoRelease(key, event) {
    const switchesInputMode = INPUT_MODES.test(event.key) || /^(KanaMode|Lang)/.test(key);
    if (this.#system === "windows" && (switchesInputMode || isJapaneseModeCode(event))) return true;
    const isComposing = event.isComposing || event.keyCode === KEY_CODE_COMPOSING;
    return this.#isLatching(key) || (isComposing && !isModifier(key));
  }

  /** @param {string} key */
  #mayHaveNoPress(key) {
    return this.#system === "windows" && /^(PrintScreen|Lang)/.test(key);
  }

  /** On macOS, Caps Lock's events follow its light, so each is a whole stroke. @param {string} key */
  #isLatching(key) {
    return this.#system === "apple" && key === "CapsLock";
  }

  /** macOS reports no release of an ordinary key while Command is down. @param {KeyboardEvent} event */
  #isUnderCommand(event) {
    const isDown = event.metaKey || this.#held.has("MetaLeft") || this.#held.has("MetaRight");
    return this.#system === "apple" && isDown;
  }
}

/** From VK_DBE_ALPHANUMERIC to VK_DBE_NOROMAN. @param {KeyboardEvent} event */
function isJapaneseModeCode({ keyCode }) {
  return keyCode >= 0xf0 && keyCode <= 0xf6;
}

/** The page's own text fields keep their keys. @param {KeyboardEvent} event */
function isForAField(event) {
  const target = /** @type {HTMLElement} */ (event.composedPath()[0]);
  const isField = target.isContentEditable || target.matches?.("input, textarea, select");
  return isField && target !== event.currentTarget;
}

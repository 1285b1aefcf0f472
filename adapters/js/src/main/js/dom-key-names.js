// Which of a PC's keys a browser's event stands for.
import { Key, KeyboardModel } from "./calls.js";

/** @typedef {"windows" | "apple" | "other"} System */

/** Values of `code` or `key` that `Key.find` does not know, or that a PC has on another key. */
const OTHER_NAMES = table(`
  OSLeft=MetaLeft OSRight=MetaRight OS=MetaLeft AltGraph=AltRight Spacebar=Space Cancel=Pause
  Zenkaku=Backquote Hankaku=Backquote ZenkakuHankaku=Backquote HangulMode=Lang1 HanjaMode=Lang2
  Hiragana=KanaMode Katakana=KanaMode HiraganaKatakana=KanaMode
  LaunchMediaPlayer=MediaSelect LaunchApplication1=LaunchApp1 LaunchApplication2=LaunchApp2
  UIKeyInputUpArrow=ArrowUp UIKeyInputDownArrow=ArrowDown UIKeyInputLeftArrow=ArrowLeft
  UIKeyInputRightArrow=ArrowRight UIKeyInputEscape=Escape`);

/** What macOS calls the keys in these places of a PC's keyboard. */
const APPLE_NAMES = table(`
  F13=PrintScreen F14=ScrollLock F15=Pause Help=Insert Clear=NumLock NumpadClear=NumLock`);

/** The keypad's key for each meaning, with Num Lock on or off. */
const KEYPAD = table(`
  7=Numpad7 8=Numpad8 9=Numpad9   Home=Numpad7      ArrowUp=Numpad8   PageUp=Numpad9
  4=Numpad4 5=Numpad5 6=Numpad6   ArrowLeft=Numpad4 Clear=Numpad5     ArrowRight=Numpad6
  1=Numpad1 2=Numpad2 3=Numpad3   End=Numpad1       ArrowDown=Numpad2 PageDown=Numpad3
  0=Numpad0 .=NumpadDecimal ,=NumpadDecimal         Insert=Numpad0    Delete=NumpadDecimal
  /=NumpadDivide *=NumpadMultiply -=NumpadSubtract +=NumpadAdd Enter=NumpadEnter`);

/** Windows's virtual keys, which every browser gives as `keyCode`. Names count up from a number. */
const KEY_CODES = numberedTable(`
  3: Pause  8: Backspace Tab  12: Clear Enter  16: Shift Control Alt Pause CapsLock  27: Escape
  32: Space PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown
  44: PrintScreen Insert Delete  48: 0 1 2 3 4 5 6 7 8 9  59: ;  61: =
  65: a b c d e f g h i j k l m n o p q r s t u v w x y z MetaLeft MetaRight ContextMenu
  96: kp0 kp1 kp2 kp3 kp4 kp5 kp6 kp7 kp8 kp9 kpMultiply kpAdd  109: kpSubtract kpDecimal kpDivide
  112: F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 F13 F14 F15  144: NumLock ScrollLock  173: -
  186: ; = , - . / grave  219: [ \\ ] '  224: Meta AltGraph IntlBackslash`);

// A US keyboard, as a character gives no hint of its layout.
const SHIFTED = '~!@#$%^&*()_+{}|:"<>?';
const UNSHIFTED = "`1234567890-=[]\\;',./";

const LOCATION_RIGHT = 2;
const LOCATION_KEYPAD = 3;

/** The keys that some keyboard has. The browser keeps the rest. @type {Set<string> | undefined} */
let pcKeys;

/** @returns {System} */
export function hostSystem() {
  const platform = globalThis.navigator?.platform ?? "";
  if (platform.startsWith("Win")) return "windows";
  return /^(Mac|iP)/.test(platform) ? "apple" : "other";
}

/** @type {(event: KeyboardEvent, system: System) => string | undefined} */
export function keyOf(event, system) {
  if (hasCode(event)) return find(event.code, system);
  const hasMeaning = event.key && event.key !== "Unidentified";
  const meaning = (hasMeaning ? event.key : KEY_CODES.get(event.keyCode)) ?? "";
  const isClear = system === "apple" && meaning === "Clear";
  if (event.location === LOCATION_KEYPAD && KEYPAD.has(meaning) && !isClear) {
    return KEYPAD.get(meaning);
  }
  const key = find(meaning === " " ? "Space" : unshifted(meaning), system);
  if (event.location !== LOCATION_RIGHT) return key;
  return key?.replace(/^(Shift|Control|Alt|Meta)Left$/, "$1Right");
}

/** Whether it names only a character, as those of a phone's keyboard do. @param {KeyboardEvent} event */
export function isBareCharacter(event) {
  return !hasCode(event) && event.key?.length === 1;
}

/** Whether a bare character takes Shift to type. @param {KeyboardEvent} event */
export function needsShift(event) {
  if (event.location === LOCATION_KEYPAD) return false;
  const shiftedLetters = event.getModifierState?.("CapsLock") ? /[a-z]/ : /[A-Z]/;
  return shiftedLetters.test(event.key) || SHIFTED.includes(event.key);
}

/** @param {KeyboardEvent} event */
function hasCode(event) {
  return Boolean(event.code) && event.code !== "Unidentified";
}

/** @type {(name: string, system: System) => string | undefined} */
function find(name, system) {
  const onApple = system === "apple" ? APPLE_NAMES.get(name) : undefined;
  const key = onApple ?? OTHER_NAMES.get(name) ?? Key.find(name);
  pcKeys ??= new Set(KeyboardModel.values().flatMap((model) => model.keys));
  return key && pcKeys.has(key) ? key : undefined;
}

/** @param {string} meaning */
function unshifted(meaning) {
  return meaning.length === 1 ? (UNSHIFTED[SHIFTED.indexOf(meaning)] ?? meaning) : meaning;
}

/** @param {string} text */
function table(text) {
  return new Map([...text.matchAll(/(\S+)=(\S+)/g)].map(([, name, key]) => [name, key]));
}

/** @type {(text: string) => Map<number, string>} */
function numberedTable(text) {
  const names = new Map();
  let number = 0;
  for (const word of text.trim().split(/\s+/)) {
    if (word.endsWith(":")) number = parseInt(word);
    else names.set(number++, word);
  }
  return names;
}

// The sequences are those that browsers are known to give on each system. browsers/ has real events.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Keywire, Z88 } from "keywire";

/**
 * `+Code` is a press, `*Code` its repeat and `-Code` a release. Other words are other events. After
 * commas come the fields: `shift` sets a flag, and `key=a` or `keyCode=65` a value.
 * Returns whether each event kept its default.
 */
function send(element, words) {
  return words.split(" ").map((word) => {
    const [name, ...fields] = word.split(",");
    const type = { "+": "keydown", "*": "keydown", "-": "keyup" }[name[0]] ?? name;
    const event = Object.assign(new Event(type, { cancelable: true }), {
      code: name.slice(1),
      repeat: name[0] === "*",
      getModifierState: (flag) => fields.includes(flag),
    });
    for (const flag of ["shift", "ctrl", "alt", "meta"])
      event[`${flag}Key`] = fields.includes(flag);
    for (const [field, text] of fields.map((pair) => pair.split("="))) {
      const value = field === "key" ? decodeURI(text) : Number(text ?? 1);
      Object.defineProperty(event, field, { value });
    }
    return element.dispatchEvent(event);
  });
}

function attached(platform = "Linux", keyboard = new Keywire({ start: "booted" })) {
  Object.defineProperty(globalThis, "navigator", { value: { platform }, configurable: true });
  const element = new EventTarget();
  return { element, pc: keyboard, detach: keyboard.attach(element) };
}

/** What the guest reads in the next 200 ms, which is too short for a repeat. */
function bytes(pc) {
  const read = [];
  for (let step = 0; step < 200; step++) {
    pc.advanceTo(pc.now() + 1e6);
    if (pc.readPort(0x64) & 1) read.push(pc.readPort(0x60).toString(16));
  }
  return read.join(" ");
}

// Each row is what it shows, the events, and the guest's bytes.
const SEQUENCES = {
  Linux: `
    repeats are left to the keyboard | +KeyA *KeyA *KeyA -KeyA | 1e 9e
    a key that went down elsewhere is ignored | *Tab -Tab -PrintScreen |
    the loss of focus releases keys | +AltLeft blur | 38 b8
    so does its move within the page | +ShiftLeft focusout | 2a aa
    so does leaving the page | +KeyA pagehide | 1e 9e
    so does hiding it | +KeyA visibilitychange | 1e 9e
    a Ctrl ahead of right Alt is real | +ControlLeft,ctrl +AltRight,ctrl,alt | 1d e0 38
    a second press shows a lost release | +KeyA +KeyA -KeyA | 1e 9e 1e 9e
    a press shows a stale Ctrl | +ControlRight,ctrl +KeyA | e0 1d e0 9d 1e
    a release shows a stale Alt | +AltLeft,alt -Tab | 38 b8
    a key that a PC lacks shows a stale Shift | +ShiftLeft,shift +BrightnessUp | 2a aa
    the pointer shows a stale Shift | +ShiftLeft,shift pointermove,shift +KeyA,shift pointerdown | 2a 1e aa
    AltGr lasts as long as its flag | +AltRight,key=AltGraph,isTrusted +KeyQ,AltGraph,isTrusted -KeyQ,isTrusted | e0 38 10 e0 b8 90
    a key that is mapped to Ctrl goes by that flag | +CapsLock,key=Control,ctrl +KeyC,ctrl -KeyC | 3a 2e ba ae
    a Ctrl that is mapped to no modifier stays down | +ControlLeft,key=CapsLock,isTrusted +KeyC,isTrusted | 1d 2e
    one Shift outlasts the other | +ShiftLeft,shift +ShiftRight,shift -ShiftRight +KeyA,shift | 2a 36 b6 1e
    a script's Shift needs no flags | +ShiftLeft,key=Shift +KeyA | 2a 1e
    the real pointer leaves a script's Shift down | +ShiftLeft,shift pointermove,isTrusted | 2a
    Meta hides no release | +MetaLeft,meta +KeyA,meta | 1e
    the Japanese keys have releases | +Backquote,key=Zenkaku | 29
    F13 is no Print Screen | +F13 -F13 |
    an input method's key is a stroke | +ShiftLeft,keyCode=229,shift +KeyA,key=Process,keyCode=229,shift +KeyB,isComposing,shift | 2a 1e 9e 30 b0
    an input method's key with no name is nothing | +,key=Unidentified,keyCode=229 +,key=Process,keyCode=229 |
    with no code, a named key is held | +,key=ArrowUp +Unidentified,key=Enter -,key=Enter | e0 48 1c 9c
    with no code, a character is a stroke | +,key=a *,key=a -,key=a +,key=1 +,key=%20 +,key=é | 1e 9e 1e 9e 2 82 39 b9
    with no code, a character gets its Shift | +,key=A +,key=? +,key=_ | 2a 1e 9e aa 2a 35 b5 aa 2a c 8c aa
    with no code, a held Shift is enough | +,key=Shift,location=2,shift +,key=!,shift | 36 2 82
    with no code, Caps Lock is enough | +,key=A,CapsLock | 1e 9e
    with no code, the keypad is told apart | +,key=Home,location=3 +,key=*,location=3 +,key=Enter,location=3 | 47 37 b7 e0 1c
    with no name, the keyCode is left | +,key=Unidentified,keyCode=8 -,keyCode=8 +,keyCode=90 +,keyCode=111 +,keyCode=222 | e 8e 2c e0 35 28`,
  Win32: `
    a real Ctrl goes through | +ControlLeft +KeyC -KeyC -ControlLeft | 1d 2e ae 9d
    the Ctrl ahead of AltGr is dropped | +ControlLeft +AltRight *ControlLeft *AltRight -ControlLeft -AltRight | e0 38 e0 b8
    so is one that repeats as a press | +ControlLeft,ctrl +AltRight,AltGraph +ControlLeft,AltGraph +AltRight,AltGraph +KeyQ,AltGraph -ControlLeft,AltGraph -AltRight | e0 38 10 e0 b8
    Ctrl and Alt outlast being called AltGraph | +ControlLeft,ctrl +AltLeft,ctrl,alt +KeyQ,AltGraph | 1d 38 10
    Print Screen needs only its release | -PrintScreen | e0 2a e0 37 e0 b7 e0 aa
    left Shift comes up with the right | +ShiftLeft,shift +ShiftRight,shift -ShiftRight | 2a 36 aa b6
    right Shift comes up with the left | +ShiftLeft,shift +ShiftRight,shift -ShiftLeft | 2a 36 b6 aa
    Zenkaku and Hankaku are strokes | -Backquote,key=Hankaku +Backquote,key=Zenkaku -Backquote,key=Zenkaku +Backquote,keyCode=243 | 29 a9 29 a9
    Eisu is a stroke | +CapsLock,key=Alphanumeric | 3a ba
    Hangul on right Alt is a stroke | +AltRight,key=HangulMode | e0 38 e0 b8
    other layouts hold those keys | +Backquote,key=Dead +CapsLock,key=CapsLock | 29 3a`,
  MacIntel: `
    each turn of Caps Lock is a stroke | +CapsLock -CapsLock +CapsLock +CapsLock | 3a ba 3a ba 3a ba 3a ba
    a key under Command is a stroke | +MetaLeft +KeyA *KeyA +KeyA | 1e 9e 1e 9e
    so it is if Command went down elsewhere | +KeyA,meta | 1e 9e
    Command releases the keys before it, but no modifier | +ShiftLeft,shift +KeyA,shift +OSLeft,shift,meta | 2a 1e 9e
    a stale Command makes no strokes | +MetaLeft,meta +KeyA | 1e
    F13 is Print Screen | +F13 -F13 | e0 2a e0 37 e0 b7 e0 aa
    F14, F15 and Help are a PC's too | +F14 -F14 +F15 -F15 +Help -Help | 46 c6 e1 1d 45 e1 9d c5 e0 52 e0 d2
    Clear is Num Lock | +NumLock,key=Clear -NumLock,key=Clear +,key=Clear,location=3 | 45 c5 45`,
  iPad: `
    each turn of Caps Lock is a stroke | +CapsLock -CapsLock | 3a ba 3a ba
    UIKit's names are known | +,key=UIKeyInputEscape -,key=UIKeyInputEscape | 1 81`,
};

for (const [platform, rows] of Object.entries(SEQUENCES)) {
  for (const row of rows.trim().split("\n")) {
    const [what, events, expected] = row.split("|").map((cell) => cell.trim());
    test(`${what}, on ${platform}`, () => {
      const { element, pc } = attached(platform);

      send(element, events);

      assert.equal(bytes(pc), expected);
    });
  }
}

for (const [what, platform, events, expected] of [
  ["old names are known", "Linux", "+OSLeft -OSLeft +VolumeUp", "e0 5b e0 db e0 30"],
  ["Kana is a stroke", "Win32", "+KanaMode,key=Hiragana", "70 f0"],
  ["Hangul is one stroke by either event", "Win32", "+Lang1 -Lang1 -Lang1 +Lang1", "f2 f2 f2"],
]) {
  test(`${what}, on ${platform} and a keyboard with such keys`, () => {
    const elan = new Keywire({ start: "booted", keyboard: "elan-em83053" });
    const { element } = attached(platform, elan);

    send(element, events);

    assert.equal(bytes(elan), expected);
  });
}

test("the browser's menu is kept from keys, but not from the mouse", () => {
  const opens = (events) => send(attached().element, events).at(-1);

  assert.equal(opens("+ShiftLeft +F10 contextmenu"), false);
  assert.equal(opens("+ContextMenu -ContextMenu contextmenu"), false);
  assert.equal(opens("+ContextMenu contextmenu,button=2"), true);
  assert.equal(opens("+F10 -F10 pointerdown contextmenu"), true);
  assert.equal(opens("+F10 focusout contextmenu"), true);
});

test("detaching leaves no timer, and no Ctrl that was waiting", () => {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
  const { element, pc, detach } = attached("Win32");
  const before = timers();
  send(element, "+ControlLeft");
  assert.equal(timers(), before + 1);

  detach();

  assert.equal(timers(), before);
  assert.equal(bytes(pc), "");
});

test("a Ctrl by itself goes through after a moment, on Windows", async () => {
  const { element, pc } = attached("Win32");
  send(element, "+ControlLeft");

  await sleep(100);

  assert.equal(bytes(pc), "1d");
});

test("the browser keeps only the keys that are not a PC's", () => {
  assert.deepEqual(send(attached().element, "+F5 +BrightnessUp +"), [false, true, true]);
  assert.deepEqual(send(attached().element, "+Paste"), [true]);
});

test("detaching releases keys, and takes no more", () => {
  const { element, pc, detach } = attached();
  send(element, "+KeyA");

  detach();
  send(element, "+KeyB");

  assert.equal(bytes(pc), "1e 9e");
});

test("a Z88 takes the same events", () => {
  const element = new EventTarget();
  const z88 = new Z88({ scanRoutine: true });
  z88.attach(element);

  send(element, "+ShiftLeft +KeyZ -KeyZ -ShiftLeft +F12 -F12 +Digit8 -Digit8");
  z88.advanceTo(1e9);

  assert.equal(z88.typedText(), "Z8");
});

test("both Shifts turn a Z88 off and on, on Windows", () => {
  const displays = [];
  const z88 = new Z88({ scanRoutine: true, onDisplay: (on) => displays.push(on) });
  const { element } = attached("Win32", z88);

  for (const last of ["ShiftLeft", "ShiftRight"]) {
    send(element, `+ShiftLeft,shift +ShiftRight,shift -${last}`);
    z88.advanceTo(z88.now() + 2e9);
  }

  assert.deepEqual(displays, [false, true]);
});

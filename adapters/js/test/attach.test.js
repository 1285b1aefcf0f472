// The sequences are those that browsers give on each system. The v86 page's test has real events.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Keywire, Z88 } from "keywire";

/** `+Code` is a press, `*Code` its repeat and `-Code` a release. Other words are other events. */
function send(element, words) {
  return words.split(" ").map((word) => {
    const type = { "+": "keydown", "*": "keydown", "-": "keyup" }[word[0]] ?? word;
    const fields = { code: word.slice(1), repeat: word[0] === "*" };
    return element.dispatchEvent(Object.assign(new Event(type, { cancelable: true }), fields));
  });
}

function attached() {
  const element = new EventTarget();
  const pc = new Keywire({ start: "booted" });
  return { element, pc, detach: pc.attach(element) };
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

for (const [what, platform, events, expected] of [
  ["repeats are left to the keyboard", "Linux", "+KeyA *KeyA *KeyA -KeyA", "1e 9e"],
  ["a key that went down elsewhere is ignored", "Linux", "*Tab -Tab", ""],
  ["the loss of focus releases keys", "Linux", "+AltLeft blur", "38 b8"],
  ["so does its move within the page", "Linux", "+ShiftLeft focusout", "2a aa"],
  ["a real Ctrl goes through", "Win32", "+ControlLeft +KeyC -KeyC -ControlLeft", "1d 2e ae 9d"],
  [
    "the Ctrl ahead of AltGr is dropped",
    "Win32",
    "+ControlLeft +AltRight *ControlLeft *AltRight -ControlLeft -AltRight",
    "e0 38 e0 b8",
  ],
  ["Print Screen needs only its release", "Win32", "-PrintScreen", "e0 2a e0 37 e0 b7 e0 aa"],
  ["each turn of Caps Lock is a stroke", "MacIntel", "+CapsLock -CapsLock", "3a ba 3a ba"],
  ["no key sticks under Command", "MacIntel", "+MetaLeft +KeyA -MetaLeft", "1e 9e"],
]) {
  test(`${what}, on ${platform}`, () => {
    Object.defineProperty(globalThis, "navigator", { value: { platform }, configurable: true });
    const { element, pc } = attached();

    send(element, events);

    assert.equal(bytes(pc), expected);
  });
}

test("a Ctrl by itself goes through after a moment", async () => {
  const { element, pc } = attached();
  send(element, "+ControlLeft");

  await sleep(100);

  assert.equal(bytes(pc), "1d");
});

test("the browser keeps only the keys that are not a PC's", () => {
  assert.deepEqual(send(attached().element, "+F5 +BrightnessUp +"), [false, true, true]);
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

import assert from "node:assert/strict";
import { test } from "node:test";
import * as keywire from "keywire";

const { Analyser, BiosKeyBuffer, HostAdapter, HostClock, Key, Keystrokes, Keywire, Z88 } = keywire;

/** Runs to rest, and returns the bytes that the guest reads. */
function drain(pc) {
  const bytes = [];
  while (pc.nextEventTime() !== Infinity) {
    pc.advanceTo(pc.nextEventTime());
    if (pc.readPort(0x64) & 1) bytes.push(pc.readPort(0x60));
  }
  return bytes;
}

test("a key raises IRQ1 and gives its code in set 1", () => {
  const irqs = [];
  const pc = new Keywire({ machine: "at", start: "booted", onIrq: (...irq) => irqs.push(irq) });

  pc.keyDown("KeyA");
  pc.advanceTo(pc.now() + 20e6);

  assert.deepEqual(irqs, [[1, true]]);
  assert.equal(pc.readPort(0x60), 0x1e);
});

test("a mistake is an error of the usual kind that names it, and changes nothing", () => {
  const pc = new Keywire({ start: "booted" });
  const clock = HostClock.ofHertz(1000);
  pc.advanceTo(5);
  const before = pc.save();
  const mistakes = [
    [() => pc.advanceTo(NaN), "RangeError", /time .* not NaN/],
    [() => pc.advanceTo(-1), "RangeError", /time .* not -1/],
    [() => pc.advanceTo(pc.nextEventTime()), "RangeError", /time .* not Infinity/],
    [() => pc.advanceTo(2 ** 62), "RangeError", /below 2\^62/],
    [() => pc.advanceTo("7"), "TypeError", /time must be a number, not '7'/],
    [() => pc.advanceTo(7n), "TypeError", /not 7n/],
    [() => pc.readPort(), "TypeError", /port must be a number, not undefined/],
    [() => pc.writePort(0x60, 1.5), "RangeError", /value must be a whole number/],
    [() => pc.keyDown("Kay"), "RangeError", /unknown key 'Kay'/],
    [() => pc.inbox().keyUp(65), "TypeError", /key must be a string, not 65/],
    [() => pc.type("a☃"), "RangeError", /at character 2: .*U\+2603/],
    [() => pc.type("a", "dvorak"), "RangeError", /unknown layout 'dvorak'/],
    [() => pc.mouseButton("top", true), "RangeError", /unknown button 'top'; choose from left/],
    [() => pc.restore(before.buffer), "TypeError", /snapshot must be a Uint8Array/],
    [() => pc.restore(before.subarray(0, 99)), "SnapshotException", /damaged/],
    [() => pc.workbench().mouseFaults(), "Error", /no mouse/],
    [() => pc.workbench().attach({ line() {} }), "TypeError", /probe must be an object/],
    [() => pc.workbench().replay([{ time: 0 }]), "TypeError", /sample 0's clock/],
    [() => pc.attach("#screen"), "TypeError", /an element/],
    [() => new Keywire("at"), "TypeError", /options must be an object/],
    [() => new Keywire({ keybord: "model-m" }), "RangeError", /"keybord"; .* keyboard,/],
    [() => new Keywire({ machine: "vax" }), "RangeError", /unknown machine 'vax'/],
    [() => new Keywire({ onIrq: 1 }), "TypeError", /onIrq must be a function/],
    [() => new Keywire({ thermometer: NaN }), "RangeError", /thermometer .* not NaN/],
    [() => new Z88().advanceTo(NaN), "RangeError", /not NaN/],
    [() => new Z88().keyDown("Star"), "RangeError", /no key 'Star'/],
    [() => HostClock.ofHertz(4772726.67), "RangeError", /whole.* divider/],
    [() => new HostAdapter({}, clock, () => 0), "TypeError", /Keywire/],
    [() => new HostAdapter(pc, 1000, () => 0), "TypeError", /HostClock/],
    [() => new HostAdapter(pc, clock, () => 5n), "TypeError", /not a bigint/],
    [() => new HostAdapter(pc, clock, () => NaN), "RangeError", /tick .* not NaN/],
  ];

  for (const [mistake, name, message] of mistakes) {
    assert.throws(mistake, { name, message });
    assert.throws(mistake, globalThis[name] ?? Error);
  }
  assert.deepEqual(pc.save(), before);
});

test("a callback's own error reaches the caller as it is", () => {
  const error = new SyntaxError("mine");
  const pc = new Keywire({ start: "booted", onInputWaiting: () => assert.fail(error) });

  assert.throws(() => pc.inbox().releaseAll(), error);
  const rude = new Keywire({
    onLeds() {
      throw "mine";
    },
  });
  assert.throws(() => rude.advanceTo(1e9), { message: "mine" });
});

test("a callback may read the ports, and sees the time of its event", () => {
  const seen = [];
  const pc = new Keywire({
    start: "booted",
    onIrq(line, raised) {
      pc.advanceTo(pc.now());
      if (raised) seen.push(pc.readPort(0x64) & 1, pc.readPort(0x60), pc.now() < 30e6);
    },
  });

  pc.keyDown("Escape");
  pc.advanceTo(50e6);

  assert.deepEqual(seen, [1, 0x01, true]);
  assert.equal(pc.readPort(0x64) & 1, 0);
});

test("a fraction of a nanosecond is dropped", () => {
  const pc = new Keywire();

  for (const time of [0.9, 2.5]) pc.advanceTo(time);

  assert.equal(pc.now(), 2);
  assert.match(new TextDecoder().decode(pc.save()), /^time\.now=2$/m);
});

test("events are still reached once a number cannot hold every nanosecond", () => {
  const pc = new Keywire({ start: "booted" });
  pc.advanceTo(2 ** 61);

  pc.type("a");

  assert.deepEqual(drain(pc), [0x1e, 0x9e]);
});

test("a snapshot may be part of a larger buffer, and is a copy", () => {
  const pc = new Keywire({ start: "booted" });
  pc.type(Keystrokes.parse("{Escape}"));
  const file = Buffer.concat([Buffer.from("header"), pc.save()]);
  pc.save().fill(0);
  drain(pc);

  pc.restore(file.subarray(6));

  assert.deepEqual(drain(pc), [0x01, 0x81]);
});

test("the analyser explains both directions", () => {
  const pc = new Keywire({ start: "booted" });
  const analyser = new Analyser(pc);

  for (const byte of [0xf3, 0x2b]) {
    pc.writePort(0x60, byte);
    drain(pc);
  }
  pc.advanceTo(pc.now() + 1e6);

  assert.deepEqual(
    analyser.take().map(({ direction, value }) => `${direction} ${value.toString(16)}`),
    ["to-device f3", "to-host fa", "to-device 2b", "to-host fa"],
  );
  analyser.detach();
  pc.type("a");
  drain(pc);
  assert.deepEqual(analyser.take(), []);
});

test("the analyser follows a restore to another scan code set", () => {
  const pc = new Keywire({ start: "booted" });
  const analyser = new Analyser(pc);
  const inSet2 = pc.save();
  for (const byte of [0xf0, 0x01]) {
    pc.writePort(0x60, byte);
    drain(pc);
  }

  pc.restore(inSet2);
  analyser.take();
  pc.keyDown("KeyA");
  pc.advanceTo(50e6);

  assert.equal(analyser.take().at(-1).meaning, "KeyA make");
});

test("a tick past the end of time is refused at once, though nothing is due", () => {
  let tick = 0;
  const pc = new Keywire({ start: "booted" });
  const adapter = new HostAdapter(pc, HostClock.ofHertz(1e6), () => tick);
  adapter.catchUp();

  tick = 1e16;

  assert.throws(() => adapter.catchUp(), /past the end/);
});

test("keys, models and constants are as their sources have them", () => {
  assert.equal(Key.parse("esc"), "Escape");
  assert.equal(Key.find("BrightnessUp"), undefined);
  assert.equal(Key.fromSet1(0xe048), "ArrowUp");
  assert.equal(Key.fromUsbUsage(4), "KeyA");
  assert.equal(Key.usbUsage("KeyA"), 0x070004);
  assert.equal(keywire.KeyboardModel.keyFor("model-f-xt", "ArrowUp"), "Numpad8");
  assert.equal(
    keywire.KeyboardModel.values().find(({ id }) => id === "model-f-xt").keys.length,
    83,
  );
  assert.equal(keywire.Machine.values().find(({ id }) => id === "ps2").hasMousePort, true);
  assert.equal(keywire.InputPort.COLOUR_BOARD, 0xbf);
  assert.equal(keywire.Switches.floppyDrives(2) | keywire.Switches.MONO, 0x71);
  assert.equal(keywire.Z88Key.of("ControlRight").legend, "Diamond");
  assert.equal(keywire.Z88Key.values().length, 64);
  assert.equal(Keystrokes.parse("a{wait 2s}").pauseTime(), 2e9);
  assert.equal(Keystrokes.ofText("{â}", "de").size(), 4);
});

test("the Z88 takes every key event, and ignores the keys that it lacks", () => {
  const z88 = new Z88({ scanRoutine: true });

  for (const code of ["F13", "Lang5", "Super", "KeyA"]) {
    z88.keyDown(code);
    z88.keyUp(code);
  }
  z88.advanceTo(1e9);

  assert.equal(z88.typedText(), "a");
});

test("the inbox and the workbench are the same each time, and their methods work alone", () => {
  const pc = new Keywire({ start: "booted" });
  const { keyDown, keyUp } = pc.inbox();

  keyDown("Escape");
  keyUp("Escape");
  pc.workbench().detach(undefined);
  [Keystrokes.parse("")].forEach(pc.inbox().type);

  assert.deepEqual(drain(pc), [0x01, 0x81]);
  assert.equal(pc.inbox(), pc.inbox());
  assert.equal(pc.workbench(), pc.workbench());
});

test("the host's helpers convert, and look at the BIOS's buffer", () => {
  const clock = HostClock.ofHertz(14_318_180, 3);
  const memory = new Uint8Array(0x500);
  memory.set([0x1e, 0, 0x3c, 0], 0x41a);

  assert.equal(clock.nanosAt(14_318_180), 3e9);
  assert.equal(clock.firstTickAt(1), 1);
  assert.equal(clock.firstTickAt(Infinity), Infinity);
  assert.equal(
    BiosKeyBuffer.hasRoom((address) => memory[address]),
    false,
  );
  memory[0x41c] = 0x20;
  assert.equal(
    BiosKeyBuffer.hasRoom((address) => memory[address]),
    true,
  );
});

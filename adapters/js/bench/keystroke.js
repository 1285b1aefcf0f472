// The work of KeywireBenchmark.java, in JavaScript.
import assert from "node:assert/strict";
import { Keywire } from "keywire";

const ROUNDS = 9;
const MILLISECOND = 1e6;

let interrupts = 0;
let now = 0;
const pc = new Keywire({ start: "booted", onIrq: (line, raised) => (interrupts += raised) });

function readAfter(nanos, port) {
  pc.advanceTo((now += nanos));
  return pc.readPort(port);
}

function keystrokes(count) {
  for (let i = 0; i < count; i++) {
    pc.keyDown("KeyA");
    const make = readAfter(50 * MILLISECOND, 0x60);
    pc.keyUp("KeyA");
    assert.equal((make << 8) | readAfter(50 * MILLISECOND, 0x60), 0x1e9e);
  }
}

function statusReads(count) {
  let flags = 0;
  for (let i = 0; i < count; i++) flags |= readAfter(1000, 0x64);
  assert.equal(flags & 1, 0);
}

function medianNanos(work, count) {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work(count);
    return ((performance.now() - start) * MILLISECOND) / count;
  });
  return times.sort((a, b) => a - b)[ROUNDS >> 1].toFixed(1);
}

console.log(`keystroke  ${medianNanos(keystrokes, 30_000)} ns`);
console.log(`statusRead ${medianNanos(statusReads, 20_000_000)} ns`);
assert.equal(interrupts, 2 * ROUNDS * 30_000);

import assert from "node:assert/strict";
import { test } from "node:test";
import { HostInput } from "../src/host-input.js";

function callsFor(event, values) {
  const calls = [];
  const note = (...args) => calls.push(args);
  values.forEach(new HostInput({ key: note, moveMouse: note }).listeners()[event]);
  return calls;
}

test("set 1 bytes are gathered into keys", () => {
  const bytes = [0x01, 0x81, 0xe0, 0x1d, 0xe0, 0x9d, 0xe1, 0x1d, 0x45, 0xe1, 0x9d, 0xc5];

  assert.deepEqual(callsFor("keyboard-code", bytes), [
    [0x01, true],
    [0x01, false],
    [0xe01d, true],
    [0xe01d, false],
    [0xe11d45, true],
    [0xe11d45, false],
  ]);
});

test("fractions of a count add up", () => {
  const movements = Array(3).fill([0.5, -0.75]);

  assert.deepEqual(callsFor("mouse-delta", movements), [
    [1, -1, 0],
    [0, -1, 0],
  ]);
});

test("v86's wheel counts away from the user, and the mouse's towards", () => {
  assert.deepEqual(callsFor("mouse-wheel", [[1, 0]]), [[0, 0, -1]]);
});

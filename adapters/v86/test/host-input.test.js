import assert from "node:assert/strict";
import { test } from "node:test";
import { HostInput } from "../src/host-input.js";

function linesFor(event, values) {
  const lines = [];
  values.forEach(new HostInput((line) => lines.push(line)).listeners()[event]);
  return lines;
}

test("set 1 bytes are gathered into keys", () => {
  const bytes = [0x01, 0x81, 0xe0, 0x1d, 0xe0, 0x9d, 0xe1, 0x1d, 0x45, 0xe1, 0x9d, 0xc5];

  assert.deepEqual(linesFor("keyboard-code", bytes), [
    "key down set1:01",
    "key up set1:01",
    "key down set1:e01d",
    "key up set1:e01d",
    "key down set1:e11d45",
    "key up set1:e11d45",
  ]);
});

test("fractions of a count add up", () => {
  const movements = Array(3).fill([0.5, -0.75]);

  assert.deepEqual(linesFor("mouse-delta", movements), ["mouse move 1 -1 0", "mouse move 0 -1 0"]);
});

test("v86's wheel counts away from the user, and the mouse's towards", () => {
  assert.deepEqual(linesFor("mouse-wheel", [[1, 0]]), ["mouse move 0 0 -1"]);
});

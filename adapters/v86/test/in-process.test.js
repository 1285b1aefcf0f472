// What only this entry point has. It also runs bios.test.js and state.test.js.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { plugIn } from "../src/in-process.js";
import { plugIn as plugInServer } from "../src/index.js";
import { Guest, SEABIOS, echoFloppy, newEmulator } from "./guest.js";

async function boot(t, plug, options) {
  const { emulator } = newEmulator(t, { ...SEABIOS, fda: echoFloppy(t), autostart: true });
  const guest = new Guest(emulator, await plug(emulator, options));
  await guest.shows("READY");
  return guest;
}

test("it is a whole Keywire, whose time stops with v86", async (t) => {
  const lights = [];
  const guest = await boot(t, plugIn, { onLeds: (now) => lights.push(now) });
  const { emulator, keywire } = guest;

  keywire.workbench().keyboardFaults().flipBit("to-host", 0, 1);
  for (const key of ["CapsLock", "KeyA"]) {
    keywire.keyDown(key);
    keywire.keyUp(key);
  }
  await guest.shows("READY A");
  await guest.until(() => lights.includes(0x04));

  await emulator.stop();
  keywire.releaseAll();
  const stoppedAt = keywire.now();
  await sleep(20);
  keywire.releaseAll();
  assert.equal(keywire.now(), stoppedAt);
});

test("input loses none of the time that a halted guest has slept", async (t) => {
  const { keywire } = await boot(t, plugIn);
  await sleep(100);
  keywire.releaseAll();
  const before = keywire.now();

  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
  keywire.releaseAll();

  assert.ok(keywire.now() - before >= 45e6);
});

test("each entry point takes the other's states, and restarts from them", async (t) => {
  const guests = [await boot(t, plugIn), await boot(t, plugInServer)];
  guests[0].keywire.type("local");
  guests[1].keywire.type("server");
  await Promise.all([guests[0].shows("READY local"), guests[1].shows("READY server")]);
  const states = await Promise.all(guests.map(({ emulator }) => emulator.save_state()));

  for (const [guest, state, text] of [
    [guests[0], states[1], "server"],
    [guests[1], states[0], "local"],
  ]) {
    await guest.emulator.restore_state(state);
    guest.keywire.type(" more");
    await guest.shows(`READY ${text} more`);
    guest.emulator.restart();
    await guest.until(() => guest.screen() === "READY");
  }
  assert.equal(guests[0].keywire.configuration().start, "any-guest");
});

test("mistakes are named, and leave the emulator fit to plug into", async (t) => {
  const { emulator } = newEmulator(t, SEABIOS);

  await assert.rejects(plugIn(emulator, { keyboard: "model-q" }), /model-q.*model-m/s);
  await assert.rejects(plugIn(emulator, { machine: "xt" }), /needs an 8042/);
  await assert.rejects(plugIn(emulator, { jar: "keywire.jar" }), /unknown option jar/);

  const keywire = await plugIn(emulator);
  await assert.rejects(plugIn(emulator), /already plugged in/);
  assert.throws(() => keywire.type("☃"), /2603/);
  assert.throws(() => keywire.on("led", () => {}), /unknown event led/);
});

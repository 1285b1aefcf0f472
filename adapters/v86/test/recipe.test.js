// The manual's recipe with nothing else chosen, under real BIOSes and none. v86 is only the PC here.
import assert from "node:assert/strict";
import { test } from "node:test";
import { VirtualPc, guest } from "./virtual-pc.js";
import { HostAdapter, HostClock, Keywire } from "../target/keywire/index.js";

/** Its clock is a rough one, which counts whole milliseconds. */
async function recipe(emulator) {
  await new Promise((resolve) => emulator.add_listener("emulator-loaded", resolve));
  const { cpu } = emulator.v86;
  const keywire = new Keywire({
    machine: "superio",
    onIrq: (line, raised) => (raised ? cpu.device_raise_irq(line) : cpu.device_lower_irq(line)),
    onReset: (asserted) => asserted && cpu.reboot_internal(),
    readMemory: (address) => cpu.mem8[address],
    isInRealOrV86Mode: () => !(cpu.cr[0] & 1),
  });
  const adapter = new HostAdapter(keywire, HostClock.ofHertz(1000), () =>
    Math.floor(performance.now()),
  );
  for (const port of [0x60, 0x64]) {
    cpu.io.register_read(port, keywire, () => adapter.readPort(port));
    cpu.io.register_write(port, keywire, (value) => adapter.writePort(port, value));
  }
  const runTimers = cpu.run_hardware_timers.bind(cpu);
  cpu.run_hardware_timers = (acpi, now) => {
    adapter.catchUp();
    return Math.min(runTimers(acpi, now), 1);
  };
  return keywire;
}

const TEXT = "Typed during the boot, and more than a BIOS can keep.";

for (const [name, { bios }] of Object.entries({
  SeaBIOS: guest.SEABIOS,
  "the Bochs BIOS": guest.BOCHS_BIOS,
})) {
  test(`${name} takes text from power-on, the mouse, and keys after a reset`, async (t) => {
    const pc = await VirtualPc.start(t, { bios, fda: guest.echoFloppy(t) }, undefined, recipe);
    // The Bochs BIOS makes two keys with no character of its own last reply, on v86's 8259.
    const runUntil = (text) => pc.runUntil(text, 10_000).replaceAll("\0", "");

    pc.keywire.type(TEXT);
    assert.equal(runUntil(TEXT), `READY ${TEXT}`);
    pc.keywire.moveMouse(300, 0);
    assert.equal(runUntil("2D00]"), "[08FF00][082D00]");
    pc.keywire.type("!");
    assert.equal(runUntil("READY "), "READY ");
    ["CapsLock", "KeyA", "KeyB"].forEach((key) => pc.keywire.tap(key));
    assert.equal(runUntil("AB"), "AB");
    assert.equal(pc.keywire.workbench().leds(), 0x04);
  });
}

test("a kernel with no BIOS takes keys", async (t) => {
  const pc = await VirtualPc.start(t, { multiboot: guest.multibootKernel(t) }, undefined, recipe);

  pc.keywire.tap("KeyA");

  assert.equal(pc.runUntil("\x9e", 100), "\x1e\x9e");
});

import { EventEmitter } from "node:events";
import { Device } from "./device.js";
import { Server } from "./server.js";

/** SeaBIOS and the Bochs BIOS would put `at` in PC mode, and Bochs's gives up on a slow self-test. */
const DEFAULT_PARTS = { machine: "ps2", timing: "fast" };
const PARTS = ["machine", "keyboard", "timing", "mouse", "thermometer"];
const RESET_VECTOR = 0xffff0;

/** See index.d.ts for the whole interface. */
export async function plugIn(emulator, { jar, java, ...parts } = {}) {
  const flags = flagsFor(parts);
  const wasRunning = await holdAtReset(emulator);
  const server = await Server.start(flags, { jar, java });
  try {
    checkPluggable(emulator);
    const keywire = new Keywire(emulator, server);
    if (wasRunning) await emulator.run();
    return keywire;
  } catch (error) {
    await server.close();
    throw error;
  }
}

class Keywire extends EventEmitter {
  #device;

  constructor(emulator, server) {
    super();
    this.pid = server.pid;
    this.#device = new Device(emulator, server, this);
    const destroyEmulator = emulator.destroy.bind(emulator);
    emulator.destroy = () => destroyEmulator().finally(() => server.close());
  }

  type(text, layout = "us") {
    this.command(`layout ${layout}`);
    this.command(`paste ${JSON.stringify(String(text))}`);
  }

  command(line) {
    if (/[\r\n]/.test(line)) throw new Error("keywire: a command is one line");
    if (/^\s*notify\b/i.test(line)) throw new Error("keywire: notify belongs to the adapter");
    return this.#device.command(line);
  }
}

function flagsFor(parts) {
  const given = Object.entries(parts).filter(([, value]) => value !== undefined);
  return Object.entries({ ...DEFAULT_PARTS, ...Object.fromEntries(given) }).map(([name, value]) => {
    if (!PARTS.includes(name)) {
      throw new Error(`keywire: unknown option ${name}; there are ${PARTS.join(", ")}, jar, java`);
    }
    if (name === "machine" && String(value).trim().toLowerCase() === "xt") {
      throw new Error("keywire: v86 needs an 8042, which xt lacks; use ps2 or ami");
    }
    return `--${name}=${value}`;
  });
}

/** Waits for v86 to load, and stops an `autostart` ahead of its first instruction. */
async function holdAtReset(emulator) {
  if (!emulator.v86?.cpu.devices.ps2) {
    await new Promise((resolve) => emulator.add_listener("emulator-loaded", resolve));
  }
  checkPluggable(emulator);
  const wasRunning = emulator.is_running();
  await emulator.stop();
  return wasRunning;
}

function checkPluggable(emulator) {
  const cpu = emulator.v86.cpu;
  if (cpu.devices.ps2 instanceof Device) throw new Error("keywire: already plugged in");
  if (cpu.instruction_pointer[0] !== RESET_VECTOR) {
    throw new Error(
      "keywire: the guest has already run, so its BIOS would not set the controller up; " +
        "plug in right after new V86, and use restore_state in place of initial_state",
    );
  }
}

// What both entry points check before they replace v86's device.
/** @import { V86 } from "v86" */
import { Device } from "./device.js";

/** SeaBIOS and the Bochs BIOS would put `at` in PC mode, and Bochs's gives up on a slow self-test. */
const DEFAULT_PARTS = { machine: "ps2", timing: "fast" };
const RESET_VECTOR = 0xffff0;

/** @type {(parts: object, names: string[]) => Record<string, unknown>} */
export function chooseParts(parts, names) {
  const given = Object.entries(parts).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!names.includes(name)) {
      throw new Error(`keywire: unknown option ${name}; there are ${names.join(", ")}`);
    }
    if (name === "machine" && String(value).trim().toLowerCase() === "xt") {
      throw new Error("keywire: v86 needs an 8042, which xt lacks; use ps2 or ami");
    }
  }
  return { ...DEFAULT_PARTS, ...Object.fromEntries(given) };
}

/**
 * Waits for v86 to load, and stops an `autostart` ahead of its first instruction.
 *
 * @param {V86} emulator
 * @returns whether it was running
 */
export async function holdAtReset(emulator) {
  if (!cpuOf(emulator)?.devices.ps2) {
    await new Promise((resolve) => emulator.add_listener("emulator-loaded", resolve));
  }
  checkPluggable(emulator);
  const wasRunning = emulator.is_running();
  await emulator.stop();
  return wasRunning;
}

/** @param {V86} emulator */
export function checkPluggable(emulator) {
  const cpu = cpuOf(emulator);
  if (cpu?.devices.ps2 instanceof Device) throw new Error("keywire: already plugged in");
  if (cpu?.instruction_pointer[0] !== RESET_VECTOR) {
    throw new Error(
      "keywire: the guest has already run, so its BIOS would not set the controller up; " +
        "plug in right after new V86, and use restore_state in place of initial_state",
    );
  }
}

/** @typedef {{ devices: { ps2?: object }, instruction_pointer: Int32Array }} Cpu */

/** v86's declarations leave its insides out. @param {V86 & { v86?: { cpu: Cpu } }} emulator */
function cpuOf(emulator) {
  return emulator.v86?.cpu;
}

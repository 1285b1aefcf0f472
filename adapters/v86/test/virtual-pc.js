// v86 on a clock of our own, so that a stall can be put at an exact port access and take no time.
// Import this ahead of v86, which keeps the performance.now that it finds.

/** In milliseconds: each look at the clock, and each of v86's slices of 100,000 instructions. */
const LOOK = 0.002;
const SLICE = 0.3;

const REPORT_PORT = 0xe9;

let time = 1;
performance.now = () => (time += LOOK);

export const guest = await import("./guest.js");
const { plugIn } = await import("../src/in-process.js");

export class VirtualPc {
  /** What the guest has written to port E9. */
  said = "";
  /** How often the ports that `stallAt` was given have been read and written since. */
  accesses = 0;

  #cpu;
  #stall = { ports: [] };
  #stalled = 0;

  static async start(test, options, parts, plug = plugIn) {
    const { emulator } = guest.newEmulator(test, { memory_size: 8 << 20, ...options });
    const pc = new VirtualPc(emulator, await plug(emulator, parts));
    emulator.v86.yield = () => {};
    await emulator.run();
    // It would wait for v86's own loop to stop.
    emulator.stop = async () => {};
    return pc;
  }

  constructor(emulator, keywire) {
    this.emulator = emulator;
    this.keywire = keywire;
    const cpu = (this.#cpu = emulator.v86.cpu);
    cpu.io.register_write(REPORT_PORT, this, (code) => (this.said += String.fromCharCode(code)));
    for (const name of ["port_read8", "port_write8"]) {
      const access = cpu.io[name].bind(cpu.io);
      cpu.io[name] = (port, value) => this.#access(port, () => access(port, value));
    }
    const runTimers = cpu.run_hardware_timers;
    cpu.run_hardware_timers = (acpi, now) => {
      time += cpu.in_hlt[0] ? 0 : SLICE;
      return runTimers(acpi, now);
    };
  }

  /** Has the host stall just before or after every so many accesses of these ports. */
  stallAt(ports, { every, first, millis, after } = {}) {
    this.#stall = { ports, every, first, millis, after };
    this.accesses = 0;
  }

  /** Runs until the guest has said this, or for this long without stalls. Returns what it said. */
  runUntil(text, millis) {
    const end = time - this.#stalled + millis;
    while (time - this.#stalled < end && !(text && this.said.endsWith(text))) {
      const sleep = this.#cpu.main_loop();
      time += Math.max(0, sleep);
    }
    const said = this.said;
    this.said = "";
    return said;
  }

  run(millis) {
    return this.runUntil("", millis);
  }

  stall(millis) {
    time += millis;
    this.#stalled += millis;
  }

  #access(port, access) {
    const { ports, every, first, millis, after } = this.#stall;
    const stalls = ports.includes(port) && this.accesses++ % every === first;
    if (stalls && !after) this.stall(millis);
    const value = access();
    if (stalls && after) {
      this.stall(millis);
      // As if v86's slice had ended here.
      this.#cpu.run_hardware_timers(false, time);
    }
    return value;
  }
}

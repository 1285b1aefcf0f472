import { Controller, DATA_PORT, STATUS_PORT } from "./controller.js";
import { HostInput } from "./host-input.js";

/** Where v86 keeps its PS/2 device in a saved state, and the mark that ours begins with. */
const STATE_INDEX = 53;
const STATE_MARK = "keywire";

const VMWARE_PORT = 0x5658;
const VMWARE_POINTER_COMMAND = 41;
const REGISTER_ECX = 1;

const BIOS_BUFFER_HEAD = 0x41a;
const BIOS_BUFFER_TAIL = 0x41c;
const BIOS_BUFFER_BYTES = 32;
const PROTECTED_MODE = 1;
const VIRTUAL_8086_MODE = 1 << 17;

/** What stands in `cpu.devices.ps2`. All that depends on v86's insides is here. */
export class Device {
  name = "keywire";

  #emulator;
  #cpu;
  #events;
  #controller;
  #input;
  #resettingCpu = false;
  #typingPaused = false;

  constructor(emulator, server, events) {
    this.#emulator = emulator;
    this.#cpu = emulator.v86.cpu;
    this.#events = events;
    this.#controller = new Controller(server, {
      notice: (words) => this.#notice(words),
      failed: (error) => this.#failed(error),
    });
    this.#input = new HostInput((line) => this.#give(line));
    this.#takeInput();
    this.#takePorts();
    this.#hideVmwarePointer();
    this.#joinTimers();
    this.#joinRestore();
    this.#cpu.devices.ps2 = this;
    this.#controller.takeGreetings();
  }

  command(line) {
    const value = this.#controller.command(line);
    this.#wake();
    return value;
  }

  /** v86 calls this on every reboot. One that the controller caused does not reach it. */
  reset() {
    if (this.#resettingCpu) return;
    this.#input.forget();
    this.#controller.offer("power cycle");
    this.#controller.takeGreetings();
  }

  get_state() {
    return [STATE_MARK, new Uint8Array(this.#controller.save())];
  }

  /** Keywire has its state by now: see #joinRestore. */
  set_state() {}

  #takeInput() {
    const bus = this.#emulator.emulator_bus;
    for (const [event, listener] of Object.entries(this.#input.listeners())) {
      bus.listeners[event]
        .filter(({ this_value }) => this_value === this.#cpu.devices.ps2)
        .forEach(({ fn }) => bus.unregister(event, fn));
      bus.register(event, listener, this);
    }
  }

  #takePorts() {
    const controller = this.#controller;
    const io = this.#cpu.io;
    io.register_read(DATA_PORT, this, () => controller.readData());
    io.register_read(STATUS_PORT, this, () => controller.readStatus());
    io.register_write(DATA_PORT, this, (value) => controller.write(DATA_PORT, value));
    io.register_write(STATUS_PORT, this, (value) => controller.write(STATUS_PORT, value));
  }

  /** Linux would take v86's VMware pointer in place of the mouse. The port's other uses stay. */
  #hideVmwarePointer() {
    const port = this.#cpu.io.ports[VMWARE_PORT];
    const read = port.read32.bind(port.device);
    port.read32 = () =>
      (this.#cpu.reg32[REGISTER_ECX] & 0xffff) === VMWARE_POINTER_COMMAND ? 0 : read();
  }

  #joinTimers() {
    const runOtherTimers = this.#cpu.run_hardware_timers.bind(this.#cpu);
    this.#cpu.run_hardware_timers = (acpiEnabled, now) => {
      this.#paceTyping();
      return Math.min(runOtherTimers(acpiEnabled, now), this.#controller.tick());
    };
    this.#emulator.add_listener("emulator-started", () => this.#controller.clock.start());
    this.#emulator.add_listener("emulator-stopped", () => this.#controller.clock.stop());
  }

  /** Keywire goes first, so that a state which it refuses leaves all of v86 as it was. */
  #joinRestore() {
    const restoreOthers = this.#cpu.set_state.bind(this.#cpu);
    this.#cpu.set_state = (state) => {
      const [mark, snapshot] = state[STATE_INDEX] ?? [];
      if (mark !== STATE_MARK) throw new Error("keywire: this state was saved without Keywire");
      this.#controller.restore(snapshot);
      restoreOthers(state);
      // The user's fingers are no longer where they were.
      this.#input.forget();
      if (this.#controller.offer("get typing") === "off") this.#give("key release-all");
    };
  }

  /** Holds typed text back while the BIOS's buffer is half full. Other systems do not use it. */
  #paceTyping() {
    const { cr, flags, mem8 } = this.#cpu;
    const usesBios = !(cr[0] & PROTECTED_MODE) || Boolean(flags[0] & VIRTUAL_8086_MODE);
    const waiting = (mem8[BIOS_BUFFER_TAIL] - mem8[BIOS_BUFFER_HEAD]) & (BIOS_BUFFER_BYTES - 1);
    const pause = usesBios && waiting >= BIOS_BUFFER_BYTES / 2;
    if (pause !== this.#typingPaused) {
      this.#typingPaused = pause;
      this.#controller.offer(pause ? "typing pause" : "typing resume");
    }
  }

  /** A code that is no key's, or a movement with no mouse, is dropped. */
  #give(line) {
    this.#controller.offer(line);
    this.#wake();
  }

  /** A halted v86 sleeps until the deadline that it was last told, which may now be too late. */
  #wake() {
    this.#cpu.stop_idling();
  }

  #notice([kind, value, line]) {
    if (kind === "IRQ" && value === "raise") {
      this.#cpu.device_raise_irq(Number(line));
    } else if (kind === "IRQ") {
      this.#cpu.device_lower_irq(Number(line));
    } else if (kind === "LEDS") {
      process.nextTick(() => this.#events.emit("leds", Number(value)));
    } else if (kind === "RESET" && value === "on") {
      this.#resettingCpu = true;
      this.#cpu.reboot_internal();
      this.#resettingCpu = false;
    }
  }

  #failed(error) {
    this.#emulator.stop();
    process.nextTick(() => this.#events.emit("error", error));
  }
}

import { HostInput } from "./host-input.js";

export const DATA_PORT = 0x60;
export const STATUS_PORT = 0x64;

/** Where v86 keeps its PS/2 device in a saved state, and the mark that ours begins with. */
const STATE_INDEX = 53;
const STATE_MARK = "keywire";

const VMWARE_PORT = 0x5658;
const VMWARE_POINTER_COMMAND = 41;
const REGISTER_ECX = 1;

/** Where the interrupt request register is in the state of v86's 8259. */
const PIC_REQUESTS = 3;

const PROTECTED_MODE = 1;
const VIRTUAL_8086_MODE = 1 << 17;

/** What stands in `cpu.devices.ps2`. All that depends on v86's insides is here. */
export class Device {
  name = "keywire";

  #emulator;
  #cpu;
  #controller;
  #input;
  #resettingCpu = false;

  /** See device.d.ts for the pins and the controller. */
  constructor(emulator, makeController) {
    this.#emulator = emulator;
    this.#cpu = emulator.v86.cpu;
    this.#controller = makeController({
      irq: (line, raised) => this.#irq(line, raised),
      resetCpu: () => this.#resetCpu(),
      wake: () => this.#wake(),
      isHalted: () => Boolean(this.#cpu.in_hlt[0]),
      readMemory: (address) => this.#cpu.mem8[address],
      isInRealOrV86Mode: () =>
        !(this.#cpu.cr[0] & PROTECTED_MODE) || Boolean(this.#cpu.flags[0] & VIRTUAL_8086_MODE),
    });
    this.#input = new HostInput(this.#controller);
    this.#takeInput();
    this.#takePorts();
    this.#hideVmwarePointer();
    this.#joinTimers();
    this.#joinRestore();
    this.#cpu.devices.ps2 = this;
    // As later versions have it. Early ones restart the processor alone.
    emulator.v86.restart = () => this.#cpu.reboot_internal();
  }

  /** v86 calls this on every reboot. One that the controller caused does not reach it. */
  reset() {
    if (this.#resettingCpu) return;
    this.#input.forget();
    this.#controller.powerCycle();
  }

  get_state() {
    return [STATE_MARK, this.#controller.save()];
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
    // In a browser, v86 passes on no movement until its device has said this.
    bus.send("mouse-enable", true);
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
    this.#cpu.run_hardware_timers = (acpiEnabled, now) =>
      Math.min(runOtherTimers(acpiEnabled, now), this.#controller.tick());
    this.#emulator.add_listener("emulator-started", () => this.#controller.clock.start());
    this.#emulator.add_listener("emulator-stopped", () => this.#controller.clock.stop());
  }

  /** Keywire goes first, so that a state which it refuses leaves all of v86 as it was. */
  #joinRestore() {
    const restoreOthers = this.#cpu.set_state.bind(this.#cpu);
    this.#cpu.set_state = (state) => {
      const [mark, snapshot] = state[STATE_INDEX] ?? [];
      if (mark !== STATE_MARK) throw new Error("keywire: this state was saved without Keywire");
      this.#controller.restore(snapshot, () => restoreOthers(state));
      // The user's fingers are no longer where they were.
      this.#input.forget();
    };
  }

  /** A halted v86 sleeps until the deadline that it was last told, which may now be too late. */
  #wake() {
    if (this.#emulator.is_running()) this.#cpu.stop_idling();
  }

  #irq(line, raised) {
    if (raised) this.#cpu.device_raise_irq(line);
    else this.#cpu.device_lower_irq(line);
    if (line === 1 && !raised) this.#withdrawIrq1();
  }

  /**
   * An 8259 forgets a request that falls, but v86's does not. The Bochs BIOS would then take a reply
   * that it has read, or the mouse's next byte, for a key. Handlers of IRQ 12 look at the status.
   */
  #withdrawIrq1() {
    const cpu = this.#cpu;
    new Uint8Array(cpu.wasm_memory.buffer)[cpu.get_pic_addr_master() + PIC_REQUESTS] &= ~(1 << 1);
  }

  #resetCpu() {
    this.#resettingCpu = true;
    this.#cpu.reboot_internal();
    this.#resettingCpu = false;
  }
}

/**
 * A keyboard, a mouse and an 8042, joined by simulated clock and data lines; and the Z88's matrix.
 *
 * Times are in nanoseconds, and a fraction is dropped. A wrong argument throws a `TypeError` or a
 * `RangeError` that names the cause, and changes nothing.
 */

/** A `KeyboardEvent.code`, such as `KeyA`, or a short form such as `a`, `ctrl` or `esc`. */
export type KeyName = string;

/** A `Uint8Array` on an ordinary `ArrayBuffer`, written so that every TypeScript can read it. */
export type Bytes = ReturnType<Uint8Array["slice"]>;

export type MachineId = "at" | "xt" | "ps2" | "ami" | "superio";
export type KeyboardId =
  | "model-m"
  | "model-f-at"
  | "model-f-xt"
  | "national-cop8"
  | "zilog-z8602"
  | "elan-em83053"
  | "generic";
export type MouseId = "standard" | "wheel" | "five-button" | "none";
export type Timing = "authentic" | "fast";
export type Start = "power-on" | "self-tested" | "booted" | "any-guest";
export type AmiMode = "ps2" | "at";
export type Layout = "us" | "uk" | "de" | "fr";
export type MouseButton = "left" | "right" | "middle" | "back" | "forward";

/**
 * Callbacks hear only of changes. They may work the ports and give input, but must not save,
 * restore or cycle the power.
 */
export interface KeywireOptions {
  /** The default is `at`. */
  machine?: MachineId;
  /** The default is `model-m`, or `model-f-xt` on `xt` and `generic` on `superio`. */
  keyboard?: KeyboardId;
  /** How long the self-tests take. The default is `authentic`. */
  timing?: Timing;
  /** The default is `wheel`, where the machine has a mouse port. */
  mouse?: MouseId;
  /** Puts the thermometer in the keyboard's cable, at -55 to 125 degrees Celsius. */
  thermometer?: number;
  /** The jumpers that command C0 reads, from the bits of {@link InputPort}. */
  inputPort?: number;
  /** A dump of an 8042's firmware, to run on `at`, `ps2` or `superio` in place of the model. */
  controllerRom?: Uint8Array;
  /** What the XT's port 0x60 reads while bit 7 of 0x61 is set, from {@link Switches}. */
  switches?: number;
  /** The mode in which `ami` starts. The default is `ps2`. */
  amiMode?: AmiMode;
  /** Whether the controller's A20 gate starts open, as it does by default. */
  a20?: boolean;
  /** How far the machine has come at time 0: `power-on`, or `any-guest` on `superio`. */
  start?: Start;

  /** IRQ 1 or 12 has changed. It is a level, which falls when the guest takes the byte. */
  onIrq?(line: 1 | 12, raised: boolean): void;
  /** The controller's A20 gate has changed. */
  onA20?(open: boolean): void;
  /** For a host with one gate: each change, and each write that leaves the gate as it was. */
  onA20Written?(open: boolean): void;
  /** The CPU's reset line has changed. The controller and the keyboard keep their state. */
  onReset?(asserted: boolean): void;
  /** Bit 0 is Scroll Lock, 1 Num Lock and 2 Caps Lock. */
  onLeds?(lights: number): void;
  /** Something was put in the inbox, so a host that sleeps should wake and advance. */
  onInputWaiting?(): void;
  /** The guest's byte at a physical address below 32 KB. Typing looks at the BIOS's buffer. */
  readMemory?(address: number): number;
  /** False in protected mode, where a full buffer of the BIOS's is not waited for. */
  isInRealOrV86Mode?(): boolean;
  /** Asked before each character of typed text, which waits for as long as the answer is no. */
  readyForTyping?(): boolean;
}

/** The user's hands. A press and a release at the same instant still make a keystroke. */
export interface Input {
  /** Presses a key. One that is already down is left so. */
  keyDown(key: KeyName): void;
  keyUp(key: KeyName): void;
  /** Presses and releases a chord such as `ctrl+alt+del`, ahead of text that is waiting. */
  tap(chord: string): void;
  /** Releases every key and mouse button. */
  releaseAll(): void;
  /** Types in simulated time, for a guest with this layout. The default is `us`. */
  type(text: string | Keystrokes, layout?: Layout): void;
  /** Drops what is left to type. The present character is finished. */
  cancelTyping(): void;
  /** In whole counts. Right, up, and the wheel towards the user are positive. */
  moveMouse(dx: number, dy: number, dz?: number): void;
  mouseButton(button: MouseButton, down: boolean): void;
}

/** An element, a document or a window. */
export interface KeySource {
  addEventListener(type: string, listener: () => void): void;
}

/**
 * A PC's keyboard subsystem. The host calls `advanceTo` before each port access or key event, and
 * again no later than `nextEventTime`; or it leaves that to a {@link HostAdapter}.
 */
export class Keywire implements Input {
  /** `Infinity`. */
  static readonly NEVER: number;

  constructor(options?: KeywireOptions);

  /** Reads 0x60 or 0x64, or on the XT 0x60 or 0x61. Other ports read 0xFF. */
  readPort(port: number): number;
  writePort(port: number, value: number): void;
  /** Runs until this time, then takes what is in the inbox. Time never goes back. */
  advanceTo(nanos: number): void;
  now(): number;
  /** When something next happens, or `Infinity`. */
  nextEventTime(): number;
  keyDown(key: KeyName): void;
  keyUp(key: KeyName): void;
  tap(chord: string): void;
  releaseAll(): void;
  type(text: string | Keystrokes, layout?: Layout): void;
  cancelTyping(): void;
  /** Whether anything is left to type. */
  isTyping(): boolean;
  /** For a host that pastes by key events: whether one more keystroke would reach the guest. */
  isReadyForKeys(): boolean;
  moveMouse(dx: number, dy: number, dz?: number): void;
  mouseButton(button: MouseButton, down: boolean): void;
  /** Input that takes effect at the end of the next advance, for handlers of events. */
  inbox(): Input;
  /**
   * Gives the element's key events to the inbox, and releases every key when it loses the focus.
   * Makes up the releases that the browser or the desktop loses, and finds the key of an event with
   * no `code`. Returns a function that detaches it.
   */
  attach(element: KeySource): () => void;
  /** The whole state, at any instant. Java's snapshots are the same. */
  save(): Bytes;
  /** Throws an error named `SnapshotException` if it is damaged, newer or of other parts. */
  restore(snapshot: Uint8Array): void;
  /** Switches everything off and on, while time runs on. */
  powerCycle(): void;
  configuration(): Configuration;
  /** The tools for debuggers and tests. */
  workbench(): Workbench;
}

/** What a {@link Keywire} is made of. A setting that was not given is undefined. */
export interface Configuration {
  readonly machine: MachineId;
  readonly keyboard: KeyboardId;
  readonly timing: Timing;
  readonly mouse: MouseId;
  readonly hasThermometer: boolean;
  readonly controllerRom: Uint8Array | undefined;
  readonly inputPort: number | undefined;
  readonly switches: number | undefined;
  readonly amiMode: AmiMode | undefined;
  readonly a20: boolean;
  readonly start: Start;
  /** Why this keyboard does not work on this machine, if it does not. */
  readonly incompatibility: string | undefined;
}

/** Something to type, already checked against its layout. */
export interface Keystrokes {
  /** How many keystrokes and pauses there are. */
  size(): number;
  /** The sum of the pauses. */
  pauseTime(): number;
}

export const Keystrokes: {
  ofText(text: string, layout?: Layout): Keystrokes;
  /** Braces hold what is not text: `{Enter}`, `{ctrl+c}`, `{wait 2s}` or `{hold Space 2s}`. */
  parse(text: string, layout?: Layout): Keystrokes;
};

export const Key: {
  values(): KeyName[];
  /** The `KeyboardEvent.code` for any name of a key. */
  parse(name: KeyName): KeyName;
  find(name: string): KeyName | undefined;
  /** With the page in the upper 16 bits. */
  usbUsage(key: KeyName): number;
  fromUsbUsage(usage: number): KeyName | undefined;
  /** The make code has its prefix: 0x1E, 0xE048, or 0xE11D45 for Pause. */
  fromSet1(makeCode: number): KeyName | undefined;
};

export interface Machine {
  readonly id: MachineId;
  readonly description: string;
  readonly hasMousePort: boolean;
  readonly takesControllerRom: boolean;
  readonly defaultKeyboard: KeyboardId;
}

export const Machine: { values(): Machine[] };

export interface KeyboardModel {
  readonly id: KeyboardId;
  readonly description: string;
  readonly keys: KeyName[];
  readonly speaksXt: boolean;
  readonly speaksAt: boolean;
}

export const KeyboardModel: {
  values(): KeyboardModel[];
  /** The key of this board that goes down when a host presses `key`, if any does. */
  keyFor(keyboard: KeyboardId, key: KeyName): KeyName | undefined;
};

/** The bits of the `inputPort` option, and two whole boards. */
export const InputPort: Readonly<
  Record<
    | "MONO_DISPLAY"
    | "NO_FACTORY_JUMPER"
    | "FULL_BOARD_RAM"
    | "FUSE_GOOD"
    | "MONO_BOARD"
    | "COLOUR_BOARD",
    number
  >
>;

/** The bits of the `switches` option, to be ORed together. */
export const Switches: { floppyDrives(count: number): number } & Readonly<
  Record<
    "COPROCESSOR" | "FULL_BOARD_RAM" | "DISPLAY_WITH_BIOS" | "COLOUR_40" | "COLOUR_80" | "MONO",
    number
  >
>;

// The host's helpers.

/** Turns a host's ticks into nanoseconds and back, without drift. */
export interface HostClock {
  nanosAt(tick: number): number;
  /** The first tick at or after a time. */
  firstTickAt(time: number): number;
}

export const HostClock: {
  /** Both are whole numbers, as the PC's 14,318,180 Hz and 3 are. */
  ofHertz(crystal: number, divider?: number): HostClock;
};

/**
 * Keeps a {@link Keywire} in step with a host's own clock. Give input through its inbox. On
 * `superio` it is patient from the start, and an access also waits for a reply that is owed.
 */
export class HostAdapter {
  /** `ticks` gives the host's count, such as its CPU's cycles. It may start anywhere. */
  constructor(keywire: Keywire, clock: HostClock, ticks: () => number);

  /**
   * Makes the guest wait for the controller, for BIOSes that were written against instant devices.
   * `waitStates` is given the ticks that an access has waited for, to add to the host's count.
   */
  patient(waitStates?: (ticks: number) => void): this;
  readPort(port: number): number;
  writePort(port: number, value: number): void;
  /** Runs to the host's present tick. Call it every millisecond, or by `nextEventTick`. */
  catchUp(): void;
  /** The tick by which to catch up again, or `Infinity`. */
  nextEventTick(): number;
  /** Saves without a callback, so the host may have saved its own devices already. */
  save(): Bytes;
  /** Restores without telling of IRQs, A20 and reset, and releases every key. */
  restore(snapshot: Uint8Array): void;
}

export const BiosKeyBuffer: {
  /**
   * Whether a BIOS has room for more keys. `memory` gives the byte at a physical address. Ask only
   * in real and virtual 8086 mode.
   */
  hasRoom(memory: (address: number) => number): boolean;
};

/** Drops the left Ctrl that Windows makes up ahead of each AltGr. `attach` has one of its own. */
export class AltGrFilter {
  constructor(press: (key: KeyName) => void, release: (key: KeyName) => void);

  keyDown(key: KeyName, now: number): void;
  keyUp(key: KeyName): void;
  /** Lets a Ctrl through that has waited for 30 ms. */
  poll(now: number): void;
  /** Forgets a Ctrl that is waiting. */
  clear(): void;
}

// The workbench.

export type Wire = "keyboard" | "behind-wedge" | "mouse";
export type Direction = "to-host" | "to-device";

/** The machine with its lid off. A method that works a part which it lacks throws. */
export interface Workbench {
  /** What a port would read, without the read's side effects. */
  peekPort(port: number): number;
  /** The XT has none. */
  controller(): ControllerView | undefined;
  setKeyLock(on: boolean): void;
  leds(): number;
  scanCodeSet(): 1 | 2 | 3;
  /** How many bytes are waiting in the keyboard's own buffer. */
  bufferedBytes(): number;
  isScanning(): boolean;
  isKeyboardHalted(): boolean;
  usesXtFrames(): boolean;
  isClosed(key: KeyName): boolean;
  /** Whether a key reads as down only because of the way that others are wired. */
  isGhost(key: KeyName): boolean;
  /** Works a switch at once, without pacing. */
  setContact(key: KeyName, closed: boolean): void;
  /** Makes contacts chatter for up to 100 ms after each change. */
  setBounce(nanos: number): void;
  setSelfTestFails(fails: boolean): void;
  keyboardFaults(): Faults;
  mouseFaults(): Faults;
  temperature(): number;
  setTemperature(celsius: number): void;
  thermometerState(): "watching" | "alerted" | "converting" | "sending";
  wires(): Wire[];
  /** The probe hears the present levels at once, and every change after that. */
  attach(probe: Probe): void;
  detach(probe: Probe): void;
  /** Unplugs the keyboard and plays a capture in its place, with the capture's time 0 now. */
  replay(capture: Iterable<Sample>): void;
  isReplaying(): boolean;
}

/** The inside of an 8042, read without disturbing it. */
export interface ControllerView {
  commandByte(): number;
  inputBuffer(): number;
  inputPort(): number;
  outputPort(): number;
  isInPs2Mode(): boolean;
  isKeyLockOn(): boolean;
}

/** Things that go wrong on one device's cable. */
export interface Faults {
  unplug(): void;
  plugIn(): void;
  isPlugged(): boolean;
  /** Shorts a line to the supply or to ground, until `mend`. */
  stick(line: "clock" | "data", high: boolean): void;
  /** Inverts data bit 0 to 7 in each of the next frames that go this way. */
  flipBit(direction: Direction, bit: number, frames: number): void;
  /** Drags the clock low for 4 ms in each of the next frames that go this way. */
  stall(direction: Direction, frames: number): void;
  /** Ends every short, flip and stall. */
  mend(): void;
}

/** It only watches: it must not move time or work the ports. True is high. */
export interface Probe {
  lines?(time: number, wire: Wire, clock: boolean, data: boolean): void;
  irq?(time: number, line: 1 | 12, raised: boolean): void;
}

/** The levels of a keyboard's two lines from a time on. */
export interface Sample {
  time: number;
  clock: boolean;
  data: boolean;
}

/**
 * A probe that decodes the keyboard's and the mouse's cables, and says what each byte means. It
 * knows of the mouse's wheel only if it has seen the guest unlock it.
 */
export class Analyser {
  constructor(keywire: Keywire);

  /** The frames that have ended since the last call. Only the newest 1,000 are kept. */
  take(): Frame[];
  detach(): void;
}

export interface Frame {
  time: number;
  wire: "keyboard" | "mouse";
  direction: Direction;
  /** The byte, if enough of it was seen. */
  value?: number;
  /** Empty if the frame is damaged. */
  meaning: string;
  faults: string[];
}

// The Cambridge Z88.

/** A PC's key, or a legend of the Z88's, such as `Diamond`. Callbacks give the legend. */
export type Z88KeyName = string;

export type CpuState = "awake" | "snooze" | "coma";
export type Cause = "kwait-read" | "halt" | "key" | "tick" | "second" | "minute" | "host";
export type ScanResult =
  "accepted" | "dropped" | "turn-off" | "turn-on" | "lock-out" | "false-wake" | "awaiting-release";

/** Callbacks may work ports and keys, but must not advance, save, restore or cycle the power. */
export interface Z88Options {
  /** Which data lines end a coma. The default is `both-lines`. */
  comaRule?: "both-lines" | "any-line";
  /** Adds the scanning routine, which takes the place of the CPU and its ROM. */
  scanRoutine?: boolean;

  /** The CPU's clock started or stopped. The host runs no instruction while it is stopped. */
  onClock?(running: boolean): void;
  onInterrupt?(raised: boolean): void;
  onDisplay?(on: boolean): void;
  /** Comes just before `onClock`, with the details. */
  onStateChanged?(state: CpuState, cause: Cause): void;
  /** The routine has read these keys, ghosts included. */
  onScanned?(keys: Z88KeyName[], result: ScanResult): void;
  /** The routine has accepted a press, which types this character, or an empty string. */
  onKeystroke?(key: Z88KeyName, character: string): void;
  onReleased?(key: Z88KeyName): void;
}

/** The Z88's matrix, and the keyboard side of its Blink gate array. */
export class Z88 {
  /** `Infinity`. */
  static readonly NEVER: number;

  constructor(options?: Z88Options);

  /** A port has 16 bits. The matrix is at 0xB2, with A15-A8 in the high byte; the clock at 0xD0. */
  readPort(port: number): number;
  writePort(port: number, value: number): void;
  /** Says that the CPU has executed HALT, which leaves its I register on A15-A8. */
  halt(registerI: number): void;
  /** Starts the CPU's clock if it is stopped, as an NMI needs. */
  wake(): void;
  /** The level of the interrupts that the host models and INT enables, such as the UART's. */
  setHostInterrupt(raised: boolean): void;
  /** Opening the flap can interrupt, and the clock makes no tick until it closes. */
  setFlapOpen(open: boolean): void;
  advanceTo(nanos: number): void;
  now(): number;
  nextEventTime(): number;
  keyDown(key: Z88KeyName): void;
  keyUp(key: Z88KeyName): void;
  releaseAll(): void;
  /** Types plain text by the UK legends. */
  type(text: string): void;
  cancelTyping(): void;
  isTyping(): boolean;
  /** Takes the element's key events as they come. Returns a function that detaches it. */
  attach(element: KeySource): () => void;
  /** Works a switch at once, without pacing. */
  setContact(key: Z88KeyName, closed: boolean): void;
  isClosed(key: Z88KeyName): boolean;
  isGhost(key: Z88KeyName): boolean;
  /** A15-A8 as the last keyboard read or HALT left them. */
  addressLines(): number;
  /** D7-D0 as they would be with this byte on A15-A8. */
  dataLines(addressLines: number): number;
  cpuState(): CpuState;
  isInterruptRaised(): boolean;
  isDisplayOn(): boolean;
  /** The last 256 characters that the scanning routine has taken. */
  typedText(): string;
  save(): Bytes;
  restore(snapshot: Uint8Array): void;
  powerCycle(): void;
}

export interface Z88Key {
  readonly legend: Z88KeyName;
  /** What it types without Shift and with it, or nothing. */
  readonly characters: string;
  readonly pcKeys: KeyName[];
  readonly addressLine: number;
  readonly dataLine: number;
}

export const Z88Key: {
  values(): Z88Key[];
  parse(name: Z88KeyName): Z88Key;
  /** The key that a PC's key stands for, if any. */
  of(pcKey: KeyName): Z88Key | undefined;
};

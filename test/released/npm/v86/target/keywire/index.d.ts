export type KeyName = string;
export type Bytes = ReturnType<Uint8Array["slice"]>;
export type MachineId = "at" | "xt" | "ps2" | "ami";
export type KeyboardId = "model-m" | "model-f-at" | "model-f-xt" | "national-cop8" | "zilog-z8602" | "elan-em83053";
export type MouseId = "standard" | "wheel" | "five-button" | "none";
export type Timing = "authentic" | "fast";
export type Start = "power-on" | "self-tested" | "booted";
export type AmiMode = "ps2" | "at";
export type Layout = "us" | "uk" | "de" | "fr";
export type MouseButton = "left" | "right" | "middle" | "back" | "forward";
export interface KeywireOptions {
    machine?: MachineId;
    keyboard?: KeyboardId;
    timing?: Timing;
    mouse?: MouseId;
    thermometer?: number;
    inputPort?: number;
    controllerRom?: Uint8Array;
    switches?: number;
    amiMode?: AmiMode;
    start?: Start;
    onIrq?(line: 1 | 12, raised: boolean): void;
    onA20?(open: boolean): void;
    onReset?(asserted: boolean): void;
    onLeds?(lights: number): void;
    onInputWaiting?(): void;
    readyForTyping?(): boolean;
}
export interface Input {
    keyDown(key: KeyName): void;
    keyUp(key: KeyName): void;
    releaseAll(): void;
    type(text: string | Keystrokes, layout?: Layout): void;
    cancelTyping(): void;
    moveMouse(dx: number, dy: number, dz?: number): void;
    mouseButton(button: MouseButton, down: boolean): void;
}
export interface KeySource {
    addEventListener(type: string, listener: () => void): void;
}
export class Keywire implements Input {
    static readonly NEVER: number;
    constructor(options?: KeywireOptions);
    readPort(port: number): number;
    writePort(port: number, value: number): void;
    advanceTo(nanos: number): void;
    now(): number;
    nextEventTime(): number;
    keyDown(key: KeyName): void;
    keyUp(key: KeyName): void;
    releaseAll(): void;
    type(text: string | Keystrokes, layout?: Layout): void;
    cancelTyping(): void;
    isTyping(): boolean;
    moveMouse(dx: number, dy: number, dz?: number): void;
    mouseButton(button: MouseButton, down: boolean): void;
    inbox(): Input;
    attach(element: KeySource): () => void;
    save(): Bytes;
    restore(snapshot: Uint8Array): void;
    powerCycle(): void;
    configuration(): Configuration;
    workbench(): Workbench;
}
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
    readonly start: Start;
    readonly incompatibility: string | undefined;
}
export interface Keystrokes {
    size(): number;
    pauseTime(): number;
}
export const Keystrokes: {
    ofText(text: string, layout?: Layout): Keystrokes;
    parse(text: string, layout?: Layout): Keystrokes;
};
export const Key: {
    values(): KeyName[];
    parse(name: KeyName): KeyName;
    find(name: string): KeyName | undefined;
    usbUsage(key: KeyName): number;
    fromUsbUsage(usage: number): KeyName | undefined;
    fromSet1(makeCode: number): KeyName | undefined;
};
export interface Machine {
    readonly id: MachineId;
    readonly description: string;
    readonly hasMousePort: boolean;
    readonly takesControllerRom: boolean;
    readonly defaultKeyboard: KeyboardId;
}
export const Machine: {
    values(): Machine[];
};
export interface KeyboardModel {
    readonly id: KeyboardId;
    readonly description: string;
    readonly keys: KeyName[];
    readonly speaksXt: boolean;
    readonly speaksAt: boolean;
}
export const KeyboardModel: {
    values(): KeyboardModel[];
    keyFor(keyboard: KeyboardId, key: KeyName): KeyName | undefined;
};
export const InputPort: Readonly<Record<"MONO_DISPLAY" | "NO_FACTORY_JUMPER" | "FULL_BOARD_RAM" | "FUSE_GOOD" | "MONO_BOARD" | "COLOUR_BOARD", number>>;
export const Switches: {
    floppyDrives(count: number): number;
} & Readonly<Record<"COPROCESSOR" | "FULL_BOARD_RAM" | "DISPLAY_WITH_BIOS" | "COLOUR_40" | "COLOUR_80" | "MONO", number>>;
export interface HostClock {
    nanosAt(tick: number): number;
    firstTickAt(time: number): number;
}
export const HostClock: {
    ofHertz(crystal: number, divider?: number): HostClock;
};
export class HostAdapter {
    constructor(keywire: Keywire, clock: HostClock, ticks: () => number);
    patient(waitStates?: (ticks: number) => void): this;
    readPort(port: number): number;
    writePort(port: number, value: number): void;
    catchUp(): void;
    nextEventTick(): number;
    save(): Bytes;
    restore(snapshot: Uint8Array): void;
}
export const BiosKeyBuffer: {
    hasRoom(memory: (address: number) => number): boolean;
};
export class AltGrFilter {
    constructor(press: (key: KeyName) => void, release: (key: KeyName) => void);
    keyDown(key: KeyName, now: number): void;
    keyUp(key: KeyName): void;
    poll(now: number): void;
    clear(): void;
}
export type Wire = "keyboard" | "behind-wedge" | "mouse";
export type Direction = "to-host" | "to-device";
export interface Workbench {
    peekPort(port: number): number;
    controller(): ControllerView | undefined;
    setKeyLock(on: boolean): void;
    leds(): number;
    scanCodeSet(): 1 | 2 | 3;
    bufferedBytes(): number;
    isScanning(): boolean;
    isKeyboardHalted(): boolean;
    usesXtFrames(): boolean;
    isClosed(key: KeyName): boolean;
    isGhost(key: KeyName): boolean;
    setContact(key: KeyName, closed: boolean): void;
    setBounce(nanos: number): void;
    setSelfTestFails(fails: boolean): void;
    keyboardFaults(): Faults;
    mouseFaults(): Faults;
    temperature(): number;
    setTemperature(celsius: number): void;
    thermometerState(): "watching" | "alerted" | "converting" | "sending";
    wires(): Wire[];
    attach(probe: Probe): void;
    detach(probe: Probe): void;
    replay(capture: Iterable<Sample>): void;
    isReplaying(): boolean;
}
export interface ControllerView {
    commandByte(): number;
    inputBuffer(): number;
    inputPort(): number;
    outputPort(): number;
    isInPs2Mode(): boolean;
    isKeyLockOn(): boolean;
}
export interface Faults {
    unplug(): void;
    plugIn(): void;
    isPlugged(): boolean;
    stick(line: "clock" | "data", high: boolean): void;
    flipBit(direction: Direction, bit: number, frames: number): void;
    stall(direction: Direction, frames: number): void;
    mend(): void;
}
export interface Probe {
    lines?(time: number, wire: Wire, clock: boolean, data: boolean): void;
    irq?(time: number, line: 1 | 12, raised: boolean): void;
}
export interface Sample {
    time: number;
    clock: boolean;
    data: boolean;
}
export class Analyser {
    constructor(keywire: Keywire);
    take(): Frame[];
    detach(): void;
}
export interface Frame {
    time: number;
    wire: "keyboard" | "mouse";
    direction: Direction;
    value?: number;
    meaning: string;
    faults: string[];
}
export type Z88KeyName = string;
export type CpuState = "awake" | "snooze" | "coma";
export type Cause = "kwait-read" | "halt" | "key" | "tick" | "second" | "minute" | "host";
export type ScanResult = "accepted" | "dropped" | "turn-off" | "turn-on" | "lock-out" | "false-wake" | "awaiting-release";
export interface Z88Options {
    comaRule?: "both-lines" | "any-line";
    scanRoutine?: boolean;
    onClock?(running: boolean): void;
    onInterrupt?(raised: boolean): void;
    onDisplay?(on: boolean): void;
    onStateChanged?(state: CpuState, cause: Cause): void;
    onScanned?(keys: Z88KeyName[], result: ScanResult): void;
    onKeystroke?(key: Z88KeyName, character: string): void;
    onReleased?(key: Z88KeyName): void;
}
export class Z88 {
    static readonly NEVER: number;
    constructor(options?: Z88Options);
    readPort(port: number): number;
    writePort(port: number, value: number): void;
    halt(registerI: number): void;
    wake(): void;
    setHostInterrupt(raised: boolean): void;
    setFlapOpen(open: boolean): void;
    advanceTo(nanos: number): void;
    now(): number;
    nextEventTime(): number;
    keyDown(key: Z88KeyName): void;
    keyUp(key: Z88KeyName): void;
    releaseAll(): void;
    type(text: string): void;
    cancelTyping(): void;
    isTyping(): boolean;
    attach(element: KeySource): () => void;
    setContact(key: Z88KeyName, closed: boolean): void;
    isClosed(key: Z88KeyName): boolean;
    isGhost(key: Z88KeyName): boolean;
    addressLines(): number;
    dataLines(addressLines: number): number;
    cpuState(): CpuState;
    isInterruptRaised(): boolean;
    isDisplayOn(): boolean;
    typedText(): string;
    save(): Bytes;
    restore(snapshot: Uint8Array): void;
    powerCycle(): void;
}
export interface Z88Key {
    readonly legend: Z88KeyName;
    readonly characters: string;
    readonly pcKeys: KeyName[];
    readonly addressLine: number;
    readonly dataLine: number;
}
export const Z88Key: {
    values(): Z88Key[];
    parse(name: Z88KeyName): Z88Key;
    of(pcKey: KeyName): Z88Key | undefined;
};

import type { V86 } from "v86";
import type { MouseButton } from "../target/keywire/index.js";
import type { Clock } from "./clock.js";

export const DATA_PORT: number;
export const STATUS_PORT: number;

/** What a controller can do to v86, and see of it. */
export interface Pins {
  irq(line: number, raised: boolean): void;
  resetCpu(): void;
  /** Has v86 run its timers soon, because the next event may have come forward. */
  wake(): void;
  isHalted(): boolean;
  readMemory(address: number): number;
  isInRealOrV86Mode(): boolean;
}

/** Keywire, in this process or in another. Only `save` and `restore` may throw. */
export interface Controller {
  readonly clock: Clock;
  readStatus(): number;
  readData(): number;
  write(port: number, value: number): void;
  /** Catches up with the clock, and returns the milliseconds until the next event. */
  tick(): number;
  /** The key is named by its make code in set 1. */
  key(makeCode: number, down: boolean): void;
  mouseButton(name: MouseButton, down: boolean): void;
  moveMouse(dx: number, dy: number, dz: number): void;
  powerCycle(): void;
  save(): Uint8Array;
  /** Restores Keywire, then the rest, and lets go of the user's keys. */
  restore(snapshot: Uint8Array, restoreV86: () => void): void;
}

/** Takes the place of v86's PS/2 device. */
export class Device {
  constructor(emulator: V86, makeController: (pins: Pins) => Controller);
}

import type { V86 } from "v86";
import type { Keywire, KeywireOptions, Parts } from "../target/keywire/index.js";

/** This package's own copy of `keywire`. */
export * from "../target/keywire/index.js";

/**
 * The defaults are those of `keywire`, but for `superio` with `fast` timing, and a start that suits
 * the guest. The machine must have an 8042.
 */
export interface Options extends Parts, Pick<KeywireOptions, "onLeds"> {}

/** Keywire in one emulator. Its time, its ports and its snapshots are v86's to work. */
export interface V86Keywire extends Keywire {
  /** The keyboard's lights have changed: bit 0 is Scroll Lock, 1 Num Lock and 2 Caps Lock. */
  on(event: "leds", listener: (lights: number) => void): this;
  /** For programs that move here from the other entry point. With no server, it never comes. */
  on(event: "error", listener: (error: Error) => void): this;
  off(event: "leds", listener: (lights: number) => void): this;
}

/** Replaces the PS/2 device of a v86 emulator whose guest has not yet run. */
export function plugIn(emulator: V86, options?: Options): Promise<V86Keywire>;

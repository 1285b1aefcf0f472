import type { V86 } from "v86";
import type { Parts } from "../target/keywire/index.js";

/** The parts are those of `keywire`, but for `superio` with `fast` timing by default. */
export interface Options extends Omit<Parts, "keyboard" | "mouse"> {
  keyboard?: string;
  mouse?: string;
  /** The path of Keywire's jar. */
  jar?: string;
  /** The Java to run it with. */
  java?: string;
}

/** Keywire in one emulator, which ends it in `destroy()`. It is an `EventEmitter`. */
export interface Keywire {
  /** The server's process ID. */
  readonly pid: number;

  /** Types plain text at a human's pace, for a guest with this layout. */
  type(text: string, layout?: "us" | "uk" | "de" | "fr"): void;

  /** Sends a line of the protocol and returns its value. A FAIL is thrown. */
  command(line: string): string;

  /** The keyboard's lights have changed: bit 0 is Scroll Lock, 1 Num Lock and 2 Caps Lock. */
  on(event: "leds", listener: (lights: number) => void): this;

  /** The server was lost, and v86 has been stopped. */
  on(event: "error", listener: (error: Error) => void): this;
}

/** Replaces the PS/2 device of a v86 emulator whose guest has not yet run. */
export function plugIn(emulator: V86, options?: Options): Promise<Keywire>;

import type { V86 } from "v86";
import type { Keywire, KeywireOptions } from "../target/keywire/index.js";
export * from "../target/keywire/index.js";
export interface Options extends Pick<KeywireOptions, "keyboard" | "timing" | "mouse" | "thermometer" | "controllerRom" | "inputPort" | "amiMode" | "onLeds"> {
    machine?: "ps2" | "ami" | "at";
}
export interface V86Keywire extends Keywire {
    on(event: "leds", listener: (lights: number) => void): this;
    on(event: "error", listener: (error: Error) => void): this;
    off(event: "leds", listener: (lights: number) => void): this;
}
export function plugIn(emulator: V86, options?: Options): Promise<V86Keywire>;

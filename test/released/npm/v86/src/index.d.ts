import type { V86 } from "v86";
export interface Options {
    machine?: "ps2" | "ami" | "at";
    keyboard?: string;
    timing?: "fast" | "authentic";
    mouse?: string;
    thermometer?: number;
    jar?: string;
    java?: string;
}
export interface Keywire {
    readonly pid: number;
    type(text: string, layout?: "us" | "uk" | "de" | "fr"): void;
    command(line: string): string;
    on(event: "leds", listener: (lights: number) => void): this;
    on(event: "error", listener: (error: Error) => void): this;
}
export function plugIn(emulator: V86, options?: Options): Promise<Keywire>;

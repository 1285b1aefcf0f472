// The exports of JsExports.java, which TeaVM compiles into core.js.
import type { Frame } from "./index.js";

/** A Java object. */
export interface Handle {
  readonly java: unique symbol;
}

/** An interface's callbacks in its order, each of which takes an array of its arguments. */
export type Callbacks = (((values: unknown[]) => unknown) | null)[];

/** The public declarations say what each call returns. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function call(self: Handle | null, number: number, args: unknown[]): any;

export function newPc(options: object, callbacks: Callbacks): Handle;
export function newZ88(options: object, callbacks: Callbacks): Handle;
export function readPort(pc: Handle, port: number): number;
export function writePort(pc: Handle, port: number, value: number): void;
export function advanceTo(pc: Handle, nanos: number): void;
export function now(pc: Handle): number;
export function nextEventTime(pc: Handle): number;
export function statusPort(pc: Handle): number;
export function newProbe(callbacks: Callbacks): Handle;

export function newAdapter(
  pc: Handle,
  clock: Handle,
  tick: number,
  waited: (ticks: number) => void,
): Handle;
export function patient(adapter: Handle): void;
export function newAltGrFilter(
  press: (key: string) => void,
  release: (key: string) => void,
): Handle;

export function newAnalyser(pc: Handle): Handle;
export function takeFrames(analyser: Handle): Frame[];
export function detachAnalyser(analyser: Handle): void;

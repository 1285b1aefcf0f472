// The exports of Core.java, which TeaVM compiles into core.js.
import type { Probe } from "./index.js";

/** A Java object. */
export interface Handle {
  readonly java: unique symbol;
}

/** The public declarations say what each call returns. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function call(target: Handle, name: string, args: unknown[]): any;

export function newCatalogue(): Handle;
export function pcOptions(): string[];
export function z88Options(): string[];
export function newPc(options: object, callbacks: object): Handle;
export function newZ88(options: object, callbacks: object): Handle;

export function advanceTo(pc: Handle, nanos: number): void;
export function now(pc: Handle): number;
export function nextEventTime(pc: Handle): number;
export function readPort(pc: Handle, port: number): number;
export function writePort(pc: Handle, port: number, value: number): void;

export function newProbe(callbacks: Required<Probe>): Handle;
export function attach(pc: Handle, probe: Handle): void;
export function detach(pc: Handle, probe: Handle): void;
export function replay(pc: Handle, rows: unknown[][]): void;
export function newAnalyser(pc: Handle): Handle;

export function newClock(args: unknown[]): Handle;
export function newAdapter(
  pc: Handle,
  clock: Handle,
  tick: number,
  waited: (ticks: number) => void,
): Handle;
export function newAltGrFilter(
  press: (key: string) => void,
  release: (key: string) => void,
): Handle;
export function hasRoom(memory: (address: number) => number): boolean;

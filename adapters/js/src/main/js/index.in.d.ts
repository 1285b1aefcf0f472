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

// @names

/** What a PC is made of. */
export interface Parts {
  // @options
}

// @about Listener
export interface KeywireOptions extends Parts {
  // @Listener
}

// @Input

/** An element, a document or a window. */
export interface KeySource {
  addEventListener(type: string, listener: () => void): void;
}

// @about Keywire
export class Keywire implements Input {
  /** `Infinity`. */
  static readonly NEVER: number;

  /** Switches a new subsystem on, at time 0. */
  constructor(options?: KeywireOptions);

  // @Keywire
  /**
   * Gives the element's key events to the inbox, and releases every key when it loses the focus.
   * Makes up the releases that the browser or the desktop loses, and finds the key of an event with
   * no `code`. Returns a function that detaches it.
   */
  attach(element: KeySource): () => void;
}

// @Configuration

// @Keystrokes

// @Key

// @Machine

// @KeyboardModel

// @InputPort

// @Switches

// The host's helpers.

// @HostClock

// @about HostAdapter
export class HostAdapter {
  /** `ticks` gives the host's count, such as its CPU's cycles. It may start anywhere. */
  constructor(keywire: Keywire, clock: HostClock, ticks: () => number);

  /**
   * Makes the guest wait for the controller, for BIOSes that were written against instant devices.
   * `waitStates` is given the ticks that an access has waited for, to add to the host's count.
   */
  patient(waitStates?: (ticks: number) => void): this;
  // @HostAdapter
}

// @BiosKeyBuffer

// @about AltGrFilter
export class AltGrFilter {
  /** Makes a filter that passes keys on to these. `attach` has one of its own. */
  constructor(press: (key: KeyName) => void, release: (key: KeyName) => void);

  // @AltGrFilter
}

// The workbench.

// @Workbench

// @ControllerView

// @Faults

// @about Probe
export interface Probe {
  // @Probe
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
  /** Attaches itself. */
  constructor(keywire: Keywire);

  /** The frames that have ended since the last call. Only the newest 1,000 are kept. */
  take(): Frame[];
  /** Takes it off the cables. */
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

// @about Z88Listener
export interface Z88Options {
  // @Z88 options

  // @Z88Listener
}

// @about Z88
export class Z88 {
  /** `Infinity`. */
  static readonly NEVER: number;

  /** Makes a Z88 at time 0, with its CPU awake. */
  constructor(options?: Z88Options);

  // @Z88
  /** Takes the element's key events as they come. Returns a function that detaches it. */
  attach(element: KeySource): () => void;
}

// @Z88Key

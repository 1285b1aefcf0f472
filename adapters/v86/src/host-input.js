const EXTENDED = 0xe0;
const PAUSE_PREFIX = 0xe1;
const BREAK = 0x80;

/** In the order of v86's `mouse-click`. */
const BUTTONS = ["left", "middle", "right"];

/** Turns the input events on v86's bus into calls of the controller's. */
export class HostInput {
  #controller;
  #keyBytes = [];
  #buttons = [false, false, false];
  #unsent = [0, 0, 0];

  constructor(controller) {
    this.#controller = controller;
  }

  /** Returns a listener for each event, by its name. */
  listeners() {
    return {
      "keyboard-code": (byte) => this.#keyByte(byte),
      "mouse-click": (buttons) => this.#click(buttons),
      "mouse-delta": ([dx, dy]) => this.#move([dx, dy, 0]),
      "mouse-wheel": ([away]) => this.#move([0, 0, -away]),
    };
  }

  /** Forgets what is held, for when Keywire has let go of it. */
  forget() {
    this.#keyBytes = [];
    this.#buttons.fill(false);
  }

  /** v86 sends set 1 bytes. They only name the key; the keyboard makes its own codes. */
  #keyByte(byte) {
    this.#keyBytes.push(byte & 0xff);
    const [first, ...rest] = this.#keyBytes;
    const following = first === PAUSE_PREFIX ? 2 : first === EXTENDED ? 1 : 0;
    if (rest.length < following) return;
    this.#keyBytes = [];
    const makeCode = following ? [first, ...rest.map((code) => code & ~BREAK)] : [first & ~BREAK];
    const number = makeCode.reduce((high, low) => (high << 8) | low);
    this.#controller.key(number, !(byte & BREAK));
  }

  #click(buttons) {
    BUTTONS.forEach((name, index) => {
      const down = Boolean(buttons[index]);
      if (down !== this.#buttons[index]) this.#controller.mouseButton(name, down);
      this.#buttons[index] = down;
    });
  }

  /** Fractions of a count are kept for the next movement. */
  #move(movement) {
    const total = movement.map((counts, axis) => (counts || 0) + this.#unsent[axis]);
    const whole = total.map(Math.trunc);
    this.#unsent = total.map((counts) => counts % 1 || 0);
    if (whole.some(Boolean)) this.#controller.moveMouse(...whole);
  }
}

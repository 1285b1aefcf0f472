package dev.keywire;

/** A pair of clock and data lines. */
public enum Wire {
  /** The keyboard's cable, where it meets the machine. */
  KEYBOARD,
  /** The cable between the thermometer and the keyboard, if the thermometer is there. */
  BEHIND_WEDGE,
  /** The mouse's cable, if the machine has a mouse port. */
  MOUSE
}

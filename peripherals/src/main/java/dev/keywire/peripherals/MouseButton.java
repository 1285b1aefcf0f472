package dev.keywire.peripherals;

/** The buttons of a PS/2 mouse. */
public enum MouseButton {
  /** Button 1. */
  LEFT,
  /** Button 2. */
  RIGHT,
  /** Button 3, which is the wheel on mice that have one. */
  MIDDLE,
  /** Button 4, reported only by a five-button mouse that has been unlocked. */
  BACK,
  /** Button 5, reported only by a five-button mouse that has been unlocked. */
  FORWARD
}

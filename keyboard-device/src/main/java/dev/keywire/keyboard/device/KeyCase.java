package dev.keywire.keyboard.device;

import dev.keywire.keyboard.Key;

/** The bits of the "case" that some sequences depend on: modifiers held, and the Num Lock light. */
final class KeyCase {
  static final int LEFT_SHIFT = 0x01;
  static final int RIGHT_SHIFT = 0x02;
  static final int LEFT_CTRL = 0x04;
  static final int RIGHT_CTRL = 0x08;
  static final int LEFT_ALT = 0x10;
  static final int RIGHT_ALT = 0x20;
  static final int NUM_LOCK = 0x40;

  static final int SHIFT = LEFT_SHIFT | RIGHT_SHIFT;
  static final int CTRL = LEFT_CTRL | RIGHT_CTRL;
  static final int ALT = LEFT_ALT | RIGHT_ALT;
  static final int MODIFIERS = SHIFT | CTRL | ALT;

  private KeyCase() {}

  /** The key's bit, or 0 if it is no modifier. */
  static int of(Key key) {
    return switch (key) {
      case SHIFT_LEFT -> LEFT_SHIFT;
      case SHIFT_RIGHT -> RIGHT_SHIFT;
      case CONTROL_LEFT -> LEFT_CTRL;
      case CONTROL_RIGHT -> RIGHT_CTRL;
      case ALT_LEFT -> LEFT_ALT;
      case ALT_RIGHT -> RIGHT_ALT;
      default -> 0;
    };
  }
}

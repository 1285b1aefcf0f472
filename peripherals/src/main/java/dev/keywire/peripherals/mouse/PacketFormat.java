package dev.keywire.peripherals.mouse;

import dev.keywire.peripherals.MouseButton;

/** The three layouts of a movement packet. */
enum PacketFormat {
  STANDARD(0x00, 0x07, 0x00),
  WHEEL(0x03, 0x07, 0xFF),
  FIVE_BUTTON(0x04, 0x37, 0x0F);

  /** Buttons 1 to 3 lie in the first byte, and 4 and 5 in the fourth, at their {@link #bit}. */
  private static final int FIRST_BYTE_BUTTONS = 0x07;

  private static final int ALWAYS_SET = 0x08;
  private static final int X_SIGN = 0x10;
  private static final int Y_SIGN = 0x20;

  static final int MAX_COUNT = 255;

  /** The answer to F2. */
  final int id;

  /** The buttons that a packet has room for. */
  final int buttons;

  private final int wheelBits;

  PacketFormat(int id, int buttons, int wheelBits) {
    this.id = id;
    this.buttons = buttons;
    this.wheelBits = wheelBits;
  }

  static int bit(MouseButton button) {
    return switch (button) {
      case LEFT -> 0x01;
      case RIGHT -> 0x02;
      case MIDDLE -> 0x04;
      case BACK -> 0x10;
      case FORWARD -> 0x20;
    };
  }

  boolean hasWheel() {
    return wheelBits != 0;
  }

  void write(int held, int x, int y, int wheel, MouseOutbox out) {
    out.add(ALWAYS_SET | (held & FIRST_BYTE_BUTTONS) | (x < 0 ? X_SIGN : 0) | (y < 0 ? Y_SIGN : 0));
    out.add(x);
    out.add(y);
    if (hasWheel()) {
      out.add((wheel & wheelBits) | (held & buttons & ~FIRST_BYTE_BUTTONS));
    }
  }
}

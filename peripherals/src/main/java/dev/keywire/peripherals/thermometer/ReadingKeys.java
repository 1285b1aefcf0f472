package dev.keywire.peripherals.thermometer;

import dev.keywire.bus.ByteQueue;

/** Spells the sensor's word as the set 2 make codes of a number with one decimal, then Enter. */
final class ReadingKeys {
  /** As in "-55.0" or "125.0", and Enter. */
  static final int MAX_CODES = 6;

  private static final int[] DIGITS = {0x45, 0x16, 0x1E, 0x26, 0x25, 0x2E, 0x36, 0x3D, 0x3E, 0x46};
  private static final int MINUS = 0x4E;
  private static final int POINT = 0x49;
  private static final int ENTER = 0x5A;
  private static final int SIGN_BIT = 0x100;

  private ReadingKeys() {}

  static void spell(int word, ByteQueue codes) {
    codes.clear();
    int halfDegrees = word;
    if ((word & SIGN_BIT) != 0) {
      codes.add(MINUS);
      halfDegrees = 2 * SIGN_BIT - word;
    }
    int degrees = halfDegrees / 2;
    for (int place = 100; place > 0; place /= 10) {
      if (degrees >= place || place == 1) {
        codes.add(DIGITS[degrees / place % 10]);
      }
    }
    codes.add(POINT);
    codes.add(DIGITS[halfDegrees % 2 * 5]);
    codes.add(ENTER);
  }
}

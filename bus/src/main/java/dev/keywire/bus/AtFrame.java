package dev.keywire.bus;

/** The 11-bit frame, first bit lowest: start (0), eight data bits, odd parity, stop (1). */
public final class AtFrame {
  public static final int BITS = 11;

  /** Until this many clocks have gone by, an inhibit makes the device give the frame up. */
  public static final int CLOCKS_TO_COMMIT = 10;

  static final int MASK = (1 << BITS) - 1;

  private AtFrame() {}

  public static int of(int value) {
    int parity = ~Integer.bitCount(value) & 1;
    return (value << 1) | (parity << 9) | (1 << 10);
  }

  public static int value(int frame) {
    return (frame >> 1) & 0xFF;
  }

  public static boolean hasOddParity(int frame) {
    return (Integer.bitCount(frame & 0x3FE) & 1) == 1;
  }
}

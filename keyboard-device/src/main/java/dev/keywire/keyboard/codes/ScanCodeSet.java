package dev.keywire.keyboard.codes;

import static dev.keywire.keyboard.codes.ScanCodes.NO_CODE;

/** The three scan code sets. Codes include their prefix. */
public enum ScanCodeSet {
  SET_1(1, 0xFF, 0x54, 0xE046),
  SET_2(2, 0x00, 0x84, 0xE07E),
  SET_3(3, 0x00, NO_CODE, NO_CODE);

  /** Precedes the code in a break, in sets 2 and 3. */
  public static final int BREAK_PREFIX = 0xF0;

  /** Marks a break in set 1. */
  public static final int BREAK_BIT = 0x80;

  /** Marks the keys that the 101-key board added, and its fake shifts. */
  public static final int EXTENDED_PREFIX = 0xE0;

  /** Precedes each half of Pause, which is Ctrl and Num Lock going down and up. */
  public static final int PAUSE_PREFIX = 0xE1;

  private final int number;
  private final int overrunCode;
  private final int sysRqCode;
  private final int ctrlBreakCode;

  ScanCodeSet(int number, int overrunCode, int sysRqCode, int ctrlBreakCode) {
    this.number = number;
    this.overrunCode = overrunCode;
    this.sysRqCode = sysRqCode;
    this.ctrlBreakCode = ctrlBreakCode;
  }

  /** The set numbered 1, 2 or 3. */
  public static ScanCodeSet of(int number) {
    return switch (number) {
      case 1 -> SET_1;
      case 2 -> SET_2;
      case 3 -> SET_3;
      default -> throw new IllegalArgumentException("there is no scan code set " + number);
    };
  }

  public int number() {
    return number;
  }

  /** The byte that reports a full buffer or a key detection error. */
  public int overrunCode() {
    return overrunCode;
  }

  /** What Print Screen sends under Alt. */
  public int sysRqCode() {
    return sysRqCode;
  }

  /** What Pause sends under Ctrl. */
  public int ctrlBreakCode() {
    return ctrlBreakCode;
  }

  /** The make code without fake shifts, or {@link ScanCodes#NO_CODE}. Pause's has three bytes. */
  public int codeOf(ScanCodes codes) {
    return switch (this) {
      case SET_1 -> codes.set1();
      case SET_2 -> codes.set2();
      case SET_3 -> codes.set3();
    };
  }
}

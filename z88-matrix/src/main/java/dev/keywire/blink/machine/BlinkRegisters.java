package dev.keywire.blink.machine;

/** The Blink's keyboard and clock ports and their bits, as the Developers' Notes name them. */
final class BlinkRegisters {
  /** Write. */
  static final int COM = 0xB0;

  static final int COM_LCDON = 0x01;
  static final int COM_RESTIM = 0x10;

  /** Write. */
  static final int INT = 0xB1;

  static final int INT_GINT = 0x01;
  static final int INT_TIME = 0x02;
  static final int INT_KEY = 0x04;
  static final int INT_FLAP = 0x20;
  static final int INT_KWAIT = 0x80;

  /** Read. TIME is not where it is in INT. */
  static final int STA = 0xB1;

  static final int STA_TIME = 0x01;
  static final int STA_KEY = 0x04;
  static final int STA_FLAP = 0x20;
  static final int STA_FLAPOPEN = 0x80;

  /** Read, with the address lines in the port's high byte. */
  static final int KBD = 0xB2;

  /** Write; a 1 clears that bit of TSTA. */
  static final int TACK = 0xB4;

  /** Write. */
  static final int TMK = 0xB5;

  /** Read. */
  static final int TSTA = 0xB5;

  static final int TICK = 0x01;
  static final int SEC = 0x02;
  static final int MIN = 0x04;

  /** Write; a 1 clears that bit of STA, except TIME. */
  static final int ACK = 0xB6;

  /** Read. The clock's counters are on five ports in a row. */
  static final int TIM0 = 0xD0;

  static final int TIM4 = 0xD4;

  private BlinkRegisters() {}
}

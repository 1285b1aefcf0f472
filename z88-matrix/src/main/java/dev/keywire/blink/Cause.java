package dev.keywire.blink;

/** Why the CPU's clock stopped or started. */
public enum Cause {
  /** The CPU read the keyboard with KWAIT set. */
  KWAIT_READ,
  /** The CPU halted. */
  HALT,
  /** A key pulled a data line low. */
  KEY,
  /** The 10 ms interrupt. */
  TICK,
  /** The interrupt that comes each second. */
  SECOND,
  /** The interrupt that comes each minute. */
  MINUTE,
  /** The flap, something that the host models, such as the UART, or a restore. */
  HOST
}

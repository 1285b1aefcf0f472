package dev.keywire.blink;

/** Whether the Blink is giving the Z80 its clock. */
public enum CpuState {
  /** The clock runs. */
  AWAKE,
  /** The clock is stopped until a key on a driven line closes or an interrupt comes. */
  SNOOZE,
  /** The clock is stopped for at least 5 ms, and until an interrupt comes. */
  COMA
}

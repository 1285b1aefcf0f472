package dev.keywire.blink;

/**
 * The Blink's outputs, and what the built-in scanning routine finds.
 *
 * <p>Only changes are told. At first the clock runs and INT is low; the display is on with the
 * routine and off without it. A callback may read and write ports and work keys, but must not
 * advance time, save, restore or cycle the power.
 */
public interface Z88Listener {
  /** The CPU's clock started or stopped. The host runs no instruction while it is stopped. */
  default void clock(boolean running) {}

  /** The maskable interrupt line, which stays raised until its cause is acknowledged. */
  default void interrupt(boolean raised) {}

  /** The machine turned on or off as a user sees it: LCDON, less its pulse after each coma. */
  default void display(boolean on) {}

  /** Comes just before {@link #clock}, with the details. */
  default void stateChanged(CpuState state, Cause cause) {}

  /**
   * The routine has scanned the matrix and read these keys, ghosts included.
   *
   * <p>In Java, each is its {@link Z88Key#bit}.
   */
  default void scanned(long keys, ScanResult result) {}

  /**
   * The routine has accepted a press, which types this character.
   *
   * <p>In Java and C, the character is 0 if there is none.
   */
  default void keystroke(Z88Key key, char character) {}

  /** The routine has accepted a release. */
  default void released(Z88Key key) {}
}

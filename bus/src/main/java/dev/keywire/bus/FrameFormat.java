package dev.keywire.bus;

/** The three ways in which a keyboard frames a byte. */
public enum FrameFormat {
  /** Start bit 0, data, odd parity, stop bit 1; in both directions. */
  AT(1, 11),
  /** IBM's XT frame: start bits 0 and 1, then data. The keyboard holds data low when idle. */
  XT_IBM(2, 10),
  /** The clones' XT frame: start bit 1, then data. Both lines are high when idle. */
  XT_CLONE(1, 9);

  private final int startBits;
  private final int clocks;

  FrameFormat(int startBits, int clocks) {
    this.startBits = startBits;
    this.clocks = clocks;
  }

  public int startBits() {
    return startBits;
  }

  /** The falling clock edges in one frame. */
  public int clocks() {
    return clocks;
  }
}

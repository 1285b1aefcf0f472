package dev.keywire.display.gl;

/** Deals out sixty frames a second, and the time that each one covers. Times are in nanoseconds. */
final class FrameClock {
  static final long PERIOD = 1_000_000_000 / 60;

  /** After a longer stall, such as a dragged window or a closed lid, the rest is not made up. */
  static final long LONGEST_STEP = 6 * PERIOD;

  private long last;
  private long due;

  FrameClock(long now) {
    last = now;
    due = now;
  }

  /** How long until the next frame; zero or less if it is due. */
  long untilDue(long now) {
    return due - now;
  }

  /** Starts a frame and returns the time since the last. */
  long start(long now) {
    long elapsed = Math.min(now - last, LONGEST_STEP);
    last = now;
    // Counting from when it was due keeps waking late from lowering the rate.
    due = Math.max(due + PERIOD, now);
    return elapsed;
  }
}

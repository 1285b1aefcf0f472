package dev.keywire.bus;

/** Durations in nanoseconds, the one unit of simulated time. */
public final class Nanos {
  public static final long MICROSECOND = 1_000;
  public static final long MILLISECOND = 1_000_000;
  public static final long SECOND = 1_000_000_000;

  private Nanos() {}

  public static long micros(long count) {
    return count * MICROSECOND;
  }

  public static long millis(long count) {
    return count * MILLISECOND;
  }

  /** The first multiple of {@code period} at or after {@code time}. */
  public static long roundUp(long time, long period) {
    return (time + period - 1) / period * period;
  }
}

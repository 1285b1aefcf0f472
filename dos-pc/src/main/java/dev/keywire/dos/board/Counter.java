package dev.keywire.dos.board;

/**
 * One of the three counters of an Intel 8253, from its datasheet. Nothing ticks: the count and the
 * output are worked out from the tick at which counting began.
 *
 * <p>Left out: BCD counting, and holding a new count back until the running period ends.
 */
final class Counter {
  static final long NEVER = Long.MAX_VALUE;

  private static final int INTERRUPT_ON_ZERO = 0;
  private static final int ONE_SHOT = 1;
  private static final int RATE_GENERATOR = 2;
  private static final int SQUARE_WAVE = 3;
  private static final int SOFTWARE_STROBE = 4;
  private static final int HARDWARE_STROBE = 5;

  private static final int LATCH = 0;
  private static final int LOW_BYTE = 1;
  private static final int HIGH_BYTE = 2;
  private static final int BOTH_BYTES = 3;
  private static final int NOTHING = -1;

  private int mode = SQUARE_WAVE;
  private int access = BOTH_BYTES;
  private int period = 0x1_0000;
  private int lowByteWritten = NOTHING;
  private int latched = NOTHING;
  private boolean lowByteRead;
  private boolean loaded;
  private boolean gate = true;
  private long startedAt = NEVER;
  private long ticksBeforeStart;

  void control(int word, long tick) {
    if ((word >> 4 & 3) == LATCH) {
      latched = latched == NOTHING ? count(tick) : latched;
      return;
    }
    access = word >> 4 & 3;
    mode = word >> 1 & 7;
    mode = mode > HARDWARE_STROBE ? mode - 4 : mode;
    lowByteWritten = NOTHING;
    latched = NOTHING;
    lowByteRead = false;
    loaded = false;
    restart(NEVER);
  }

  void write(int value, long tick) {
    if (access == BOTH_BYTES && lowByteWritten == NOTHING) {
      lowByteWritten = value;
      return;
    }
    int count = access == LOW_BYTE ? value : value << 8 | Math.max(lowByteWritten, 0);
    lowByteWritten = NOTHING;
    period = count == 0 ? 0x1_0000 : count;
    loaded = true;
    restart(gate && !isTriggeredByGate() ? tick : NEVER);
  }

  int read(long tick) {
    int count = latched == NOTHING ? count(tick) : latched;
    boolean high = access == HIGH_BYTE || lowByteRead;
    lowByteRead = access == BOTH_BYTES && !lowByteRead;
    if (!lowByteRead) {
      latched = NOTHING;
    }
    return (high ? count >> 8 : count) & 0xFF;
  }

  void setGate(boolean high, long tick) {
    if (high == gate) {
      return;
    }
    gate = high;
    if (high && loaded) {
      boolean resumes = mode == INTERRUPT_ON_ZERO || mode == SOFTWARE_STROBE;
      ticksBeforeStart = resumes ? ticksBeforeStart : 0;
      startedAt = tick;
    } else if (!isTriggeredByGate()) {
      ticksBeforeStart = elapsed(tick);
      startedAt = NEVER;
    }
  }

  boolean output(long tick) {
    long elapsed = elapsed(tick);
    boolean stopped = startedAt == NEVER;
    return switch (mode) {
      case INTERRUPT_ON_ZERO -> elapsed >= period;
      case ONE_SHOT -> stopped || elapsed >= period;
      case RATE_GENERATOR -> stopped || elapsed % period != period - 1;
      case SQUARE_WAVE -> stopped || elapsed % period < (period + 1) / 2;
      default -> elapsed != period;
    };
  }

  /** The first tick after this one at which the output rises, or {@link #NEVER}. */
  long nextRise(long tick) {
    if (startedAt == NEVER) {
      return NEVER;
    }
    long elapsed = elapsed(tick);
    if (mode == RATE_GENERATOR || mode == SQUARE_WAVE) {
      return tick + period - elapsed % period;
    }
    long remaining = period + (mode >= SOFTWARE_STROBE ? 1 : 0) - elapsed;
    return remaining > 0 ? tick + remaining : NEVER;
  }

  private int count(long tick) {
    long elapsed = elapsed(tick);
    long counted =
        switch (mode) {
          case RATE_GENERATOR -> elapsed % period;
          case SQUARE_WAVE -> elapsed % period % ((period + 1) / 2) * 2;
          default -> elapsed;
        };
    return (int) (period - counted) & 0xFFFF;
  }

  private boolean isTriggeredByGate() {
    return mode == ONE_SHOT || mode == HARDWARE_STROBE;
  }

  private void restart(long tick) {
    startedAt = tick;
    ticksBeforeStart = 0;
  }

  private long elapsed(long tick) {
    return ticksBeforeStart + (startedAt == NEVER ? 0 : tick - startedAt);
  }
}

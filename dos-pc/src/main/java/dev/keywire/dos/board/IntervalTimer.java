package dev.keywire.dos.board;

/**
 * The 8253 as a PC wires it: counter 0 drives IRQ0, and counter 2 is gated and read at port 61h.
 */
final class IntervalTimer {
  // The clock is 105/88 MHz, a third of the NTSC colour burst.
  private static final long TICKS = 105;
  private static final long PER_NANOS = 88_000;
  private static final int CONTROL = 3;

  private final Counter[] counters = {new Counter(), new Counter(), new Counter()};
  private long nextInterrupt = Counter.NEVER;

  IntervalTimer() {
    setSpeakerGate(false, 0);
  }

  int read(int port, long now) {
    return (port & 3) == CONTROL ? 0xFF : counters[port & 3].read(tickAt(now));
  }

  void write(int port, int value, long now) {
    if ((port & 3) != CONTROL) {
      counters[port & 3].write(value, tickAt(now));
    } else if (value >> 6 < counters.length) {
      counters[value >> 6].control(value, tickAt(now));
    }
    schedule(now);
  }

  void setSpeakerGate(boolean high, long now) {
    counters[2].setGate(high, tickAt(now));
  }

  boolean speakerOutput(long now) {
    return counters[2].output(tickAt(now));
  }

  /** When IRQ0 next rises. */
  long nextInterrupt() {
    return nextInterrupt;
  }

  /** Whether IRQ0 has risen since the last call. */
  boolean takeInterrupt(long now) {
    if (now < nextInterrupt) {
      return false;
    }
    schedule(now);
    return true;
  }

  private void schedule(long now) {
    long tick = counters[0].nextRise(tickAt(now));
    nextInterrupt = tick == Counter.NEVER ? tick : (tick * PER_NANOS + TICKS - 1) / TICKS;
  }

  private static long tickAt(long now) {
    return now * TICKS / PER_NANOS;
  }
}

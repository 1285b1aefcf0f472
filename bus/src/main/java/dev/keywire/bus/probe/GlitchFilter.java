package dev.keywire.bus.probe;

import static dev.keywire.bus.Lines.CLOCK;
import static dev.keywire.bus.Lines.DATA;

import dev.keywire.bus.Nanos;

/** Passes an edge on, with its own time, once the new level has lasted. */
final class GlitchFilter implements EdgeSink {
  private static final long NEVER = Long.MAX_VALUE;

  /** An edge that rings for no longer keeps its first time, and so its place among the others. */
  private static final long RINGING = Nanos.micros(1);

  private final EdgeSink next;
  private final long width;
  private final Line clock = new Line(CLOCK);
  private final Line data = new Line(DATA);
  private int raw;
  private int steady;

  private final class Line {
    private final int mask;
    private long pending = NEVER;
    private long dropped = NEVER;

    Line(int mask) {
      this.mask = mask;
    }

    void toggle(long time) {
      if (pending == NEVER) {
        pending = earliestEdge(time);
        return;
      }
      if (time > pending) {
        next.glitch(pending, mask);
      }
      dropped = pending;
      pending = NEVER;
    }

    /** The earliest time that an edge yet to be passed on can have. */
    long earliestEdge(long now) {
      return Math.min(pending, dropped != NEVER && now - dropped <= RINGING ? dropped : now);
    }

    void settle(long time) {
      if (pending == time) {
        steady ^= mask;
        pending = NEVER;
      }
    }
  }

  GlitchFilter(EdgeSink next, long width, int levels) {
    this.next = next;
    this.width = width;
    raw = levels;
    steady = levels;
  }

  @Override
  public void levels(long time, int levels) {
    advanceTo(time);
    int changed = raw ^ levels;
    raw = levels;
    if ((changed & CLOCK) != 0) {
      clock.toggle(time);
    }
    if ((changed & DATA) != 0) {
      data.toggle(time);
    }
  }

  @Override
  public void glitch(long time, int line) {
    next.glitch(time, line);
  }

  @Override
  public void advanceTo(long time) {
    passEdgesUpTo(time - width);
    next.advanceTo(Math.min(clock.earliestEdge(time), data.earliestEdge(time)));
  }

  @Override
  public void finish(long time) {
    passEdgesUpTo(time);
    next.finish(time);
  }

  private void passEdgesUpTo(long limit) {
    for (long time; (time = Math.min(clock.pending, data.pending)) <= limit; ) {
      clock.settle(time);
      data.settle(time);
      next.levels(time, steady);
    }
  }
}

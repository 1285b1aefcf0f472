package dev.keywire.bus.probe;

import static dev.keywire.bus.Lines.CLOCK;
import static dev.keywire.bus.Lines.DATA;

/** Passes an edge on, with its own time, once the new level has lasted. */
final class GlitchFilter implements EdgeSink {
  private static final long NOT_PENDING = Long.MAX_VALUE;

  private final EdgeSink next;
  private final long width;
  private int raw;
  private int steady;
  private long clockEdge = NOT_PENDING;
  private long dataEdge = NOT_PENDING;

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
      clockEdge = toggle(CLOCK, clockEdge, time);
    }
    if ((changed & DATA) != 0) {
      dataEdge = toggle(DATA, dataEdge, time);
    }
  }

  @Override
  public void glitch(long time, int line) {
    next.glitch(time, line);
  }

  private long toggle(int line, long pending, long time) {
    if (pending == NOT_PENDING) {
      return time;
    }
    if (time > pending) {
      next.glitch(pending, line);
    }
    return NOT_PENDING;
  }

  @Override
  public void advanceTo(long time) {
    passEdgesUpTo(time - width);
    next.advanceTo(Math.min(time, Math.min(clockEdge, dataEdge)));
  }

  @Override
  public void finish(long time) {
    passEdgesUpTo(time);
    next.finish(time);
  }

  private void passEdgesUpTo(long limit) {
    for (long time; (time = Math.min(clockEdge, dataEdge)) <= limit; ) {
      if (clockEdge == time) {
        steady ^= CLOCK;
        clockEdge = NOT_PENDING;
      }
      if (dataEdge == time) {
        steady ^= DATA;
        dataEdge = NOT_PENDING;
      }
      next.levels(time, steady);
    }
  }
}

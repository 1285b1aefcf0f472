package dev.keywire;

import dev.keywire.bus.Scheduler;

/**
 * Moves an assembly through time. Guests poll the status port millions of times a second, so while
 * nothing is due it keeps the time and the status to itself, and leaves the parts alone.
 *
 * <p>{@link Keywire} extends this rather than holding one, which would make a poll a quarter
 * slower.
 */
abstract class StatusCache {
  private static final int NOT_CACHED = -1;

  private final int statusPort;
  private Assembly assembly;

  /** While nothing is due: what the status port reads, and the time. */
  private int status = NOT_CACHED;

  private long now;
  private volatile long validUntil = Long.MIN_VALUE;

  StatusCache(Assembly assembly) {
    this.assembly = assembly;
    statusPort = assembly.machine.statusPort();
  }

  /** The parts, brought up to date. The caller may change them, so this empties the cache. */
  Assembly assembly() {
    if (isCaching()) {
      status = NOT_CACHED;
      invalidate();
      assembly.advanceTo(now);
    }
    return assembly;
  }

  void replace(Assembly next) {
    assembly();
    assembly = next;
  }

  /** The parts as they stand, for a look at what does not change while nothing is due. */
  Assembly peek() {
    return assembly;
  }

  long time() {
    return isCaching() ? now : assembly.now();
  }

  long dueTime() {
    return assembly.nextEventTime();
  }

  int read(int port) {
    return port == statusPort && isCaching() ? status : assembly().read(port);
  }

  /** Moves to this time if nothing is due before it, and says whether it did. */
  boolean skipTo(long time) {
    if (time < validUntil && time >= now) {
      now = time;
      return true;
    }
    return false;
  }

  /** Runs the parts. If they had nothing to do, and {@code mayCache}, the cache is filled. */
  void runTo(long time, boolean mayCache) {
    Assembly parts = assembly();
    long due = parts.nextEventTime();
    parts.advanceTo(time);
    if (mayCache && parts.now() < due && !parts.scheduler.isAdvancing()) {
      now = parts.now();
      status = parts.controller.peek(statusPort);
      validUntil = Math.min(due, Scheduler.END_OF_TIME);
    }
  }

  /** Makes the next {@link #skipTo} fail. Any thread may call this. */
  void invalidate() {
    validUntil = Long.MIN_VALUE;
  }

  private boolean isCaching() {
    return status >= 0;
  }
}

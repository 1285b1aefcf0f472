package dev.keywire;

import dev.keywire.bus.Scheduler;

/**
 * Moves an assembly through time. Guests poll the status port millions of times a second, so while
 * nothing is due it keeps the time and the status to itself, and leaves the parts alone.
 *
 * <p>{@link Keywire} extends this rather than holding one, which would make a poll a quarter
 * slower.
 */
abstract class Clockwork {
  private static final int STATUS_PORT = 0x64;
  private static final int NO_LULL = -1;

  private Assembly assembly;

  /** During a lull, what the status port reads, and the time. */
  private int status = NO_LULL;

  private long now;
  private volatile long lullEnd = Long.MIN_VALUE;

  Clockwork(Assembly assembly) {
    this.assembly = assembly;
  }

  /** The parts, brought up to date. The caller may change them, so this ends a lull. */
  Assembly assembly() {
    if (isInLull()) {
      status = NO_LULL;
      interrupt();
      assembly.scheduler.advanceTo(now);
    }
    return assembly;
  }

  void replace(Assembly next) {
    assembly();
    assembly = next;
  }

  long time() {
    return isInLull() ? now : assembly.scheduler.now();
  }

  long dueTime() {
    return assembly.scheduler.nextEventTime();
  }

  int read(int port) {
    return port == STATUS_PORT && isInLull() ? status : assembly().controller.read(port);
  }

  /** Moves to this time if it lies within a lull, and says whether it did. */
  boolean coastTo(long time) {
    if (time < lullEnd && time >= now) {
      now = time;
      return true;
    }
    return false;
  }

  /** Runs the parts. If they had nothing to do, and {@code mayRest}, a lull begins. */
  void runTo(long time, boolean mayRest) {
    Scheduler scheduler = assembly().scheduler;
    long due = scheduler.nextEventTime();
    scheduler.advanceTo(time);
    if (mayRest && scheduler.now() < due && !scheduler.isAdvancing()) {
      now = scheduler.now();
      status = assembly.controller.peek(STATUS_PORT);
      lullEnd = Math.min(due, Scheduler.END_OF_TIME);
    }
  }

  /** Makes the next {@link #coastTo} fail. Any thread may call this. */
  void interrupt() {
    lullEnd = Long.MIN_VALUE;
  }

  private boolean isInLull() {
    return status >= 0;
  }
}

package dev.keywire.blink.machine;

import static dev.keywire.blink.machine.BlinkRegisters.MIN;
import static dev.keywire.blink.machine.BlinkRegisters.SEC;
import static dev.keywire.blink.machine.BlinkRegisters.TICK;

import dev.keywire.blink.Cause;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;

/**
 * The Blink's TICK, SEC and MIN events, worked out from the time whenever somebody looks.
 *
 * <p>Unconfirmed: their phases (here whole periods from time 0), and that masked events are lost.
 */
final class Ticker implements Stateful {
  private static final int EVENTS = TICK | SEC | MIN;

  // By bit number in TMK and TSTA.
  private static final long[] PERIODS = {Nanos.millis(10), Nanos.SECOND, 60 * Nanos.SECOND};
  private static final Cause[] CAUSES = {Cause.TICK, Cause.SECOND, Cause.MINUTE};

  private final Scheduler scheduler;
  private int enabled;
  private int latched;
  private long lastChange;

  Ticker(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** TSTA. */
  int status() {
    int status = latched;
    for (int event = 0; event < PERIODS.length; event++) {
      if (scheduler.now() / PERIODS[event] > lastChange / PERIODS[event]) {
        status |= enabled & (1 << event);
      }
    }
    return status;
  }

  boolean isPending() {
    return (status() & enabled) != 0;
  }

  /** The rarest of the pending events, of which there must be one. */
  Cause cause() {
    return CAUSES[Integer.numberOfTrailingZeros(Integer.highestOneBit(status() & enabled))];
  }

  /** When the next enabled event comes. Each period is a multiple of the one before. */
  long nextEventTime() {
    return enabled == 0
        ? Scheduler.NEVER
        : Nanos.roundUp(scheduler.now() + 1, PERIODS[Integer.numberOfTrailingZeros(enabled)]);
  }

  void enable(int events) {
    acknowledge(0);
    enabled = events & EVENTS;
  }

  void acknowledge(int events) {
    latched = status() & ~events;
    lastChange = scheduler.now();
  }

  @Override
  public void transfer(State state) {
    enabled = state.integer("enabled", enabled, 0, EVENTS);
    latched = state.integer("latched", latched, 0, EVENTS);
    lastChange = state.number("lastChange", lastChange, 0, scheduler.now());
  }
}

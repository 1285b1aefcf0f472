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
 * The Blink's real-time clock: the counters TIM0 to TIM4, and the TICK, SEC and MIN events. All are
 * worked out from the time whenever somebody looks.
 *
 * <p>The counters are from the Developers' Notes, and the phases of SEC and MIN from OZ, whose
 * alarms count on them. Unconfirmed: TICK's phase, and that masked events are lost.
 */
final class RealTimeClock implements Stateful {
  private static final int EVENTS = TICK | SEC | MIN;

  private static final long STEP = Nanos.millis(5);
  private static final long MINUTE = 60 * Nanos.SECOND;

  /** The seconds step as bit 7 of TIM0 rises, and MIN comes as bit 5 of TIM1 does. */
  private static final long FIRST_SEC = 0x80 * STEP;

  private static final long FIRST_MIN = FIRST_SEC + 31 * Nanos.SECOND;

  // By bit number in TMK and TSTA.
  private static final long[] PERIODS = {2 * STEP, Nanos.SECOND, MINUTE};
  private static final long[] FIRSTS = {2 * STEP, FIRST_SEC, FIRST_MIN};
  private static final Cause[] CAUSES = {Cause.TICK, Cause.SECOND, Cause.MINUTE};

  private final Scheduler scheduler;

  private long started;
  private boolean inReset;
  private boolean flapOpen;
  private int enabled;
  private int latched;
  private long lastChange;

  RealTimeClock(Scheduler scheduler) {
    this.scheduler = scheduler;
    started = scheduler.now();
    lastChange = started;
  }

  /** TIM0 to TIM4, by their number. */
  int counter(int number) {
    long time = inReset ? started : scheduler.now();
    long seconds = count(Integer.numberOfTrailingZeros(SEC), time);
    return (int)
        switch (number) {
          case 0 -> (time - started) % Nanos.SECOND / STEP;
          case 1 -> seconds % 60;
          default -> (((seconds / 60) & 0x1F_FFFF) >> (8 * (number - 2))) & 0xFF;
        };
  }

  /** TSTA. */
  int status() {
    int status = latched;
    for (int event = 0; event < PERIODS.length; event++) {
      if (count(event, scheduler.now()) > count(event, lastChange)) {
        status |= liveEvents() & (1 << event);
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

  /** When the next enabled event comes. A MIN is also a SEC, and a SEC also a TICK. */
  long nextEventTime() {
    if (liveEvents() == 0) {
      return Scheduler.NEVER;
    }
    int event = Integer.numberOfTrailingZeros(liveEvents());
    return started + FIRSTS[event] + count(event, scheduler.now()) * PERIODS[event];
  }

  void enable(int events) {
    acknowledge(0);
    enabled = events & EVENTS;
  }

  void acknowledge(int events) {
    latched = status() & ~events;
    lastChange = scheduler.now();
  }

  /** COM.RESTIM, which holds the counters at zero. */
  void setReset(boolean reset) {
    if (reset != inReset) {
      acknowledge(0);
      inReset = reset;
      started = scheduler.now();
    }
  }

  /** While the flap is open the counters run on, but the events are lost. */
  void setFlapOpen(boolean open) {
    acknowledge(0);
    flapOpen = open;
  }

  boolean isFlapOpen() {
    return flapOpen;
  }

  private int liveEvents() {
    return inReset || flapOpen ? 0 : enabled;
  }

  /** How often the event has come by this time. */
  private long count(int event, long time) {
    return (time - started + PERIODS[event] - FIRSTS[event]) / PERIODS[event];
  }

  @Override
  public void transfer(State state) {
    enabled = state.integer("enabled", enabled, 0, EVENTS);
    latched = state.integer("latched", latched, 0, EVENTS);
    lastChange = state.number("lastChange", lastChange, 0, scheduler.now());
    started = state.number("started", started, -MINUTE, lastChange);
    inReset = state.flag("inReset", inReset);
    flapOpen = state.flag("flapOpen", flapOpen);
  }
}

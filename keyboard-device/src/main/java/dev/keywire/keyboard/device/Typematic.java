package dev.keywire.keyboard.device;

import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.Timer;

/**
 * The timer behind key repeat, and its delay and rate. The firmware counts it down as it scans, so
 * it stands still while scanning does.
 */
final class Typematic implements Stateful {
  /** The unit of both fields of F3's option. */
  static final long TICK = Nanos.micros(4170);

  /** The wait before the first repeat, and between repeats. */
  record Rate(long delay, long period) {
    static Rate decode(int option) {
      return new Rate(delayOf(option), periodOf(option));
    }
  }

  private static final int SLOWEST_OPTION = 0x7F;
  private static final int TICKS_PER_QUARTER_SECOND = 60;

  private static final long NO_REPEAT = -1;

  private final Scheduler scheduler;
  private final Rate defaultRate;
  private final Timer timer;
  private long delay;
  private long period;
  private boolean counting;

  /** The time to the next repeat, as it stood at {@link #countedFrom}. */
  private long left = NO_REPEAT;

  private long countedFrom;

  Typematic(Scheduler scheduler, Rate defaultRate, Runnable repeat) {
    this.scheduler = scheduler;
    this.defaultRate = defaultRate;
    timer = scheduler.newTimer(repeat);
    restoreDefaultRate();
  }

  private static long delayOf(int option) {
    return (((option >> 5) & 3) + 1) * TICK * TICKS_PER_QUARTER_SECOND;
  }

  private static long periodOf(int option) {
    return ((8 + (option & 7)) << ((option >> 3) & 3)) * TICK;
  }

  void restoreDefaultRate() {
    delay = defaultRate.delay();
    period = defaultRate.period();
  }

  /** Takes the option byte of F3. */
  void setRate(int option) {
    delay = delayOf(option);
    period = periodOf(option);
  }

  void setPeriod(long period) {
    this.period = period;
  }

  void startDelay() {
    start(delay);
  }

  void startPeriod() {
    start(period);
  }

  void startSlowestDelay() {
    start(delayOf(SLOWEST_OPTION));
  }

  void startSlowestPeriod() {
    start(periodOf(SLOWEST_OPTION));
  }

  void stop() {
    left = NO_REPEAT;
    timer.stop();
  }

  void setCounting(boolean counting) {
    if (counting == this.counting) {
      return;
    }
    this.counting = counting;
    if (counting && left != NO_REPEAT) {
      start(left);
    } else {
      left = timer.isRunning() ? Math.max(0, countedFrom + left - scheduler.now()) : NO_REPEAT;
      timer.stop();
    }
  }

  private void start(long wait) {
    left = wait;
    countedFrom = scheduler.now();
    if (counting) {
      timer.startAfter(wait);
    }
  }

  @Override
  public void transfer(State state) {
    state.part("timer", timer);
    delay = state.number("delay", delay, delayOf(0), delayOf(SLOWEST_OPTION));
    period = state.number("period", period, TICK, periodOf(SLOWEST_OPTION));
    counting = state.flag("counting", counting);
    left = state.number("left", left, NO_REPEAT, delayOf(SLOWEST_OPTION));
    countedFrom = state.number("countedFrom", countedFrom, 0, scheduler.now());
  }
}

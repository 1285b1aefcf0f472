package dev.keywire.keyboard.device;

import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.Timer;

/** The timer behind key repeat, and its delay and rate. */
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

  private final Rate defaultRate;
  private final Timer timer;
  private long delay;
  private long period;

  Typematic(Scheduler scheduler, Rate defaultRate, Runnable repeat) {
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
    timer.startAfter(delay);
  }

  void startPeriod() {
    timer.startAfter(period);
  }

  void startSlowestDelay() {
    timer.startAfter(delayOf(SLOWEST_OPTION));
  }

  void startSlowestPeriod() {
    timer.startAfter(periodOf(SLOWEST_OPTION));
  }

  void stop() {
    timer.stop();
  }

  @Override
  public void transfer(State state) {
    state.part("timer", timer);
    delay = state.number("delay", delay, delayOf(0), delayOf(SLOWEST_OPTION));
    period = state.number("period", period, TICK, periodOf(SLOWEST_OPTION));
  }
}

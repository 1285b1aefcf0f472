package dev.keywire.bus;

import static dev.keywire.bus.Scheduler.END_OF_TIME;

/** A one-shot timer. Starting it again replaces its due time. */
public final class Timer implements Stateful {
  private final Scheduler scheduler;
  private final int slot;

  Timer(Scheduler scheduler, int slot) {
    this.scheduler = scheduler;
    this.slot = slot;
  }

  public void startAfter(long delay) {
    startAt(scheduler.now() + delay);
  }

  /** A time in the past means as soon as time is advanced. */
  public void startAt(long time) {
    scheduler.setDueTime(slot, Math.min(Math.max(time, scheduler.now()), END_OF_TIME));
  }

  public void stop() {
    if (isRunning()) {
      scheduler.setDueTime(slot, END_OF_TIME);
    }
  }

  /** Meaningful while it runs. */
  public long timeLeft() {
    return scheduler.dueTime(slot) - scheduler.now();
  }

  public boolean isRunning() {
    return scheduler.isRunning(slot);
  }

  /**
   * Whether a saved timer fits its owner's state. One that would end after the end of time stands
   * stopped, so for the last seconds a stopped one always fits.
   */
  public boolean fits(boolean started) {
    return isRunning() ? started : !started || scheduler.now() > END_OF_TIME - 10 * Nanos.SECOND;
  }

  /**
   * Lets this timer's action wait without a trip through the scheduler. If nothing else is due
   * within the delay and the host's step covers it, time moves on and the action may continue.
   * Otherwise the timer is started, and the action must return.
   *
   * @return whether the delay has passed
   */
  public boolean passOrStart(long delay) {
    if (scheduler.skip(delay)) {
      return true;
    }
    startAfter(delay);
    return false;
  }

  @Override
  public void transfer(State state) {
    long due = state.number("due", scheduler.dueTime(slot), scheduler.now(), END_OF_TIME);
    scheduler.setDueTime(slot, due);
  }
}

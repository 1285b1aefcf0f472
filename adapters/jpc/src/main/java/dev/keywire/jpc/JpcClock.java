package dev.keywire.jpc;

import org.jpc.emulator.Timer;
import org.jpc.emulator.TimerResponsive;
import org.jpc.j2se.VirtualClock;

/**
 * JPC's clock as Keywire needs it: its nanoseconds, wait states and one alarm.
 *
 * <p>JPC's devices set their timers by one count of time, and its clock checks them against
 * another. A reset or a loaded snapshot pulls the two apart, which stalls every timer or ends the
 * next HLT in an exception, with or without Keywire. This class puts them together again.
 */
final class JpcClock implements TimerResponsive {
  /** What JPC's snapshot leaves out of its clock. */
  record Reading(long ticks, long nanos) {}

  private final VirtualClock clock;
  private final Runnable onAlarm;
  private final Timer timer;

  JpcClock(VirtualClock clock, Runnable onAlarm) {
    this.clock = clock;
    this.onAlarm = onAlarm;
    timer = clock.newTimer(this);
  }

  long now() {
    return clock.getEmulatedNanos();
  }

  /** Lets time pass inside an instruction, as wait states do. */
  void waitFor(long nanos) {
    clock.update((int) clock.convertNanosToTicks(nanos) + 1);
  }

  void setAlarm(long time) {
    // A halted JPC jumps to the expiry, even backwards, and can round one that falls exactly on a
    // tick to just before it. Ticks are 40 ns by default, so an odd time is never on one.
    long expiry = Math.max(time, now()) | 1;
    if (expiry != timer.getExpiry() || !timer.enabled()) {
      timer.setExpiry(expiry);
    }
  }

  Reading read() {
    return new Reading(clock.getTicks(), clock.getEmulatedNanos());
  }

  void windTo(Reading reading) {
    set("totalTicks", reading.ticks());
    set("lastTotalTicks", reading.ticks());
    set("nextRateCheckTicks", reading.ticks());
    set("totalEmulatedNanos", reading.nanos());
    realign();
  }

  /** A reset also pauses JPC's clock, and nothing but {@code PC.start()} would start it again. */
  void restart() {
    realign();
    clock.resume();
  }

  private void realign() {
    set("ticksOffset", 0);
    set("ticksStatic", clock.getEmulatedNanos());
  }

  private void set(String field, long value) {
    PrivateFields.set(VirtualClock.class, clock, field, value);
  }

  @Override
  public void callback() {
    onAlarm.run();
  }

  @Override
  public int getType() {
    return -1;
  }
}

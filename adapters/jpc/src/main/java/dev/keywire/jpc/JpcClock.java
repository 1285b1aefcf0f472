package dev.keywire.jpc;

import org.jpc.emulator.Timer;
import org.jpc.emulator.TimerResponsive;
import org.jpc.j2se.VirtualClock;

/**
 * JPC's clock as Keywire needs it: the time since it was plugged in, and one alarm.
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
  private long epoch;

  JpcClock(VirtualClock clock, Runnable onAlarm) {
    this.clock = clock;
    this.onAlarm = onAlarm;
    timer = clock.newTimer(this);
    epoch = clock.getEmulatedNanos();
  }

  long now() {
    return clock.getEmulatedNanos() - epoch;
  }

  /** Calls the present moment {@code time}. */
  void setNow(long time) {
    epoch = clock.getEmulatedNanos() - time;
  }

  /** Lets time pass inside an instruction, as wait states do. */
  void waitUntil(long time) {
    if (time > now()) {
      clock.update((int) clock.convertNanosToTicks(time - now()) + 1);
    }
  }

  void setAlarm(long time) {
    // A halted JPC jumps to the expiry, even backwards, and can round one that falls exactly on a
    // tick to just before it. Ticks are 40 ns by default, so an odd time is never on one.
    long expiry = (epoch + Math.max(time, now())) | 1;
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
  void restart(long time) {
    realign();
    clock.resume();
    setNow(time);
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

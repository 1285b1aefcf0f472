package dev.keywire.bus;

/** What the AT and XT ends of a device share: the connector, the timer and when to begin. */
abstract class AbstractDeviceLink implements DeviceLink, LineListener, Runnable {
  /** The protocol wants the lines free for 50 µs before a device may start. */
  private static final long FREE_BEFORE_SENDING = Nanos.micros(100);

  private static final long NO_WAIT = 0;

  final Scheduler scheduler;
  final Firmware firmware;
  final Connector lines;
  final Timer timer;

  /** When the lines last became what they are, as far as an idle device can tell. */
  long steadySince;

  private long holdOffUntil;
  private long awaitedFreeTime = NO_WAIT;

  AbstractDeviceLink(Scheduler scheduler, Cable cable, Firmware firmware) {
    this.scheduler = scheduler;
    this.firmware = firmware;
    lines = cable.connect(this);
    timer = scheduler.newTimer(this);
  }

  @Override
  public final void holdOff(long delay) {
    holdOffUntil = scheduler.now() + delay;
    wake();
  }

  @Override
  public final void awaitFreeLines(long duration) {
    awaitedFreeTime = Math.max(1, duration);
    wake();
  }

  final void cancelWait() {
    awaitedFreeTime = NO_WAIT;
  }

  /** When to act on free lines, or {@link Scheduler#NEVER} if there is nothing to do. */
  final long nextTurn() {
    if (awaitedFreeTime != NO_WAIT) {
      return steadySince + awaitedFreeTime;
    }
    if (firmware.nextByte() == ByteQueue.NONE) {
      return Scheduler.NEVER;
    }
    return Math.max(scheduler.now(), Math.max(holdOffUntil, steadySince + FREE_BEFORE_SENDING));
  }

  /** Acts on free lines, and returns the byte to send now or {@link ByteQueue#NONE}. */
  final int takeTurn() {
    if (awaitedFreeTime == NO_WAIT) {
      return firmware.nextByte();
    }
    cancelWait();
    firmware.linesFree();
    wake();
    return ByteQueue.NONE;
  }

  @Override
  public void transfer(State state) {
    state.part("lines", lines);
    state.part("timer", timer);
    steadySince = state.number("steadySince", steadySince, 0, scheduler.now());
    holdOffUntil = state.number("holdOffUntil", holdOffUntil, 0, scheduler.now() + Nanos.SECOND);
    awaitedFreeTime = state.number("awaitedFreeTime", awaitedFreeTime, 0, Nanos.SECOND);
  }
}

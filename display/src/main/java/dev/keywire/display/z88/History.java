package dev.keywire.display.z88;

import com.google.common.collect.EvictingQueue;
import dev.keywire.blink.Cause;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.ScanResult;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import dev.keywire.bus.Nanos;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;

/** What the Z88 has lately done: its states around the last key, and its events in words. */
final class History implements Z88Listener {
  /** The length of the timeline. */
  static final long SPAN = Nanos.millis(120);

  /** How long the timeline runs on after a key, before it stops for the user to look. */
  private static final long RUN_ON = Nanos.millis(35);

  /** Far more changes than fit in the span, at two for each tick or key. */
  private static final int MAX_CHANGES = 256;

  private static final int MAX_EVENTS = 32;

  record Change(long time, CpuState state) {}

  record Event(long time, String text) {}

  private final LongSupplier clock;
  private final EvictingQueue<Change> changes = EvictingQueue.create(MAX_CHANGES);
  private final EvictingQueue<Event> events = EvictingQueue.create(MAX_EVENTS);
  private List<Change> timeline = List.of();
  private long timelineEnd;
  private long stopAt = SPAN;
  private Change latest = new Change(0, CpuState.AWAKE);
  private long keysRead;
  private ScanResult result = ScanResult.ACCEPTED;

  History(LongSupplier clock) {
    this.clock = clock;
    changes.add(latest);
    events.add(new Event(0, "Turned on, and scanning every 10 ms"));
  }

  @Override
  public void stateChanged(CpuState state, Cause cause) {
    if (latest.state == CpuState.COMA) {
      tell("Keys pulled data lines low and woke the CPU");
    } else if (state == CpuState.COMA) {
      tell("Coma: only A15 and A14 stay low");
    }
    latest = new Change(clock.getAsLong(), state);
    changes.add(latest);
  }

  @Override
  public void scanned(long keys, ScanResult newResult) {
    if (keys != keysRead) {
      trigger();
    }
    if (newResult != result || newResult == ScanResult.FALSE_WAKE) {
      switch (newResult) {
        case DROPPED -> tell("A rectangle of keys: the scan is dropped");
        case TURN_OFF -> tell("Both Shifts: turned off");
        case TURN_ON -> tell("Both Shifts: turned on");
        case LOCK_OUT -> tell("Both Shifts and Caps Lock: on, with the keys locked");
        case FALSE_WAKE -> tell("Not both Shifts alone: a false wake");
        case ACCEPTED, AWAITING_RELEASE -> {}
      }
    }
    keysRead = keys;
    result = newResult;
  }

  @Override
  public void keystroke(Z88Key key, char character) {
    String place =
        "A%s meets D%s: the %s key".formatted(key.addressLine(), key.dataLine(), key.legend());
    tell(character > ' ' ? place + " types “" + character + "”" : place);
  }

  /** Brings the timeline up to the present, and tells whether it has moved. */
  boolean update() {
    long end = Math.min(clock.getAsLong(), stopAt);
    if (end == timelineEnd) {
      return false;
    }
    timelineEnd = end;
    timeline = changes.stream().filter(change -> change.time <= end).toList();
    return true;
  }

  /** The changes up to {@link #timelineEnd}, oldest first. */
  List<Change> timeline() {
    return timeline;
  }

  long timelineEnd() {
    return timelineEnd;
  }

  /** The newest events, oldest first. */
  List<Event> events(int most) {
    return events.stream().skip(Math.max(0, events.size() - most)).toList();
  }

  /** The keys that the last scan read, as {@link Z88Key#bit}s. */
  long keysRead() {
    return keysRead;
  }

  /**
   * The state to show for a picture that covers the time since {@code start}: the one that took
   * most of it. A glance at one instant would flicker with the ticks.
   */
  CpuState prevailingSince(long start) {
    Map<CpuState, Long> spent = new EnumMap<>(CpuState.class);
    CpuState most = latest.state;
    long end = clock.getAsLong();
    List<Change> all = List.copyOf(changes);
    for (int i = all.size() - 1; i >= 0 && end > start; i--) {
      Change change = all.get(i);
      long total = spent.merge(change.state, end - Math.max(start, change.time), Long::sum);
      most = total > spent.getOrDefault(most, 0L) ? change.state : most;
      end = change.time;
    }
    return most;
  }

  private void tell(String text) {
    events.add(new Event(clock.getAsLong(), text));
    trigger();
  }

  private void trigger() {
    stopAt = Math.max(stopAt, clock.getAsLong() + RUN_ON);
  }
}

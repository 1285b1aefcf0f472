package dev.keywire.snapshot;

import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import java.util.List;
import java.util.Map;

/** Brings the fields of a Z88's version 1 snapshot to version 2. */
final class Z88Version1 {
  /**
   * Version 1 had SEC and MIN at whole periods from time 0, as has a clock that started this long
   * before. So they come when they would have come.
   */
  private static final long CLOCK_STARTED = -Nanos.millis(28_360);

  private Z88Version1() {}

  static boolean describes(Map<String, String> fields) {
    return fields.containsKey("blink.displayOn");
  }

  static void upgrade(Map<String, String> fields) {
    fields.put("blink.lcd.showing", fields.remove("blink.displayOn"));
    fields.put("blink.lcd.timer.due", Long.toString(Scheduler.END_OF_TIME));
    fields.put("blink.ticker.started", Long.toString(CLOCK_STARTED));
    zero(fields, "blink.", List.of("flapLatched", "hostInterrupt", "lcd.pulseExpected"));
    zero(fields, "blink.ticker.", List.of("inReset", "flapOpen"));
    zero(fields, "fingers.", List.of("allForgotten", "needsEmptyScan"));
    if (fields.containsKey("routine.phase")) {
      for (String slot : List.of("latest.", "earlier.")) {
        zero(fields, "routine.tracker.rollover." + slot, List.of("key", "scansLeft"));
      }
      fields.put(
          "routine.tracker.rollover.struck", fields.getOrDefault("routine.tracker.down", "0"));
    }
  }

  private static void zero(Map<String, String> fields, String part, List<String> names) {
    names.forEach(name -> fields.put(part + name, "0"));
  }
}

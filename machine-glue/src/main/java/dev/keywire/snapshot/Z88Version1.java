package dev.keywire.snapshot;

import static dev.keywire.blink.machine.KeySets.MODIFIERS;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import java.util.List;
import java.util.Map;

/** Brings the fields of a Z88's version 1 snapshot to version 2. */
final class Z88Version1 {
  /**
   * Version 1 had SEC and MIN at whole periods from time 0, as has a clock whose first MIN came
   * then. So they come when they would have come.
   */
  private static final long CLOCK_STARTED = -Nanos.millis(31_640);

  /** The routine needs three scans to find two keys again, and gets one to spare. */
  private static final long TIME_TO_FIND_KEYS = Nanos.millis(40);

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
    fields.put("fingers.allForgotten", "0");
    // Nothing says whether the keys that are down need one, and one too many does no harm.
    fields.put("fingers.needsEmptyScan", "1");
    if (fields.containsKey("routine.phase")) {
      upgradeRoutine(fields);
    }
  }

  private static void upgradeRoutine(Map<String, String> fields) {
    String rollover = "routine.tracker.rollover.";
    long struck = number(fields.getOrDefault("routine.tracker.down", ""));
    fields.put(rollover + "struck", Long.toString(struck));
    // A key that one scan has seen strikes at the next, which may be its last.
    long seenOnce = number(fields.getOrDefault("routine.tracker.scan0", "")) & ~struck & ~MODIFIERS;
    fields.put(rollover + "latest.key", Long.toString(Long.lowestOneBit(seenOnce)));
    fields.put(rollover + "latest.scansLeft", seenOnce == 0 ? "0" : "1");
    zero(fields, rollover + "earlier.", List.of("key", "scansLeft"));

    String lines = fields.getOrDefault("matrix.closed", "");
    if (Splitter.on(' ').splitToList(lines).stream()
            .mapToInt(line -> Long.bitCount(number(line)))
            .sum()
        > 1) {
      long found = number(fields.getOrDefault("scheduler.now", "")) + TIME_TO_FIND_KEYS;
      fields.put("fingers.earliestPress", Long.toString(found));
      fields.put("fingers.earliestRelease", Long.toString(found));
    }
    // Version 1 let text follow the Shifts, which are on the last two lines, with no empty scan.
    if (lines.endsWith(" 0 0") && "TURNING_ON".equals(fields.get("routine.phase"))) {
      fields.put("routine.phase", "ON");
    }
  }

  /** What is no number is refused when its part is restored. */
  private static long number(String text) {
    Long number = Longs.tryParse(text);
    return number == null ? 0 : number;
  }

  private static void zero(Map<String, String> fields, String part, List<String> names) {
    names.forEach(name -> fields.put(part + name, "0"));
  }
}

package dev.keywire.cli.decode;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.keywire.bus.probe.Fault;
import dev.keywire.bus.probe.TimingLimit;
import dev.keywire.cli.decode.Decoding.Entry;
import dev.keywire.cli.decode.Decoding.Totals;
import dev.keywire.protocol.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** How the reports write times, bytes and counts. */
final class Wording {
  private Wording() {}

  static String id(Enum<?> constant) {
    return Ascii.toLowerCase(constant.name());
  }

  static String hex(Entry entry) {
    return entry.hasValue() ? Numbers.shown(entry.value()) : "--";
  }

  static String faults(Entry entry) {
    return entry.faults().stream().map(Fault::description).collect(joining(", "));
  }

  static String millis(long nanos) {
    return BigDecimal.valueOf(nanos, 6).setScale(3, RoundingMode.HALF_UP).toPlainString();
  }

  static String micros(long nanos) {
    return BigDecimal.valueOf(nanos, 3).setScale(2, RoundingMode.HALF_UP).toPlainString();
  }

  /** Such as "30 to 50", in microseconds. */
  static String range(TimingLimit limit) {
    if (limit.max() == TimingLimit.UNBOUNDED) {
      return "at least " + brief(limit.min());
    }
    return (limit.min() == 0 ? "at most " : brief(limit.min()) + " to ") + brief(limit.max());
  }

  static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  static String glitches(Totals totals) {
    return count(totals.glitches(), "glitch", "glitches")
        + " ignored, "
        + (totals.glitches() == 1 ? "at " : "the first at ")
        + millis(totals.firstGlitch())
        + " ms";
  }

  private static String brief(long nanos) {
    return BigDecimal.valueOf(nanos, 3).stripTrailingZeros().toPlainString();
  }
}

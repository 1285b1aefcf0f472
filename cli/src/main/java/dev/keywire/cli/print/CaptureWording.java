package dev.keywire.cli.print;

import com.google.common.base.Ascii;
import dev.keywire.analyser.CableDecoder.Entry;
import dev.keywire.analyser.CableDecoder.Totals;
import dev.keywire.analyser.timing.TimingLimit;
import dev.keywire.bus.Hex;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** How the reports write times, bytes and counts. */
final class CaptureWording {
  private CaptureWording() {}

  static String id(Enum<?> constant) {
    return Ascii.toLowerCase(constant.name());
  }

  static String hex(Entry entry) {
    return entry.hasValue() ? Hex.of(entry.value()) : "--";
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

package dev.keywire.display.ui;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes lengths of time briefly. */
public final class TimeLabels {
  private TimeLabels() {}

  /**
   * Nanoseconds to two or three figures, such as {@code 410 µs}, {@code 1.2 ms} or {@code 75 s}.
   */
  public static String brief(long nanos) {
    BigDecimal value = BigDecimal.valueOf(nanos, 3).round(new MathContext(3));
    for (String unit : new String[] {" µs", " ms"}) {
      if (value.longValue() < 1000) {
        return figures(value) + unit;
      }
      value = value.movePointLeft(3);
    }
    return figures(value) + " s";
  }

  private static String figures(BigDecimal value) {
    BigDecimal rounded = value.longValue() < 100 ? value.round(new MathContext(2)) : value;
    return rounded.stripTrailingZeros().toPlainString();
  }
}

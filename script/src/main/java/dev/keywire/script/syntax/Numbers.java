package dev.keywire.script.syntax;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.UserText;
import java.math.BigDecimal;

/** Numbers as the protocol reads and writes them. 0xEE, EEh and $EE are hexadecimal everywhere. */
public final class Numbers {
  private Numbers() {}

  /** As in a datasheet: plain digits are hexadecimal. */
  public static int hex(String what, String word, int max) {
    Long value = UserText.number(word, 16);
    if (value == null || value < 0 || value > max) {
      String range = "00 to " + Ascii.toUpperCase(Integer.toHexString(max));
      throw new IllegalArgumentException(
          UserText.quote(word) + " is not " + what + "; give hexadecimal from " + range);
    }
    return value.intValue();
  }

  /** A time for people, in milliseconds and cut to the microsecond: {@code 10.500}. */
  public static String millis(long nanos) {
    return BigDecimal.valueOf(nanos / Nanos.MICROSECOND, 3).toPlainString();
  }

  /** A number for programs, with at least this many digits: {@code 0x00ee}. */
  public static String prefixed(long value, int digits) {
    return "0x" + Strings.padStart(Long.toHexString(value), digits, '0');
  }

  static long inRange(String what, String word, int plainRadix, long min, long max) {
    Long value = UserText.number(word, plainRadix);
    if (value == null || value < min || value > max) {
      throw new IllegalArgumentException(
          "%s is not %s; give %s to %s, with 0x before hexadecimal"
              .formatted(UserText.quote(word), what, min, max));
    }
    return value;
  }
}

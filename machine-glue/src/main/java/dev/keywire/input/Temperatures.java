package dev.keywire.input;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.OptionalDouble;

/** Temperatures as people write and paste them: {@code 21.5}, {@code −10,5 °C}. */
public final class Temperatures {
  /** Java's own parser would take more, such as the F of 70F for a float's suffix. */
  private static final CharMatcher OF_A_NUMBER = CharMatcher.anyOf("0123456789+-.e");

  private Temperatures() {}

  /** The degrees Celsius, or empty if the text is no temperature. The range is not checked. */
  public static OptionalDouble tryParse(String text) {
    String number = Ascii.toLowerCase(text.strip()).replace(',', '.').replace('−', '-');
    for (String unit : List.of("c", "°", " ")) {
      number = number.endsWith(unit) ? number.substring(0, number.length() - 1) : number;
    }
    try {
      return OF_A_NUMBER.matchesAllOf(number)
          ? OptionalDouble.of(Double.parseDouble(number))
          : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }
}

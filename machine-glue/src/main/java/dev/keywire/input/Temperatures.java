package dev.keywire.input;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Temperatures as people write and paste them: {@code 21.5}, {@code −10,5 °C}. */
public final class Temperatures {
  /** Java's own parser would take the F of 70F for a float's suffix. */
  private static final Pattern CELSIUS =
      Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?) ?°?[cC]?");

  private Temperatures() {}

  /** The degrees Celsius, or empty if the text is no temperature. The range is not checked. */
  public static OptionalDouble tryParse(String text) {
    Matcher number = CELSIUS.matcher(text.strip().replace(',', '.').replace('−', '-'));
    return number.matches()
        ? OptionalDouble.of(Double.parseDouble(number.group(1)))
        : OptionalDouble.empty();
  }
}

package dev.keywire.c;

import com.google.common.base.Ascii;
import com.google.common.base.CaseFormat;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import dev.keywire.bridge.PlainArguments;
import dev.keywire.bus.UserText;
import java.util.List;
import java.util.function.BiConsumer;

/** The value of one option in a text such as {@code machine=at input-port=BF}. */
record OptionText(String option, String value) implements PlainArguments {
  /** Hands over each option, under its name in Java. One with no value is a flag that is set. */
  static void each(String text, List<String> names, BiConsumer<String, PlainArguments> setter) {
    String[] options = names.stream().map(OptionText::hyphenated).toArray(String[]::new);
    for (String word : Splitter.on(CharMatcher.anyOf(" \t\r\n")).omitEmptyStrings().split(text)) {
      List<String> parts = Splitter.on('=').limit(2).splitToList(word);
      String option = UserText.choose("option", parts.get(0), options, name -> name);
      setter.accept(
          names.get(List.of(options).indexOf(option)),
          new OptionText(option, parts.size() == 2 ? parts.get(1) : ""));
    }
  }

  private static String hyphenated(String name) {
    return CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, name);
  }

  @Override
  public String text(int place, String what) {
    return value;
  }

  /** In hexadecimal, as on the command line. */
  @Override
  public int integer(int place, String what) {
    String digits = Ascii.toLowerCase(value).startsWith("0x") ? value.substring(2) : value;
    Integer number = Ints.tryParse(digits, 16);
    if (number == null) {
      throw refusal("a byte in hexadecimal");
    }
    return number;
  }

  @Override
  public double decimal(int place, String what) {
    try {
      return Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw refusal("a number, such as 21.5");
    }
  }

  @Override
  public boolean flag(int place, String what) {
    return switch (value) {
      case "", "true" -> true;
      case "false" -> false;
      default -> throw refusal("true or false");
    };
  }

  private IllegalArgumentException refusal(String wanted) {
    return new IllegalArgumentException(
        option + " takes " + wanted + ", not " + UserText.quote(value));
  }
}

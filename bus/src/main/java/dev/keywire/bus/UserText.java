package dev.keywire.bus;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.Arrays;
import java.util.function.Function;

/** Names that users type, and quoting them back in a one-line message. */
public final class UserText {
  /** What a terminal obeys instead of showing: controls, and changes of writing direction. */
  public static final CharMatcher STEERING =
      CharMatcher.javaIsoControl()
          .or(CharMatcher.inRange('\u2028', '\u202E'))
          .or(CharMatcher.inRange('\u2066', '\u2069'));

  private static final int MAX_QUOTED_LENGTH = 40;

  private UserText() {}

  /**
   * The choice whose id is {@code text}, in any letter case and with hyphens or underscores.
   *
   * @throws IllegalArgumentException naming the choices, if there is none
   */
  public static <T> T choose(String what, String text, T[] choices, Function<T, String> idOf) {
    for (T choice : choices) {
      if (Ascii.equalsIgnoreCase(idOf.apply(choice), text.strip().replace('_', '-'))) {
        return choice;
      }
    }
    String ids = Arrays.stream(choices).map(idOf).collect(joining(", "));
    throw new IllegalArgumentException(
        "unknown " + what + " " + quote(text) + "; choose from " + ids);
  }

  /** The text in quotes, cut short and without control characters. */
  public static String quote(String text) {
    String brief = Ascii.truncate(text, MAX_QUOTED_LENGTH, "...");
    return "'" + STEERING.replaceFrom(brief, '?') + "'";
  }

  /** A character in quotes and by its number, such as {@code 'é' (U+00E9)}. */
  public static String character(int codePoint) {
    String number = Strings.padStart(Ascii.toUpperCase(Integer.toHexString(codePoint)), 4, '0');
    return quote(new String(Character.toChars(codePoint))) + " (U+" + number + ")";
  }
}

package dev.keywire.bus;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
    return choose(what, text, Arrays.asList(choices), idOf);
  }

  /** The same, from a list. */
  public static <T> T choose(String what, String text, List<T> choices, Function<T, String> idOf) {
    for (T choice : choices) {
      if (Ascii.equalsIgnoreCase(idOf.apply(choice), text.strip().replace('_', '-'))) {
        return choice;
      }
    }
    String ids = choices.stream().map(idOf).collect(joining(", "));
    throw new IllegalArgumentException(
        "unknown " + what + " " + quote(text) + "; choose from " + ids);
  }

  /** A number, or null. 0xEE, EEh and $EE are hexadecimal, whatever the radix of plain digits. */
  public static @Nullable Long number(String word, int plainRadix) {
    String digits = Ascii.toLowerCase(word.startsWith("+") ? word.substring(1) : word);
    if (digits.startsWith("0x")) {
      return Longs.tryParse(digits.substring(2), 16);
    }
    if (digits.startsWith("$")) {
      return Longs.tryParse(digits.substring(1), 16);
    }
    if (digits.endsWith("h")) {
      return Longs.tryParse(digits.substring(0, digits.length() - 1), 16);
    }
    return Longs.tryParse(digits, plainRadix);
  }

  /** A name from Java as users type it: {@code input-port} for {@code inputPort}. */
  public static String hyphenated(String name) {
    StringBuilder id = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      id.append(Ascii.isUpperCase(letter) && i > 0 ? "-" : "");
      id.append(Ascii.toLowerCase(letter));
    }
    return id.toString();
  }

  /** Such as {@code at, ps2 and ami}. */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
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

package dev.keywire.script.syntax;

import static dev.keywire.script.syntax.TextFile.BLANK;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.keywire.bus.UserText;
import dev.keywire.input.Durations;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;

/** A cursor over one line. What it cannot read is an {@link IllegalArgumentException}. */
public final class Words {
  /** The most bytes or keys on a line. */
  static final int MAX_ITEMS = 4096;

  /** More than any keyword has. */
  private static final int PEEK_LENGTH = 64;

  private static final CharMatcher NUMERAL = CharMatcher.anyOf("0123456789.");

  private final String line;
  private int position;

  public Words(String line) {
    this.line = line;
    moveTo(0);
  }

  public boolean hasNext() {
    return position < line.length() && line.charAt(position) != '#';
  }

  /** The next keyword in lower case, or an empty string at the end. It is not consumed. */
  public String peek() {
    int end = Math.min(endOfWord(), position + PEEK_LENGTH);
    return hasNext() ? Ascii.toLowerCase(line.substring(position, end)) : "";
  }

  public String next(String what) {
    int start = position;
    return readable(line.substring(start, start + nextInPlace(what).length()));
  }

  /** The next word without a copy, for one that may fill the line. */
  public CharSequence nextInPlace(String what) {
    require(what);
    CharSequence word = CharBuffer.wrap(line, position, endOfWord());
    moveTo(position + word.length());
    return word;
  }

  /** Consumes the next word if it is this one. */
  public boolean accept(String word) {
    boolean found = peek().equals(word);
    if (found) {
      moveTo(endOfWord());
    }
    return found;
  }

  /** The next word, which must be one of the choices. */
  public String choice(String what, String... choices) {
    if (!hasNext()) {
      throw new IllegalArgumentException(
          "missing " + what + "; choose from " + String.join(", ", choices));
    }
    return UserText.choose(what, next(what), choices, choice -> choice);
  }

  /** The constant whose name is the next word. */
  public <T extends Enum<T>> T constant(String what, T[] choices) {
    return UserText.choose(what, next("a " + what), choices, one -> Ascii.toLowerCase(one.name()));
  }

  /** Whether the next word is the first of two choices. */
  public boolean either(String what, String first, String second) {
    return choice(what, first, second).equals(first);
  }

  public boolean onOrOff() {
    return either("state", "on", "off");
  }

  /** A byte in a list, where plain digits are hexadecimal and a comma may follow. */
  public int hexByte() {
    int start = position;
    String word = next("a byte");
    int comma = word.indexOf(',');
    if (comma > 0) {
      moveTo(start + comma + 1);
    }
    return Numbers.hex("a byte", comma > 0 ? word.substring(0, comma) : word, 0xFF);
  }

  public int integer(String what, int min, int max) {
    return (int) Numbers.inRange(what, next(what), 10, min, max);
  }

  /** As qtest, which reads like C: plain digits are decimal, or octal after a zero. */
  public long qtest(String what, long max) {
    String word = next(what);
    return Numbers.inRange(what, word, word.startsWith("0") ? 8 : 10, 0, max);
  }

  /** A number and its unit, as one word or two. */
  public long duration() {
    String first = next("a duration");
    return Durations.parse(
        NUMERAL.matchesAllOf(first) && hasNext() ? first + " " + next("a unit") : first);
  }

  /** Whether what is left is one plain number. */
  public boolean isLastNumber() {
    int start = position;
    boolean number = hasNext() && NUMERAL.matchesAllOf(next("a number")) && !hasNext();
    position = start;
    return number;
  }

  /** One item or more, to the end of the line. */
  public <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      if (items.size() == MAX_ITEMS) {
        throw new IllegalArgumentException("more than " + MAX_ITEMS + " items on one line");
      }
      items.add(item.get());
    } while (hasNext());
    return items;
  }

  /** A string in double quotes, or else the rest of the line up to a # that stands alone. */
  public String text(String what, boolean escapes) {
    require(what);
    char first = line.charAt(position);
    if (first == '"' || first == '“') {
      return readable(quoted(first == '"' ? '"' : '”', escapes));
    }
    int start = position;
    while (position < line.length() && !peekIsLoneHash()) {
      moveTo(endOfWord());
    }
    return readable(BLANK.trimFrom(line.substring(start, position)));
  }

  /** Refuses anything but a comment, and returns where that starts. */
  public int finish() {
    if (hasNext()) {
      throw new IllegalArgumentException(
          "unexpected " + UserText.quote(next("a word")) + "; a comment starts with #");
    }
    return position;
  }

  private boolean peekIsLoneHash() {
    return line.charAt(position) == '#' && endOfWord() == position + 1;
  }

  private String quoted(char closingQuote, boolean escapes) {
    StringBuilder text = new StringBuilder(line.length() - position);
    position++;
    for (char c = nextInQuotes(); c != closingQuote; c = nextInQuotes()) {
      text.append(escapes && c == '\\' ? escaped() : c);
    }
    moveTo(position);
    return text.toString();
  }

  /** JSON's escapes, so that a host can use its own library to quote text. */
  private char escaped() {
    char letter = nextInQuotes();
    int index = "\"\\/bfnrt".indexOf(letter);
    if (index >= 0) {
      return "\"\\/\b\f\n\r\t".charAt(index);
    }
    String digits = line.substring(position, Math.min(position + 4, line.length()));
    if (letter != 'u' || digits.length() < 4 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw new IllegalArgumentException(
          "unknown escape " + UserText.quote("\\" + letter) + "; write \\\\ for a backslash");
    }
    position += 4;
    return (char) HexFormat.fromHexDigits(digits);
  }

  private char nextInQuotes() {
    if (position == line.length()) {
      throw new IllegalArgumentException("the quote is never closed");
    }
    return line.charAt(position++);
  }

  private void require(String what) {
    if (!hasNext()) {
      throw new IllegalArgumentException("missing " + what);
    }
  }

  private int endOfWord() {
    int end = BLANK.indexIn(line, position);
    return end < 0 ? line.length() : end;
  }

  private void moveTo(int index) {
    position = index;
    while (position < line.length() && BLANK.matches(line.charAt(position))) {
      position++;
    }
  }

  private static String readable(String text) {
    return TextFile.readable(text, index -> UserText.quote(text));
  }
}

package dev.keywire.input;

import com.google.common.base.CharMatcher;

/**
 * Latin-1's accented letters, as one character and as a letter with a combining accent. Beyond
 * Latin-1, systems differ in what a dead key makes.
 *
 * <p>This is as much of Unicode's normalisation as typing needs, because TeaVM has none.
 */
final class Accents {
  /** Each accent, the letters that take it, and what they become. */
  private static final String[][] TABLE = {
    {"\u0300", "AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
    {"\u0301", "AEIOUYaeiouy", "ÁÉÍÓÚÝáéíóúý"},
    {"\u0302", "AEIOUaeiou", "ÂÊÎÔÛâêîôû"},
    {"\u0303", "ANOano", "ÃÑÕãñõ"},
    {"\u0308", "AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"},
    {"\u030A", "Aa", "Åå"},
    {"\u0327", "Cc", "Çç"},
  };

  // Unicode has these twice: two tone marks, three Greek signs and the kelvin.
  private static final String DUPLICATES = "\u0340\u0341\u037E\u1FEF\u1FFD\u212A";
  private static final String ORIGINALS = "\u0300\u0301;`´K";

  private Accents() {}

  /** The text with each letter joined to an accent that follows it. */
  static String compose(String text) {
    if (CharMatcher.inRange('\0', '\u00FF').matchesAllOf(text)) {
      return text;
    }
    StringBuilder composed = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = original(text.charAt(i));
      int last = composed.length() - 1;
      char joined = last < 0 ? 0 : join(composed.charAt(last), character);
      if (joined == 0) {
        composed.append(character);
      } else {
        composed.setCharAt(last, joined);
      }
    }
    return composed.toString();
  }

  /** A letter and then its accent, or an empty string if the character is not made so. */
  static String split(int character) {
    for (String[] row : TABLE) {
      int index = row[2].indexOf(character);
      if (index >= 0) {
        return row[1].charAt(index) + row[0];
      }
    }
    return "";
  }

  private static char original(char character) {
    int index = DUPLICATES.indexOf(character);
    return index < 0 ? character : ORIGINALS.charAt(index);
  }

  /** The accented letter, or 0. */
  private static char join(char letter, char accent) {
    for (String[] row : TABLE) {
      int index = row[0].charAt(0) == accent ? row[1].indexOf(letter) : -1;
      if (index >= 0) {
        return row[2].charAt(index);
      }
    }
    return 0;
  }
}

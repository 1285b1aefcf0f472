package dev.keywire.blink.machine;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import dev.keywire.blink.Z88Key;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.UserText;
import java.util.Arrays;

/** The text that is still to be typed, and the keys that type it. */
public final class TextQueue implements Stateful {
  private static final int LIMIT = 100_000;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /** Each key's two characters, in the order of the matrix. A key with none has a filler. */
  private static final String CHARACTERS = charactersByKey();

  private static final char FILLER = 0;

  private String text = "";
  private int position;

  TextQueue() {}

  /**
   * Text as it will be typed, with Enter for a line break of any kind.
   *
   * @throws IllegalArgumentException naming the first character that no key has, and its place
   */
  public static String check(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == BYTE_ORDER_MARK || text.startsWith("\r\n", i)) {
        continue;
      }
      if (character != '\r' && !hasKey(character)) {
        String lacking = UserText.character(text.codePointAt(i));
        throw new IllegalArgumentException(
            "at character " + (i + 1) + ": the Z88 has no key for " + lacking);
      }
      plain.append(character == '\r' ? '\n' : character);
      checkLength(plain.length());
    }
    return plain.toString();
  }

  /** The key for a character that {@link #take} gave. */
  static Z88Key keyFor(char character) {
    return KeySets.at(CHARACTERS.indexOf(character) / 2);
  }

  void add(String more) {
    String joined = text.substring(position) + check(more);
    checkLength(joined.length());
    text = joined;
    position = 0;
  }

  boolean isEmpty() {
    return position == text.length();
  }

  char take() {
    return text.charAt(position++);
  }

  void clear() {
    text = "";
    position = 0;
  }

  private static boolean hasKey(int character) {
    return character != FILLER && CHARACTERS.indexOf(character) >= 0;
  }

  private static void checkLength(int length) {
    checkArgument(length <= LIMIT, "too much to type; the limit is %s characters", LIMIT);
  }

  private static String charactersByKey() {
    StringBuilder all = new StringBuilder();
    for (Z88Key key : Z88Key.values()) {
      all.append(Strings.padEnd(key.characters(), 2, FILLER));
    }
    return all.toString();
  }

  @Override
  public void transfer(State state) {
    int[] left = state.list("left", text.substring(position).chars().toArray(), LIMIT, 0, 0xFF);
    state.require(Arrays.stream(left).allMatch(TextQueue::hasKey), "left");
    text = new String(left, 0, left.length);
    position = 0;
  }
}

package dev.keywire.input;

import com.google.common.base.Ascii;
import dev.keywire.Layout;
import dev.keywire.bus.UserText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns text into strokes. */
public final class StrokeParser {
  private static final int MAX_STROKES = 100_000;
  private static final String WAIT = "wait ";
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final Layout layout;
  private final KeyMap keyMap;
  private final String text;
  private final List<Stroke> strokes = new ArrayList<>();
  private int position;

  private StrokeParser(String text, Layout layout) {
    this.layout = layout;
    keyMap = new KeyMap(layout);
    // Some systems hand over an accented letter as the letter and then its accent.
    this.text = Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  public static List<Stroke> plain(String text, Layout layout) {
    return new StrokeParser(text, layout).parse(false);
  }

  public static List<Stroke> withBraces(String text, Layout layout) {
    return new StrokeParser(text, layout).parse(true);
  }

  private List<Stroke> parse(boolean braces) {
    while (position < text.length()) {
      int start = position;
      try {
        readItem(braces);
      } catch (IllegalArgumentException e) {
        int place = text.codePointCount(0, start) + 1;
        throw new IllegalArgumentException("at character " + place + ": " + e.getMessage(), e);
      }
    }
    return List.copyOf(strokes);
  }

  private void readItem(boolean braces) {
    int character = text.codePointAt(position);
    position += Character.charCount(character);
    if (character == '\r') {
      skip('\n');
      addCharacter('\n');
    } else if (braces && character == '{' && !skip('{')) {
      readBraces();
    } else if (character != BYTE_ORDER_MARK) {
      addCharacter(character);
    }
    if (strokes.size() > MAX_STROKES) {
      throw new IllegalArgumentException(
          "too much to type; the limit is " + MAX_STROKES + " keystrokes");
    }
  }

  private boolean skip(char wanted) {
    boolean found = position < text.length() && text.charAt(position) == wanted;
    position += found ? 1 : 0;
    return found;
  }

  private void readBraces() {
    int end = text.indexOf('}', position);
    if (end < 0) {
      throw new IllegalArgumentException("this { is never closed; write {{ to type a brace");
    }
    String inside = text.substring(position, end).strip();
    position = end + 1;
    strokes.add(
        Ascii.toLowerCase(inside).startsWith(WAIT)
            ? Stroke.pause(Durations.parse(inside.substring(WAIT.length())))
            : Stroke.chord(Stroke.Kind.NAMED, inside));
  }

  private void addCharacter(int character) {
    List<Stroke> found = keyMap.strokesFor(character);
    if (found.isEmpty()) {
      String shown = UserText.quote(Character.toString(character));
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT, "the %s layout has no %s (U+%04X)", layout.id(), shown, character));
    }
    strokes.addAll(found);
  }
}

package dev.keywire.input;

import static com.google.common.base.Preconditions.checkArgument;

import dev.keywire.Layout;
import dev.keywire.bus.UserText;
import dev.keywire.keyboard.Key;
import java.util.List;

/** Turns text into strokes. */
public final class StrokeParser extends Braces<Key> {
  private static final int MAX_STROKES = 100_000;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final Layout layout;
  private final KeyMap keyMap;
  private final String text;
  private final Strokes.Builder strokes = new Strokes.Builder();

  private StrokeParser(String text, Layout layout) {
    super(Key::parse);
    this.layout = layout;
    keyMap = KeyMap.of(layout);
    // Some systems hand over an accented letter as the letter and then its accent.
    this.text = Accents.compose(text);
  }

  public static Strokes withoutBraces(String text, Layout layout) {
    StrokeParser parser = new StrokeParser(text, layout);
    parser.plain(parser.text, 0);
    return parser.strokes.build();
  }

  public static Strokes withBraces(String text, Layout layout) {
    StrokeParser parser = new StrokeParser(text, layout);
    parser.read(parser.text);
    return parser.strokes.build();
  }

  @Override
  protected void plain(String characters, int start) {
    for (int i = 0; i < characters.length(); i = characters.offsetByCodePoints(i, 1)) {
      int character = characters.codePointAt(i);
      if (character == BYTE_ORDER_MARK || (i > 0 && characters.startsWith("\r\n", i - 1))) {
        continue;
      }
      try {
        strokesFor(character == '\r' ? '\n' : character).forEach(this::add);
      } catch (IllegalArgumentException e) {
        throw placed(e, text, start + i);
      }
    }
  }

  @Override
  protected void chord(List<Key> keys) {
    add(new Stroke(Stroke.Kind.NAMED, keys, 0));
  }

  @Override
  protected void pause(long nanos) {
    add(Stroke.pause(nanos));
  }

  @Override
  protected void hold(List<Key> keys, long nanos) {
    add(new Stroke(Stroke.Kind.NAMED, keys, nanos));
  }

  private void add(Stroke stroke) {
    checkArgument(
        strokes.size() < MAX_STROKES, "too much to type; the limit is %s keystrokes", MAX_STROKES);
    strokes.add(stroke);
  }

  private List<Stroke> strokesFor(int character) {
    List<Stroke> found = keyMap.strokesFor(character);
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "the " + layout.id() + " layout has no " + UserText.character(character));
    }
    return found;
  }
}

package dev.keywire.cli;

import dev.keywire.Input;
import dev.keywire.Keystrokes;
import dev.keywire.Layout;
import dev.keywire.input.Stroke;
import dev.keywire.input.StrokeParser;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --type} asks for.
 *
 * @param pauses the sum of its waits, in nanoseconds
 */
record Typing(@Nullable Keystrokes keystrokes, long pauses) {
  static final Typing NOTHING = new Typing(null, 0);

  /** Throws {@link IllegalArgumentException} for the first mistake in the text. */
  static Typing parse(String text, Layout layout) {
    long pauses = 0;
    for (Stroke stroke : StrokeParser.withBraces(text, layout)) {
      pauses += stroke.pause();
    }
    return new Typing(Keystrokes.parse(text, layout), pauses);
  }

  void startOn(Input keyboard) {
    if (keystrokes != null) {
      keyboard.type(keystrokes);
    }
  }
}

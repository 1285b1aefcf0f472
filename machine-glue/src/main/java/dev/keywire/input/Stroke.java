package dev.keywire.input;

import static java.util.stream.Collectors.joining;

import com.google.common.primitives.Longs;
import dev.keywire.bus.UserText;
import dev.keywire.keyboard.Key;
import java.util.List;

/**
 * One step of typing.
 *
 * @param chord keys that go down in this order and up in the other; none for a pause
 * @param pause how long to do nothing, in nanoseconds
 */
public record Stroke(Kind kind, List<Key> chord, long pause) {
  /** What a stroke is for, which decides what is done about Caps Lock. */
  public enum Kind {
    /** A character that Caps Lock would change. */
    CASED,
    /** A character that it would not. */
    UNCASED,
    /** Keys given by name, or a pause. They meet Caps Lock as the user left it. */
    NAMED
  }

  static Stroke pause(long nanos) {
    return new Stroke(Kind.NAMED, List.of(), nanos);
  }

  /** The form that snapshots store: {@code CASED:ShiftLeft+KeyA}, or the length of a pause. */
  String encode() {
    if (chord.isEmpty()) {
      return Long.toString(pause);
    }
    return kind.name() + ":" + chord.stream().map(Key::code).collect(joining("+"));
  }

  static Stroke decode(String text) {
    for (Kind kind : Kind.values()) {
      if (text.startsWith(kind.name() + ":")) {
        String names = text.substring(kind.name().length() + 1);
        return new Stroke(kind, Braces.parseChord(names, Key::parse), 0);
      }
    }
    Long nanos = Longs.tryParse(text);
    if (nanos == null || nanos < 0 || nanos > Durations.LIMIT) {
      throw new IllegalArgumentException(UserText.quote(text) + " is not a keystroke");
    }
    return pause(nanos);
  }
}

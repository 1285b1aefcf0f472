package dev.keywire.bridge;

import dev.keywire.Layout;
import dev.keywire.bus.UserText;
import dev.keywire.input.Braces;
import dev.keywire.keyboard.Key;

/** A call's arguments. */
public interface Arguments extends PlainArguments {

  long count(int place, String what);

  /** Nanoseconds, never negative. */
  long time(int place, String what);

  default Key key(int place) {
    return Key.parse(text(place, "the key"));
  }

  /** Keys joined by plus signs. */
  default Key[] chord(int place) {
    return Braces.parseChord(text(place, "the chord"), Key::parse).toArray(new Key[0]);
  }

  default Layout layout(int place) {
    return Layout.parse(text(place, "the layout"));
  }

  default <E extends Enum<E>> E choice(int place, String what, E[] choices) {
    return UserText.choose(what, text(place, "the " + what), choices, Names::of);
  }
}

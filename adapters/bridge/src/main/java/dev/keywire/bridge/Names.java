package dev.keywire.bridge;

import com.google.common.base.Ascii;
import dev.keywire.Layout;
import dev.keywire.blink.Z88Key;
import dev.keywire.bus.UserText;
import dev.keywire.input.Braces;
import dev.keywire.keyboard.Key;

/** What the other languages call Java's constants. */
public final class Names {
  private Names() {}

  /** Such as {@code KeyA}, the Z88's {@code Diamond}, or {@code to-host}. */
  public static String of(Enum<?> constant) {
    if (constant instanceof Key key) {
      return key.code();
    } else if (constant instanceof Z88Key key) {
      return key.legend();
    } else if (constant instanceof Layout layout) {
      return layout.id();
    }
    return Ascii.toLowerCase(constant.name()).replace('_', '-');
  }

  /** For an enum that has no {@code parse} of its own. */
  public static <E extends Enum<E>> E choose(String what, String name, E[] choices) {
    return UserText.choose(what, name, choices, Names::of);
  }

  /** Keys joined by plus signs. */
  public static Key[] chord(String names) {
    return Braces.parseChord(names, Key::parse).toArray(new Key[0]);
  }
}

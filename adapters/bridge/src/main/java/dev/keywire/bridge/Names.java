package dev.keywire.bridge;

import com.google.common.base.Ascii;
import dev.keywire.blink.Z88Key;
import dev.keywire.bus.UserText;
import dev.keywire.keyboard.Key;

/** What the other languages call Java's constants. */
public final class Names {
  private Names() {}

  /** Such as {@code KeyA}, the Z88's {@code Diamond}, or {@code to-host}. */
  public static String of(Enum<?> constant) {
    if (constant instanceof Key key) {
      return key.code();
    }
    if (constant instanceof Z88Key key) {
      return key.legend();
    }
    return Ascii.toLowerCase(constant.name()).replace('_', '-');
  }

  public static IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException("there is no call " + UserText.quote(name));
  }
}

package dev.keywire.bridge;

import dev.keywire.blink.Z88Key;
import dev.keywire.keyboard.Key;
import dev.keywire.z88.Z88;

/**
 * Calls that C and JavaScript both have in another form than Java. Each language has such a class
 * of its own too.
 *
 * <p>A method of {@code ForX} is bound as one of class X, in place of any of the same name, whose
 * Javadoc it takes if it has none. It is an instance's method if its first parameter is {@code
 * self}.
 */
public final class SharedIdioms {
  private SharedIdioms() {}

  /** One name serves for both of Java's kinds of key. */
  public static final class ForZ88 {
    private ForZ88() {}

    public static void keyDown(Z88 self, String key) {
      self.keyDown(pcKey(key));
    }

    public static void keyUp(Z88 self, String key) {
      self.keyUp(pcKey(key));
    }

    /**
     * A W3C code is a PC's key, which the Z88 may lack. Any other name must be one of its own.
     * Super is the one code that {@link Key} has only as a second name.
     */
    private static Key pcKey(String name) {
      return Key.find(name)
          .filter(key -> key.code().equals(name) || name.equals("Super"))
          .orElseGet(() -> Z88Key.parse(name).pcKeys().get(0));
    }
  }
}

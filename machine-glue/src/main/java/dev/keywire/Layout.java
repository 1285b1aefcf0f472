package dev.keywire;

import dev.keywire.bus.UserText;

/** The guest's keyboard layout, which decides the keys that type a character. */
public enum Layout {
  /** United States. */
  US("us"),
  /** United Kingdom. */
  UK("uk"),
  /** German QWERTZ, with dead acute, grave and circumflex. */
  GERMAN("de"),
  /** French AZERTY, with dead circumflex, diaeresis, grave and tilde. */
  FRENCH("fr");

  private final String id;

  Layout(String id) {
    this.id = id;
  }

  /** Returns the name that users type, such as {@code de}. */
  public String id() {
    return id;
  }

  /**
   * Returns the layout with this {@link #id}, in any letter case.
   *
   * @throws IllegalArgumentException if there is none; the message names the choices
   */
  public static Layout parse(String id) {
    return UserText.choose("layout", id, values(), Layout::id);
  }
}

package dev.keywire;

import dev.keywire.bus.UserText;

/** How long the self-tests take. Frames and replies take their real time either way. */
public enum Timing {
  /** As on the hardware. */
  AUTHENTIC("authentic", "Self-tests take as long as on the hardware"),
  /** A few milliseconds, for BIOSes that were written against emulators. */
  FAST("fast", "Short self-tests for impatient BIOSes; replies are never instant");

  private final String id;
  private final String description;

  Timing(String id, String description) {
    this.id = id;
    this.description = description;
  }

  /** Returns the name that users type, such as {@code fast}. */
  public String id() {
    return id;
  }

  /** Returns a few words for a list of models. */
  public String description() {
    return description;
  }

  /**
   * Returns the timing with this {@link #id}, in any letter case.
   *
   * @throws IllegalArgumentException if there is none; the message names the choices
   */
  public static Timing parse(String id) {
    return UserText.choose("timing", id, values(), Timing::id);
  }
}

package dev.keywire.blink;

import dev.keywire.bus.UserText;

/** Which data lines end a coma. The sources disagree, and the Z88's ROM suits either. */
public enum ComaRule {
  /** The service manual's: only D7 and D6 are watched, and both must be low. */
  BOTH_LINES("both-lines"),
  /** The Developers' Notes': any one of the eight data lines will do. */
  ANY_LINE("any-line");

  private final String id;

  ComaRule(String id) {
    this.id = id;
  }

  /** The name that users type. */
  public String id() {
    return id;
  }

  /**
   * The rule with this {@link #id}, in any letter case.
   *
   * @throws IllegalArgumentException naming the choices, if there is none
   */
  public static ComaRule parse(String id) {
    return UserText.choose("coma rule", id, values(), ComaRule::id);
  }
}

package dev.keywire.peripherals;

import dev.keywire.bus.UserText;

/** The kinds of PS/2 mouse. Each acts as a standard one until a driver unlocks its extras. */
public enum MouseModel {
  /** Three buttons and three-byte packets; ID 00. */
  STANDARD("standard", "Three buttons"),
  /** Adds a wheel, in a fourth byte; ID 03 once unlocked. */
  WHEEL("wheel", "Adds a wheel, once a driver unlocks it"),
  /** Adds a wheel and two side buttons; ID 04 once unlocked. */
  FIVE_BUTTON("five-button", "Adds a wheel and two side buttons, once a driver unlocks them");

  private final String id;
  private final String description;

  MouseModel(String id, String description) {
    this.id = id;
    this.description = description;
  }

  /** The name that users type. */
  public String id() {
    return id;
  }

  /** A few words for a list of models. */
  public String description() {
    return description;
  }

  /**
   * The model with this {@link #id}, in any letter case.
   *
   * @throws IllegalArgumentException naming the choices, if there is none
   */
  public static MouseModel parse(String id) {
    return UserText.choose("mouse", id, values(), MouseModel::id);
  }
}

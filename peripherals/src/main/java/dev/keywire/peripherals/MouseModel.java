package dev.keywire.peripherals;

import dev.keywire.bus.UserText;

/** The kinds of PS/2 mouse. Each acts as a standard one until a driver unlocks its extras. */
public enum MouseModel {
  /** Three buttons and three-byte packets; ID 00. */
  STANDARD("standard"),
  /** Adds a wheel, in a fourth byte; ID 03 once unlocked. */
  WHEEL("wheel"),
  /** Adds a wheel and two side buttons; ID 04 once unlocked. */
  FIVE_BUTTON("five-button");

  private final String id;

  MouseModel(String id) {
    this.id = id;
  }

  /** The name that users type. */
  public String id() {
    return id;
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

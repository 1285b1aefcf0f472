package dev.keywire;

import dev.keywire.bus.UserText;

/** The mode in which {@link Machine#AMI} starts. The guest can change it with command CB. */
public enum AmiMode {
  /** With a mouse port, and the PS/2's status and command byte. */
  PS2("ps2"),
  /** With the AT's key lock, PC mode and bits. */
  AT("at");

  private final String id;

  AmiMode(String id) {
    this.id = id;
  }

  /** Returns the name that users type, such as {@code at}. */
  public String id() {
    return id;
  }

  /**
   * Returns the AMI mode with this {@link #id}, in any letter case.
   *
   * @throws IllegalArgumentException if there is none; the message names the choices
   */
  public static AmiMode parse(String id) {
    return UserText.choose("AMI mode", id, values(), AmiMode::id);
  }
}

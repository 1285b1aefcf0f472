package dev.keywire.display.keys;

/** How a key stands, as the emulated hardware has it. */
public enum KeyState {
  UP,
  DOWN,
  /** Up, but reading as down through three other keys. */
  GHOST;

  public static KeyState of(boolean closed, boolean ghost) {
    return closed ? DOWN : ghost ? GHOST : UP;
  }
}

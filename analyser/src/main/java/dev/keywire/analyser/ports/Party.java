package dev.keywire.analyser.ports;

/** Whose byte it is that passes a port. */
public enum Party {
  CONTROLLER("the 8042"),
  KEYBOARD("the keyboard"),
  MOUSE("the mouse");

  private final String title;

  Party(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}

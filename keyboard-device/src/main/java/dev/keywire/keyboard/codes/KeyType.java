package dev.keywire.keyboard.codes;

/** What a key sends after its first make code. */
public enum KeyType {
  TYPEMATIC(true, false),
  MAKE_BREAK(false, true),
  MAKE(false, false),
  TYPEMATIC_MAKE_BREAK(true, true);

  private final boolean repeats;
  private final boolean breaks;

  KeyType(boolean repeats, boolean breaks) {
    this.repeats = repeats;
    this.breaks = breaks;
  }

  public boolean repeats() {
    return repeats;
  }

  public boolean breaks() {
    return breaks;
  }
}

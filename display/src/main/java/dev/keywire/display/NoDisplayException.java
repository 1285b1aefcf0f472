package dev.keywire.display;

/** No window can be opened here. The message says why, in a few words. */
public final class NoDisplayException extends Exception {
  private static final long serialVersionUID = 1;

  public NoDisplayException(String reason) {
    super(reason);
  }
}

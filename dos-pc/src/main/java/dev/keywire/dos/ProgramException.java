package dev.keywire.dos;

/** A file or a command line that DOS cannot run. The message is one line, fit to show a user. */
public final class ProgramException extends Exception {
  private static final long serialVersionUID = 1;

  /**
   * Says what is wrong.
   *
   * @param message the cause, with the name of the file
   */
  public ProgramException(String message) {
    super(message);
  }
}

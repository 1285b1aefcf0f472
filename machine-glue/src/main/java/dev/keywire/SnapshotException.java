package dev.keywire;

/** A snapshot was refused. The message says why, and the running state is as it was. */
public final class SnapshotException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes one whose message is a single line that names the cause. */
  public SnapshotException(String message) {
    super(message);
  }
}

package dev.keywire.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something the user can put right. It ends the command with one line and exit code 2. */
public final class BadInput extends RuntimeException {
  public static final int EXIT_CODE = 2;

  private static final long serialVersionUID = 1;

  /** The message names the cause and the place, without a full stop. */
  public BadInput(String message) {
    super(message);
  }

  public BadInput(String message, Throwable cause) {
    super(message, cause);
  }

  /** Says "cannot read FILE: why". */
  public static BadInput cannotRead(Object file, IOException cause) {
    return new BadInput("cannot read " + file + ": " + reason(cause), cause);
  }

  /** Says "cannot write FILE: why". */
  public static BadInput cannotWrite(Object file, IOException cause) {
    return new BadInput("cannot write " + file + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason != null ? reason : cause.getClass().getSimpleName();
  }
}

package dev.keywire.cli;

import dev.keywire.protocol.FileErrors;
import java.io.IOException;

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
    return new BadInput(FileErrors.cannot("read", file, cause), cause);
  }

  /** Says "cannot write FILE: why". */
  public static BadInput cannotWrite(Object file, IOException cause) {
    return new BadInput(FileErrors.cannot("write", file, cause), cause);
  }
}

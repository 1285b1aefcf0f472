package dev.keywire.dos.bios;

import dev.keywire.dos.Ending;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** When the program started, and how the run ended. */
public final class Session {
  private OptionalLong startTime = OptionalLong.empty();
  private Optional<Ending> ending = Optional.empty();
  private OptionalInt exitCode = OptionalInt.empty();

  void start(long now) {
    startTime = OptionalLong.of(now);
  }

  /** Only the first ending counts. */
  public void end(Ending cause, int code) {
    if (ending.isEmpty()) {
      ending = Optional.of(cause);
      exitCode = OptionalInt.of(code);
    }
  }

  public OptionalLong startTime() {
    return startTime;
  }

  public Optional<Ending> ending() {
    return ending;
  }

  public OptionalInt exitCode() {
    return exitCode;
  }
}
